package dev.decant.barrels;

import dev.decant.barrels.BarrelOptions.Audience;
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
final class Landings {
  private final ModuleGraph graph;
  private final Audience audience;
  private final Boundaries boundaries;
  private final Interop interop;
  private final Spellings spellings;
  private final PackageBuilds builds;

  Landings(ModuleGraph graph, BarrelOptions options, Boundaries boundaries, Interop interop) {
    this.graph = graph;
    this.audience = options.audience();
    this.boundaries = boundaries;
    this.interop = interop;
    this.spellings = new Spellings(graph, options);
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

  /** The route of a name, as far as it bears on where the name may land. */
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
                || spellings.best(from, hop.link()) != null));
  }

  /** Source code keeps to the package that its author, or the author's own barrel, has named. */
  private boolean leavesNamedPackage(Link via) {
    return audience == Audience.SOURCE
        && via.importer().isInstalled()
        && !via.importer().installedIn().equals(via.target().installedIn());
  }

  /** Whether the importer of {@code from} has a specifier for the target of {@code via}. */
  boolean canName(Link from, Link via) {
    return !leavesNamedPackage(via) && spellings.best(from, via) != null;
  }

  /** The deepest landing that passes at most {@code limit} hops. */
  Move deepest(Want want, int limit) {
    Route route = want.route();
    if (route == null || limit == 0) {
      return Move.stay(want, null);
    }
    Hop first = route.hops().get(0);
    Blocker blocker =
        route.hops().size() > 1 || mayLeadAnywhere(want.link(), first)
            ? bindingChange(want, route)
            : spellings.whyNone(want.link(), first);
    if (blocker != null) {
      return Move.stay(want, blocker);
    }
    int passable = 0;
    while (passable < limit && blocker == null) {
      blocker = obstacle(want, route, passable);
      passable += blocker == null ? 1 : 0;
    }
    for (int depth = passable; depth > 0; depth--) {
      Hop hop = route.hops().get(depth - 1);
      String best = spellings.best(want.link(), hop.link());
      if (best == null || hop.target() == want.link().importer()) {
        blocker = spellings.whyNone(want.link(), hop);
        continue;
      }
      if (want.runs() && newlyFreezes(want.link(), hop.link())) {
        blocker = Blockers.frozenExports(hop.link());
        continue;
      }
      String name = interop.nameFor(want.link(), hop, want.runs());
      if (name == null || !CallRewriter.canTake(want, hop, name)) {
        blocker = name == null ? Blockers.interop(hop) : Blockers.unfitForCall(hop);
        continue;
      }
      Landing landing = landAt(want, depth, name, best);
      if (landing != null) {
        // A package's public path is as direct as an import can be, whatever lies behind it.
        return new Move(want, landing, hop.target().isInstalled() ? null : blocker);
      }
      Blocker mapped = boundaries.against(want, hop, best);
      blocker = mapped != null ? mapped : spellings.whyNone(want.link(), hop);
    }
    return Move.stay(want, blocker);
  }

  private static @Nullable Blocker bindingChange(Want want, Route route) {
    if (want.runs() && route.typeOnly()) {
      return Blockers.typeUsedAsValue(want);
    }
    Export.Own origin = route.export();
    boolean mayUseThis = origin == null || origin.mayUseThis();
    return mayUseThis && want.isUsedAs(MemberUse.Role.CALLEE) ? Blockers.usesThis(want) : null;
  }

  /** What forbids going past the hop with this index. */
  private @Nullable Blocker obstacle(Want want, Route route, int index) {
    Hop hop = route.hops().get(index);
    Link into = index == 0 ? want.link() : route.hops().get(index - 1).link();
    if (leavesNamedPackage(hop.link())) {
      return Blockers.sealedPackage(hop.barrel());
    }
    Blocker boundary = boundaries.at(want, into, hop);
    if (boundary != null) {
      return boundary;
    }
    if (!interop.readsExport(into, index == 0 ? null : route.hops().get(index - 1), want.name())) {
      return Blockers.interop(hop);
    }
    if (want.runs() && interop.freezesExports(into, hop.barrel())) {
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

  /** Lands by the best specifier that every build of the barrel agrees with. */
  private @Nullable Landing landAt(Want want, int depth, String name, String best) {
    Landing landing = landBy(best, want, depth, name);
    if (landing != null) {
      return landing;
    }
    for (String other : spellings.others(want.link(), want.hops().get(depth - 1).link())) {
      landing = landBy(other, want, depth, name);
      if (landing != null) {
        return landing;
      }
    }
    return null;
  }

  private @Nullable Landing landBy(String specifier, Want want, int depth, String name) {
    Hop hop = want.hops().get(depth - 1);
    if (!spellings.gives(want, hop, specifier, name)
        || boundaries.against(want, hop, specifier) != null) {
      return null;
    }
    List<Module> otherBuilds =
        audience.knowsResolver() ? List.of() : builds.agree(want, depth, specifier, name);
    return otherBuilds == null
        ? null
        : new Landing(depth, hop.link(), name, specifier, otherBuilds);
  }

  /** How the importer of {@code from} could load the target of {@code via} for its effect. */
  @Nullable String bareSpecifier(Link from, Link via) {
    if (via.target() == from.importer() || newlyFreezes(from, via) || leavesNamedPackage(via)) {
      return null;
    }
    String best = spellings.best(from, via);
    return best != null && (audience.knowsResolver() || builds.isOnlyBuild(from, via.target()))
        ? best
        : null;
  }
}
