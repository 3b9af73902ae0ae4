package dev.decant.barrels.effects;

import dev.decant.barrels.sites.EffectBlockers;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Importers;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.CallSite;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A program that loads a barrel in a {@code try} may be asking whether all of it can load, as it
 * does for an optional native add-on. Even a module without effects may throw, so none is skipped.
 */
public final class CaughtLoads {
  /** A file with none of these is not parsed again. */
  private static final List<String> SIGNS =
      List.of("try", "catch", "then", "allSettled", "Promise.any");

  /** A caught load of more modules is an application starting, and no test of what is available. */
  private static final int MAX_PROBED = 100;

  private final @Nullable Importers project;

  /** For each module whose failure to load would be caught, the load that catches it. */
  private @Nullable Map<Module, Link> caughtBy;

  /**
   * @param project null for a plugin, which does not look at who loads a file
   */
  public CaughtLoads(@Nullable Importers project) {
    this.project = project;
  }

  void holdIfSkipping(Site site) {
    if (!site.isRewritten()) {
      return;
    }
    Link link = site.first();
    Link caught = site.runsAtLoad() ? caughtBy().get(site.importer()) : null;
    if ((caught != null || link.request().timing() != Request.Timing.LOAD)
        && skipsModules(site)
        && (caught != null || isCaught(link))) {
      site.hold(EffectBlockers.caughtLoad(caught != null ? caught : link));
    }
  }

  private Map<Module, Link> caughtBy() {
    if (caughtBy == null) {
      caughtBy = new HashMap<>();
      for (Module module : project == null ? List.<Module>of() : project.project()) {
        for (Link link : module.links()) {
          if (link.runs() && link.target().isOwnScript() && isCaught(link)) {
            for (Module probed : probedFrom(link.target())) {
              caughtBy.putIfAbsent(probed, link);
            }
          }
        }
      }
    }
    return caughtBy;
  }

  private static List<Module> probedFrom(Module start) {
    List<Module> loaded = new ArrayList<>(List.of(start));
    for (int i = 0; i < loaded.size() && loaded.size() <= MAX_PROBED; i++) {
      for (Link link : loaded.get(i).loadedLinks()) {
        if (link.target().isOwnScript() && !loaded.contains(link.target())) {
          loaded.add(link.target());
        }
      }
    }
    return loaded.size() <= MAX_PROBED ? loaded : List.of(start);
  }

  private static boolean isCaught(Link link) {
    Source source = link.importer().source();
    return link.request().timing() != Request.Timing.LOAD
        && SIGNS.stream().anyMatch(source.text()::contains)
        && CallSite.of(source, link.request()).catchesErrors();
  }

  private static boolean skipsModules(Site site) {
    for (Redirect redirect : site.redirects()) {
      for (Hop hop : redirect.passed()) {
        if (!hop.barrel().facts().onlyForwards()) {
          return true;
        }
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
