package dev.decant.routes;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.constants.Constant;
import dev.decant.syntax.constants.EvaluatorContext;
import dev.decant.syntax.constants.Term;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The trees of the project's scripts, and the way from an import to what it names. */
final class Scripts implements EvaluatorContext {
  private final Build build;
  private final ModuleGraph graph;
  private final Map<Module, Node> roots = new LinkedHashMap<>();
  private final Map<Source, Module> modules = new HashMap<>();

  Scripts(Build build) {
    this.build = build;
    this.graph = build.graph();
  }

  /** The namespace of a module; null if it is no script, or cannot be read. */
  @Nullable Term open(Module module) {
    if (module.contents().opaque()) {
      return null;
    }
    Node root = roots.computeIfAbsent(module, key -> Parser.parse(key.source()).root());
    modules.put(module.source(), module);
    return new Term(module.source(), root, null);
  }

  Set<Module> opened() {
    return roots.keySet();
  }

  Module moduleOf(Term term) {
    return Objects.requireNonNull(modules.get(term.source()));
  }

  @Override
  public @Nullable Constant defined(String dottedName) {
    String value = build.constant(dottedName);
    return value == null ? null : EvaluatorContext.definition(Json.of(value));
  }

  /** Libraries are not entered: their calls are known by shape. */
  @Override
  public @Nullable Term module(String specifier, Source source) {
    Module importer = Objects.requireNonNull(modules.get(source));
    Module target = graph.resolve(specifier, importer, Resolver.Mode.IMPORT);
    return importer.entersPackageOf(target) ? null : open(target);
  }

  /** The variable or expression behind an exported name, past all barrels. */
  @Override
  public @Nullable Term exported(Term namespace, String name) {
    Module module = moduleOf(namespace);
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
