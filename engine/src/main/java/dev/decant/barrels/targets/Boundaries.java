package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route.Hop;
import org.jspecify.annotations.Nullable;

/** The barrels that mean something by being there, and that no import may go past. */
public final class Boundaries {
  private final BarrelOptions options;
  private final Directives directives;
  private final MockBlockers mocks;

  public Boundaries(ModuleGraph graph, BarrelOptions options, MockBlockers mocks) {
    this.options = options;
    this.directives = new Directives(graph, options);
    this.mocks = mocks;
  }

  /** What forbids passing {@code hop}, whose barrel the link {@code into} reaches. */
  @Nullable Blocker at(RequestedName requested, Link into, Hop hop) {
    Module barrel = hop.barrel();
    if (into.hostChooses()) {
      return Blockers.hostChooses(into);
    }
    String directive = directives.boundary(requested.link().importer(), barrel);
    if (directive != null) {
      return Blockers.directive(barrel, directive);
    }
    if (hop.link().request().ignored()) {
      return Blockers.ignoredImport(hop.link());
    }
    if (options.ignoredBarrels().test(barrel.path())) {
      return Blockers.ignoredBarrel(barrel);
    }
    return mocks.holding(requested, hop);
  }

  /** What forbids naming the target of {@code hop} by this specifier. */
  @Nullable Blocker against(RequestedName requested, Hop hop, String specifier) {
    return mocks.misdirecting(requested, hop, specifier);
  }
}
