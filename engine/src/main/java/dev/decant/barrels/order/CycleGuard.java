package dev.decant.barrels.order;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.effects.SideEffectPolicy;
import dev.decant.barrels.sites.EffectBlockers;
import dev.decant.barrels.sites.Event;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.order.CycleReads;
import dev.decant.graph.order.Hazard;
import dev.decant.graph.order.Hazards;
import dev.decant.graph.order.StartOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Judges the sites of one import cycle's members together, and holds those that keep its order.
 *
 * <p>Any member may be where a program starts: a test imports it, or a lazy route. So each {@link
 * CycleCheck} must pass from every member. Where one fails, bisection finds a site to hold.
 */
public final class CycleGuard {
  /** Running a cycle from every member is quadratic. Past this many steps, its sites just stay. */
  private static final double STEP_BUDGET = 3e8;

  /** A site that is held, and the start that showed why. */
  private record Hold(Site site, Blocker blocker, CycleCheck check, Module entry) {}

  private final ModuleGraph graph;
  private final Component<Module> cycle;
  private final Set<Module> members;

  /** By path, so that the result does not depend on which file a plugin was asked for first. */
  private final List<Module> entries;

  private final Set<Site> sites;
  private final RewrittenGraph rewritten;
  private final Function<Module, List<Link>> settledLinks;
  private final Hazards hazards;
  private final SideEffectPolicy effects;

  /** The members that may be in a cycle after the rewrite. Only their reads are looked for. */
  private final Set<Module> readers = new LinkedHashSet<>();

  private @Nullable CycleCheck readCheck;
  private @Nullable CycleCheck effectCheck;
  private double stepsOfEarlierChecks;

  /**
   * @param sites those of the members that may be held
   * @param settledLinks what a module below the cycle will load
   */
  public CycleGuard(
      ModuleGraph graph,
      Component<Module> cycle,
      List<Site> sites,
      RewrittenGraph rewritten,
      Function<Module, List<Link>> settledLinks,
      Hazards hazards,
      SideEffectPolicy effects) {
    this.graph = graph;
    this.cycle = cycle;
    this.members = new HashSet<>(cycle.members());
    this.entries = new ArrayList<>(cycle.members());
    entries.sort(Comparator.comparing(Module::path));
    this.sites = new LinkedHashSet<>(sites);
    this.rewritten = rewritten;
    this.settledLinks = settledLinks;
    this.hazards = hazards;
    this.effects = effects;
  }

  public void settle() {
    if (sites.stream().noneMatch(Site::isRewritten)) {
      return;
    }
    // Which members wait for a top-level await depends on the paths by which they reach it.
    for (Event event : effects.of(entries.get(0))) {
      if (effects.awaits(event)) {
        sites.stream().filter(Site::isRewritten).forEach(site -> site.holdForNow(event.blocker()));
        return;
      }
    }
    if (cycle.members().stream().anyMatch(effects::hasEffects)) {
      effectCheck = new CycleEffectCheck(members::contains, effects, rewritten);
    }
    List<Hold> holds = repair();
    // One hold often cures what several were blamed for.
    boolean released = false;
    for (Hold hold : holds.size() > 1 ? holds : List.<Hold>of()) {
      if (!isOverBudget()) {
        released |= tryRelease(hold);
      }
    }
    if (released) {
      repair();
    }
  }

  /** Holds every site that leads to a barrel in the cycle. */
  public void holdAll(Blocker blocker) {
    for (Site site : sites) {
      if (site.isRewritten() && members.contains(site.barrel())) {
        site.holdForNow(blocker);
      }
    }
  }

  /** The cycle as it would be now, cut off from the rest of the program. */
  public StartOrder rewired() {
    return new StartOrder(graph, this::linksAfter, members::contains, hazards::in);
  }

  private List<Link> linksBefore(Module module) {
    return members.contains(module) ? module.loadedLinks() : settledLinks.apply(module);
  }

