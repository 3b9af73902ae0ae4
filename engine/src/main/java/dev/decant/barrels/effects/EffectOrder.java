package dev.decant.barrels.effects;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.edits.CallRewriter;
import dev.decant.barrels.effects.BarrelWalk.Role;
import dev.decant.barrels.effects.BarrelWalk.Stop;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.Event;
import dev.decant.barrels.sites.ImportTarget;
import dev.decant.barrels.sites.ModuleLoad;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.Site;
import dev.decant.barrels.targets.MockBlockers;
import dev.decant.barrels.targets.SiteFinder;
import dev.decant.barrels.targets.TargetChooser;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.Request;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Orders what a site will load so that it has the barrel's effects, in the barrel's order.
 *
 * <p>If every rewritten module keeps its own trace of effects, so does every program made of them.
 * That lets each site be judged alone, against the program as it stands.
 */
public final class EffectOrder {
  /** The loads that replace a site, or else the effect that stands in the way. */
  private record Attempt(List<ModuleLoad> loads, @Nullable Event lost, Set<Event> deferred) {
    Attempt(List<ModuleLoad> loads, @Nullable Event lost) {
      this(loads, lost, Set.of());
    }

    static Attempt failed(Event lost) {
      return new Attempt(List.of(), lost);
    }
  }

  private final SideEffectPolicy effects;
  private final ChangedExports changedExports;
  private final TargetChooser targets;
  private final SiteFinder finder;
  private final MockBlockers mocks;
  private final CaughtLoads caughtLoads;
  private final BarrelWalk walk;
  private final AwaitingCycles awaitingCycles;

  public EffectOrder(
      SideEffectPolicy effects,
      ChangedExports changedExports,
      TargetChooser targets,
      SiteFinder finder,
      MockBlockers mocks,
      CaughtLoads caughtLoads) {
    this.mocks = mocks;
    this.caughtLoads = caughtLoads;
    this.effects = effects;
    this.changedExports = changedExports;
    this.targets = targets;
    this.finder = finder;
    this.walk = new BarrelWalk(effects);
    this.awaitingCycles = new AwaitingCycles(effects);
  }

  /** Gives the site its loads, stopping names short of the barrels that must stay, or holds it. */
  public void plan(Site site, Supplier<SiblingImports> siblings) {
    stopAtChangedExports(site);
    caughtLoads.holdIfSkipping(site);
    while (site.isRewritten()) {
      List<Stop> stops = walk.through(site);
      Attempt attempt = attempt(site, stops, siblings);
      if (attempt.lost() == null) {
        site.load(attempt.loads(), effects.hasEffects(site.barrel()));
        site.defer(attempt.deferred());
        holdIfOtherBuildHasEffects(site);
        holdIfReadTooSoon(site);
        awaitingCycles.holdIfEnteredElsewhere(site);
        holdIfMockLosesEffect(site, siblings);
        return;
      }
      stopShortOf(site, attempt.lost(), stops);
    }
  }

  private Attempt attempt(Site site, List<Stop> stops, Supplier<SiblingImports> supplier) {
    if (site.stillLoadsBarrel() || (!effects.hasEffects(site.barrel()) && allWanted(stops))) {
      List<ModuleLoad> loads = new ArrayList<>();
      stops.forEach(stop -> loads.add(new ModuleLoad(stop.link(), null)));
      return new Attempt(loads, null);
    }
    SiblingImports siblings = supplier.get();
    Set<Event> done = siblings.happened();
    Event skipped = effects.carriesEffects() ? null : firstSkipped(site, stops, done);
    if (skipped != null) {
      return deferring(site, stops, siblings, skipped);
    }
    Attempt attempt = verified(site, arrange(stops, done, /* precise= */ true), done);
    return attempt.lost() == null || !effects.carriesEffects()
        ? attempt
        : verified(site, arrange(stops, done, /* precise= */ false), done);
  }

  /** Loads only the wanted modules, if the file's later imports have the other effects. */
  private Attempt deferring(Site site, List<Stop> stops, SiblingImports siblings, Event skipped) {
    List<Link> wanted = new ArrayList<>();
    for (Stop stop : stops) {
      if (stop.role() == Role.WANTED) {
        wanted.add(stop.link());
      } else if (stop.role() == Role.BARE
          && !siblings.happened().contains(SideEffectPolicy.bareImport(stop.link()))) {
        return Attempt.failed(skipped);
      }
    }
    Set<Event> deferred = Deferral.of(site, wanted, siblings, effects);
    return deferred == null
        ? Attempt.failed(skipped)
        : new Attempt(
            wanted.stream().map(link -> new ModuleLoad(link, null)).toList(), null, deferred);
  }

