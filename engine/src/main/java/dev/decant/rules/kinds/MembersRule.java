package dev.decant.rules.kinds;

import dev.decant.host.Regex;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Subject;
import dev.decant.syntax.facts.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Imports each member from its own module. The first library that matches a request has it. */
public record MembersRule(List<Library> libraries) implements Rule {
  @Override
  public void apply(Draft file) {
    MemberStatements statements = new MemberStatements(file);
    file.forEachRequest(
        request -> {
          MemberPlaces places = request.typeOnly() ? null : placesFor(file, request);
          if (places == null) {
            return;
          }
          if (!request.names().isEmpty()) {
            statements.split(places);
          } else if (!places.library().has(Trait.CALLS) || !MemberCalls.split(places)) {
            takeWhole(places);
          }
        });
  }

  private @Nullable MemberPlaces placesFor(Draft file, Request request) {
    for (Library library : libraries) {
      Regex.Match match = library.selector().match(file, request);
      if (match != null) {
        return new MemberPlaces(library, new Subject(file, request, match));
      }
    }
    return null;
  }

  private static void takeWhole(MemberPlaces places) {
    String renamed = places.renamed();
    if (renamed != null) {
      places.file().respecify(places.request(), renamed);
    } else if (places.library().has(Trait.REFUSES_WHOLE) && !places.isMemberModule("")) {
      throw places.fullImport();
    }
  }
}
