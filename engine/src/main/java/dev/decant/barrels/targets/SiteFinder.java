package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.barrels.edits.CallRewriter;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.barrels.sites.Site;
import dev.decant.barrels.sites.Statements;
import dev.decant.graph.Erasure;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.resolve.Formatters;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.MemberUse;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.facts.ResultUse;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a module's uses of barrels, and how deep each name may go if order is no object. */
public final class SiteFinder {
  private final BarrelOptions options;
  private final TargetChooser targets;
  private final Formatters formatters;
  private final PackageImports packageImports;

  public SiteFinder(ModuleGraph graph, BarrelOptions options, TargetChooser targets) {
    this.options = options;
    this.targets = targets;
    this.formatters = new Formatters(graph.resolver());
    this.packageImports = new PackageImports(options, targets);
  }

  public List<Site> sitesOf(Module importer) {
    Erasure erasure = importer.erasure();
    boolean keepsExportList =
        keepsExportList(importer) && !options.selection().flattened().test(importer);
    List<Site> sites = new ArrayList<>();
    Map<StatementGroup, List<Link>> statements = new LinkedHashMap<>();
    List<Request> requests = importer.facts().requests();
    for (int i = 0; i < requests.size(); i++) {
      if (!isCandidate(requests.get(i), keepsExportList)) {
        continue;
      }
      Link link = importer.link(i);
      if (!leadsToReexports(link) || !options.selection().imports().test(link)) {
        continue;
      }
      Blocker refusal = refusal(link, erasure);
      if (targets.isSealed(link)) {
        addSealed(sites, link);
      } else if (refusal != null) {
        addRefused(sites, link, refusal, erasure);
      } else if (link.runs() && link.request().isStatement()) {
        statements.computeIfAbsent(StatementGroup.of(link), key -> new ArrayList<>(1)).add(link);
      } else {
        add(sites, List.of(link), erasure);
      }
    }
    for (List<Link> links : statements.values()) {
      add(sites, links, erasure);
    }
    sites.removeIf(packageImports::cannotBeImproved);
    sites.sort(Comparator.comparingInt(site -> site.first().index()));
    return sites;
  }

  /** A barrel's re-exports are its author's interface. Those of a module with code are imports. */
  private static boolean keepsExportList(Module module) {
    ModuleFacts facts = module.facts();
    return module.isBarrel()
        && (!facts.declaresValues()
            || !facts.stars().isEmpty()
            || Paths.name(module.path()).startsWith("index."));
  }

  private record StatementGroup(Module barrel, int scriptBlock) {
    static StatementGroup of(Link link) {
      return new StatementGroup(link.target(), Statements.scriptBlock(link));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof StatementGroup that
          && barrel == that.barrel
          && scriptBlock == that.scriptBlock;
    }

    @Override
    public int hashCode() {
      return barrel.hashCode();
    }
  }

  private boolean isCandidate(Request request, boolean keepsExportList) {
    if (request.isBare()
        || request.attributes() != null
        || options.ignoredSpecifiers().test(request.specifier())) {
      return false;
    }
    return switch (request.kind()) {
      case IMPORT, REQUIRE, DYNAMIC_IMPORT -> true;
      case REEXPORT -> !keepsExportList;
      case REEXPORT_ALL, REFERENCE -> false;
    };
  }

  private boolean leadsToReexports(Link link) {
    Module target = link.target();
    return target.kind() == Module.Kind.SCRIPT
        && target != link.importer()
        && (link.runs() || typesMatter(target))
        && target.passesNamesOn();
  }

  /** A type costs nothing at run time, so a known host does not care, and none for a package's. */
  private boolean typesMatter(Module barrel) {
    return !options.audience().knowsResolver() && !barrel.isInstalled();
  }

  /** Why this request cannot be rewritten, whatever it asks for. */
  private static @Nullable Blocker refusal(Link link, Erasure erasure) {
    Request request = link.request();
    if (request.ignored()) {
      return Blockers.ignoredImport(link);
    }
    if (request.result() instanceof ResultUse.Escapes) {
      return Blockers.wholeModule(link);
    }
    for (ImportedName name : request.names()) {
      boolean onlyMembers = name.members() != null && !name.members().isEmpty();
      if (name.isNamespace() && (!onlyMembers || erasure.isJsxFactory(name))) {
        return Blockers.wholeModule(link);
      }
    }
    return Statements.isUnderTypeSuppression(link) ? Blockers.suppressedTypeError(link) : null;
  }

