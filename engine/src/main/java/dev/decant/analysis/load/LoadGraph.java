package dev.decant.analysis.load;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One state of a program, as a bundler follows it: through installed packages, stylesheets and
 * assets. Builtins and whatever does not resolve are left out. For one thread.
 */
public final class LoadGraph {
  private final ModuleGraph graph;
  private final Function<Module, Double> weigh;
  private final EdgeFinder finder;
  private final Map<Module, List<Edge>> edges = new ConcurrentHashMap<>();

  private final Closure.Universe universe = new Closure.Universe();
  private final Reach bundled = new Reach(edge -> !edge.isLazy());
  private final Reach everything = new Reach(edge -> true);

  LoadGraph(ModuleGraph graph, Function<Module, Double> weigh) {
    this.graph = graph;
    this.weigh = weigh;
    this.finder = new EdgeFinder(graph);
  }

  /** The graph underneath, whose modules are not those of the project's own graph. */
  public ModuleGraph graph() {
    return graph;
  }

  public Module module(String path) {
    return graph.module(path);
  }

  /** The size of a module's own source. */
  public double bytes(Module module) {
    return weigh.apply(module);
  }

  /** In source order. Two statements that name one file make two edges. */
  public List<Edge> edges(Module module) {
    List<Edge> known = edges.get(module);
    if (known == null) {
      known = finder.edgesOf(module);
      edges.put(module, known);
    }
    return known;
  }

  /** A module with all that is bundled with it, which is everything but lazy chunks. */
  public Closure closure(Module module) {
    return bundled.from(module);
  }

  /** The closure of the files with these paths, such as an entry's roots. */
  public Closure closure(Collection<String> paths) {
    return bundled.from(paths);
  }

  /** As {@link #closure(Collection)}, with every lazy chunk that can follow. */
  public Closure closureWithLazy(Collection<String> paths) {
    return everything.from(paths);
  }

  /** All that these files lead to, lazy chunks included, nearest first. It reads on all cores. */
  public List<Module> reachable(Collection<String> paths) {
    Set<Module> seen = new LinkedHashSet<>();
    paths.forEach(path -> seen.add(module(path)));
    List<Module> level = new ArrayList<>(seen);
    while (!level.isEmpty()) {
      readAhead(level);
      List<Module> next = new ArrayList<>();
      for (Module module : level) {
        for (Edge edge : edges(module)) {
          if (seen.add(edge.to())) {
            next.add(edge.to());
          }
        }
      }
      level = next;
    }
    return new ArrayList<>(seen);
  }

  /**
   * A shortest way from one of {@code paths} to a module that passes a test, by the edges that
   * {@code follows} allows. It is empty if one of them passes, and null if there is no way.
   */
  public @Nullable List<Edge> chain(
      Collection<String> paths, Predicate<Module> isTarget, Predicate<Edge> follows) {
    List<Module> starts = new ArrayList<>();
    paths.forEach(path -> starts.add(module(path)));
    return starts.stream().anyMatch(isTarget) ? List.of() : search(starts, isTarget, follows);
  }

  /** The cycles that these modules are part of, outside installed packages, largest first. */
  public List<Cycle> cycles(List<Module> modules) {
    Components<Module> components =
        new Components<>(
            module -> targets(module, edge -> edge.runsAtLoad() && !edge.to().isInstalled()));
    Set<Component<Module>> found = new LinkedHashSet<>();
    for (Module module : modules) {
      if (!module.isInstalled() && components.of(module).isCyclic()) {
        found.add(components.of(module));
      }
    }
    List<Cycle> cycles = new ArrayList<>();
    found.forEach(component -> cycles.add(cycleOf(component.members())));
    cycles.sort(
        Comparator.comparingInt((Cycle cycle) -> -cycle.members().size())
            .thenComparing(cycle -> cycle.members().get(0).path()));
    return cycles;
  }

  /** The loop starts at a barrel if there is one, since that is where a cycle is easiest to cut. */
  private Cycle cycleOf(List<Module> component) {
    List<Module> members = new ArrayList<>(component);
    members.sort(Comparator.comparing(Module::path));
    Module start = members.stream().filter(Module::isBarrel).findFirst().orElse(members.get(0));
    Set<Module> inside = new HashSet<>(members);
    List<Edge> loop =
        search(
            List.of(start), start::equals, edge -> edge.runsAtLoad() && inside.contains(edge.to()));
    return new Cycle(members, Objects.requireNonNull(loop));
  }

  private @Nullable List<Edge> search(
      List<Module> starts, Predicate<Module> isTarget, Predicate<Edge> follows) {
    Set<Module> seen = new HashSet<>(starts);
    Map<Module, Edge> arrivals = new HashMap<>();
    Deque<Module> queue = new ArrayDeque<>(starts);
    while (!queue.isEmpty()) {
      for (Edge edge : edges(queue.remove())) {
        if (!follows.test(edge)) {
          continue;
        }
        if (isTarget.test(edge.to())) {
          return endingIn(edge, arrivals);
        }
        if (seen.add(edge.to())) {
          arrivals.put(edge.to(), edge);
          queue.add(edge.to());
        }
      }
    }
    return null;
  }

  private static List<Edge> endingIn(Edge last, Map<Module, Edge> arrivals) {
    List<Edge> chain = new ArrayList<>();
    for (Edge edge = last; edge != null; edge = arrivals.get(edge.from())) {
      chain.add(edge);
    }
    Collections.reverse(chain);
    return chain;
  }

  private void readAhead(List<Module> modules) {
    List<Module> unread = new ArrayList<>(modules);
    unread.removeIf(edges::containsKey);
    if (unread.size() > 1) {
      graph.host().map(unread, module -> edges(module).size() + bytes(module));
    }
  }

  private List<Module> targets(Module module, Predicate<Edge> follows) {
    List<Module> targets = new ArrayList<>();
    for (Edge edge : edges(module)) {
      if (follows.test(edge)) {
        targets.add(edge.to());
      }
    }
    return targets;
  }

  /** Closures under some of the edges, each made once from those of its dependencies. */
  private final class Reach {
    private final Predicate<Edge> follows;
    private final Components<Module> components;
    private final Map<Module, Closure> closures = new HashMap<>();

    Reach(Predicate<Edge> follows) {
      this.follows = follows;
      this.components = new Components<>(module -> targets(module, follows));
    }

    Closure from(Collection<String> paths) {
      Closure all = universe.empty();
      for (String path : paths) {
        all = all.plus(from(module(path)));
      }
      return all;
    }

    Closure from(Module module) {
      components.explore(module).forEach(component -> close(component.members()));
      return Objects.requireNonNull(closures.get(module));
    }

    private void close(List<Module> members) {
      Closure closure = universe.empty();
      for (Module member : members) {
        closure = closure.plus(universe.only(member, bytes(member)));
      }
      for (Module member : members) {
        for (Module target : targets(member, follows)) {
          if (!closure.contains(target)) {
            closure = closure.plus(Objects.requireNonNull(closures.get(target)));
          }
        }
      }
      for (Module member : members) {
        closures.put(member, closure);
      }
    }
  }
}
