package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The load-time graph as it stands, and as it would be with the sites that are now rewritten. */
final class Rewiring {
  private final ModuleGraph graph;
  private final SiteFinder finder;
  private final Predicate<Module> rewritable;
  private final Map<Module, List<Site>> sites = new ConcurrentHashMap<>();

  Rewiring(ModuleGraph graph, SiteFinder finder, Predicate<Module> rewritable) {
    this.graph = graph;
    this.finder = finder;
    this.rewritable = rewritable;
  }

  /** May be called from several threads, for different modules. */
  List<Site> sitesOf(Module module) {
    List<Site> known = sites.get(module);
    if (known == null) {
      known = rewritable.test(module) ? finder.sitesOf(module) : List.of();
      sites.put(module, known);
    }
    return known;
  }

  /** The scripts that a module loads and that could lead back to it. */
  List<Module> importsBefore(Module module) {
    return scripts(module, module.loadedLinks());
  }

  List<Module> importsAfter(Module module) {
    return imports(module, barrel -> true);
  }

  /** The imports with only the sites of some barrels rewritten. */
  List<Module> imports(Module module, Predicate<Module> barrels) {
    return scripts(module, links(module, barrels));
  }

  /** What the module will load, each by the link through which the program reaches it now. */
  List<Link> linksAfter(Module module) {
    return links(module, barrel -> true);
  }

  private List<Link> links(Module module, Predicate<Module> barrels) {
    if (sitesOf(module).isEmpty()) {
      return module.loadedLinks();
    }
    List<Link> links = new ArrayList<>();
    for (Link link : module.loadedLinks()) {
      links.addAll(barrels.test(link.target()) ? linksAfter(link) : List.of(link));
    }
    return links;
  }

  List<Link> linksAfter(Link link) {
    for (Site site : sitesOf(link.importer())) {
      if (site.barrel() != link.target() || !site.isRewritten()) {
        continue;
      }
      if (site.first().index() == link.index()) {
        List<Link> links = new ArrayList<>();
        site.loads().forEach(load -> links.add(load.via()));
        return links;
      }
      if (site.links().contains(link)) {
        return List.of();
      }
    }
    return List.of(link);
  }

  private List<Module> scripts(Module importer, List<Link> links) {
    List<Module> scripts = new ArrayList<>(links.size());
    for (Link link : links) {
      Module target = link.target();
      if (target.kind() != Module.Kind.SCRIPT || importer.entersPackageOf(target)) {
        continue;
      }
      scripts.addAll(graph.choices(link));
    }
    return scripts;
  }
}
