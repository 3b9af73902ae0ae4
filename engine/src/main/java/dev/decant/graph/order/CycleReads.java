package dev.decant.graph.order;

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
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The reads that depend on the order in which one cycle starts: of a member's binding, or of a
 * module's below the cycle that the reader reaches only through other members.
 */
public final class CycleReads {
  /** Stands in the replay for a module below the cycle, with all that it loads. */
  private record Below(Module module) {}

  private final ModuleGraph graph;
  private final Set<Module> members;
  private final Function<Module, List<Link>> links;
  private final Set<Module> ownersBelow = new HashSet<>();
  private final Traces<Module> ownersLoaded = new Traces<>(this::stepsBelow);
  private final List<Hazard> hazards = new ArrayList<>();

  /** For each hazard, the replay's numbers of its reader and its owner. */
  private int[] readers = {};

  private int[] owners = {};

  /**
   * @param links what the members and the modules below them load
   * @param stays accepts a member's link that no replay will replace
   */
  public CycleReads(
      ModuleGraph graph,
      Component<Module> cycle,
      List<Hazard> candidates,
      Function<Module, List<Link>> links,
      Predicate<Link> stays) {
    this.graph = graph;
    this.members = new HashSet<>(cycle.members());
    this.links = links;
    List<Hazard> open = new ArrayList<>();
    for (Hazard hazard : candidates) {
      if (members.contains(hazard.owner())) {
        open.add(hazard);
      } else if (!importsOwner(hazard)) {
        open.add(hazard);
        ownersBelow.add(hazard.owner());
      }
    }
    Map<Module, Set<Module>> loadedByMember = new HashMap<>();
    Set<Module> loaded = new HashSet<>(members);
    for (Module member : ownersBelow.isEmpty() ? List.<Module>of() : cycle.members()) {
      Set<Module> surely = new HashSet<>();
      for (Link link : links.apply(member)) {
        addOwnersLoaded(link, stays.test(link) ? surely : loaded);
      }
      loadedByMember.put(member, surely);
      loaded.addAll(surely);
    }
    // An import that leaves the cycle has finished, with all that it loads, when the reader runs.
    for (Hazard hazard : open) {
      if (loaded.contains(hazard.owner())
          && !loadedByMember.getOrDefault(hazard.reader(), Set.of()).contains(hazard.owner())) {
        hazards.add(hazard);
      }
    }
  }

  public List<Hazard> hazards() {
    return hazards;
  }

  /**
   * Makes the replay whose runs {@link #isEarly} judges.
   *
   * @param successors a member's nodes: those of its links, or forks between such nodes
   */
  public Replay newReplay(Function<Module, List<Object>> successors) {
    Replay replay =
        new Replay(
            node -> {
              if (node instanceof Below below) {
                return ownersLoaded.of(below.module());
              }
              return members.contains(node) ? successors.apply((Module) node) : List.of();
            });
    readers = new int[hazards.size()];
    owners = new int[hazards.size()];
    for (int i = 0; i < readers.length; i++) {
      readers[i] = replay.numberOf(hazards.get(i).reader());
      owners[i] = replay.numberOf(hazards.get(i).owner());
    }
    return replay;
  }

  /** The replay's nodes for one link of a member. */
  public List<Object> nodesOf(Link link) {
    List<Object> nodes = new ArrayList<>(1);
    for (Module target : graph.choices(link)) {
      boolean mayLoadOwner = !ownersBelow.isEmpty() && target.kind() == Module.Kind.SCRIPT;
      if (members.contains(target) || (mayLoadOwner && link.importer().entersPackageOf(target))) {
        nodes.add(target);
      } else if (mayLoadOwner && !ownersLoaded.isEmpty(target)) {
        nodes.add(new Below(target));
      }
    }
    return nodes;
  }

  /** Whether the owner of the hazard with this index finishes after its reader. */
  public boolean isEarly(int index, Replay.Run run) {
    int reader = run.positionOf(readers[index]);
    return reader >= 0 && run.positionOf(owners[index]) > reader;
  }

  private static boolean importsOwner(Hazard hazard) {
    for (Link link : hazard.reader().loadedLinks()) {
      if (link.target() == hazard.owner()) {
        return true;
      }
    }
    return false;
  }

  private void addOwnersLoaded(Link link, Set<Module> loaded) {
    for (Object node : nodesOf(link)) {
      if (node instanceof Below below) {
        loaded.addAll(ownersLoaded.of(below.module()));
      } else if (ownersBelow.contains(node)) {
        loaded.add((Module) node);
      }
    }
  }

  private List<Traces.Step<Module>> stepsBelow(Module outsider) {
    List<Traces.Step<Module>> steps = new ArrayList<>();
    for (Link link : links.apply(outsider)) {
      for (Module target : graph.choices(link)) {
        if (target.kind() == Module.Kind.SCRIPT && !outsider.entersPackageOf(target)) {
          steps.add(new Traces.Enter<>(target));
        } else if (ownersBelow.contains(target)) {
          steps.add(new Traces.Emit<>(target));
        }
      }
    }
    if (ownersBelow.contains(outsider)) {
      steps.add(new Traces.Emit<>(outsider));
    }
    return steps;
  }
}
