package dev.decant.graph.order;

import dev.decant.graph.Module;
import dev.decant.text.Place;

/**
 * A module that, while it loads, needs another which in a cycle may not have finished. {@link
 * Hazards} makes one for each pair of modules, and numbers them.
 */
public record Hazard(int number, Module reader, Module owner, String name, Place place) {}
