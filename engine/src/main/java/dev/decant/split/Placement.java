package dev.decant.split;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands helpers and types to their users. It works on a copy, as more ties may yet be found. */
final class Placement {
  private final Outline outline;
  private final Groups groups;

  private Placement(Outline outline, Groups groups) {
    this.outline = outline;
    this.groups = groups;
  }

  static Groups of(Outline outline, Groups tied) {
    Groups groups = new Groups(tied);
    Placement placement = new Placement(outline, groups);
    placement.placeNamesakes();
    placement.placeUnused();
    placement.placeUsed();
    new GroupingRules(outline, groups).settle();
    return groups;
  }

  /** {@code ButtonProps} goes with the {@code Button} that uses it, whoever else does. */
  private void placeNamesakes() {
    for (Outline.Exported type : outline.exports) {
      Outline.Exported best = null;
      for (Outline.Exported value :
          isFree(type.owner()) ? outline.exports : List.<Outline.Exported>of()) {
        if (!value.typeOnly()
            && isNamedAfter(type, value)
            && (best == null || nameOf(value).length() > nameOf(best).length())) {
          best = value;
        }
      }
      if (best != null && groups.of(best.owner()) != groups.home()) {
        groups.tie(type.owner(), groups.of(best.owner()));
      }
    }
  }

  private static boolean isNamedAfter(Outline.Exported type, Outline.Exported value) {
    String name = nameOf(value);
    String typeName = nameOf(type);
    return typeName.regionMatches(true, 0, name, 0, name.length())
        && (typeName.length() == name.length()
            || Character.isUpperCase(typeName.charAt(name.length())));
  }

  private static String nameOf(Outline.Exported export) {
    return export.binding() == null ? export.name() : export.binding().name();
  }

  private boolean isFree(Piece type) {
    return type.isType() && !roots().contains(groups.of(type));
  }

  /** What no export needs stays, unless it is an exported type. */
  private void placeUnused() {
    Set<Integer> starts = roots();
    outline.exports.forEach(export -> starts.add(groups.of(export.owner())));
    Map<Integer, Set<Integer>> users = users(starts);
    for (Piece piece : outline.code) {
      if (!starts.contains(groups.of(piece)) && !users.containsKey(groups.of(piece))) {
        groups.tie(piece, groups.home());
      }
    }
  }

  /**
   * A helper with one user joins it. Those with the same users share a module, and so do all types
   * that have no single user.
   */
  private void placeUsed() {
    Set<Integer> roots = roots();
    Map<Integer, Set<Integer>> users = users(roots);

    Map<Set<Integer>, Integer> shared = new HashMap<>();

    for (Map.Entry<Integer, List<Piece>> group : groups.members(outline.code).entrySet()) {
      Piece leader = group.getValue().get(0);
      if (roots.contains(group.getKey())) {
        continue;
      }
      Set<Integer> key = users.getOrDefault(group.getKey(), Set.of());
      boolean types = group.getValue().stream().allMatch(Piece::isType);
      if (types && key.isEmpty()) {
        key = rootsUsedBy(group.getValue(), roots);
      }
      if (key.size() == 1) {
        groups.tie(leader, key.iterator().next());
      } else {
        groups.tie(leader, shared.computeIfAbsent(types ? Set.of() : key, first -> group.getKey()));
      }
    }
  }

  /** For {@code type Shape = ReturnType<typeof make>}. */
  private Set<Integer> rootsUsedBy(List<Piece> pieces, Set<Integer> roots) {
    Set<Integer> used = new HashSet<>();
    for (Piece piece : pieces) {
      outline.suppliers(piece, Piece.Need.TYPE).forEach(supplier -> used.add(groups.of(supplier)));
    }
    used.retainAll(roots);
    return used;
  }

  /** The groups that will be modules whoever uses them. */
  private Set<Integer> roots() {
    Set<Integer> roots = new LinkedHashSet<>();
    for (Outline.Exported export : outline.exports) {
      if (!export.typeOnly() || (export.binding() != null && export.binding().isValue())) {
        roots.add(groups.of(export.owner()));
      }
    }
    roots.add(groups.setup());
    roots.add(groups.home());
    return roots;
  }

  /** For each other group, the roots that reach it without passing another root. */
  private Map<Integer, Set<Integer>> users(Set<Integer> roots) {
    Map<Integer, List<Piece>> members = groups.members(outline.code);
    Map<Integer, Set<Integer>> users = new HashMap<>();
    for (int root : roots) {
      Deque<Piece> pending = new ArrayDeque<>(members.getOrDefault(root, List.of()));
      while (!pending.isEmpty()) {
        for (Piece supplier : outline.suppliers(pending.remove(), Piece.Need.TYPE)) {
          int group = groups.of(supplier);
          if (!roots.contains(group)
              && users.computeIfAbsent(group, key -> new HashSet<>()).add(root)) {
            pending.addAll(members.getOrDefault(group, List.of()));
          }
        }
      }
    }
    return users;
  }
}
