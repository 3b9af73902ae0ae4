package dev.decant.split;

import dev.decant.syntax.Binding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A module of the result: a new file, or the old one. */
final class Part {
  final boolean isHome;

  /** Its code, in source order. */
  final List<Piece> pieces = new ArrayList<>();

  /** The old file's exports that it makes. */
  final List<Outline.Exported> exports = new ArrayList<>();

  /** What its pieces need, its own declarations included. */
  final Map<Binding, Piece.Need> needs = new LinkedHashMap<>();

  /** Its declarations that other parts import. */
  final Set<Binding> offers = new HashSet<>();

  /** The old file's imports that it loads only for their effects or their order. */
  final Set<Piece> loads = new HashSet<>();

  /** The parts that it imports from, or must run after, in that order. */
  final Set<Part> siblings = new LinkedHashSet<>();

  /** Whether it must run after the part that holds the effects. */
  boolean followsSetup;

  String path = "";

  Part(boolean isHome) {
    this.isHome = isHome;
  }

  void add(Piece piece) {
    pieces.add(piece);
    piece.needs.forEach((binding, need) -> needs.merge(binding, need, Piece::stronger));
  }

  boolean runs() {
    return pieces.stream().anyMatch(Piece::runs);
  }

  boolean hasEffects() {
    return pieces.stream().anyMatch(piece -> piece.hasEffect);
  }

  boolean exportsValues() {
    return exports.stream().anyMatch(export -> !export.typeOnly());
  }
}
