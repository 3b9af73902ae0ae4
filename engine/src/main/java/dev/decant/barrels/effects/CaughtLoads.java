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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A program that loads a barrel in a {@code try} may be asking whether all of it can load, as it
 * does for an optional native add-on. Even a module without effects may throw, so none is skipped.
 */
public final class CaughtLoads {
  /** A file with none of these is not parsed again. */
  private static final List<String> SIGNS =
      List.of("try", "catch", "then", "allSettled", "Promise.any");

  private final @Nullable Importers project;
  private final Map<Module, Optional<Link>> caughtLoadOf = new HashMap<>();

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
    Link caught =
        site.runsAtLoad()
            ? caughtLoadOf.computeIfAbsent(site.importer(), this::findCaughtLoad).orElse(null)
            : null;
    if ((caught != null || link.request().timing() != Request.Timing.LOAD)
        && skipsModules(site)
        && (caught != null || isCaught(link))) {
      site.hold(EffectBlockers.caughtLoad(caught != null ? caught : link));
    }
  }

  private Optional<Link> findCaughtLoad(Module module) {
    return project == null
        ? Optional.empty()
        : project.of(module).stream().filter(CaughtLoads::isCaught).findFirst();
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
