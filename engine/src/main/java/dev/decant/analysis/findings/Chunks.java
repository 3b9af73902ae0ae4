package dev.decant.analysis.findings;

import dev.decant.analysis.load.Closure;
import dev.decant.analysis.load.Edge;
import dev.decant.graph.Module;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Says which part of a program each module is needed by. */
final class Chunks {
  static final String FIRST_LOAD = "<first>";
  static final String SEVERAL = "<several>";

  private final Closure firstLoads;
  private final Map<Module, String> lazyOwners = new HashMap<>();

  /** A module changes hands at most twice, so this takes linear time. */
  Chunks(InspectedProject inspected) {
    this.firstLoads = inspected.firstLoads();
    Deque<Module> pending = new ArrayDeque<>();
    for (Module module : inspected.program()) {
      for (Edge edge : inspected.load().edges(module)) {
        if (edge.isLazy()) {
          claim(edge.to(), edge.to().path(), pending);
        }
      }
    }
    while (!pending.isEmpty()) {
      Module module = pending.remove();
      for (Edge edge : inspected.load().edges(module)) {
        if (!edge.isLazy()) {
          claim(edge.to(), ownerOf(module), pending);
        }
      }
    }
  }

  boolean hasLazyOnes() {
    return !lazyOwners.isEmpty();
  }

  /**
   * {@link #FIRST_LOAD}, {@link #SEVERAL}, or the path at which the one lazy chunk that has it
   * starts.
   */
  String ownerOf(Module module) {
    return lazyOwners.getOrDefault(module, FIRST_LOAD);
  }

  private void claim(Module module, String owner, Deque<Module> pending) {
    String known = lazyOwners.get(module);
    if (!firstLoads.contains(module) && !owner.equals(known) && !SEVERAL.equals(known)) {
      lazyOwners.put(module, known == null ? owner : SEVERAL);
      pending.add(module);
    }
  }
}
