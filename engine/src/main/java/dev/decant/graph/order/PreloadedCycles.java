package dev.decant.graph.order;

import dev.decant.graph.Components.Component;
import dev.decant.graph.Importers;
import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cycles that a program leans on a barrel for. If some file imports a member that cannot
 * start its cycle, the program works only because a barrel has loaded the cycle first, and so no
 * import of such a barrel may stop loading it.
 */
public final class PreloadedCycles {
  private final Importers importers;
  private final Hazards hazards;
  private final StartOrder before;
  private final Map<Component<Module>, Hazard> found = new HashMap<>();

  public PreloadedCycles(Importers importers, Hazards hazards, StartOrder before) {
    this.importers = importers;
    this.hazards = hazards;
    this.before = before;
  }

  /** Notes whether a cycle is leaned on, given its members' order once it is rewritten. */
  public @Nullable Hazard check(Component<Module> cycle, StartOrder rewired) {
    List<Module> members = cycle.members();
    if (members.get(0).isInstalled() || members.stream().noneMatch(rewired::reachesHazard)) {
      return null;
    }
    List<Module> entrances = entrances(cycle);
    BitSet early = new BitSet();
    entrances.forEach(entrance -> early.or(rewired.earlyReads(entrance)));
    // A read that is early from every side is no fault of the way in, or is no real read.
    BitSet alwaysEarly = new BitSet();
    alwaysEarly.or(early);
    for (int i = 0; i < entrances.size() && !alwaysEarly.isEmpty(); i++) {
      alwaysEarly.and(before.earlyReads(entrances.get(i)));
    }
    early.andNot(alwaysEarly);
    Hazard hazard = hazards.first(early);
    if (hazard != null) {
      found.put(cycle, hazard);
    }
    return hazard;
  }

  /** A leaned-on cycle that the barrel loads and none of {@code instead} does. */
  public @Nullable Hazard skippedBy(Module barrel, List<Module> instead) {
    if (found.isEmpty()) {
      return null;
    }
    List<Component<Module>> skipped = before.hazardousCycles(barrel);
    skipped.retainAll(found.keySet());
    for (Module module : instead) {
      if (!skipped.isEmpty() && module.isOwnScript()) {
        skipped.removeAll(before.hazardousCycles(module));
      }
    }
    return skipped.isEmpty() ? null : found.get(skipped.get(0));
  }

  /** The members that are imported from outside the cycle. */
  private List<Module> entrances(Component<Module> cycle) {
    Set<Module> members = new HashSet<>(cycle.members());
    List<Module> entrances = new ArrayList<>(cycle.members());
    entrances.removeIf(
        member ->
            importers.of(member).stream().allMatch(link -> members.contains(link.importer())));
    return entrances;
  }
}
