package dev.decant.barrels;

import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.effects.LoadAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Judges the sites inside one import cycle together, and holds those that keep its order.
 *
 * <p>Any member may be where a program starts: a test imports it, or a lazy route. So for each
 * member, starting there after the rewrite must read nothing too early that it did not before, and
 * must have the same effects, with no module moved ahead of one.
 */
final class CycleGuard {
  /** Running a cycle from every member is quadratic. Past this many steps, its sites just stay. */
  private static final int STEP_BUDGET = 40_000_000;

  private final Component<Module> cycle;
  private final Set<Site> sites;
  private final Rewiring rewiring;
  private final Function<Module, List<Module>> settledImports;
  private final StartOrder before;
  private final SideEffectPolicy effects;
  private final LoadAnalysis analysis;
  private final int stepsPerRun;
  private int budget = STEP_BUDGET;

  /**
   * Guards {@code sites}, which lead from members of the cycle to barrels in it.
   *
   * @param settledImports what a module below the cycle will import
   */
  CycleGuard(
      Component<Module> cycle,
      List<Site> sites,
      Rewiring rewiring,
      Function<Module, List<Module>> settledImports,
      StartOrder before,
      SideEffectPolicy effects,
      LoadAnalysis analysis) {
    this.cycle = cycle;
    this.sites = new LinkedHashSet<>(sites);
    this.rewiring = rewiring;
    this.settledImports = settledImports;
    this.before = before;
    this.effects = effects;
    this.analysis = analysis;
    int edges = 0;
    for (Module member : cycle.members()) {
      edges += before.imports(member).size();
    }
    this.stepsPerRun = edges;
  }

  void settle() {
    Map<Site, Blocker> held = new LinkedHashMap<>();
    for (Map<Site, Blocker> more = culprits(true); !more.isEmpty(); more = culprits(true)) {
      more.forEach(Site::holdForNow);
      held.putAll(more);
    }
    // One hold often cures what several were blamed for.
    held.forEach(
        (site, blocker) -> {
          if (held.size() > 1 && budget > 0) {
            site.release();
            if (!culprits(false).isEmpty()) {
              site.holdForNow(blocker);
            }
          }
        });
    Event disturbed = disturbedEffect();
    if (disturbed != null) {
      holdAll(disturbed.blocker());
    }
  }

  /** Makes every subset of the sites safe, where {@link #settle} vouches only for the whole set. */
  void holdIfOrderMatters() {
    Module member = cycle.members().get(0);
    if (!before.hazards(cycle).isEmpty()) {
      holdAll(Blockers.cycle(anyHazard(before, member)));
    } else if (effects.hasEffects(member)) {
      holdAll(effects.of(member).get(0).blocker());
    }
  }

  void holdAll(Blocker blocker) {
    everySite(blocker).forEach(Site::holdForNow);
  }

  private Map<Site, Blocker> everySite(Blocker blocker) {
    Map<Site, Blocker> all = new LinkedHashMap<>();
    for (Site site : sites) {
      if (site.isRewritten()) {
        all.put(site, blocker);
      }
    }
    return all;
  }

  /** The cycle as it would be now, cut off from the rest of the program. */
  StartOrder rewired() {
    return new StartOrder(
        module -> isMember(module) ? rewiring.importsAfter(module) : settledImports.apply(module),
        this::isMember,
        analysis);
  }

  /** Sites to blame for reads that would newly come too early: all that show, or just the first. */
  private Map<Site, Blocker> culprits(boolean all) {
    StartOrder after = rewired();
    budget -= stepsPerRun;
    Map<Site, Blocker> culprits = new LinkedHashMap<>();
    for (Module entry : cycle.members()) {
      Component<Module> part = after.componentOf(entry);
      if (!after.reachesHazard(entry)) {
        continue;
      }
      budget -= part.isCyclic() ? stepsPerRun / cycle.members().size() * part.members().size() : 1;
      if (budget < 0) {
        return everySite(Blockers.cycle(anyHazard(after, entry)));
      }
      Set<Hazard> early = after.earlyReads(entry);
      if (!early.isEmpty()) {
        early.removeAll(before.earlyReads(entry));
      }
      if (!early.isEmpty()) {
        budget -= stepsPerRun;
        Hazard hazard = early.iterator().next();
        Site culprit = culprit(entry, hazard, after);
        if (culprit == null) {
          return everySite(Blockers.cycle(hazard));
        }
        culprits.putIfAbsent(culprit, Blockers.cycle(hazard));
        if (!all) {
          break;
        }
      }
    }
    return culprits;
  }

