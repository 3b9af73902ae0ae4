package dev.decant.routes;

import dev.decant.syntax.constants.Term;
import dev.decant.text.Diagnostic;
import dev.decant.text.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What could not be read, said once for each place. */
final class Warnings {
  private final Build build;
  private final Map<String, Diagnostic> byPlace = new LinkedHashMap<>();

  Warnings(Build build) {
    this.build = build;
  }

  void add(Place place, String cause, @Nullable String remedy) {
    byPlace.putIfAbsent(
        place.path() + ":" + place.span().start(),
        Diagnostic.warning(build.original(place), cause, remedy));
  }

  /** Says that {@code lost} is not preloaded, because the value of {@code subject} is unknown. */
  void unreadable(Term term, String subject, String lost) {
    add(
        term.place(),
        subject + " cannot be read statically, so " + lost + " is not preloaded",
        null);
  }

  List<Diagnostic> list() {
    return List.copyOf(byPlace.values());
  }
}
