package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.edits.CallRewriter;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.ImportTarget;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.resolve.PackageJson;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.MemberUse;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides how far along its route a name may go: the same binding, by a legal specifier. */
public final class TargetChooser {
  private final ModuleGraph graph;
  private final Audience audience;
  private final Boundaries boundaries;
  private final Interop interop;
  private final TargetSpecifiers targetSpecifiers;
  private final PackageBuilds builds;

  public TargetChooser(
      ModuleGraph graph, BarrelOptions options, Boundaries boundaries, Interop interop) {
    this.graph = graph;
    this.audience = options.audience();
    this.boundaries = boundaries;
    this.interop = interop;
    this.targetSpecifiers = new TargetSpecifiers(graph, options);
    this.builds = new PackageBuilds(graph, audience);
  }

  /** Whether the link leads to a package that offers its root alone, and no way on from there. */
  boolean isSealed(Link link) {
    if (!link.target().isInstalled() || audience == Audience.HOST_BY_FILE) {
      return false;
    }
    PackageJson entered = graph.resolver().packageOf(link.target().path());
    Json exports = entered == null ? null : entered.json().get("exports");
    if (exports == null || !(exports instanceof Json.Str || hasOnlyRoot(exports))) {
      return false;
    }
    if (audience == Audience.SOURCE) {
      return true;
    }
    PackageJson own = graph.resolver().packageOf(link.importer().path());
    for (Request request : link.target().facts().requests()) {
      if (own != null && own.declares(request.specifier())) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasOnlyRoot(Json exports) {
    return exports instanceof Json.Obj map
        && map.members().keySet().stream()
            .allMatch(key -> !key.startsWith("./") || key.equals("./package.json"));
  }

  /** The route of a name, as far as it bears on where the name may go. */
  @Nullable Route route(Link from, String name, boolean isMember) {
    Route near = graph.exports().route(from.target(), name, hop -> mayLeadAnywhere(from, hop));
    if (near == null || near.export() != null || near.hops().size() < 2) {
      return near;
    }
    List<Hop> passable = near.hops().subList(0, near.hops().size() - 1);
    boolean originMatters = isMember || passable.stream().anyMatch(Hop::copies);
    return originMatters ? graph.exports().route(from.target(), name) : near;
  }

  /**
   * Whether a hop's target is worth opening. A package's private file is not, unless it looks like
   * a barrel that may lead on to a public one: it is more often a large chunk of a bundle.
   */
  private boolean mayLeadAnywhere(Link from, Hop hop) {
    Module target = hop.target();
    return !target.isInstalled()
        || (!leavesNamedPackage(hop.link())
            && (Paths.name(target.path()).startsWith("index.")
                || targetSpecifiers.best(from, hop.link()) != null));
  }

  /** Source code keeps to the package that its author, or the author's own barrel, has named. */
  private boolean leavesNamedPackage(Link via) {
    return audience == Audience.SOURCE
        && via.importer().isInstalled()
        && !via.importer().installedIn().equals(via.target().installedIn());
  }

  /** Whether the importer of {@code from} has a specifier for the target of {@code via}. */
  boolean canName(Link from, Link via) {
    return !leavesNamedPackage(via) && targetSpecifiers.best(from, via) != null;
  }

  /** The deepest target that passes at most {@code limit} hops. */
  public Redirect deepest(RequestedName requested, int limit) {
    Route route = requested.route();
    if (route == null || limit == 0) {
      return Redirect.stay(requested, null);
    }
    Hop first = route.hops().get(0);
    Blocker blocker =
        route.hops().size() > 1 || mayLeadAnywhere(requested.link(), first)
            ? bindingChange(requested, route)
            : targetSpecifiers.whyNone(requested.link(), first);
    if (blocker != null) {
      return Redirect.stay(requested, blocker);
    }
    int passable = 0;
    while (passable < limit && blocker == null) {
      blocker = obstacle(requested, route, passable);
      passable += blocker == null ? 1 : 0;
    }
    for (int depth = passable; depth > 0; depth--) {
      Hop hop = route.hops().get(depth - 1);
      String best = targetSpecifiers.best(requested.link(), hop.link());
      if (best == null || hop.target() == requested.link().importer()) {
        blocker = targetSpecifiers.whyNone(requested.link(), hop);
        continue;
      }
      if (requested.runs() && newlyFreezes(requested.link(), hop.link())) {
        blocker = Blockers.frozenExports(hop.link());
        continue;
      }
      String name = interop.nameFor(requested.link(), hop, requested.runs());
      if (name == null || !CallRewriter.canTake(requested, hop, name)) {
        blocker = name == null ? Blockers.interop(hop) : Blockers.unfitForCall(hop);
        continue;
      }
      ImportTarget importTarget = targetAt(requested, depth, name, best);
      if (importTarget != null) {
        // A package's public path is as direct as an import can be, whatever lies behind it.
        return new Redirect(requested, importTarget, hop.target().isInstalled() ? null : blocker);
      }
      Blocker mapped = boundaries.against(requested, hop, best);
      blocker = mapped != null ? mapped : targetSpecifiers.whyNone(requested.link(), hop);
    }
    return Redirect.stay(requested, blocker);
  }

  private static @Nullable Blocker bindingChange(RequestedName requested, Route route) {
    if (requested.runs() && route.typeOnly()) {
      return Blockers.typeUsedAsValue(requested);
    }
    Export.Own origin = route.export();
    boolean mayUseThis = origin == null || origin.mayUseThis();
    return mayUseThis && requested.isUsedAs(MemberUse.Role.CALLEE)
        ? Blockers.usesThis(requested)
        : null;
  }

  /** What forbids going past the hop with this index. */
  private @Nullable Blocker obstacle(RequestedName requested, Route route, int index) {
    Hop hop = route.hops().get(index);
    Link into = index == 0 ? requested.link() : route.hops().get(index - 1).link();
    if (leavesNamedPackage(hop.link())) {
      return Blockers.sealedPackage(hop.barrel());
    }
    Blocker boundary = boundaries.at(requested, into, hop);
    if (boundary != null) {
      return boundary;
    }
    if (!interop.readsExport(
        into, index == 0 ? null : route.hops().get(index - 1), requested.name())) {
      return Blockers.interop(hop);
    }
    if (requested.runs() && interop.freezesExports(into, hop.barrel())) {
      return Blockers.frozenExports(into);
    }
    ModuleFacts barrel = hop.barrel().facts();
    // The first barrel of a run of stars answers for them all.
    boolean behindStar =
        index > 0 && !into.importer().facts().exports().containsKey(hop.imported());
    if (!barrel.exportsAreKnown()
        || (!behindStar && interop.comparesChangingValues(hop.barrel()))) {
      return Blockers.computedExports(hop);
    }
    if (hop.link().request().timing() != Request.Timing.LOAD && !hop.typeOnly()) {
      return Blockers.conditionalExport(hop);
    }
    return hop.copies() && route.mayChange() ? Blockers.copiedValue(hop) : null;
  }

  private boolean newlyFreezes(Link from, Link via) {
    return interop.freezesExports(from, via.target()) && !interop.freezesExports(via, via.target());
  }

  /** The target, by the best specifier that every build of the barrel agrees with. */
  private @Nullable ImportTarget targetAt(
      RequestedName requested, int depth, String name, String best) {
    ImportTarget importTarget = targetBy(best, requested, depth, name);
    if (importTarget != null) {
      return importTarget;
    }
    for (String other :
        targetSpecifiers.others(requested.link(), requested.hops().get(depth - 1).link())) {
      importTarget = targetBy(other, requested, depth, name);
      if (importTarget != null) {
        return importTarget;
      }
    }
    return null;
  }

  private @Nullable ImportTarget targetBy(
      String specifier, RequestedName requested, int depth, String name) {
    Hop hop = requested.hops().get(depth - 1);
    if (!targetSpecifiers.gives(requested, hop, specifier, name)
        || boundaries.against(requested, hop, specifier) != null) {
      return null;
    }
    List<Module> otherBuilds =
        audience.knowsResolver() ? List.of() : builds.agree(requested, depth, specifier, name);
    return otherBuilds == null
        ? null
        : new ImportTarget(depth, hop.link(), name, specifier, otherBuilds);
  }

  /** How the importer of {@code from} could load the target of {@code via} for its effect. */
  public @Nullable String bareSpecifier(Link from, Link via) {
    if (via.target() == from.importer() || newlyFreezes(from, via) || leavesNamedPackage(via)) {
      return null;
    }
    String best = targetSpecifiers.best(from, via);
    return best != null && (audience.knowsResolver() || builds.isOnlyBuild(from, via.target()))
        ? best
        : null;
  }
}
