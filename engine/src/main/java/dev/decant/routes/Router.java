package dev.decant.routes;

import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The router that the entry file makes, or the routes that it exports for one.
 *
 * @param lists its top-level routes, as arrays or elements
 * @param basename the expression that gives it, or the options that hide it
 * @param usesHash whether the path stands after the URL's {@code #}
 */
record Router(List<Term> lists, @Nullable Term basename, boolean usesHash) {
  private static final String BROWSER_ROUTER = "createBrowserRouter";
  private static final String HASH_ROUTER = "createHashRouter";

  /** A list of links has paths too, but none of these. */
  private static final List<String> ROUTE_KEYS =
      List.of("element", "Component", "lazy", "loader", "children", "chunkName", "data");

  /** Null if the file shows no routes. */
  static @Nullable Router find(
      Term file, ModuleGraph graph, Scripts scripts, ConstantEvaluator evaluator) {
    Map<String, Term> exports = new LinkedHashMap<>();
    for (String name : graph.exports().names(scripts.moduleOf(file))) {
      Term export = scripts.exported(file, name);
      if (export != null) {
        exports.put(name, evaluator.value(export));
      }
    }
    // Exports come first, since they know the arguments of the functions that made them.
    List<Term> candidates = new ArrayList<>(exports.values());
    file.node()
        .walk(
            node -> {
              if (node.is(Kind.CALL) || node.is(Kind.JSX_ELEMENT)) {
                candidates.add(file.at(node));
              }
              return true;
            });
    Term made = first(candidates, BROWSER_ROUTER, HASH_ROUTER);
    if (made != null) {
      List<Term> arguments = made.items();
      Term basename = arguments.size() > 1 ? basename(arguments.get(1), evaluator) : null;
      return new Router(arguments.subList(0, 1), basename, made.targetName().equals(HASH_ROUTER));
    }
    List<Term> lists = lists(candidates, exports, evaluator);
    if (lists.isEmpty()) {
      return null;
    }
    Term provider = first(candidates, "BrowserRouter", "HashRouter");
    return provider == null
        ? new Router(lists, null, false)
        : new Router(
            lists, basename(provider, evaluator), provider.targetName().equals("HashRouter"));
  }

  /** {@code <Routes>} comes last, since beside exported routes it is within one of them. */
  private static List<Term> lists(
      List<Term> candidates, Map<String, Term> exports, ConstantEvaluator evaluator) {
    Term hook = first(candidates, "useRoutes");
    List<Term> lists =
        hook != null ? hook.items().subList(0, 1) : exportedLists(exports, evaluator);
    Term element = lists.isEmpty() ? first(candidates, "Routes") : null;
    return element != null ? element.items() : lists;
  }

  private static @Nullable Term first(List<Term> candidates, String... names) {
    for (Term candidate : candidates) {
      if (List.of(names).contains(candidate.targetName()) && !candidate.items().isEmpty()) {
        return candidate;
      }
    }
    return null;
  }

  private static @Nullable Term basename(Term options, ConstantEvaluator evaluator) {
    Map<String, Term> fields = evaluator.fields(options);
    Term basename = fields == null ? options : fields.get("basename");
    return basename == null || evaluator.value(basename).isNullish() ? null : basename;
  }

  /** The export with a usual name, or else all that are not part of another. */
  private static List<Term> exportedLists(Map<String, Term> exports, ConstantEvaluator evaluator) {
    exports.values().removeIf(export -> !holdsRoutes(export, evaluator));
    Term usual = exports.getOrDefault("default", exports.get("routes"));
    if (usual != null) {
      return List.of(usual);
    }
    Map<Term, Set<Node>> contents = new LinkedHashMap<>();
    exports
        .values()
        .forEach(
            list ->
                collect(list, contents.computeIfAbsent(list, key -> new HashSet<>()), evaluator));
    List<Term> outermost = new ArrayList<>();
    contents.forEach(
        (list, own) -> {
          if (contents.values().stream()
              .noneMatch(other -> other.size() > own.size() && other.containsAll(own))) {
            outermost.add(list);
          }
        });
    return outermost;
  }

  private static boolean holdsRoutes(Term list, ConstantEvaluator evaluator) {
    if (list.targetName().equals("createRoutesFromElements")) {
      return true;
    }
    for (Term element : evaluator.elements(list)) {
      Map<String, Term> fields = evaluator.fields(element);
      if (fields != null && ROUTE_KEYS.stream().anyMatch(fields::containsKey)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the route objects of a list, at any depth. */
  private static void collect(Term list, Set<Node> routes, ConstantEvaluator evaluator) {
    Deque<Term> lists = new ArrayDeque<>(List.of(list));
    while (!lists.isEmpty()) {
      for (Term element : evaluator.elements(lists.pop())) {
        Map<String, Term> fields =
            routes.add(evaluator.follow(element).node()) ? evaluator.fields(element) : null;
        Term children = fields == null ? null : fields.get("children");
        if (children != null) {
          lists.push(children);
        }
      }
    }
  }
}
