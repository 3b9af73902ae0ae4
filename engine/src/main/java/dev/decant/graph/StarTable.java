package dev.decant.graph;

import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.ModuleFacts.Star;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every name that a barrel's stars reach, to any depth. It is built in one walk, so that a barrel
 * of thousands of stars is not searched again for each name.
 */
final class StarTable {
  /** How the walk reached a module. */
  private record Arrival(@Nullable Arrival from, Link link, Star star) {
    boolean passesDefault() {
      for (Arrival step = this; step != null; step = step.from) {
        if (!step.star.whole()) {
          return false;
        }
      }
      return true;
    }
  }

  private final Module barrel;
  private final Map<Module, Arrival> arrivals = new HashMap<>();
  private final Map<String, List<Module>> offers = new LinkedHashMap<>();
  private boolean complete = true;

  StarTable(Module barrel) {
    this.barrel = barrel;
    Deque<Arrival> pending = new ArrayDeque<>();

    pushStars(barrel, null, pending);
    while (!pending.isEmpty()) {
      Arrival arrival = pending.pop();
      Module module = arrival.link().target();
      if (module != barrel && arrivals.putIfAbsent(module, arrival) == null) {
        record(module, arrival);
        pushStars(module, arrival, pending);
      }
    }
  }

  private static void pushStars(Module module, @Nullable Arrival from, Deque<Arrival> pending) {
    List<Star> stars = module.facts().stars();
    for (int i = stars.size() - 1; i >= 0; i--) {
      Star star = stars.get(i);
      Arrival arrival = new Arrival(from, module.link(star.request()), star);
      if (star.typeOnly()) {
        // A module that both kinds of star reach gives values, so these wait until the end.
        pending.addLast(arrival);
      } else {
        pending.push(arrival);
      }
    }
  }

  private void record(Module module, Arrival arrival) {
    complete &= module.facts().exportsAreKnown();
    for (String name : module.facts().exports().keySet()) {
      if (!name.equals("default") || arrival.passesDefault()) {
        offers.computeIfAbsent(name, key -> new ArrayList<>(1)).add(module);
      }
    }
  }

  /** False if a star leads to a module whose names are not all known. */
  boolean isComplete() {
    return complete;
  }

  Set<String> names() {
    return offers.keySet();
  }

  /** The modules that list this name themselves. The first is never shadowed. */
  List<Module> offers(String name) {
    return offers.getOrDefault(name, List.of());
  }

  /** Those offers that no module on the way hides with an export of the same name. */
  List<Module> unshadowedOffers(String name) {
    Set<Module> reached = new HashSet<>();
    Deque<Module> pending = new ArrayDeque<>();
    pending.push(barrel);
    while (!pending.isEmpty()) {
      Module module = pending.pop();
      if (reached.add(module) && !module.facts().exports().containsKey(name)) {
        for (Star star : module.facts().stars()) {
          pending.push(module.link(star.request()).target());
        }
      }
    }
    List<Module> unshadowed = new ArrayList<>(offers(name));
    unshadowed.retainAll(reached);
    return unshadowed;
  }

  List<Hop> hopsTo(Module offer, String name) {
    List<Hop> hops = new ArrayList<>();
    for (Arrival step = arrivals.get(offer); step != null; step = step.from()) {
      hops.add(hop(step.link(), step.star(), name));
    }
    Collections.reverse(hops);
    return hops;
  }

  static Hop hop(Link link, Star star, String name) {
    return new Hop(
        link,
        name,
        link.request().span(),
        star.typeOnly(),
        star.copies(),
        /* interop= */ false,
        star.visibleToNode());
  }
}
