package dev.decant.barrels;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which reads come too early when a program starts at a given module, in one version of the graph.
 *
 * <p>Outside cycles everything loads before its importers. The order within a cycle depends only on
 * the member that is reached first, so that is all that is traced from module to module.
 */
final class StartOrder {
  /** The member by which a cycle is first entered. Only the first entry counts, hence equality. */
  private record Entry(Component<Module> cycle, Module member) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry && cycle == entry.cycle;
    }

    @Override
    public int hashCode() {
      return cycle.hashCode();
    }
  }

  private final Function<Module, List<Module>> importsOf;
  private final LoadAnalysis analysis;
  private final Map<Module, List<Module>> imports = new HashMap<>();
  private final Components<Module> components = new Components<>(this::imports);
  private final Traces<Entry> entries = new Traces<>(this::steps);
  private final Map<Component<Module>, Map<Module, List<Hazard>>> hazards = new HashMap<>();
  private final Map<Module, List<Hazard>> earlyWithinCycle = new HashMap<>();

  StartOrder(Function<Module, List<Module>> importsOf, LoadAnalysis analysis) {
    this.importsOf = importsOf;
    this.analysis = analysis;
  }

  List<Module> imports(Module module) {
    List<Module> known = imports.get(module);
    if (known == null) {
      known = importsOf.apply(module);
      imports.put(module, known);
    }
    return known;
  }

  Component<Module> componentOf(Module module) {
    return components.of(module);
  }

  /** Whether the order matters in any cycle that this module reaches. */
  boolean reachesHazard(Module module) {
    return !entries.isEmpty(module);
  }

  /** The hazards that go wrong if a program starts here. */
  Set<Hazard> earlyReads(Module start) {
    Set<Hazard> early = new LinkedHashSet<>();
    for (Entry entry : entries.of(start)) {
      early.addAll(earlyWithinCycle.computeIfAbsent(entry.member(), this::runCycle));
    }
    return early;
  }

  /** The cycles with hazards that this module reaches. */
  List<Component<Module>> hazardousCycles(Module start) {
    List<Component<Module>> cycles = new ArrayList<>();
    entries.of(start).forEach(entry -> cycles.add(entry.cycle()));
    return cycles;
  }

  /** A cycle's hazards by reader. */
  Map<Module, List<Hazard>> hazards(Component<Module> cycle) {
    return cycle.isCyclic() ? hazards.computeIfAbsent(cycle, this::findHazards) : Map.of();
  }

  private List<Traces.Step<Entry>> steps(Module module) {
    List<Traces.Step<Entry>> steps = new ArrayList<>();
    Component<Module> own = components.of(module);
    if (!hazards(own).isEmpty()) {
      steps.add(new Traces.Emit<>(new Entry(own, module)));
    }
    for (Module imported : imports(module)) {
      steps.add(new Traces.Enter<>(imported));
    }
    return steps;
  }

  private Map<Module, List<Hazard>> findHazards(Component<Module> cycle) {
    Map<Module, List<Hazard>> found = new LinkedHashMap<>();
    Set<Module> members = new HashSet<>(cycle.members());
    for (Module reader : cycle.members()) {
      Set<Hazard> own = new LinkedHashSet<>();
      for (Read read : analysis.readsOf(reader)) {
        own.add(new Hazard(reader, read.owner(), read.name(), read.place()));
      }
      // A require hands over whatever its target has exported so far.
      for (Link link : reader.loadedLinks()) {
        if (!link.request().isStatement() && imports(reader).contains(link.target())) {
          own.add(new Hazard(reader, link.target(), link.request().specifier(), link.place()));
        }
      }
      own.removeIf(hazard -> hazard.owner() == reader || !members.contains(hazard.owner()));
      if (!own.isEmpty()) {
        found.put(reader, new ArrayList<>(own));
      }
    }
    return found;
  }

  private List<Hazard> runCycle(Module entry) {
    Component<Module> cycle = components.of(entry);
    Map<Module, List<Hazard>> byReader = hazards(cycle);
    List<Hazard> early = new ArrayList<>();
    Set<Module> finished = new HashSet<>();
    Loading loading = new Loading(entry, this::imports, next -> components.of(next) == cycle);
    for (Module module = loading.next(); module != null; module = loading.next()) {
      for (Hazard hazard : byReader.getOrDefault(module, List.of())) {
        if (!finished.contains(hazard.owner())) {
          early.add(hazard);
        }
      }
      finished.add(module);
    }
    return early;
  }
}
