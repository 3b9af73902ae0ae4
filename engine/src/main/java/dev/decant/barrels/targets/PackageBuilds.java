package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.PublicPaths;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks a path into a package against every way of reading that package. Source code outlives any
 * one tool, so its new specifier must reach the same binding as the old one under each condition
 * and main field, and must have types if the old one has.
 */
final class PackageBuilds {
  private static final List<Resolver.Mode> REQUIRE_ONLY = List.of(Resolver.Mode.REQUIRE);

  /** A test runner or compiler may turn any {@code import} into a {@code require}. */
  private static final List<Resolver.Mode> EITHER_MODE =
      List.of(Resolver.Mode.IMPORT, Resolver.Mode.REQUIRE);

  private final ModuleGraph graph;
  private final Audience audience;
  private final TypeDeclarations types;
  private final Map<Resolver, ModuleGraph> variantGraphs = new ConcurrentHashMap<>();

  PackageBuilds(ModuleGraph graph, Audience audience) {
    this.graph = graph;
    this.audience = audience;
    this.types = new TypeDeclarations(graph, audience);
  }

  /**
   * The barrel's other builds, if each of them passes on the binding that {@code specifier} gives
   * under {@code name}; otherwise null.
   */
  @Nullable List<Module> agree(RequestedName requested, int depth, String specifier, String name) {
    Link link = requested.link();
    Hop last = requested.hops().get(depth - 1);
    Module target = last.target();
    if (!target.isFile()) {
      return List.of();
    }
    // A specifier that is the barrel's own makes the host choose just as it did for the barrel.
    boolean copied = target.isInstalled() && !last.barrel().isInstalled();
    List<Entry> entries = entries(requested, depth);
    List<Module> otherBuilds = new ArrayList<>(0);
    for (ModuleGraph world : worlds(link, target)) {
      Module importer = world.module(link.importer().path());
      for (Resolver.Mode mode : modes(link)) {
        Entry entry = firstThatDiffers(entries, world, mode);
        Module before = entry.barrelIn(world, mode);
        Module after = world.resolve(specifier, importer, mode);
        boolean sameBarrel = before.path().equals(entry.link().target().path());
        if (!before.isFile() || (sameBarrel && (copied || after.path().equals(target.path())))) {
          continue;
        }
        if (!passesOn(world, before, entry.name(), after, name)) {
          return null;
        }
        Module build = graph.module(before.path());
        if (!sameBarrel && !otherBuilds.contains(build)) {
          otherBuilds.add(build);
        }
      }
    }
    for (Entry entry : entries) {
      if (!types.areKept(link.importer(), entry.link(), specifier, name)) {
        return null;
      }
    }
    return List.copyOf(otherBuilds);
  }

  /** A request by which the project's own code asks a barrel for a name. */
  private record Entry(Link link, String name) {
    Module barrelIn(ModuleGraph world, Resolver.Mode mode) {
      return world.resolve(link.request().specifier(), world.module(link.importer().path()), mode);
    }
  }

  /** The importer's request, and those of its barrels that lead into another package's barrel. */
  private List<Entry> entries(RequestedName requested, int depth) {
    List<Entry> entries = new ArrayList<>(2);
    entries.add(new Entry(requested.link(), requested.name()));
    for (Hop hop : requested.hops().subList(0, depth - 1)) {
      if (!hop.barrel().isInstalled() && !graph.inSamePackage(hop.barrel(), hop.target())) {
        entries.add(new Entry(hop.link(), hop.imported()));
      }
    }
    return entries;
  }

  /** The first that leads to another barrel in this world, or else the last. */
  private static Entry firstThatDiffers(
      List<Entry> entries, ModuleGraph world, Resolver.Mode mode) {
    for (Entry entry : entries.subList(0, entries.size() - 1)) {
      if (!entry.barrelIn(world, mode).path().equals(entry.link().target().path())) {
        return entry;
      }
    }
    return entries.get(entries.size() - 1);
  }

  /** Whether every host takes the barrel from one file, so that its effects can be named. */
  boolean isOnlyBuild(Link link, Module target) {
    for (ModuleGraph world : worlds(link, target)) {
      Module importer = world.module(link.importer().path());
      for (Resolver.Mode mode : modes(link)) {
        Module barrel = world.resolve(link.request().specifier(), importer, mode);
        if (barrel.isFile() && !barrel.path().equals(link.target().path())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean passesOn(
      ModuleGraph world, Module barrel, String name, Module target, String targetName) {
    if (name.equals(targetName) && leavesToStar(barrel, name, target)) {
      return true;
    }
    // What lies behind the target is often a large chunk, and seldom needs to be opened.
    Route near = world.exports().route(barrel, name, hop -> hop.barrel() != target);
    if (near == null) {
      return false;
    }
    for (Hop hop : near.hops()) {
      if (hop.target() == target && hop.imported().equals(targetName)) {
        return true;
      }
    }
    Route before = world.exports().route(barrel, name);
    Route after = world.exports().route(target, targetName);
    return before != null && after != null && before.endsLike(after);
  }

  /** Whether the barrel can have the name from nowhere but the target, which then stays closed. */
  private static boolean leavesToStar(Module barrel, String name, Module target) {
    ModuleFacts facts = barrel.facts();
    return facts.exportsAreKnown()
        && facts.stars().size() == 1
        && !name.equals("default")
        && !facts.exports().containsKey(name)
        && barrel.link(facts.stars().get(0).request()).target() == target;
  }

  private static List<Resolver.Mode> modes(Link link) {
    return link.request().kind() == Request.Kind.REQUIRE ? REQUIRE_ONLY : EITHER_MODE;
  }

  /** The graph as each host may link it; none if no package is entered by name. */
  private List<ModuleGraph> worlds(Link link, Module target) {
    Resolver resolver = graph.resolver();
    PackageJson own = resolver.packageOf(link.importer().path());
    Set<Resolver> variants = new LinkedHashSet<>();
    boolean entersPackage = false;
    for (Module module : List.of(link.target(), target)) {
      PackageJson entered = module.isFile() ? resolver.packageOf(module.path()) : null;
      if (entered != null && (!entered.equals(own) || namesPackage(link, entered))) {
        entersPackage = true;
        if (audience != Audience.CONFIGURED_HOST
            || !PublicPaths.hasOnlyTwinBuilds(resolver, entered)) {
          variants.addAll(resolver.variants(entered));
        }
      }
    }
    if (!entersPackage) {
      return List.of();
    }
    List<ModuleGraph> worlds = new ArrayList<>(List.of(graph));
    for (Resolver variant : variants) {
      worlds.add(variantGraphs.computeIfAbsent(variant, graph::linkedBy));
    }
    return worlds;
  }

  private static boolean namesPackage(Link link, PackageJson manifest) {
    String name = manifest.name();
    return name != null && Paths.isInside(name, link.request().specifier());
  }
}
