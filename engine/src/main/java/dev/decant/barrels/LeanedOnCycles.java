package dev.decant.barrels;

import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cycles that a program leans on a barrel for. If some file imports a member that cannot
 * start its cycle, the program works only because a barrel has loaded the cycle first, and so no
 * import of such a barrel may stop loading it.
 */
final class LeanedOnCycles {
  private final ModuleGraph graph;
  private final Supplier<List<String>> projectFiles;
  private final StartOrder before;
  private final Map<Component<Module>, Hazard> found = new HashMap<>();
  private @Nullable Map<Module, List<Module>> importers;

  LeanedOnCycles(ModuleGraph graph, Supplier<List<String>> projectFiles, StartOrder before) {
    this.graph = graph;
    this.projectFiles = projectFiles;
    this.before = before;
  }

  /** Notes whether a cycle is leaned on, given its members' order once it is rewritten. */
  @Nullable Hazard check(Component<Module> cycle, StartOrder rewired) {
    List<Module> members = cycle.members();
    if (members.get(0).isInstalled() || members.stream().noneMatch(rewired::reachesHazard)) {
      return null;
    }
    List<Module> entrances = entrances(cycle);
    for (Module entrance : entrances) {
      for (Hazard hazard : rewired.earlyReads(entrance)) {
        // A read that is early from every side is no fault of the way in, or is no real read.
        if (entrances.stream().anyMatch(other -> !before.earlyReads(other).contains(hazard))) {
          found.put(cycle, hazard);
          return hazard;
        }
      }
    }
    return null;
  }

  /** A leaned-on cycle that the barrel loads and none of {@code instead} does. */
  @Nullable Hazard skippedBy(Module barrel, List<Module> instead) {
    if (found.isEmpty()) {
      return null;
    }
    List<Component<Module>> skipped = before.hazardousCycles(barrel);
    skipped.retainAll(found.keySet());
    for (Module module : instead) {
      if (!skipped.isEmpty() && module.kind() == Module.Kind.SCRIPT && !module.isInstalled()) {
        skipped.removeAll(before.hazardousCycles(module));
      }
    }
    return skipped.isEmpty() ? null : found.get(skipped.get(0));
  }

  /** The members that are imported from outside the cycle. */
  private List<Module> entrances(Component<Module> cycle) {
    Set<Module> members = new HashSet<>(cycle.members());
    List<Module> entrances = new ArrayList<>(cycle.members());
    entrances.removeIf(member -> members.containsAll(importers().getOrDefault(member, List.of())));
    return entrances;
  }

  private Map<Module, List<Module>> importers() {
    if (importers == null) {
      importers = new HashMap<>();
      for (Module module : graph.load(projectFiles.get())) {
        for (Link link : module.links()) {
          if (link.runs()) {
            importers.computeIfAbsent(link.target(), key -> new ArrayList<>()).add(module);
          }
        }
      }
    }
    return importers;
  }
}
