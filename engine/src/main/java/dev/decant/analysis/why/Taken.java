package dev.decant.analysis.why;

import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.facts.ResultUse;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a request takes from its target at run time.
 *
 * @param names those that it is seen to use, each once
 * @param whole whether it may also use any other
 */
public record Taken(List<String> names, boolean whole) {
  public static Taken by(Request request) {
    Set<String> names = new LinkedHashSet<>();
    boolean whole =
        request.kind() == Request.Kind.REEXPORT_ALL
            || request.result() instanceof ResultUse.Escapes;
    for (ImportedName entry : request.names()) {
      if (!entry.isNamespace()) {
        names.add(entry.imported());
      } else if (entry.members() != null) {
        entry.members().forEach(use -> names.add(use.name()));
      } else {
        whole = true;
      }
    }
    if (request.result() instanceof ResultUse.Members members) {
      members.uses().forEach(use -> names.add(use.name()));
    } else if (request.result() instanceof ResultUse.Destructured pattern) {
      pattern.properties().forEach(property -> names.add(property.key()));
    }
    return new Taken(new ArrayList<>(names), whole);
  }
}
