package dev.decant.analysis.load;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * One file makes a bundler read another.
 *
 * @param place the statement or call; empty for the JSX runtime, which the compiler imports
 * @param link null for a file that a pattern matches, the JSX runtime and a stylesheet's references
 */
public record Edge(Module from, Module to, Timing timing, Place place, @Nullable Link link) {
  public enum Timing {
    /** It runs while the importer loads. */
    LOAD,
    /** It is bundled with the importer and runs later, as a {@code require} in a function does. */
    DEFERRED,
    /** It starts a chunk of its own. */
    LAZY
  }

  public boolean runsAtLoad() {
    return timing == Timing.LOAD;
  }

  public boolean isLazy() {
    return timing == Timing.LAZY;
  }
}