  /** No name can go anywhere, so none is followed: that would open the whole package. */
  private static void addSealed(List<Site> sites, Link link) {
    if (link.target().isBarrel()) {
      Site site = new Site(List.of(link), List.of());
      site.hold(Blockers.sealedPackage(link.target()));
      sites.add(site);
    }
  }

  /** Records an import that stays, if it is one that a user would expect to change. */
  private void addRefused(List<Site> sites, Link link, Blocker refusal, Erasure erasure) {
    List<Redirect> redirects = new ArrayList<>();
    boolean worthTelling =
        refusal.rule() == Rule.WHOLE_MODULE
            && link.target().isBarrel()
            && !link.importer().isBarrel();
    for (RequestedName requested : requestedNames(link, erasure)) {
      redirects.add(Redirect.stay(requested, null));
      worthTelling |= !requested.hops().isEmpty();
    }
    if (worthTelling) {
      Site site = new Site(List.of(link), redirects);
      site.hold(refusal);
      sites.add(site);
    }
  }

  private void add(List<Site> sites, List<Link> links, Erasure erasure) {
    List<Redirect> redirects = new ArrayList<>();
    boolean throughBarrel = false;
    for (Link link : links) {
      for (RequestedName requested : requestedNames(link, erasure)) {
        throughBarrel |= !requested.hops().isEmpty();
        redirects.add(targets.deepest(requested, requested.hops().size()));
      }
    }
    if (throughBarrel) {
      Site site = new Site(links, packageImports.withoutIdleRedirects(redirects));
      holdIfUseless(site);
      if (options.audience() == Audience.SOURCE) {
        site.formatBy(formatters.lineBreakingOf(site.importer().path()));
      }
      sites.add(site);
    }
  }

  /**
   * Holds a site that would go on loading its barrel. A project's own import statements are still
   * split, which brings the barrel one step closer to being unused.
   */
  public void holdIfUseless(Site site) {
    for (Redirect redirect : site.redirects()) {
      RequestedName requested = redirect.requested();
      boolean isMember = !requested.uses().isEmpty();
      boolean mayStay =
          site.isStatement() && !isMember && (!requested.runs() || typesMatter(site.barrel()));
      if (redirect.importTarget() == null && !mayStay) {
        site.hold(
            redirect.blocker() != null ? redirect.blocker() : Blockers.notPassedOn(requested));
        return;
      }
    }
    if (!site.isStatement() && !CallRewriter.canSplit(site)) {
      site.hold(Blockers.severalModules(site.first()));
    }
  }

  private List<RequestedName> requestedNames(Link link, Erasure erasure) {
    List<RequestedName> requestedNames = new ArrayList<>();
    Request request = link.request();
    for (ImportedName entry : request.names()) {
      boolean runs = link.runs() && erasure.keeps(request, entry);
      if (!entry.isNamespace()) {
        requestedNames.add(requested(link, entry.imported(), runs, entry, List.of()));
      } else if (entry.members() != null) {
        for (List<MemberUse> uses : byName(entry.members())) {
          boolean asValue = !allTypes(uses) || erasure.typesMayNeedValues();
          requestedNames.add(requested(link, uses.get(0).name(), runs && asValue, entry, uses));
        }
      }
    }
    if (request.result() instanceof ResultUse.Members members) {
      for (List<MemberUse> uses : byName(members.uses())) {
        requestedNames.add(requested(link, uses.get(0).name(), true, null, uses));
      }
    } else if (request.result() instanceof ResultUse.Destructured pattern) {
      for (ResultUse.Property property : pattern.properties()) {
        requestedNames.add(requested(link, property.key(), true, null, List.of()));
      }
    }
    return requestedNames;
  }

  private RequestedName requested(
      Link link, String name, boolean runs, @Nullable ImportedName entry, List<MemberUse> uses) {
    boolean follow = runs || !uses.isEmpty() || typesMatter(link.target());
    Route route = follow ? targets.route(link, name, !uses.isEmpty()) : null;
    // TypeScript drops a name that turns out to be a type, even one that the importer exports.
    boolean isType =
        route != null && route.typeOnly() && FileKinds.isTypeScript(link.importer().path());
    return new RequestedName(link, name, runs && !isType, route, entry, uses);
  }

  private static Collection<List<MemberUse>> byName(List<MemberUse> uses) {
    Map<String, List<MemberUse>> byName = new LinkedHashMap<>();
    for (MemberUse use : uses) {
      byName.computeIfAbsent(use.name(), name -> new ArrayList<>()).add(use);
    }
    return byName.values();
  }

  private static boolean allTypes(List<MemberUse> uses) {
    return uses.stream().allMatch(use -> use.role() == MemberUse.Role.TYPE);
  }
}
