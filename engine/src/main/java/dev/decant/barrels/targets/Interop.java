package dev.decant.barrels.targets;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.Request;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a name means across module systems. {@code default} of a CommonJS file is its whole exports
 * object to Node, its {@code default} property to a compiler that sees {@code __esModule}, and just
 * a property to {@code require}.
 */
public final class Interop {
  private enum Loader {
    /** An {@code import} by Node's rules, which bundlers follow under {@code "type": "module"}. */
    NODE,
    /** An {@code import} by Babel's and TypeScript's rules, or its compiled form. */
    COMPILER,
    REQUIRE
  }

  private enum Meaning {
    EXPORT,
    /** An ES module's namespace, or a CommonJS module's {@code module.exports}. */
    MODULE,
    /** The namespace that Node builds around a CommonJS module. */
    NODE_WRAPPER,
    /** The one that a compiler's helper builds. */
    COMPILER_WRAPPER
  }

  private final ModuleGraph graph;
  private final Map<Module, Boolean> changingExports = new ConcurrentHashMap<>();
  private final Map<Module, Boolean> changingRepeats = new ConcurrentHashMap<>();

  public Interop(ModuleGraph graph) {
    this.graph = graph;
  }

  /**
   * Whether a barrel is asked for one of its exports, rather than for an object around them.
   *
   * @param previous the hop that leads to the barrel, or null if the importer asks for {@code name}
   */
  boolean readsExport(Link into, @Nullable Hop previous, String name) {
    Meaning meaning =
        previous == null
            ? meaning(loader(into), into.target(), name)
            : meaning(loader(previous), into.target(), previous.imported());
    return meaning == Meaning.EXPORT;
  }

  /** The name by which the importer gets what the hop gets, or null if there is none. */
  @Nullable String nameFor(Link importer, Hop hop, boolean runs) {
    Module target = hop.target();
    String name = hop.imported();
    Loader ours = loader(importer);
    Loader theirs = loader(hop);
    if (!runs || ours == theirs) {
      return name;
    }
    if (target.kind() == Module.Kind.BUILTIN) {
      return name.equals("default") || name.equals(ImportedName.NAMESPACE) ? null : name;
    }
    if (target.contents().opaque()) {
      // Nothing says how it loads, so only a loader of the same family can be trusted to agree.
      boolean bothImport = ours != Loader.REQUIRE && hop.link().request().isStatement();
      return bothImport && !target.path().endsWith(".json") ? name : null;
    }
    Meaning wanted = meaning(theirs, target, name);
    if (wanted == Meaning.EXPORT) {
      boolean hidden = ours == Loader.NODE && !isVisibleToNode(target, name);
      return !hidden && meaning(ours, target, name) == wanted ? name : null;
    }
    if (meaning(ours, target, ImportedName.NAMESPACE) == wanted) {
      return ImportedName.NAMESPACE;
    }
    return meaning(ours, target, "default") == wanted ? "default" : null;
  }

  /**
   * Whether it matters when a link of this kind first reaches {@code target}. Node copies a
   * CommonJS module's exports at its first {@code import}, and all later ones get that copy.
   */
  public boolean freezesExports(Link link, Module target) {
    return target.kind() == Module.Kind.SCRIPT
        && loader(link) == Loader.NODE
        && target.facts().format() != Format.ESM
        && changingExports.computeIfAbsent(target, this::hasChangingExport);
  }

  /**
   * Whether it matters when a barrel first loads. Compiled stars compare the values of a name that
   * comes twice, and those may have drifted apart by then.
   */
  boolean comparesChangingValues(Module barrel) {
    return barrel.facts().format() != Format.ESM
        && !barrel.isInstalled()
        && changingRepeats.computeIfAbsent(
            barrel, key -> anyChanges(barrel, graph.exports().repeatedNames(barrel)));
  }

  /** What a package passes on is not followed, since that would open all of it. */
  private boolean hasChangingExport(Module module) {
    for (Export export : module.facts().exports().values()) {
      if (export instanceof Export.Own own && own.reassigned()) {
        return true;
      }
    }
    return !module.isInstalled() && anyChanges(module, graph.exports().names(module));
  }

  private boolean anyChanges(Module module, Collection<String> names) {
    for (String name : names) {
      Route route = graph.exports().route(module, name);
      if (route != null && route.export() != null && route.export().reassigned()) {
        return true;
      }
    }
    return false;
  }

  private static Meaning meaning(Loader loader, Module target, String name) {
    Format format = target.facts().format();
    boolean asEsModule =
        format == Format.ESM
            || loader == Loader.REQUIRE
            || (format == Format.COMPILED_ESM && loader == Loader.COMPILER);
    if (name.equals(ImportedName.NAMESPACE)) {
      if (asEsModule) {
        return Meaning.MODULE;
      }
      return loader == Loader.NODE ? Meaning.NODE_WRAPPER : Meaning.COMPILER_WRAPPER;
    }
    return asEsModule || !name.equals("default") ? Meaning.EXPORT : Meaning.MODULE;
  }

  private boolean isVisibleToNode(Module module, String name) {
    if (module.facts().format() == Format.ESM) {
      return true;
    }
    // The first module that lists the name decides, so nothing behind that one is opened.
    Route route = graph.exports().route(module, name, hop -> false);
    if (route == null) {
      return false;
    }
    for (Hop hop : route.hops()) {
      if (!hop.visibleToNode() || hop.barrel().facts().exports().containsKey(name)) {
        return hop.visibleToNode();
      }
    }
    return route.export() != null && route.export().visibleToNode();
  }

  private Loader loader(Hop hop) {
    return hop.interop() ? Loader.COMPILER : loader(hop.link());
  }

  private Loader loader(Link link) {
    Module importer = link.importer();
    Request.Kind kind = link.request().kind();
    if (kind == Request.Kind.REQUIRE) {
      return Loader.REQUIRE;
    }
    boolean uncompiled =
        kind == Request.Kind.DYNAMIC_IMPORT && importer.facts().format() != Format.ESM;
    return uncompiled || graph.resolver().isTypeModule(importer.path())
        ? Loader.NODE
        : Loader.COMPILER;
  }
}
