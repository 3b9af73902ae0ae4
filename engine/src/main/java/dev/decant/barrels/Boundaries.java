package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route.Hop;
import org.jspecify.annotations.Nullable;

/** The barrels that mean something by being there, and that no import may go past. */
final class Boundaries {
  private final BarrelOptions options;
  private final Directives directives;
  private final Mocks mocks;

  Boundaries(ModuleGraph graph, BarrelOptions options, Mocks mocks) {
    this.options = options;
    this.directives = new Directives(graph, options);
    this.mocks = mocks;
  }

  /** What forbids passing {@code hop}, whose barrel the link {@code into} reaches. */
  @Nullable Blocker at(Want want, Link into, Hop hop) {
    Module barrel = hop.barrel();
    if (into.hostChooses()) {
      return Blockers.hostChooses(into);
    }
    String directive = directives.boundary(want.link().importer(), barrel);
    if (directive != null) {
      return Blockers.directive(barrel, directive);
    }
    if (hop.link().request().ignored()) {
      return Blockers.ignoredImport(hop.link());
    }
    if (options.ignoredBarrels().test(barrel.path())) {
      return Blockers.ignoredBarrel(barrel);
    }
    return mocks.holding(want, hop);
  }

  /** What forbids naming the target of {@code hop} by this specifier. */
  @Nullable Blocker against(Want want, Hop hop, String specifier) {
    return mocks.misdirecting(want, hop, specifier);
  }
}
