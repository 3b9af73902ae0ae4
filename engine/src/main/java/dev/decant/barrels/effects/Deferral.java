package dev.decant.barrels.effects;

import dev.decant.barrels.sites.Event;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets a site leave effects to its file's later imports, where those bring the same effects in the
 * same order. The file's trace is then what it was.
 */
final class Deferral {
  private Deferral() {}

  /**
   * The effects of the barrel that only later imports will have, or null if the trace would differ.
   *
   * @param kept the links by which the site would go on loading modules
   */
  static @Nullable Set<Event> of(
      Site site, List<Link> kept, SiblingImports siblings, SideEffectPolicy effects) {
    Set<Event> before = new LinkedHashSet<>(effects.of(site.barrel()));
    Set<Event> after = new LinkedHashSet<>();
    kept.forEach(link -> after.addAll(effects.of(link)));
    Set<Event> deferred = new LinkedHashSet<>(before);
    deferred.removeAll(after);
    deferred.removeAll(siblings.happened());
    // A module that waits holds back its importers alone, so it matters which those are.
    if (before.stream().anyMatch(effects::awaits)) {
      return null;
    }
    for (Link link : siblings.later()) {
      List<Event> trace = effects.of(link);
      before.addAll(trace);
      after.addAll(trace);
      if (after.containsAll(deferred)) {
        before.removeAll(siblings.happened());
        after.removeAll(siblings.happened());
        return before.stream().noneMatch(effects::awaits) && steps(before).equals(steps(after))
            ? deferred
            : null;
      }
    }
    return null;
  }

  /** The events in order, with each run of reads as one step, since reads may pass each other. */
  private static List<Set<Event>> steps(Set<Event> events) {
    List<Set<Event>> steps = new ArrayList<>();
    boolean afterRead = false;
    for (Event event : events) {
      if (!afterRead || !event.onlyReads()) {
        steps.add(new HashSet<>());
      }
      steps.get(steps.size() - 1).add(event);
      afterRead = event.onlyReads();
    }
    return steps;
  }
}
