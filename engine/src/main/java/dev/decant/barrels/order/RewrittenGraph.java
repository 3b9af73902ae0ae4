package dev.decant.barrels.order;

import dev.decant.barrels.sites.Site;
import dev.decant.barrels.targets.SiteFinder;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The load-time graph as it stands, and as it would be with the sites that are now rewritten. */
public final class RewrittenGraph {
  private final SiteFinder finder;
  private final Predicate<Module> rewritable;
  private final Map<Module, List<Site>> sites = new ConcurrentHashMap<>();

  public RewrittenGraph(SiteFinder finder, Predicate<Module> rewritable) {
    this.finder = finder;
    this.rewritable = rewritable;
  }

  /** May be called from several threads, for different modules. */
  public List<Site> sitesOf(Module module) {
    List<Site> known = sites.get(module);
    if (known == null) {
      known = rewritable.test(module) ? finder.sitesOf(module) : List.of();
      sites.put(module, known);
    }
    return known;
  }

  /** What the module will load, each by the link through which the program reaches it now. */
  public List<Link> linksAfter(Module module) {
    return links(module, barrel -> true);
  }

  /** The links with only the sites of some barrels rewritten. */
  public List<Link> links(Module module, Predicate<Module> barrels) {
    if (sitesOf(module).isEmpty()) {
      return module.loadedLinks();
    }
    List<Link> links = new ArrayList<>();
    for (Link link : module.loadedLinks()) {
      links.addAll(barrels.test(link.target()) ? linksAfter(link) : List.of(link));
    }
    return links;
  }

  public List<Link> linksAfter(Link link) {
    Site site = siteOf(link);
    if (site == null || !site.isRewritten()) {
      return List.of(link);
    }
    List<Link> links = new ArrayList<>();
    if (site.first().index() == link.index()) {
      site.loads().forEach(load -> links.add(load.via()));
    }
    return links;
  }

  /** A replay's nodes for a link: a fork where a site stands, which speaks for all its links. */
  List<Object> fork(Link link, Function<Link, List<Object>> nodesOf) {
    // A package is seen from outside, where its entry stands for whatever is loaded of it.
    Site site = link.target().isInstalled() ? null : siteOf(link);
    if (site == null) {
      return nodesOf.apply(link);
    }
    return site.first().index() == link.index()
        ? List.of(new CycleCheck.SiteFork(site, nodesOf))
        : List.of();
  }

  public @Nullable Site siteOf(Link link) {
    for (Site site : sitesOf(link.importer())) {
      for (Link own : site.barrel() == link.target() ? site.links() : List.<Link>of()) {
        if (own.index() == link.index()) {
          return site;
        }
      }
    }
    return null;
  }
}
