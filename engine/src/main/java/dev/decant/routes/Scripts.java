package dev.decant.routes;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The trees of the project's scripts, and the way from an import to what it names. */
final class Scripts {
  private final ModuleGraph graph;
  private final Map<Module, Node> roots = new LinkedHashMap<>();

  Scripts(ModuleGraph graph) {
    this.graph = graph;
  }

  /** The namespace of a module; null if it is no script, or cannot be read. */
  @Nullable Term open(Module module) {
    if (module.contents().opaque()) {
      return null;
    }
    Node root = roots.computeIfAbsent(module, key -> Parser.parse(key.source()).root());
    return new Term(module, root, null);
  }

  Set<Module> opened() {
    return roots.keySet();
  }

  /** The value of an import's clause. Libraries are not entered: their calls are known by shape. */
  @Nullable Term imported(Module importer, Node clause) {
    Node source = clause.parent().source();
    if (source == null) {
      return null;
    }
    Module target = graph.resolve(source.text(), importer, Resolver.Mode.IMPORT);
    if (importer.entersPackageOf(target)) {
      return null;
    }
    if (clause.is(Kind.IMPORT_NAMESPACE)) {
      return open(target);
    }
    return exported(target, clause.is(Kind.IMPORT_DEFAULT) ? "default" : clause.imported().text());
  }

  /** The variable or expression behind an exported name, past all barrels. */
  @Nullable Term exported(Module module, String name) {
    Route route = graph.exports().route(module, name, hop -> !module.entersPackageOf(hop.target()));
    Term origin = route == null ? null : open(route.origin());
    if (route == null || origin == null || route.name().equals(ImportedName.NAMESPACE)) {
      return origin;
    }
    Export.Own export = route.export();
    if (export == null || export.reassigned()) {
      return null;
    }
    Binding binding = origin.node().scope().own(export.binding());
    if (binding != null) {
      return origin.at(binding.declarations().get(0));
    }
    for (Node statement : origin.node().items()) {
      if (statement.is(Kind.EXPORT_DEFAULT) && route.name().equals("default")) {
        return origin.at(statement.declaration());
      }
    }
    return null;
  }
}
