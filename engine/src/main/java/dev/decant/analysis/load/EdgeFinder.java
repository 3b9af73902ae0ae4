package dev.decant.analysis.load;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Glob;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Lists the files that a production build reads because of one module. Safe on many threads. */
final class EdgeFinder {
  private final ModuleGraph graph;

  EdgeFinder(ModuleGraph graph) {
    this.graph = graph;
  }

  List<Edge> edgesOf(Module module) {
    List<Edge> edges = new ArrayList<>();
    if (module.kind() == Module.Kind.STYLESHEET) {
      edges.addAll(Stylesheets.edgesOf(module, graph));
    } else if (module.kind() == Module.Kind.SCRIPT) {
      DeadCode dead = new DeadCode(module.source());
      addJsxRuntime(module, edges);
      addLinks(module, dead, edges);
      addPatterns(module, dead, edges);
    }
    edges.removeIf(edge -> !edge.to().isFile());
    return edges;
  }

  private static void addLinks(Module module, DeadCode dead, List<Edge> edges) {
    for (Link link : module.links()) {
      Request request = link.request();
      if (link.runs() && (request.timing() == Request.Timing.LOAD || !dead.holds(request.span()))) {
        edges.add(new Edge(module, link.target(), timingOf(request), link.place(), link));
      }
    }
  }

  private static Edge.Timing timingOf(Request request) {
    if (request.kind() == Request.Kind.DYNAMIC_IMPORT) {
      return Edge.Timing.LAZY;
    }
    return request.timing() == Request.Timing.LATER ? Edge.Timing.DEFERRED : Edge.Timing.LOAD;
  }

  /** Every element has a closing mark, and a stray one costs only a module that others load too. */
  private void addJsxRuntime(Module module, List<Edge> edges) {
    String path = module.path();
    String text = module.source().text();
    if (!(path.endsWith(".tsx") || path.endsWith(".jsx"))
        || !(text.contains("</") || text.contains("/>"))) {
      return;
    }
    Json.Obj options = graph.resolver().tsconfigOf(path).compilerOptions();
    String jsx = options.string("jsx");
    if ("react-jsx".equalsIgnoreCase(jsx) || "react-jsxdev".equalsIgnoreCase(jsx)) {
      String library = options.string("jsxImportSource");
      String specifier = (library == null ? "react" : library) + "/jsx-runtime";
      Module runtime = graph.resolve(specifier, module, Resolver.Mode.IMPORT);
      edges.add(new Edge(module, runtime, Edge.Timing.LOAD, module.place(Span.at(0)), null));
    }
  }

  private void addPatterns(Module module, DeadCode dead, List<Edge> edges) {
    for (ModuleFacts.ComputedRequest request : module.facts().computedRequests()) {
      if (request.glob().isEmpty() || dead.holds(request.call())) {
        continue;
      }
      Edge.Timing timing = request.lazy() ? Edge.Timing.LAZY : Edge.Timing.DEFERRED;
      for (Module target : matches(request.glob(), module)) {
        edges.add(new Edge(module, target, timing, module.place(request.call()), null));
      }
    }
  }

  private List<Module> matches(String pattern, Module importer) {
    if (!Glob.isPattern(pattern)) {
      return List.of(graph.resolve(pattern, importer, Resolver.Mode.IMPORT));
    }
    List<Module> matches = new ArrayList<>();
    if (pattern.startsWith("./") || pattern.startsWith("../")) {
      for (String path :
          Wildcards.expand(graph.host().files(), Paths.parent(importer.path()), pattern)) {
        if (!path.equals(importer.path()) && !FileKinds.isDeclaration(path)) {
          matches.add(graph.module(path));
        }
      }
    }
    return matches;
  }
}
