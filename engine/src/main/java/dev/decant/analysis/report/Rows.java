package dev.decant.analysis.report;

import dev.decant.analysis.load.Size;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** The JSON forms that the parts of a report share. Paths start at the project's root. */
record Rows(String root) {
  /** A line of a minified file can be the whole file. */
  private static final int MAX_EXCERPT = 160;

  String show(String path) {
    return Paths.relative(root, path);
  }

  Json path(String path) {
    return Json.of(show(path));
  }

  Json paths(List<String> paths) {
    return list(paths, this::path);
  }

  Json.Obj at(String path) {
    return Json.Obj.EMPTY.with("path", path(path));
  }

  Json.Obj at(Place place) {
    return at(place.path()).with("line", Json.of(place.line()));
  }

  /** A place with its line of source or, if that is long, the part from there on. */
  Json.Obj quoting(Place place) {
    int start = place.span().start();
    Span line = place.source().lineSpan(start);
    int from = start - line.start() < MAX_EXCERPT / 2 ? line.start() : start;
    int to = Math.max(from, Math.min(line.end(), from + MAX_EXCERPT));
    String excerpt = place.source().slice(new Span(from, to)).trim();
    return at(place).with("source", Json.of(to < line.end() ? excerpt + "…" : excerpt));
  }

  static Json size(Size size) {
    return Json.Obj.EMPTY
        .with("modules", Json.of(size.modules()))
        .with("bytes", Json.of(size.bytes()));
  }

  static <T> Json list(Collection<T> items, Function<T, Json> toJson) {
    List<Json> list = new ArrayList<>(items.size());
    items.forEach(item -> list.add(toJson.apply(item)));
    return Json.of(list);
  }
}
