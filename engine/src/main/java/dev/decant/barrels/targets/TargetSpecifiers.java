package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.PathBlockers;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route.Hop;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.SourceRules;
import dev.decant.resolve.Specifiers;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Specifiers that lead the importer of one link, {@code from}, where a barrel's {@code via} leads.
 */
public final class TargetSpecifiers {
  private final ModuleGraph graph;
  private final Audience audience;
  private final @Nullable SourceRules sourceRules;
  private final Specifiers specifiers;

  public TargetSpecifiers(ModuleGraph graph, BarrelOptions options) {
    this.graph = graph;
    this.audience = options.audience();
    this.sourceRules =
        audience == Audience.SOURCE
            ? new SourceRules(graph.resolver(), options.deepPackages())
            : null;
    this.specifiers = new Specifiers(graph.resolver(), sourceRules);
  }

  /** The most natural one, or null if there is none. */
  public @Nullable String best(Link from, Link via) {
    Module importer = from.importer();
    Resolver.Mode mode = ModuleGraph.modeOf(importer, from.request());
    if (mustBeRepeated(via)) {
      String specifier = via.request().specifier();
      boolean allowed =
          sourceRules == null || !via.target().isFile() || sourceRules.allowCopying(specifier);
      return allowed && meansTheSame(importer, via, mode) ? specifier : null;
    }
    String best = specifiers.best(wish(from, via));
    if (best == null && mayGoByFile(via)) {
      return byFile(importer, via.target(), mode);
    }
    Module wrapper = best == null ? wrapperOf(via.target()) : null;
    return wrapper == null
        ? best
        : specifiers.best(wish(from, via.target(), wrapper, "./" + Paths.name(wrapper.path())));
  }

  /**
   * The script beside a component that does nothing but pass it on. A package may offer only that:
   * {@code lucide-svelte/icons/sun} is {@code sun.js}, while the root names {@code sun.svelte}.
   */
  private @Nullable Module wrapperOf(Module target) {
    if (!target.isInstalled() || !FileKinds.isComponent(target.path())) {
      return null;
    }
    String script = "./" + Paths.withoutExtension(Paths.name(target.path())) + ".js";
    Module wrapper = graph.resolve(script, target, Resolver.Mode.IMPORT);
    boolean onlyForwards =
        wrapper.kind() == Module.Kind.SCRIPT
            && wrapper.facts().requests().size() == 1
            && wrapper.link(0).target() == target
            && wrapper.facts().onlyForwards()
            && wrapper.facts().directives().isEmpty();
    return onlyForwards ? wrapper : null;
  }

  /** Why the importer of {@code from} cannot name the target of a hop. */
  Blocker whyNone(Link from, Hop hop) {
    Module barrel = hop.barrel();
    String importer = from.importer().path();
    if (sourceRules != null && !barrel.isInstalled() && hop.target() != from.importer()) {
      if (hop.target().isInstalled()) {
        if (!sourceRules.allowCopying(hop.link().request().specifier())) {
          return PathBlockers.innerPath(hop, PackageImports.nameOf(hop.target()));
        }
      } else if (sourceRules.isBuildOutput(barrel.path(), importer)) {
        return PathBlockers.buildOutput(barrel);
      } else if (sourceRules.areInDifferentProjects(importer, barrel.path())) {
        return PathBlockers.otherProject(barrel);
      }
    }
    return Blockers.noSpecifier(from, hop);
  }

  /** Those after the {@link #best}, which few imports need. */
  List<String> others(Link from, Link via) {
    List<String> all = mustBeRepeated(via) ? List.of() : specifiers.candidates(wish(from, via));
    return all.isEmpty() ? all : all.subList(1, all.size());
  }

  /** Whether a specifier for a hop's target gives this name, in the importer's other builds too. */
  boolean gives(RequestedName requested, Hop hop, String specifier, String name) {
    Module wrapper = wrapperOf(hop.target());
    if (wrapper != null
        && !(wrapper.facts().exports().get(name) instanceof Export.Forwarded forwarded
            && forwarded.imported().equals(name))) {
      return false;
    }
    return sourceRules == null
        || sourceRules.holdsWhenBuilt(
            requested.link().importer().path(),
            requested.link().request().specifier(),
            specifier,
            new SourceRules.Use(requested.runs(), !name.equals(requested.name())));
  }

  private static Specifiers.Wish wish(Link from, Link via) {
    return wish(from, via.importer(), via.target(), via.request().specifier());
  }

  private static Specifiers.Wish wish(
      Link from, Module lastBarrel, Module target, String asWritten) {
    Module importer = from.importer();
    Resolver.Mode mode = ModuleGraph.modeOf(importer, from.request());
    List<String> habits = new ArrayList<>();
    for (Request request : importer.facts().requests()) {
      if (ModuleGraph.modeOf(importer, request) == mode) {
        habits.add(request.specifier());
      }
    }
    return new Specifiers.Wish(
        importer.path(),
        mode,
        from.request().specifier(),
        from.target().path(),
        lastBarrel.path(),
        target.path(),
        asWritten,
        habits);
  }

  /** Where a project's barrel names a package, any other spelling could pick another build. */
  private static boolean mustBeRepeated(Link via) {
    return !via.target().isFile() || (via.target().isInstalled() && !via.importer().isInstalled());
  }

  /** Whether the importer may write the barrel's own specifier, and gets the same by it. */
  private boolean meansTheSame(Module importer, Link via, Resolver.Mode mode) {
    Module target = via.target();
    return graph.resolve(via.request().specifier(), importer, mode) == target
        && (target.kind() == Module.Kind.BUILTIN
            || graph.inSamePackage(importer, via.importer())
            || (target.isFile() && dependsOn(importer, target)));
  }

  private boolean dependsOn(Module importer, Module target) {
    PackageJson own = graph.resolver().packageOf(importer.path());
    PackageJson named = graph.resolver().packageOf(target.path());
    String name = named == null ? null : named.name();
    return own != null && name != null && own.declares(name);
  }

  private boolean mayGoByFile(Link via) {
    return !via.hostChooses()
        && (audience == Audience.HOST_BY_FILE
            || (audience == Audience.HOST && !via.target().isInstalled()));
  }

  private @Nullable String byFile(Module importer, Module target, Resolver.Mode mode) {
    String path = Paths.relative(Paths.parent(importer.path()), target.path());
    String specifier = path.startsWith("../") || Paths.isAbsolute(path) ? path : "./" + path;
    return graph.resolve(specifier, importer, mode) == target ? specifier : null;
  }
}
