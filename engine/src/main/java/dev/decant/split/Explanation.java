package dev.decant.split;

import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says why some exports did not get a module of their own. */
final class Explanation {
  private static final int MAX_REASONS = 3;
  private static final int MAX_NAMES = 5;

  private Explanation() {}

  static List<Diagnostic> of(Parts parts) {
    List<Diagnostic> notes = new ArrayList<>();
    for (Part part : parts.all()) {
      List<String> names = valueNames(part);
      if (names.size() < (part.isHome ? 1 : 2)) {
        continue;
      }
      String subject =
          listed(names)
              + (names.size() == 1 ? " stays" : " stay")
              + (part.isHome ? " in this file: " : " together: ");
      Set<String> causes = new HashSet<>();
      for (Groups.Reason reason : parts.groups.reasons) {
        if (parts.of(reason.piece()) == part
            && causes.size() < MAX_REASONS
            && causes.add(reason.cause())) {
          notes.add(note(reason.place(), subject + reason.cause()));
        }
      }
    }
    return notes;
  }

  /** Says why every part loads something that it does not name. */
  static List<Diagnostic> ofRepeats(Parts parts, ImportOrder order) {
    List<Diagnostic> notes = new ArrayList<>();
    for (Piece request : order.effectful()) {
      if (!parts.outline.linkOf(request).request().isBare() && notes.size() < MAX_REASONS) {
        notes.add(
            note(
                parts.outline.place(request),
                "every new file loads this module, as it may have an effect"));
      }
    }
    Part setup = parts.setup;
    for (Groups.Reason reason : parts.groups.reasons) {
      if (setup != null && valueNames(setup).size() < 2 && parts.of(reason.piece()) == setup) {
        notes.add(
            note(
                reason.place(),
                Paths.name(setup.path) + " runs before the other new files: " + reason.cause()));
        break;
      }
    }
    return notes;
  }

  private static Diagnostic note(Place place, String cause) {
    return new Diagnostic(Diagnostic.Severity.NOTE, place.path(), place, cause, null);
  }

  private static List<String> valueNames(Part part) {
    List<String> names = new ArrayList<>();
    for (Outline.Exported export : part.exports) {
      if (!export.typeOnly()) {
        names.add(export.name());
      }
    }
    return names;
  }

  private static String listed(List<String> names) {
    int shown = names.size() > MAX_NAMES ? MAX_NAMES - 1 : names.size() - 1;
    String last = names.size() > MAX_NAMES ? (names.size() - shown) + " more" : names.get(shown);
    return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
  }
}