  private void holdIfMockLosesEffect(Site site, Supplier<SiblingImports> supplier) {
    if (!site.isRewritten() || !site.isOrderSensitive() || site.stillLoadsBarrel()) {
      return;
    }
    List<Link> others = new ArrayList<>();
    Set<Event> skipped = new LinkedHashSet<>(effects.of(site.barrel()));
    for (ModuleLoad load : site.loads()) {
      others.add(load.via());
      effects.of(load.via()).forEach(skipped::remove);
    }
    if (!skipped.isEmpty()) {
      SiblingImports siblings = supplier.get();
      others.addAll(siblings.earlier());
      others.addAll(siblings.later());
      Blocker blocker = mocks.losing(site, skipped, others);
      if (blocker != null) {
        site.holdForNow(blocker);
      }
    }
  }

  private static boolean allWanted(List<Stop> stops) {
    return stops.stream().allMatch(stop -> stop.role() == Role.WANTED);
  }

  /** The first effect of the barrel that no wanted module has. */
  private @Nullable Event firstSkipped(Site site, List<Stop> stops, Set<Event> done) {
    Set<Event> kept = new HashSet<>(done);
    for (Stop stop : stops) {
      if (stop.role() == Role.WANTED) {
        kept.addAll(effects.of(stop.link()));
      }
    }
    for (Event event : effects.of(site.barrel())) {
      if (!kept.contains(event)) {
        return event;
      }
    }
    return null;
  }

  /**
   * A module to load.
   *
   * @param cause the effect that it is loaded for, or null if names are taken from it
   * @param fixed whether a wanted module may not take its place or be put after it
   */
  private record Slot(Link via, @Nullable Event cause, boolean fixed) {}

  /**
   * Puts a bare import in the place of each skipped effect.
   *
   * @param precise whether to load the very module that has the effect, or the barrel's import that
   *     leads to it
   */
  private List<Slot> arrange(List<Stop> stops, Set<Event> earlier, boolean precise) {
    List<Slot> slots = new ArrayList<>();
    Set<Event> done = new HashSet<>(earlier);
    for (Stop stop : stops) {
      Link link = stop.link();
      if (stop.role() == Role.WANTED) {
        placeWanted(link, slots, done);
      } else if (stop.role() == Role.BARE) {
        Event event = SideEffectPolicy.bareImport(link);
        if (done.add(event)) {
          done.addAll(effects.of(link));
          slots.add(new Slot(link, event, true));
        }
      } else {
        boolean placed = false;
        for (Event event : effects.of(link)) {
          if (done.add(event) && (precise || !placed)) {
            Link wayIn = precise ? effects.wayIn(event.module()) : link;
            slots.add(new Slot(wayIn != null ? wayIn : link, event, !precise));
            placed = true;
          }
        }
      }
    }
    return slots;
  }

  /** Adds a wanted module, in place of the latest bare imports if it starts with their effects. */
  private void placeWanted(Link link, List<Slot> slots, Set<Event> done) {
    List<Event> trace = effects.of(link);
    Set<Event> brings = new HashSet<>(trace);
    int position = slots.size();
    for (int i = slots.size() - 1; i >= 0 && !slots.get(i).fixed(); i--) {
      Event cause = slots.get(i).cause();
      if (cause != null && !brings.contains(cause)) {
        break;
      }
      position = cause != null ? i : position;
    }
    List<Slot> tail = slots.subList(position, slots.size());
    List<Event> replaced = new ArrayList<>();
    tail.stream().map(Slot::cause).filter(Objects::nonNull).forEach(replaced::add);
    List<Event> fresh = new ArrayList<>(trace);
    fresh.removeIf(event -> done.contains(event) && !replaced.contains(event));
    Slot slot = new Slot(link, null, !fresh.isEmpty());
    if (fresh.subList(0, replaced.size()).equals(replaced)) {
      tail.removeIf(other -> other.cause() != null);
      slots.add(position, slot);
    } else {
      slots.add(slot);
    }
    done.addAll(fresh);
  }

  /** Checks the arrangement against the barrel's real trace, and spells its bare imports. */
  private Attempt verified(Site site, List<Slot> slots, Set<Event> done) {
    Set<Event> actual = new LinkedHashSet<>();
    Set<Module> wanted = new HashSet<>();
    for (Slot slot : slots) {
      if (slot.cause() == null) {
        wanted.add(slot.via().target());
      }
    }
    List<ModuleLoad> loads = new ArrayList<>();
    Set<Module> placed = new HashSet<>();
    for (Slot slot : slots) {
      Link via = slot.via();
      Event cause = slot.cause();
      String specifier = null;
      if (cause != null && !wanted.contains(via.target())) {
        specifier = canCarry(site, via) ? targets.bareSpecifier(site.first(), via) : null;
        if (specifier == null) {
          return Attempt.failed(cause);
        }
      }
      actual.addAll(effects.of(via));
      if (cause != null) {
        actual.add(cause);
      }
      if (placed.add(via.target())) {
        loads.add(new ModuleLoad(via, specifier, specifier == null ? null : cause));
      }
    }
    Event difference = firstDifference(effects.of(site.barrel()), actual, done);
    return difference == null ? new Attempt(loads, null) : Attempt.failed(difference);
  }

