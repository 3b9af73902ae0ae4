package dev.decant.split;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Node;
import dev.decant.syntax.edit.Comments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One layout of the pieces as modules, and what those modules ask of each other. */
final class Parts {
  final Outline outline;
  final Groups groups;
  final Part home = new Part(true);

  /** The new files. The barrel loads them in this order. */
  final List<Part> moved = new ArrayList<>();

  /** The new file that holds the effects. */
  final @Nullable Part setup;

  private final Map<Integer, Part> byGroup = new HashMap<>();
  private final Set<Piece> keptLists = new HashSet<>();

  /** {@code declaredFree} is whether a {@code sideEffects} field frees the old file. */
  Parts(Outline outline, Groups groups, boolean declaredFree) {
    this.outline = outline;
    this.groups = groups;
    byGroup.put(groups.home(), home);
    for (Piece piece : outline.code) {
      of(piece).add(piece);
    }
    setup = groups.setup() == groups.home() ? null : byGroup.get(groups.setup());
    outline.exports.forEach(export -> of(export.owner()).exports.add(export));
    for (Piece piece : outline.pieces) {
      if (piece.sort == Piece.Sort.EXPORT_LIST && mustKeep(piece)) {
        keptLists.add(piece);
      }
      if (piece.sort == Piece.Sort.REMARK || keptLists.contains(piece)) {
        home.add(piece);
      }
    }
    link(home);
    for (Part part : moved) {
      if (setup != null && mustFollow(part, setup, declaredFree)) {
        follow(part, setup);
      }
      link(part);
    }
  }

  static void follow(Part part, Part setup) {
    part.followsSetup = true;
    part.siblings.add(setup);
  }

  /** Whether this may be the first part to run. */
  boolean isEntry(Part part) {
    return !part.exports.isEmpty() || part == setup || home.siblings.contains(part);
  }

  Part of(Piece code) {
    return byGroup.computeIfAbsent(
        groups.of(code),
        group -> {
          moved.add(new Part(false));
          return moved.get(moved.size() - 1);
        });
  }

  List<Part> all() {
    List<Part> all = new ArrayList<>(moved);
    all.add(home);
    return all;
  }

  /** Whether a bundler would now have more than one module to place. */
  boolean isWorthWriting() {
    return all().stream().filter(Part::exportsValues).count() > 1;
  }

  /** The exports of a new file that the barrel passes on with {@code export ... from}. */
  List<Outline.Exported> passedOn(Part part) {
    List<Outline.Exported> exports = new ArrayList<>(part.exports);
    exports.removeIf(export -> export.list() != null && keptLists.contains(export.list()));
    return exports;
  }

  /** The bindings that {@code part} takes from {@code sibling}, in source order. */
  List<Binding> taken(Part part, Part sibling) {
    Set<Binding> taken = new LinkedHashSet<>();
    sibling.pieces.forEach(piece -> taken.addAll(piece.declares));
    taken.removeIf(
        binding -> !part.needs.containsKey(binding) || !sibling.offers.contains(binding));
    return new ArrayList<>(taken);
  }

  /** Whether {@code part} runs {@code sibling} before its own code. */
  boolean loads(Part part, Part sibling) {
    return (sibling == setup && part.followsSetup)
        || taken(part, sibling).stream()
            .anyMatch(binding -> part.needs.get(binding) == Piece.Need.VALUE);
  }

  /** A list gives way to re-exports, unless that would lose a comment or a name. */
  private boolean mustKeep(Piece list) {
    for (Node specifier : list.node.items()) {
      Binding binding = specifier.local().binding();
      if (binding == null || !outline.isMovable(binding) || of(outline.ownerOf(binding)) == home) {
        return true;
      }
    }
    return !Comments.in(outline.source, list.extent).isEmpty();
  }

  /**
   * Importing any export used to run the effects, and it still must unless they are declared away.
   */
  private boolean mustFollow(Part part, Part setup, boolean declaredFree) {
    boolean trusted = declaredFree && setup.pieces.stream().noneMatch(Piece::isOnlyAnEffect);
    return part != setup
        && part.runs()
        && ((!trusted && isEntry(part)) || part.pieces.stream().anyMatch(piece -> piece.observes));
  }

  private void link(Part part) {
    for (Binding binding : part.needs.keySet()) {
      Part supplier = outline.isMovable(binding) ? of(outline.ownerOf(binding)) : part;
      if (supplier != part && supplier != home) {
        supplier.offers.add(binding);
        part.siblings.add(supplier);
      }
    }
    for (Outline.Exported export : part.isHome ? List.<Outline.Exported>of() : part.exports) {
      if (export.list() != null && export.binding() != null) {
        part.offers.add(export.binding());
      }
    }
  }
}
