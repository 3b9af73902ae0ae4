package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.CallSite;
import dev.decant.syntax.facts.Request;

/**
 * A program that loads a barrel in a {@code try} may be asking whether all of it can load, as it
 * does for an optional native add-on. Even a module without effects may throw, so none is skipped.
 */
final class CaughtLoads {
  private CaughtLoads() {}

  static void holdIfSkipping(Site site) {
    Link link = site.first();
    if (site.isRewritten()
        && link.request().timing() != Request.Timing.LOAD
        && skipsModules(site)
        && CallSite.of(site.importer().source(), link.request()).catchesErrors()) {
      site.hold(EffectBlockers.caughtLoad(link));
    }
  }

  private static boolean skipsModules(Site site) {
    for (Move move : site.moves()) {
      for (Hop hop : move.passed()) {
        String next = hop.link().request().specifier();
        for (Request request : hop.barrel().facts().requests()) {
          if (!request.typeOnly() && !request.specifier().equals(next)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