  private List<Link> linksAfter(Module module) {
    return members.contains(module) ? rewritten.linksAfter(module) : settledLinks.apply(module);
  }

  /** Holds sites until every check passes from every member. */
  private List<Hold> repair() {
    List<Hold> holds = new ArrayList<>();
    int known;
    do {
      known = holds.size();
      for (CycleCheck check : checks()) {
        for (Module entry : entries) {
          if (!repair(check, entry, holds)) {
            return List.of();
          }
        }
      }
    } while (holds.size() > known);
    return holds;
  }

  /**
   * Holds sites until one check passes from one member. Returns false if it had to hold them all.
   */
  private boolean repair(CycleCheck check, Module entry, List<Hold> holds) {
    while (!isOverBudget()) {
      List<Site> met = new ArrayList<>();
      Blocker fault = check.fault(entry, site -> isAmongFirst(site, Integer.MAX_VALUE, met));
      if (fault == null) {
        return true;
      }
      Hold hold = blame(check, entry, met, fault);
      if (hold == null) {
        holdAll(fault);
        return false;
      }
      hold.site().holdForNow(hold.blocker());
      holds.add(hold);
    }
    holdAll(EffectBlockers.hugeCycle(entries));
    return false;
  }

  /**
   * The site at which the start turns bad, if sites are rewritten in the order in which it meets
   * them; null if it is bad without any.
   */
  private @Nullable Hold blame(CycleCheck check, Module entry, List<Site> met, Blocker fault) {
    Blocker earliest = fault;
    int good = -1;
    int bad = met.size();
    while (bad - good > 1) {
      int count = (good + bad) / 2;
      List<Site> taken = new ArrayList<>(count);
      Blocker found = check.fault(entry, site -> isAmongFirst(site, count, taken));
      if (found == null) {
        good = count;
      } else {
        bad = count;
        earliest = found;
      }
    }
    return bad == 0 ? null : new Hold(met.get(bad - 1), earliest, check, entry);
  }

  /**
   * Whether a site counts as rewritten if, of those that may be held, only the first few met do.
   */
  private boolean isAmongFirst(Site site, int count, List<Site> taken) {
    if (!site.isRewritten()) {
      return false;
    }
    return !sites.contains(site) || (taken.size() < count && taken.add(site));
  }

  private boolean tryRelease(Hold hold) {
    hold.site().release();
    boolean needless = hold.check().fault(hold.entry(), Site::isRewritten) == null;
    if (!needless) {
      hold.site().holdForNow(hold.blocker());
    }
    return needless;
  }

  /** The checks that can fail, with the reads of every member that is now in a cycle. */
  private List<CycleCheck> checks() {
    StartOrder after = rewired();
    boolean more = false;
    for (Module member : entries) {
      more |= after.componentOf(member).isCyclic() && readers.add(member);
    }
    List<Hazard> silent = hazards.silentIn(cycle);
    if (more || (readCheck == null && !silent.isEmpty())) {
      List<Hazard> candidates = new ArrayList<>(silent);
      readers.forEach(reader -> candidates.addAll(hazards.of(reader)));
      CycleReads reads =
          new CycleReads(
              graph, cycle, candidates, this::linksBefore, link -> rewritten.siteOf(link) == null);
      stepsOfEarlierChecks += readCheck == null ? 0 : readCheck.steps();
      readCheck = reads.hazards().isEmpty() ? null : new CycleReadCheck(reads, silent, rewritten);
    }
    List<CycleCheck> checks = new ArrayList<>(2);
    if (readCheck != null) {
      checks.add(readCheck);
    }
    if (effectCheck != null) {
      checks.add(effectCheck);
    }
    return checks;
  }

  private boolean isOverBudget() {
    double reading = readCheck == null ? 0 : readCheck.steps();
    return stepsOfEarlierChecks + reading + (effectCheck == null ? 0 : effectCheck.steps())
        > STEP_BUDGET;
  }
}
