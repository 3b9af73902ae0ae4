package dev.decant.analysis.load;

import dev.decant.graph.Module;
import java.util.List;

/**
 * Modules that all reach each other while they load.
 *
 * @param members sorted by path
 * @param loop a shortest way from one of them back to itself
 */
public record Cycle(List<Module> members, List<Edge> loop) {}
