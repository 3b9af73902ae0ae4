package dev.decant.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The strongly connected components of a graph, found on demand by Tarjan's algorithm with a stack
 * of its own, since import chains can be thousands deep. For one thread.
 */
public final class Components<T> {
  /** Nodes that all reach each other. Components compare by identity. */
  public static final class Component<T> {
    private final List<T> members;
    private final boolean cyclic;

    private Component(List<T> members, boolean cyclic) {
      this.members = members;
      this.cyclic = cyclic;
    }

    /** In the order in which they were found. */
    public List<T> members() {
      return members;
    }

    /** False for a lone node with no edge to itself. */
    public boolean isCyclic() {
      return cyclic;
    }
  }

  private static final class Visit<T> {
    final T node;
    final List<T> successors;

    /** Its place on the stack of unfinished nodes. */
    final int index;

    int lowLink;
    int next;

    Visit(T node, List<T> successors, int index) {
      this.node = node;
      this.successors = successors;
      this.index = index;
      this.lowLink = index;
    }
  }

  private final Function<T, List<T>> successors;
  private final Map<T, Component<T>> found = new HashMap<>();

  public Components(Function<T, List<T>> successors) {
    this.successors = successors;
  }

  public Component<T> of(T node) {
    Component<T> known = found.get(node);
    if (known != null) {
      return known;
    }
    explore(node);
    return Objects.requireNonNull(found.get(node));
  }

  /** The components that {@code root} reaches and no earlier call found, dependencies first. */
  public List<Component<T>> explore(T root) {
    if (found.containsKey(root)) {
      return List.of();
    }
    List<Component<T>> completed = new ArrayList<>();
    Map<T, Visit<T>> visits = new HashMap<>();
    List<T> unfinished = new ArrayList<>();
    List<Visit<T>> path = new ArrayList<>();
    path.add(begin(root, visits, unfinished));
    while (!path.isEmpty()) {
      Visit<T> visit = path.get(path.size() - 1);
      if (visit.next < visit.successors.size()) {
        T successor = visit.successors.get(visit.next++);
        if (!found.containsKey(successor)) {
          Visit<T> earlier = visits.get(successor);
          if (earlier == null) {
            path.add(begin(successor, visits, unfinished));
          } else {
            visit.lowLink = Math.min(visit.lowLink, earlier.index);
          }
        }
        continue;
      }
      path.remove(path.size() - 1);
      if (visit.lowLink == visit.index) {
        completed.add(finish(visit, unfinished));
      } else {
        Visit<T> parent = path.get(path.size() - 1);
        parent.lowLink = Math.min(parent.lowLink, visit.lowLink);
      }
    }
    return completed;
  }

  private Visit<T> begin(T node, Map<T, Visit<T>> visits, List<T> unfinished) {
    Visit<T> visit = new Visit<>(node, successors.apply(node), unfinished.size());
    visits.put(node, visit);
    unfinished.add(node);
    return visit;
  }

  private Component<T> finish(Visit<T> first, List<T> unfinished) {
    List<T> members = new ArrayList<>(unfinished.size() - first.index);
    for (int i = first.index; i < unfinished.size(); i++) {
      members.add(unfinished.get(i));
    }
    Component<T> component =
        new Component<>(members, members.size() > 1 || first.successors.contains(first.node));
    for (T member : members) {
      found.put(member, component);
      unfinished.remove(unfinished.size() - 1);
    }
    return component;
  }
}
