package dev.decant.barrels.effects;

import dev.decant.barrels.sites.Event;
import dev.decant.barrels.sites.ModuleLoad;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps the way into a barrel's cycle if it loads a top-level {@code await}. Which members wait for
 * that, and so run after the importer's siblings, depends on the member that is entered first.
 */
final class AwaitingCycles {
  private final SideEffectPolicy effects;
  private final Map<Module, Optional<Event>> firstAwaits = new HashMap<>();

  AwaitingCycles(SideEffectPolicy effects) {
    this.effects = effects;
  }

  void holdIfEnteredElsewhere(Site site) {
    if (!site.isRewritten() || !site.isOrderSensitive()) {
      return;
    }
    Module barrel = site.barrel();
    firstAwaits
        .computeIfAbsent(
            barrel, key -> effects.of(key).stream().filter(effects::awaits).findFirst())
        .filter(await -> leadsBack(site.loads(), barrel))
        .ifPresent(await -> site.holdForNow(await.blocker()));
  }

  private static boolean leadsBack(List<ModuleLoad> loads, Module barrel) {
    Set<Module> seen = new HashSet<>();
    Deque<Module> pending = new ArrayDeque<>();
    for (ModuleLoad load : loads) {
      if (load.via().target() != barrel) {
        pending.add(load.via().target());
      }
    }
    while (!pending.isEmpty() && !seen.contains(barrel)) {
      Module module = pending.remove();
      if (seen.add(module) && module.isOwnScript()) {
        for (Link link : module.loadedLinks()) {
          pending.add(link.target());
        }
      }
    }
    return seen.contains(barrel);
  }
}
