package dev.decant.routes;

import dev.decant.routes.PathPattern.Piece;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Lists the ways from the root to a route that a URL can end at, in React Router's order. */
final class RouteBranches {
  /** {@code routes} is empty if the branch only keeps a URL from going to a later one. */
  record Branch(PathPattern pattern, int score, List<RouteObject> routes) {}

  /** The way to one route, with each optional segment either taken or left out. */
  private record Way(String path, List<Piece> pieces, List<RouteObject> routes, int optionals) {
    Way to(RouteObject route, String relative, int ownOptionals) {
      String joined = path + "/" + relative;
      while (joined.contains("//")) {
        joined = joined.replace("//", "/");
      }
      return new Way(
          joined,
          plus(pieces, new Piece(relative, route.caseSensitive())),
          plus(routes, route),
          optionals + ownOptionals);
    }
  }

  /** React Router's own limit: each one doubles the branches. */
  private static final int MAX_OPTIONALS = 12;

  private final List<Branch> branches = new ArrayList<>();
  private final Warnings warnings;

  private RouteBranches(Warnings warnings) {
    this.warnings = warnings;
  }

  static List<Branch> rank(RouteObject root, Warnings warnings) {
    RouteBranches all = new RouteBranches(warnings);
    all.addChildren(root, new Way("", List.of(), List.of(), 0));
    // The sort is stable: of two equals the earlier wins, and a child comes before its parent.
    all.branches.sort(Comparator.comparingInt(branch -> -branch.score()));
    return all.branches;
  }

  private void addChildren(RouteObject parent, Way way) {
    if (parent.hasUnknownChildren()) {
      // A route that was skipped would outrank a catch-all, whose chunks would then be wasted.
      PathPattern anything = PathPattern.of(plus(way.pieces(), new Piece("*", false)));
      branches.add(new Branch(anything, score(way.to(parent, "*", 0).path(), false), List.of()));
    }
    for (RouteObject route : parent.children()) {
      String path = Objects.requireNonNullElse(route.path(), "");
      int optionals = path.length() - path.replace("?", "").length();
      if (way.optionals() + optionals > MAX_OPTIONALS) {
        warnings.add(
            route.place(),
            "this route has too many optional segments, so it is not preloaded",
            null);
      } else {
        variants(path).forEach(variant -> add(route, variant, optionals, way));
      }
    }
  }

  private void add(RouteObject route, String path, int optionals, Way parent) {
    boolean absolute = path.startsWith("/");
    if (absolute && !path.startsWith(parent.path())) {
      if (parent.optionals() + optionals == 0) {
        String cause = "this path does not start with its parent's, so the route is not preloaded";
        warnings.add(
            route.place(),
            cause,
            "start it with " + Json.quote(parent.path()) + ", or without a slash");
      }
      return;
    }
    Way way = parent.to(route, absolute ? path.substring(parent.path().length()) : path, optionals);
    addChildren(route, way);
    if (route.path() != null || route.index()) {
      branches.add(
          new Branch(PathPattern.of(way.pieces()), score(way.path(), route.index()), way.routes()));
    }
  }

  /** Each choice of the optional segments. Those that keep an earlier segment come first. */
  private static List<String> variants(String path) {
    if (!path.contains("?")) {
      return List.of(path);
    }
    List<String> tails = List.of("");
    String[] segments = path.split("/", -1);
    for (int i = segments.length - 1; i >= 0; i--) {
      boolean optional = segments[i].endsWith("?");
      String segment = optional ? segments[i].substring(0, segments[i].length() - 1) : segments[i];
      List<String> longer = new ArrayList<>();
      tails.forEach(tail -> longer.add(tail.isEmpty() ? segment : segment + "/" + tail));
      if (optional) {
        longer.addAll(tails);
      }
      tails = longer;
    }
    return tails.stream().map(tail -> tail.isEmpty() && path.startsWith("/") ? "/" : tail).toList();
  }

  /** The weights are React Router's. */
  private static int score(String path, boolean index) {
    int score = index ? 2 : 0;
    boolean splat = false;
    for (String segment : path.split("/", -1)) {
      splat |= segment.equals("*");
      score +=
          1
              + (segment.equals("*")
                  ? 0
                  : segment.isEmpty() ? 1 : PathPattern.isParameter(segment) ? 3 : 10);
    }
    return splat ? score - 2 : score;
  }

  private static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return longer;
  }
}
