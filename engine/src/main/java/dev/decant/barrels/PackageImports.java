package dev.decant.barrels;

import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.Blocker.Rule;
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
  private final Landings landings;

  PackageImports(BarrelOptions options, Landings landings) {
    this.options = options;
    this.landings = landings;
  }

  /** The moves of one site, each stopped at its package's entry if nothing is gained beyond. */
  List<Move> withoutIdleMoves(List<Move> moves) {
    if (options.audience() != Audience.SOURCE) {
      return moves;
    }
    Set<Module> judged = new HashSet<>();
    Set<Module> idle = new HashSet<>();
    List<Move> result = new ArrayList<>(moves.size());
    for (Move move : moves) {
      Module entry = entryOf(move);
      if (entry == null || entry == move.via().target()) {
        result.add(move);
        continue;
      }
      if (judged.add(entry) && !sparesModules(entry, moves)) {
        idle.add(entry);
      }
      Want want = move.want();
      boolean stops = idle.contains(entry) || (!want.runs() && want.uses().isEmpty());
      result.add(stops ? stoppedAt(entry, want) : move);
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
      return site.barrel().links().stream().noneMatch(via -> landings.canName(link, via));
    }
    return rule == Rule.PACKAGE
        || rule == Rule.BINDING
        || site.moves().stream().anyMatch(move -> move.want().runs() && !hasPath(move.want()));
  }

  /** The name under which the package of an installed module is installed. */
  static String nameOf(Module module) {
    String folder = module.installedIn();
    return folder.substring(folder.lastIndexOf(NODE_MODULES) + NODE_MODULES.length());
  }

  private boolean hasPath(Want want) {
    return want.hops().stream().anyMatch(hop -> landings.canName(want.link(), hop.link()));
  }

  /** The first installed module that a move passes or lands on. */
  private static @Nullable Module entryOf(Move move) {
    for (Hop hop : move.passed()) {
      if (hop.barrel().isInstalled()) {
        return hop.barrel();
      }
    }
    Module last = move.via().target();
    return last.isInstalled() ? last : null;
  }

  private Move stoppedAt(Module entry, Want want) {
    int depth = 0;
    while (want.hops().get(depth).barrel() != entry) {
      depth++;
    }
    return depth == 0
        ? Move.stay(want, Blockers.sealedPackage(entry))
        : landings.deepest(want, depth);
  }

  /** Whether the barrels that are passed load some module that the landings do not. */
  private static boolean sparesModules(Module entry, List<Move> moves) {
    Set<Module> passed = new HashSet<>();
    List<Module> needed = new ArrayList<>();
    for (Move move : moves) {
      if (move.want().runs() && entryOf(move) == entry) {
        needed.add(move.via().target());
        move.passed().stream().map(Hop::barrel).filter(Module::isInstalled).forEach(passed::add);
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
