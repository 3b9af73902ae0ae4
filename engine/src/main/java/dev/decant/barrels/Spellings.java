package dev.decant.barrels;

import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.SourceRules;
import dev.decant.resolve.Specifiers;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Specifiers that lead the importer of one link, {@code from}, where a barrel's {@code via} leads.
 */
final class Spellings {
  private final ModuleGraph graph;
  private final Audience audience;
  private final @Nullable SourceRules sourceRules;
  private final Specifiers specifiers;

  Spellings(ModuleGraph graph, BarrelOptions options) {
    this.graph = graph;
    this.audience = options.audience();
    this.sourceRules =
        audience == Audience.SOURCE
            ? new SourceRules(graph.resolver(), options.deepPackages())
            : null;
    this.specifiers = new Specifiers(graph.resolver(), sourceRules);
  }

  /** The most natural one, or null if there is none. */
  @Nullable String best(Link from, Link via) {
    Module importer = from.importer();
    Resolver.Mode mode = ModuleGraph.modeOf(importer, from.request());
    if (mustBeRepeated(via)) {
      String specifier = via.request().specifier();
      boolean allowed =
          sourceRules == null || !via.target().isFile() || sourceRules.allowCopying(specifier);
      return allowed && meansTheSame(importer, via, mode) ? specifier : null;
    }
    String best = specifiers.best(wish(from, via));
    return best == null && mayGoByFile(via) ? byFile(importer, via.target(), mode) : best;
  }

  /** Those after the {@link #best}, which few imports need. */
  List<String> others(Link from, Link via) {
    List<String> all = mustBeRepeated(via) ? List.of() : specifiers.candidates(wish(from, via));
    return all.isEmpty() ? all : all.subList(1, all.size());
  }

  /** Whether taking a name by this specifier still works in the importer's other builds. */
  boolean holdsWhenBuilt(Want want, String specifier, String name) {
    return sourceRules == null
        || sourceRules.holdsWhenBuilt(
            want.link().importer().path(),
            want.link().request().specifier(),
            specifier,
            new SourceRules.Use(want.runs(), !name.equals(want.name())));
  }

  private static Specifiers.Wish wish(Link from, Link via) {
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
        via.importer().path(),
        via.target().path(),
        via.request().specifier(),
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