  private boolean canCarry(Site site, Link via) {
    return effects.carriesEffects()
        && via.request().timing() == Request.Timing.LOAD
        && CallRewriter.canCarry(site, via);
  }

  /** The first expected event that is missing from {@code actual}, or out of order in it. */
  private static @Nullable Event firstDifference(
      List<Event> expected, Set<Event> actual, Set<Event> done) {
    Iterator<Event> remaining = actual.iterator();
    for (Event event : expected) {
      boolean found = done.contains(event);
      while (!found && remaining.hasNext()) {
        found = remaining.next().equals(event);
      }
      if (!found) {
        return event;
      }
    }
    return null;
  }

  private void stopAtChangedExports(Site site) {
    List<Redirect> redirects = new ArrayList<>(site.redirects());
    for (int i = 0; i < redirects.size(); i++) {
      Redirect redirect = redirects.get(i);
      List<Hop> passed = redirect.requested().runs() ? redirect.passed() : List.of();
      for (int depth = 0; depth < passed.size(); depth++) {
        Blocker blocker = changedExports.at(redirect.requested(), depth);
        if (blocker != null) {
          redirects.set(i, limited(redirect, depth, blocker));
          site.retarget(redirects);
          finder.holdIfUseless(site);
          break;
        }
      }
    }
  }

  /** Lets names end at the innermost barrel that has the lost effect, if that is not the first. */
  private void stopShortOf(Site site, Event lost, List<Stop> stops) {
    boolean couldBeCarried = !effects.carriesEffects() && lost.module() != site.barrel();
    Blocker blocker = couldBeCarried ? Blockers.orPreserve(lost.blocker()) : lost.blocker();
    List<Redirect> redirects = new ArrayList<>(site.redirects());
    boolean changed = false;
    for (int i = 0; i < redirects.size(); i++) {
      Redirect redirect = redirects.get(i);
      List<Hop> passed = redirect.requested().runs() ? redirect.passed() : List.of();
      for (int depth = passed.size() - 1; depth > 0; depth--) {
        if (hasEvent(passed.get(depth).barrel(), lost, stops)) {
          redirects.set(i, limited(redirect, depth, blocker));
          changed = true;
          break;
        }
      }
    }
    if (changed) {
      site.retarget(redirects);
    }
    if (!changed || site.stillLoadsBarrel()) {
      // Other rewrites may show that the effect has happened by then, or drop a bare import.
      site.holdForNow(blocker);
    } else {
      finder.holdIfUseless(site);
    }
  }

  private boolean hasEvent(Module barrel, Event event, List<Stop> stops) {
    return effects.of(barrel).contains(event)
        || stops.stream()
            .anyMatch(
                stop ->
                    stop.role() == Role.BARE
                        && stop.link().importer() == barrel
                        && SideEffectPolicy.bareImport(stop.link()).equals(event));
  }

  private Redirect limited(Redirect redirect, int depth, Blocker blocker) {
    return new Redirect(
        redirect.requested(), targets.deepest(redirect.requested(), depth).importTarget(), blocker);
  }

  /** Split into several, a {@code require} reads each name before the later modules have run. */
  private void holdIfReadTooSoon(Site site) {
    if (site.first().request().kind() != Request.Kind.REQUIRE || !site.isOrderSensitive()) {
      return;
    }
    for (Redirect redirect : site.redirects()) {
      Route route = redirect.requested().route();
      boolean loadsLast =
          site.loads().get(site.loads().size() - 1).module() == redirect.via().target();
      if (!loadsLast && route != null && route.mayChange()) {
        site.holdForNow(Blockers.readBeforeEffect(redirect.requested()));
      }
    }
  }

  /** Under other conditions another file is the barrel, and it is skipped without a plan. */
  private void holdIfOtherBuildHasEffects(Site site) {
    for (Redirect redirect : site.redirects()) {
      ImportTarget importTarget = redirect.importTarget();
      for (Module build : importTarget == null ? List.<Module>of() : importTarget.otherBuilds()) {
        if (effects.hasEffects(build)) {
          site.hold(effects.of(build).get(0).blocker());
          return;
        }
      }
    }
  }
}
