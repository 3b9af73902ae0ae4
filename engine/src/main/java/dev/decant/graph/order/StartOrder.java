package dev.decant.graph.order;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which reads come too early when a program starts at a given module, in one version of the graph.
 *
 * <p>Outside cycles everything loads before its importers. The order within a cycle depends only on
 * the member that is reached first, so that is all that is traced from module to module.
 */
public final class StartOrder {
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

  private final ModuleGraph graph;
  private final Function<Module, List<Link>> linksOf;
  private final Predicate<Module> judged;
  private final Function<Component<Module>, List<Hazard>> candidates;
  private final Map<Module, List<Module>> imports = new HashMap<>();
  private final Components<Module> components = new Components<>(this::imports);
  private final Traces<Entry> entries = new Traces<>(this::steps);
  private final Map<Component<Module>, CycleReads> reads = new HashMap<>();
  private final Map<Component<Module>, Replay> replays = new HashMap<>();
  private final Map<Module, BitSet> earlyByEntry = new HashMap<>();
  private final Replay.Run run = new Replay.Run();

  /**
   * @param linksOf what each module loads in this version
   * @param judged accepts the modules among which cycles are looked for
   * @param candidates the reads of a cycle's members that are of interest
   */
  public StartOrder(
      ModuleGraph graph,
      Function<Module, List<Link>> linksOf,
      Predicate<Module> judged,
      Function<Component<Module>, List<Hazard>> candidates) {
    this.graph = graph;
    this.linksOf = linksOf;
    this.judged = judged;
    this.candidates = candidates;
  }

  /** The scripts that a module loads and that could lead back to it. */
  public List<Module> imports(Module module) {
    List<Module> known = imports.get(module);
    if (known == null) {
      List<Link> links = linksOf.apply(module);
      known = new ArrayList<>(links.size());
      for (Link link : links) {
        if (link.target().kind() == Module.Kind.SCRIPT && !module.entersPackageOf(link.target())) {
          known.addAll(graph.choices(link));
        }
      }
      known.removeIf(imported -> !judged.test(imported));
      imports.put(module, known);
    }
    return known;
  }

  public Component<Module> componentOf(Module module) {
    return components.of(module);
  }

  /** Whether the order matters in any cycle that this module reaches. */
  public boolean reachesHazard(Module module) {
    return !entries.isEmpty(module);
  }

  /** The numbers of the hazards that go wrong if a program starts here. */
  public BitSet earlyReads(Module start) {
    BitSet early = new BitSet();
    for (Entry entry : entries.of(start)) {
      early.or(earlyByEntry.computeIfAbsent(entry.member(), this::enter));
    }
    return early;
  }

  /** The cycles with hazards that this module reaches. */
  public List<Component<Module>> hazardousCycles(Module start) {
    List<Component<Module>> cycles = new ArrayList<>();
    entries.of(start).forEach(entry -> cycles.add(entry.cycle()));
    return cycles;
  }

  public List<Hazard> hazards(Component<Module> cycle) {
    return reads(cycle).hazards();
  }

  private CycleReads reads(Component<Module> cycle) {
    CycleReads known = reads.get(cycle);
    if (known == null) {
      known = new CycleReads(graph, cycle, candidates.apply(cycle), linksOf, link -> true);
      reads.put(cycle, known);
    }
    return known;
  }

  private BitSet enter(Module member) {
    Component<Module> cycle = components.of(member);
    CycleReads cycleReads = reads(cycle);
    replays.computeIfAbsent(cycle, key -> newReplay(cycleReads)).load(member, run);
    BitSet early = new BitSet();
    for (int i = 0; i < cycleReads.hazards().size(); i++) {
      if (cycleReads.isEarly(i, run)) {
        early.set(cycleReads.hazards().get(i).number());
      }
    }
    return early;
  }

  private Replay newReplay(CycleReads cycleReads) {
    return cycleReads.newReplay(
        member -> {
          List<Object> nodes = new ArrayList<>();
          linksOf.apply(member).forEach(link -> nodes.addAll(cycleReads.nodesOf(link)));
          return nodes;
        });
  }

  private List<Traces.Step<Entry>> steps(Module module) {
    List<Traces.Step<Entry>> steps = new ArrayList<>();
    Component<Module> own = components.of(module);
    if (own.isCyclic() && !hazards(own).isEmpty()) {
      steps.add(new Traces.Emit<>(new Entry(own, module)));
    }
    for (Module imported : imports(module)) {
      steps.add(new Traces.Enter<>(imported));
    }
    return steps;
  }
}
