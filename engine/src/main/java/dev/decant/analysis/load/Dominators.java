package dev.decant.analysis.load;

import dev.decant.graph.Module;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * For one root, the modules that can be reached only through each module. It is the algorithm of
 * Cooper, Harvey and Kennedy ("A Simple, Fast Dominance Algorithm"), on nodes numbered in
 * postorder.
 */
final class Dominators {
  private final List<Module> modules = new ArrayList<>();
  private final Map<Module, Integer> numbers = new HashMap<>();
  private final Map<Module, List<Edge>> incoming = new HashMap<>();
  private final int[] parents;

  Dominators(LoadGraph graph, Module root) {
    search(graph, root);
    int[][] predecessors = new int[modules.size()][];
    for (int node = 0; node < predecessors.length; node++) {
      List<Edge> edges = edgesTo(node);
      predecessors[node] = new int[edges.size()];
      for (int i = 0; i < edges.size(); i++) {
        predecessors[node][i] = numberOf(edges.get(i).from());
      }
    }
    parents = new int[modules.size()];
    Arrays.fill(parents, -1);
    parents[parents.length - 1] = parents.length - 1;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int node = parents.length - 2; node >= 0; node--) {
        int parent = commonDominator(predecessors[node]);
        changed |= parent != parents[node];
        parents[node] = parent;
      }
    }
  }

  /** Each import without which some modules would not load, with their number. */
  Map<Edge, Integer> soleWaysIn() {
    Map<Edge, Integer> ways = new LinkedHashMap<>();
    int[] below = new int[parents.length];
    for (int node = 0; node < parents.length - 1; node++) {
      below[parents[node]] += ++below[node];
      List<Edge> fromOutside = new ArrayList<>(1);
      for (Edge edge : edgesTo(node)) {
        if (fromOutside.size() < 2 && !dominates(node, numberOf(edge.from()))) {
          fromOutside.add(edge);
        }
      }
      if (fromOutside.size() == 1) {
        ways.put(fromOutside.get(0), below[node]);
      }
    }
    return ways;
  }

  private void search(LoadGraph graph, Module root) {
    record Visit(Module module, Iterator<Edge> edges) {}
    incoming.put(root, new ArrayList<>());
    Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(root, graph.edges(root).iterator())));
    while (!path.isEmpty()) {
      Visit visit = path.getFirst();
      Edge edge = visit.edges().hasNext() ? visit.edges().next() : null;
      if (edge == null) {
        numbers.put(visit.module(), modules.size());
        modules.add(path.pop().module());
      } else if (!edge.isLazy()) {
        if (!incoming.containsKey(edge.to())) {
          path.push(new Visit(edge.to(), graph.edges(edge.to()).iterator()));
        }
        incoming.computeIfAbsent(edge.to(), key -> new ArrayList<>(2)).add(edge);
      }
    }
  }

  private int commonDominator(int[] nodes) {
    int common = -1;
    for (int node : nodes) {
      int other = parents[node] < 0 ? common : node;
      common = common < 0 ? other : common;
      while (common != other) {
        if (common < other) {
          common = parents[common];
        } else {
          other = parents[other];
        }
      }
    }
    return common;
  }

  private boolean dominates(int node, int other) {
    int above = other;
    while (above < node) {
      above = parents[above];
    }
    return above == node;
  }

  private List<Edge> edgesTo(int node) {
    return Objects.requireNonNull(incoming.get(modules.get(node)));
  }

  private int numberOf(Module module) {
    return Objects.requireNonNull(numbers.get(module));
  }
}
