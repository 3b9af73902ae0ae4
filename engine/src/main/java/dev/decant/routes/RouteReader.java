package dev.decant.routes;

import dev.decant.routes.RouteObject.ChunkName;
import dev.decant.routes.RouteObject.Import;
import dev.decant.routes.RouteObject.Needs;
import dev.decant.syntax.Kind;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.Term;
import dev.decant.text.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads route objects and {@code <Route>} elements into a tree. */
final class RouteReader {
  private static final String SKIPPED = "the route";
  private static final int MAX_NESTING = 32;
  private static final int MAX_ROUTES = 20_000;

  private final ConstantEvaluator evaluator;
  private final Warnings warnings;
  private final RewrittenImports imports;
  private final Deque<Term> ancestors = new ArrayDeque<>();
  private int count;

  RouteReader(ConstantEvaluator evaluator, RewrittenImports imports, Warnings warnings) {
    this.evaluator = evaluator;
    this.imports = imports;
    this.warnings = warnings;
  }

  /** The top-level routes, as the children of a route that adds nothing to them. */
  RouteObject readAll(Place place, List<Term> lists) {
    List<RouteObject> routes = new ArrayList<>();
    boolean complete = readLists(lists, routes);
    return new RouteObject(place, null, false, false, Needs.NOTHING, routes, !complete);
  }

  /** Returns whether nothing had to be skipped. */
  private boolean readLists(List<Term> lists, List<RouteObject> routes) {
    boolean complete = true;
    for (Term list : lists) {
      for (Term element : new LinkedHashSet<>(evaluator.elements(list))) {
        complete &= readElement(element, routes);
      }
    }
    return complete;
  }

  private boolean readElement(Term element, List<RouteObject> routes) {
    Term value = evaluator.value(element);
    if (value.isNullish() || value.is(Kind.BOOLEAN)) {
      return true;
    }
    String name = value.targetName();
    boolean group =
        name.equals("createRoutesFromElements")
            || (value.is(Kind.JSX_ELEMENT) && (name.isEmpty() || name.equals("Fragment")));
    Map<String, Term> fields = group ? Map.of() : fields(value);
    boolean endless =
        ++count > MAX_ROUTES || ancestors.size() == MAX_NESTING || ancestors.contains(value);
    if (fields == null || endless) {
      warnings.unreadable(element, "this route", "it");
      return false;
    }
    ancestors.push(value);
    boolean complete = group ? readLists(value.items(), routes) : read(value, fields, routes);
    ancestors.pop();
    return complete;
  }

  /** The fields that have a value. */
  private @Nullable Map<String, Term> fields(Term object) {
    Map<String, Term> fields = evaluator.fields(object);
    if (fields != null) {
      fields.values().removeIf(field -> evaluator.follow(field).isNullish());
    }
    return fields;
  }

  private boolean read(Term route, Map<String, Term> fields, List<RouteObject> routes) {
    Term pathTerm = fields.get("path");
    String path = pathTerm == null ? null : evaluator.string(pathTerm);
    if (pathTerm != null && path == null) {
      warnings.unreadable(pathTerm, "this path", SKIPPED);
      return false;
    }
    Boolean index = flag(fields.get("index"));
    Boolean caseSensitive = flag(fields.get("caseSensitive"));
    if (index == null || caseSensitive == null) {
      return false;
    }
    Needs needs =
        new Needs(imports(fields), chunkName(fields.get("chunkName")), data(fields.get("data")));
    Term nested = fields.get("children");
    List<Term> lists =
        nested != null ? List.of(nested) : route.is(Kind.JSX_ELEMENT) ? route.items() : List.of();
    List<RouteObject> children = new ArrayList<>();
    boolean complete = readLists(lists, children);
    routes.add(
        new RouteObject(route.place(), path, index, caseSensitive, needs, children, !complete));
    return true;
  }

  private @Nullable Boolean flag(@Nullable Term term) {
    if (term == null) {
      return false;
    }
    Boolean flag = evaluator.bool(term);
    if (flag == null) {
      warnings.unreadable(term, "this value", SKIPPED);
    }
    return flag;
  }

  private List<Import> imports(Map<String, Term> fields) {
    RouteChunks finder = new RouteChunks(evaluator);
    Term doubt = null;
    Term lazy = fields.get("lazy");
    if (lazy != null) {
      finder.addLoader(lazy);
      doubt = finder.found().isEmpty() ? lazy : null;
    }
    fields.forEach(
        (name, field) -> {
          switch (name) {
            case "loader" -> finder.addLoader(field);
            case "element", "Component" -> finder.addView(field);
            default -> {}
          }
        });
    doubt = doubt != null ? doubt : finder.undecided();
    List<Import> found = new ArrayList<>();
    for (Term call : finder.found()) {
      Import read = imports.of(call);
      if (read == null) {
        doubt = call;
      } else if (!found.contains(read)) {
        found.add(read);
      }
    }
    if (doubt != null && !fields.containsKey("chunkName")) {
      warnings.add(
          doubt.place(),
          "what this imports cannot be read statically, so it is not preloaded",
          "import a fixed path, or give the route a chunkName");
    }
    return found;
  }

  private @Nullable ChunkName chunkName(@Nullable Term term) {
    if (term == null) {
      return null;
    }
    String name = evaluator.string(term);
    if (name == null) {
      warnings.unreadable(term, "this name", "its chunk");
      return null;
    }
    return new ChunkName(name, term.place());
  }

  private List<DataRequest> data(@Nullable Term term) {
    List<DataRequest> requests = new ArrayList<>();
    for (Term element : term == null ? List.<Term>of() : evaluator.elements(term)) {
      Map<String, Term> fields = fields(element);
      DataRequest request =
          fields == null ? null : DataRequest.read(element.place(), fields, evaluator);
      if (request == null) {
        warnings.add(
            element.place(),
            "this data cannot be read statically, so it is not preloaded",
            "write { url, crossorigin?, preconnectURL?, dynamicPathIndexes? } with constant"
                + " values");
      } else {
        requests.add(request);
      }
    }
    return requests;
  }
}
