package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route.Hop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether source code should go past a package's entry at all. The entry is what the
 * package's documentation shows, so a longer path has to earn its place by loading less.
 */
final class PackageImports {
  /** An entry with this many imports beyond those taken is not searched for one that is spared. */
  private static final int PLENTY_OF_IMPORTS = 50;

  private static final String NODE_MODULES = "/node_modules/";

  private final BarrelOptions options;
  private final TargetChooser targets;

  PackageImports(BarrelOptions options, TargetChooser targets) {
    this.options = options;
    this.targets = targets;
  }

  /** The moves of one site, each stopped at its package's entry if nothing is gained beyond. */
  List<Redirect> withoutIdleRedirects(List<Redirect> redirects) {
    if (options.audience() != Audience.SOURCE) {
      return redirects;
    }
    Set<Module> judged = new HashSet<>();
    Set<Module> idle = new HashSet<>();
    List<Redirect> result = new ArrayList<>(redirects.size());
    for (Redirect redirect : redirects) {
      Module entry = entryOf(redirect);
      if (entry == null || entry == redirect.via().target()) {
        result.add(redirect);
        continue;
      }
      if (judged.add(entry) && !sparesModules(entry, redirects)) {
        idle.add(entry);
      }
      RequestedName requested = redirect.requested();
      boolean stops = idle.contains(entry) || (!requested.runs() && requested.uses().isEmpty());
      result.add(stops ? stoppedAt(entry, requested) : redirect);
    }
    return result;
  }

  /**
   * Whether a site is an import of a package that nothing its author could do would improve. It is
   * then no barrel import. A package under {@code barrels.deep} is owed a reason all the same.
   */
  boolean cannotBeImproved(Site site) {
    if (options.audience() != Audience.SOURCE
        || !site.barrel().isInstalled()
        || site.isRewritten()
        || options.deepPackages().test(nameOf(site.barrel()))) {
      return false;
    }
    Link link = site.first();
    Blocker blocker = site.blocker(link);
    Rule rule = blocker == null ? Rule.PACKAGE : blocker.rule();
    if (rule == Rule.WHOLE_MODULE) {
      return site.barrel().links().stream().noneMatch(via -> targets.canName(link, via));
    }
    return rule == Rule.PACKAGE
        || rule == Rule.BINDING
        || site.redirects().stream()
            .anyMatch(redirect -> redirect.requested().runs() && !hasPath(redirect.requested()));
  }

  /** The name under which the package of an installed module is installed. */
  static String nameOf(Module module) {
    String folder = module.installedIn();
    return folder.substring(folder.lastIndexOf(NODE_MODULES) + NODE_MODULES.length());
  }

  private boolean hasPath(RequestedName requested) {
    return requested.hops().stream().anyMatch(hop -> targets.canName(requested.link(), hop.link()));
  }

  /** The first installed module that a move passes or ends at. */
  private static @Nullable Module entryOf(Redirect redirect) {
    for (Hop hop : redirect.passed()) {
      if (hop.barrel().isInstalled()) {
        return hop.barrel();
      }
    }
    Module last = redirect.via().target();
    return last.isInstalled() ? last : null;
  }

  private Redirect stoppedAt(Module entry, RequestedName requested) {
    int depth = 0;
    while (requested.hops().get(depth).barrel() != entry) {
      depth++;
    }
    return depth == 0
        ? Redirect.stay(requested, Blockers.sealedPackage(entry))
        : targets.deepest(requested, depth);
  }

  /** Whether the barrels that are passed load some module that the landings do not. */
  private static boolean sparesModules(Module entry, List<Redirect> redirects) {
    Set<Module> passed = new HashSet<>();
    List<Module> needed = new ArrayList<>();
    for (Redirect redirect : redirects) {
      if (redirect.requested().runs() && entryOf(redirect) == entry) {
        needed.add(redirect.via().target());
        redirect.passed().stream()
            .map(Hop::barrel)
            .filter(Module::isInstalled)
            .forEach(passed::add);
      }
    }
    if (needed.contains(entry)) {
      return false;
    }
    for (Module barrel : passed) {
      if (barrel.facts().requests().size() > needed.size() + PLENTY_OF_IMPORTS) {
        return true;
      }
    }
    Set<Module> loaded = loadedInPackage(needed, entry.installedIn());
    for (Module barrel : passed) {
      for (Link link : barrel.loadedLinks()) {
        Module module = link.target();
        if (module.isFile() && !loaded.contains(module) && !passed.contains(module)) {
          return true;
        }
      }
    }
    return false;
  }

  /** These modules and all that they load, without opening any other package. */
  private static Set<Module> loadedInPackage(List<Module> starts, String installedIn) {
    Set<Module> loaded = new HashSet<>(starts);
    List<Module> queue = new ArrayList<>(starts);
    for (int i = 0; i < queue.size(); i++) {
      if (queue.get(i).installedIn().equals(installedIn)) {
        for (Link link : queue.get(i).loadedLinks()) {
          if (loaded.add(link.target())) {
            queue.add(link.target());
          }
        }
      }
    }
    return loaded;
  }
}
