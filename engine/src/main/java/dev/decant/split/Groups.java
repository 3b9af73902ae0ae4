package dev.decant.split;

import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A partition of the pieces, which remembers why they were tied. */
final class Groups {
  /** Why a piece is where it is. The cause is a clause, such as "they call each other". */
  record Reason(Piece piece, Place place, String cause) {}

  final List<Reason> reasons;

  private final int[] parents;
  private int changes;

  Groups(int pieces) {
    reasons = new ArrayList<>();
    parents = new int[pieces + 2];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = i;
    }
  }

  Groups(Groups other) {
    reasons = new ArrayList<>(other.reasons);
    parents = other.parents.clone();
  }

  int of(Piece piece) {
    return find(piece.index);
  }

  /** The group that stays in the old file. It may be empty. */
  int home() {
    return find(parents.length - 1);
  }

  /** The group that holds the file's effects. It may be empty, or be the home group. */
  int setup() {
    return find(parents.length - 2);
  }

  /** Grows with every tie that joins two groups. */
  int changes() {
    return changes;
  }

  /** A tie that nobody would ask about, such as that of a function and its overloads. */
  void tie(Piece piece, int group) {
    int root = of(piece);
    if (root != find(group)) {
      parents[root] = find(group);
      changes++;
    }
  }

  void tie(Piece piece, int group, Place place, String cause) {
    if (of(piece) != find(group)) {
      reasons.add(new Reason(piece, place, cause));
      tie(piece, group);
    }
  }

  /** The given pieces by group, both in source order. */
  Map<Integer, List<Piece>> members(List<Piece> pieces) {
    Map<Integer, List<Piece>> members = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      members.computeIfAbsent(of(piece), group -> new ArrayList<>()).add(piece);
    }
    return members;
  }

  private int find(int index) {
    int at = index;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
