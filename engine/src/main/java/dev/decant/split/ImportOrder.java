package dev.decant.split;

import dev.decant.graph.Erasure;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.syntax.Binding;
import dev.decant.syntax.facts.ImportedName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps the order in which the old file's imports run, where that order matters.
 *
 * <p>An import with an effect is repeated in every part that can be imported, since any of them may
 * count on it. One that only needs its order is added to a part that would otherwise overtake it.
 */
final class ImportOrder {
  private final Outline outline;
  private final Erasure erasure;
  private final List<Piece> effectful = new ArrayList<>();
  private final List<Piece> ordered = new ArrayList<>();

  ImportOrder(Outline outline, Erasure erasure, Reach.Finder finder) {
    this.outline = outline;
    this.erasure = erasure;
    // In a cycle, an earlier import may still be waiting for the very modules that it leads to.
    boolean cyclic = !finder.cycleOf(outline.module).isEmpty();
    Set<Module> effects = new HashSet<>();
    for (Piece request : outline.all(Piece.Sort.REQUEST)) {
      Link link = outline.linkOf(request);
      if (link.runs()) {
        Reach reach = finder.of(link);
        if (effects.addAll(reach.effects)
            || link.request().isBare()
            || (cyclic && !reach.effects.isEmpty())) {
          effectful.add(request);
        }
        if (reach.needsOrder) {
          ordered.add(request);
        }
      }
    }
  }

  /** The imports that every part repeats. */
  List<Piece> effectful() {
    return effectful;
  }

  /**
   * Whether the old file's own imports stand before its re-exports. Where order matters they come
   * after, so that the parts have done the loading and the barrel does nothing that they do not.
   */
  boolean homeImportsFirst(Part home) {
    return home.hasEffects() || (effectful.isEmpty() && ordered.isEmpty() && !home.needs.isEmpty());
  }

  /** Sorts the parts, and gives each the imports that it must load without needing them. */
  void arrange(Parts parts) {
    for (Part part : parts.moved) {
      if (part.runs() && parts.isEntry(part)) {
        part.loads.addAll(effectful);
      }
    }
    parts.moved.sort((a, b) -> lastOrdered(a) - lastOrdered(b));
    if (parts.setup != null && !runningOrder(parts).contains(parts.setup)) {
      Parts.follow(parts.home, parts.setup);
    }
    List<Part> running = runningOrder(parts);
    if (parts.home.hasEffects() || running.stream().allMatch(part -> part.loads.isEmpty())) {
      parts.home.loads.addAll(effectful);
    }
    int loaded = 0;
    for (Part part : running) {
      for (int last = lastOrdered(part); loaded <= last; loaded++) {
        part.loads.add(ordered.get(loaded));
      }
    }
    parts.home.loads.addAll(ordered.subList(loaded, ordered.size()));
  }

  /** Whether what {@code part} takes from an import is sure to load it. */
  boolean runs(Part part, Piece request) {
    List<ImportedName> names = outline.linkOf(request).request().names();
    for (Binding binding : request.declares) {
      Piece.Need need = part.needs.get(binding);
      boolean kept =
          need == Piece.Need.VALUE
              || (need == Piece.Need.TYPE && erasure.policy() == Erasure.Policy.VERBATIM);
      if (kept
          && names.stream()
              .anyMatch(name -> name.local().equals(binding.name()) && name.modifier().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private int lastOrdered(Part part) {
    int last = ordered.size() - 1;
    while (last >= 0 && !runs(part, ordered.get(last)) && !part.loads.contains(ordered.get(last))) {
      last--;
    }
    return last;
  }

  /** The order in which the parts start on the old file's imports. */
  private List<Part> runningOrder(Parts parts) {
    List<Part> roots = new ArrayList<>(parts.home.siblings);
    roots.removeIf(sibling -> !parts.loads(parts.home, sibling));
    for (Part part : parts.moved) {
      if (parts.passedOn(part).stream().anyMatch(export -> !export.typeOnly())) {
        roots.add(part);
      }
    }
    Set<Part> order =
        new LinkedHashSet<>(homeImportsFirst(parts.home) ? List.of(parts.home) : List.of());
    Deque<Part> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      List<Part> siblings = order.add(part) ? new ArrayList<>(part.siblings) : List.of();
      for (int i = siblings.size() - 1; i >= 0; i--) {
        if (parts.loads(part, siblings.get(i))) {
          pending.push(siblings.get(i));
        }
      }
    }
    order.add(parts.home);
    return new ArrayList<>(order);
  }
}
