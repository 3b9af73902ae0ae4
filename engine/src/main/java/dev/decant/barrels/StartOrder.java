package dev.decant.barrels;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Module;
import dev.decant.graph.effects.LoadAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
  private final Predicate<Module> judged;
  private final LoadAnalysis analysis;
  private final Map<Module, List<Module>> imports = new HashMap<>();
  private final Components<Module> components = new Components<>(this::judgedImports);
  private final Traces<Entry> entries = new Traces<>(this::steps);
  private final Map<Component<Module>, CycleHazards> hazards = new HashMap<>();

  StartOrder(Function<Module, List<Module>> importsOf, LoadAnalysis analysis) {
    this(importsOf, module -> true, analysis);
  }

  /** Sees only the cycles among the modules that are {@code judged}. */
  StartOrder(
      Function<Module, List<Module>> importsOf, Predicate<Module> judged, LoadAnalysis analysis) {
    this.importsOf = importsOf;
    this.judged = judged;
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

  private List<Module> judgedImports(Module module) {
    List<Module> all = imports(module);
    for (Module imported : all) {
      if (!judged.test(imported)) {
        return all.stream().filter(judged).toList();
      }
    }
    return all;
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
      early.addAll(hazards(entry.cycle()).earlyFrom(entry.member()));
    }
    return early;
  }

  /** The cycles with hazards that this module reaches. */
  List<Component<Module>> hazardousCycles(Module start) {
    List<Component<Module>> cycles = new ArrayList<>();
    entries.of(start).forEach(entry -> cycles.add(entry.cycle()));
    return cycles;
  }

  CycleHazards hazards(Component<Module> cycle) {
    CycleHazards known = hazards.get(cycle);
    if (known == null) {
      known = new CycleHazards(cycle.members(), this::imports, analysis);
      hazards.put(cycle, known);
    }
    return known;
  }

  private List<Traces.Step<Entry>> steps(Module module) {
    List<Traces.Step<Entry>> steps = new ArrayList<>();
    Component<Module> own = components.of(module);
    if (own.isCyclic() && !hazards(own).isEmpty()) {
      steps.add(new Traces.Emit<>(new Entry(own, module)));
    }
    for (Module imported : judgedImports(module)) {
      steps.add(new Traces.Enter<>(imported));
    }
    return steps;
  }
}