  private static Hazard anyHazard(StartOrder order, Module entry) {
    return order.hazards(order.hazardousCycles(entry).get(0)).first();
  }

  /**
   * Replays the start until the early read. The site to blame is one on the chain of imports that
   * leads to the reader, from the module that it needs if that is waiting for it; failing that, the
   * first one that the start went through.
   */
  private @Nullable Site culprit(Module entry, Hazard hazard, StartOrder after) {
    Loading loading = new Loading(entry, after::imports, this::isMember);
    Module running = loading.next();
    while (running != null && running != hazard.reader()) {
      running = loading.next();
    }
    List<Module> chain = new ArrayList<>(loading.waiting());
    chain.add(hazard.reader());
    int owner = Math.max(0, chain.indexOf(hazard.owner()));
    for (int offset = 0; offset < chain.size() - 1; offset++) {
      int i = (owner + offset) % (chain.size() - 1);
      Site site = rewrittenSite(chain.get(i), chain.get(i + 1));
      if (site != null) {
        return site;
      }
    }
    for (Module started : loading.started()) {
      Site site = rewrittenSite(started, null);
      if (site != null) {
        return site;
      }
    }
    return null;
  }

  /** A site of the cycle in this importer that now loads {@code loaded}, or any if that is null. */
  private @Nullable Site rewrittenSite(Module importer, @Nullable Module loaded) {
    for (Site site : rewiring.sitesOf(importer)) {
      if (sites.contains(site)
          && site.isRewritten()
          && (loaded == null || site.loads().stream().anyMatch(load -> load.module() == loaded))) {
        return site;
      }
    }
    return null;
  }

  /** An effect that some member would lose, reorder, or let a module run ahead of. */
  private @Nullable Event disturbedEffect() {
    Module any = cycle.members().get(0);
    Module eventful = cycle.members().stream().filter(effects::hasEffects).findFirst().orElse(any);
    if (!effects.hasEffects(eventful) || sites.stream().noneMatch(Site::isRewritten)) {
      return null;
    }
    Event first = effects.of(eventful).get(0);
    if (cycle.members().size() > STEP_BUDGET / 4 / stepsPerRun) {
      return first;
    }
    Traces<Object> was = timeline(List::of);
    Traces<Object> willBe = timeline(rewiring::linksAfter);
    for (Module entry : cycle.members()) {
      if (!effects.isClosed(entry) && !keepsTimeline(was.of(entry), willBe.of(entry))) {
        return first;
      }
    }
    return null;
  }

  /** Traces of events, with each member itself at the point where its body runs. */
  private Traces<Object> timeline(Function<Link, List<Link>> replacement) {
    return new Traces<>(
        module -> {
          List<Traces.Step<Object>> steps = new ArrayList<>();
          for (Traces.Step<Event> step : effects.steps(module, replacement)) {
            if (step instanceof Traces.Enter<Event> enter && isMember(enter.module())) {
              steps.add(new Traces.Enter<>(enter.module()));
            } else {
              effects.of(List.of(step)).forEach(event -> steps.add(new Traces.Emit<>(event)));
            }
          }
          steps.add(new Traces.Emit<>(module));
          return steps;
        });
  }

  private static boolean keepsTimeline(List<Object> was, List<Object> willBe) {
    List<Object> events = new ArrayList<>();
    Map<Object, Integer> eventsBefore = new HashMap<>();
    for (Object item : was) {
      if (item instanceof Event) {
        events.add(item);
      } else {
        eventsBefore.put(item, events.size());
      }
    }
    int happened = 0;
    for (Object item : willBe) {
      if (item instanceof Event) {
        if (happened == events.size() || !events.get(happened++).equals(item)) {
          return false;
        }
      } else if (happened < eventsBefore.getOrDefault(item, 0)) {
        return false;
      }
    }
    return happened == events.size();
  }

  private boolean isMember(Module module) {
    return before.componentOf(module) == cycle;
  }
}
