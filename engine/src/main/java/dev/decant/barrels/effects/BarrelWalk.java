package dev.decant.barrels.effects;

import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Runs through the barrels that a site passes, as the loader would have, and lists what it meets.
 * Only the links that matter are visited, so a wide barrel costs no more than a narrow one.
 */
final class BarrelWalk {
  enum Role {
    /** Leads to a module that the rewritten code takes names from. */
    WANTED,
    /** A bare import of a barrel that is passed. */
    BARE,
    /** Leads to a module that is no longer needed, but has effects. */
    SKIPPED
  }

  record Stop(Link link, Role role) {}

  private final SideEffectPolicy effects;
  private final Map<Module, List<Link>> eventfulLinks = new HashMap<>();

  BarrelWalk(SideEffectPolicy effects) {
    this.effects = effects;
  }

  List<Stop> through(Site site) {
    Map<Module, List<Link>> passed = new HashMap<>();
    Set<Module> wanted = new HashSet<>();
    for (Redirect redirect : site.redirects()) {
      if (redirect.requested().runs()) {
        wanted.add(redirect.via().target());
        for (Hop hop : redirect.passed()) {
          passed.computeIfAbsent(hop.barrel(), barrel -> new ArrayList<>()).add(hop.link());
        }
      }
    }
    // With only types wanted, the barrel is passed all the same.
    passed.putIfAbsent(site.barrel(), List.of());

    List<Stop> stops = new ArrayList<>();
    Set<Module> met = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(site.first(), false)));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      Link link = visit.link();
      Module module = link.target();
      List<Link> hops = passed.get(module);
      boolean isWanted = wanted.contains(module);
      if (link.request().isBare() && !visit.loaded()) {
        stops.add(new Stop(link, Role.BARE));
      }
      if (!met.add(module)) {
        continue;
      }
      if (isWanted) {
        stops.add(new Stop(link, Role.WANTED));
      } else if (hops == null && !link.request().isBare() && !visit.loaded()) {
        stops.add(new Stop(link, Role.SKIPPED));
      }
      if (hops != null) {
        boolean loaded = visit.loaded() || isWanted || link.request().isBare();
        List<Link> next = linksToFollow(module, hops, loaded);
        for (int i = next.size() - 1; i >= 0; i--) {
          pending.push(new Visit(next.get(i), loaded));
        }
      }
    }
    return stops;
  }

  /** A link to follow, and whether the barrel that has it is loaded after all. */
  private record Visit(Link link, boolean loaded) {}

  private List<Link> linksToFollow(Module barrel, List<Link> hops, boolean loaded) {
    List<Link> links = new ArrayList<>(hops);
    if (!loaded) {
      links.addAll(eventfulLinks.computeIfAbsent(barrel, this::findEventfulLinks));
    }
    links.sort(Comparator.comparingInt(Link::index));
    return links;
  }

  private List<Link> findEventfulLinks(Module barrel) {
    boolean lookInside = effects.hasEffects(barrel);
    List<Link> links = new ArrayList<>();
    List<Request> requests = barrel.facts().requests();
    for (int i = 0; i < requests.size(); i++) {
      Request request = requests.get(i);
      if (request.timing() != Request.Timing.LATER && (lookInside || request.isBare())) {
        Link link = barrel.link(i);
        if (link.runs() && (request.isBare() || !effects.of(link).isEmpty())) {
          links.add(link);
        }
      }
    }
    return links;
  }
}
