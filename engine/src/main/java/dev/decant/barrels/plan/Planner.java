package dev.decant.barrels.plan;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.ProjectContext;
import dev.decant.barrels.effects.CaughtLoads;
import dev.decant.barrels.effects.ChangedExports;
import dev.decant.barrels.effects.EffectOrder;
import dev.decant.barrels.effects.PackageEffects;
import dev.decant.barrels.effects.SiblingImports;
import dev.decant.barrels.effects.SideEffectPolicy;
import dev.decant.barrels.effects.UnmockedEffects;
import dev.decant.barrels.order.CycleGuard;
import dev.decant.barrels.order.RewrittenGraph;
import dev.decant.barrels.order.StylesheetOrder;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.EffectBlockers;
import dev.decant.barrels.sites.Event;
import dev.decant.barrels.sites.ModuleLoad;
import dev.decant.barrels.sites.Site;
import dev.decant.barrels.targets.Boundaries;
import dev.decant.barrels.targets.Interop;
import dev.decant.barrels.targets.MockBlockers;
import dev.decant.barrels.targets.SiteFinder;
import dev.decant.barrels.targets.TargetChooser;
import dev.decant.barrels.targets.TargetSpecifiers;
import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Importers;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.order.Hazard;
import dev.decant.graph.order.Hazards;
import dev.decant.graph.order.PreloadedCycles;
import dev.decant.graph.order.StartOrder;
import dev.decant.mocks.LoadEffects;
import dev.decant.mocks.ProjectMocks;
import dev.decant.mocks.move.MockMover;
import dev.decant.syntax.facts.Request;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides each site of one version of the program: its effects, its cycles, its stylesheets. Work
 * is done on demand, so that planning one file opens no more than its answer depends on. For one
 * thread, {@link #discover} aside.
 */
final class Planner {
  /** How much of the program is in view. */
  enum Scope {
    /** Every file has been read. */
    PROJECT,
    /**
     * A barrel that a {@code sideEffects} field frees is not opened unless a cycle calls for it.
     */
    FILE,
    /** Any other import may or may not be rewritten, so no cycle's order may rest on one. */
    IMPORT
  }

  private final ModuleGraph graph;
  private final Scope scope;

  private final SideEffectPolicy effects;
  private final EffectOrder effectOrder;
  private final RewrittenGraph rewritten;
  private final StylesheetOrder cascade;
  private final PreloadedCycles preloaded;
  private final Supplier<MockMover> mover;
  private final Hazards hazards;

  private final StartOrder before;

  /** The graph as it stands, with only the reads that do not throw if they come too early. */
  private final StartOrder silently;

  /** Valid only for modules that are {@linkplain #settle settled}. */
  private final StartOrder after;

  /** The graph with only the sites of trusted barrels rewritten, which opens none of those. */
  private final StartOrder trusting;

  private final Components<Module> settled;
  private final Set<Component<Module>> plannedComponents = new HashSet<>();
  private final Set<Site> ordered = new HashSet<>();
  private final Set<Site> checked = new HashSet<>();
  private final Set<Module> finished = new HashSet<>();

  Planner(
      ModuleGraph graph,
      BarrelOptions options,
      ProjectContext context,
      Scope scope,
      Predicate<Module> rewritable,
      LoadAnalysis analysis,
      PackageEffects.Verdicts verdicts) {
    this.graph = graph;
    this.scope = scope;
    Interop interop = new Interop(graph);

    Importers importers = new Importers(graph, context.projectFiles());
    Importers inView = scope == Scope.FILE ? null : importers;
    this.effects = new SideEffectPolicy(graph, options, analysis, interop, verdicts, inView);
    ProjectMocks projectMocks = new ProjectMocks(graph, context.mocks());
    LoadEffects unmocked = new UnmockedEffects(effects, analysis);
    MockBlockers mocks = new MockBlockers(projectMocks, unmocked);
    this.mover =
        () ->
            new MockMover(
                graph,
                projectMocks,
                unmocked,
                importers,
                new TargetSpecifiers(graph, options)::best);
    Boundaries boundaries = new Boundaries(graph, options, mocks);
    TargetChooser targets = new TargetChooser(graph, options, boundaries, interop);
    SiteFinder finder = new SiteFinder(graph, options, targets);
    ChangedExports changedExports =
        new ChangedExports(options, analysis, importers, scope == Scope.PROJECT);
    this.effectOrder =
        new EffectOrder(effects, changedExports, targets, finder, mocks, new CaughtLoads(inView));
    this.rewritten = new RewrittenGraph(finder, rewritable);
    this.cascade = new StylesheetOrder(rewritten, targets);
    this.hazards = new Hazards(graph, analysis);
    this.before = new StartOrder(graph, Module::loadedLinks, module -> true, hazards::in);
    this.silently = new StartOrder(graph, Module::loadedLinks, module -> true, hazards::silentIn);
    this.after = new StartOrder(graph, rewritten::linksAfter, module -> true, hazards::in);
    this.trusting = new StartOrder(graph, this::linksIfTrusting, module -> true, hazards::in);
    this.settled = new Components<>(before::imports);
    this.preloaded = new PreloadedCycles(importers, hazards, before);
  }

  /** Finds these modules' sites on all cores, ahead of planning. */
  void discover(List<Module> modules) {
    graph.host().map(modules, rewritten::sitesOf);
  }

  /** The module's sites, each rewritten or held for good. */
  List<Site> plan(Module module) {
    List<Site> sites = rewritten.sitesOf(module);
    if (sites.isEmpty() || !finished.add(module)) {
      return sites;
    }
    if (sites.stream().anyMatch(Planner::mayBeInCycle) && !canTrust(module)) {
      planComponent(before.componentOf(module));
    }
    sites.forEach(this::planAlone);
    for (Site site : sites) {
      if (mayUpsetCascade(site)) {
        settle(module);
        cascade.keepOrder(site);
      }
    }
    return sites;
  }

  /** Moves mocks in the version of the program that this planner sees. */
  MockMover mockMover() {
    return mover.get();
  }

  /** An effect, a stylesheet or the order of a cycle that may rest on a link being followed. */
  @Nullable Blocker whyLoaded(Link link) {
    List<Event> events = effects.of(link);
    if (!events.isEmpty()) {
      return events.get(0).blocker();
    }
    Module target = link.target();
    boolean isOpened = target.isOwnScript();
    if (target.isStylesheet() || (isOpened && cascade.loadsStylesheets(target))) {
      return Blockers.loadsStylesheet(link);
    }
    return isOpened && before.reachesHazard(target)
        ? Blockers.cycle(before.hazards(before.hazardousCycles(target).get(0)).get(0))
        : null;
  }

  /** These modules, each after those that it will load. All must be planned. */
  List<Module> dependenciesFirst(List<Module> modules) {
    Components<Module> components = new Components<>(after::imports);
    List<Module> order = new ArrayList<>();
    for (Module module : modules) {
      components.explore(module).forEach(component -> order.addAll(component.members()));
    }
    order.retainAll(new HashSet<>(modules));
    return order;
  }

  /** Plans the load-time sites of all that a module reaches, dependencies first. */
  private void settle(Module module) {
    for (Component<Module> found : settled.explore(module)) {
      planComponent(before.componentOf(found.members().get(0)));
    }
  }

  private List<Link> settledLinks(Module module) {
    settle(module);
    return rewritten.linksAfter(module);
  }

  private void planComponent(Component<Module> component) {
    if (!plannedComponents.add(component)) {
      return;
    }
    List<Site> guarded = new ArrayList<>();
    for (Module member : component.members()) {
      for (Site site : rewritten.sitesOf(member)) {
        if (site.runsAtLoad()) {
          planAlone(site);
        }
        if (component.isCyclic() && mayBeInCycle(site) && !canTrust(member)) {
          if (site.isStatement() || !isInsideCycle(site)) {
            guarded.add(site);
          } else {
            site.holdForNow(Blockers.requireCycle(site.first()));
          }
        }
      }
    }
    if (component.isCyclic()) {
      guard(component, guarded);
    }
  }

  private void guard(Component<Module> cycle, List<Site> sites) {
    CycleGuard guard =
        new CycleGuard(graph, cycle, sites, rewritten, this::settledLinks, hazards, effects);
    Module member = cycle.members().get(0);
    // The guard vouches only for the whole set of sites. Any subset is safe if order is no object.
    if (scope != Scope.IMPORT) {
      guard.settle();
    } else if (!before.hazards(cycle).isEmpty()) {
      guard.holdAll(Blockers.cycle(before.hazards(cycle).get(0)));
    } else if (effects.hasEffects(member)) {
      guard.holdAll(effects.of(member).get(0).blocker());
    }
    Hazard hazard = preloaded.check(cycle, guard.rewired());
    if (hazard != null) {
      guard.holdAll(Blockers.cycle(hazard));
    }
  }

  /** Everything about a site that does not depend on the other sites of its cycle. */
  private void planAlone(Site site) {
    order(site);
    if (site.isRewritten() && site.first().runs() && checked.add(site)) {
      Blocker blocker = site.stillLoadsBarrel() ? null : disturbedCycle(site);
      if (blocker != null) {
        site.holdForNow(blocker);
      }
    }
  }

  private void order(Site site) {
    if (site.isRewritten() && site.first().runs() && ordered.add(site)) {
      effectOrder.plan(site, () -> siblingsOf(site));
    }
  }

  private SiblingImports siblingsOf(Site site) {
    List<Link> earlier = finishedBefore(site);
    Set<Event> happened = new HashSet<>();
    for (Link link : earlier) {
      Site other = rewritten.siteOf(link);
      if (other != null) {
        order(other);
      }
      Set<Event> deferred = other == null ? Set.of() : other.deferred();
      // A package that is taken apart is traced from the inside.
      for (List<Event> trace :
          List.of(
              effects.of(link),
              link.target() == site.barrel() ? effects.of(site.barrel()) : List.<Event>of())) {
        trace.stream().filter(event -> !deferred.contains(event)).forEach(happened::add);
      }
      happened.add(SideEffectPolicy.bareImport(link));
    }
    return new SiblingImports(earlier, happened, statementsAfter(site));
  }

  /** The first import of each module after the site, up to one that leads back to the importer. */
  private List<Link> statementsAfter(Site site) {
    List<Link> later = new ArrayList<>();
    Module importer = site.importer();
    if (!site.isStatement()
        || site.barrel().isInstalled()
        || FileKinds.isComponent(importer.path())) {
      return later;
    }
    Set<Module> seen = new HashSet<>();
    for (Link link : importer.loadedLinks()) {
      if (seen.add(link.target()) && link.index() > site.first().index()) {
        if (!link.request().isStatement() || sharesCycle(importer, link.target())) {
          break;
        }
        later.add(link);
      }
    }
    return later;
  }

  /** The importer's links that have surely finished loading by the time the site runs. */
  private List<Link> finishedBefore(Site site) {
    Module importer = site.importer();
    Request request = site.first().request();
    boolean afterAll = request.kind() == Request.Kind.DYNAMIC_IMPORT;
    List<Link> links = new ArrayList<>();
    for (Link link : afterAll || site.runsAtLoad() ? importer.loadedLinks() : List.<Link>of()) {
      if (link.index() == site.first().index()) {
        break;
      }
      boolean certain =
          link.request().timing() == Request.Timing.LOAD
              && (!afterAll || link.request().isStatement());
      if (certain && !sharesCycle(importer, link.target())) {
        links.add(link);
      }
    }
    return links;
  }

  /** A cycle below the site that it would now enter badly, or leave for others to enter badly. */
  private @Nullable Blocker disturbedCycle(Site site) {
    Module barrel = site.barrel();
    boolean trusted = isTrusted(barrel);
    List<Module> loaded = new ArrayList<>();
    for (ModuleLoad load : site.loads()) {
      // A package is entered just as the barrel entered it.
      if (!load.via().importer().entersPackageOf(load.module())) {
        loaded.addAll(graph.choices(load.via()));
      }
    }
    for (Module module : loaded) {
      if (module.kind() != Module.Kind.SCRIPT
          || (trusted && !trusting.reachesHazard(module))
          || (site.runsAtLoad() && sharesCycle(site.importer(), module))) {
        continue;
      }
      settle(module);
      BitSet early = after.earlyReads(module);
      if (!early.isEmpty()) {
        early.andNot(before.earlyReads(barrel));
      }
      Hazard newlyEarly = hazards.first(early);
      if (newlyEarly != null) {
        return Blockers.cycle(newlyEarly);
      }
    }
    if (trusted || barrel.isInstalled() || isInsideCycle(site)) {
      return null;
    }
    Hazard alreadyEarly = hazards.first(silently.earlyReads(barrel));
    if (alreadyEarly != null) {
      return EffectBlockers.earlyRead(alreadyEarly);
    }
    settle(barrel);
    Hazard leaning = preloaded.skippedBy(barrel, loaded);
    return leaning == null ? null : Blockers.cycle(leaning);
  }

  private boolean mayUpsetCascade(Site site) {
    return site.isRewritten()
        && site.isStatement()
        && site.runsAtLoad()
        && !site.stillLoadsBarrel()
        && !isTrusted(site.barrel())
        && cascade.loadsStylesheets(site.barrel())
        && !isInsideCycle(site);
  }

  private static boolean mayBeInCycle(Site site) {
    return site.isRewritten() && site.runsAtLoad() && !site.barrel().isInstalled();
  }

  private boolean isInsideCycle(Site site) {
    return mayBeInCycle(site) && sharesCycle(site.importer(), site.barrel());
  }

  private boolean sharesCycle(Module importer, Module other) {
    return other.isOwnScript() && before.componentOf(importer) == before.componentOf(other);
  }

  /** Whether a barrel may be passed without opening the modules that are skipped. */
  private boolean isTrusted(Module barrel) {
    return (scope == Scope.FILE || barrel.isInstalled()) && effects.isClosed(barrel);
  }

  /** Whether the module has only trusted barrels, and no cycle ahead whose order matters. */
  private boolean canTrust(Module module) {
    return scope == Scope.FILE
        && rewritten.sitesOf(module).stream()
            .allMatch(site -> !mayBeInCycle(site) || isTrusted(site.barrel()))
        && !trusting.reachesHazard(module);
  }

  private List<Link> linksIfTrusting(Module module) {
    Set<Module> trusted = new HashSet<>();
    for (Site site : rewritten.sitesOf(module)) {
      if (site.runsAtLoad() && isTrusted(site.barrel())) {
        order(site);
        trusted.add(site.barrel());
      }
    }
    return rewritten.links(module, trusted::contains);
  }
}
