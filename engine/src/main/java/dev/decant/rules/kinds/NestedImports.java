package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Workbench;
import dev.decant.text.InputException;
import dev.decant.text.Place;
import dev.decant.text.Source;
import java.util.List;

/** Hides the import statements that stand in blocks, so that the code around them can be parsed. */
final class NestedImports {
  private NestedImports() {}

  /**
   * The file with empty statements at both ends of each such import, and blanks between them. Every
   * offset stays, so edits on it fit the real text. Throws at a syntax error of any other kind.
   */
  static Draft masked(Workbench bench, Source source) {
    String text = source.text();
    while (true) {
      try {
        return new Draft(bench, new Source(source.path(), text), List.of());
      } catch (InputException e) {
        Place place = e.diagnostic().place();
        int start = place == null ? -1 : place.span().start();
        int end = text.startsWith("import", start) ? endOfImport(text, start) : -1;
        if (end < 0) {
          throw e;
        }
        text =
            text.substring(0, start)
                + ";"
                + " ".repeat(end - start - 2)
                + ";"
                + text.substring(end);
      }
    }
  }

  /** Just past the specifier and any semicolon; negative if there is no specifier. */
  private static int endOfImport(String text, int start) {
    int open = start;
    while (open < text.length() && text.charAt(open) != '\'' && text.charAt(open) != '"') {
      open++;
    }
    int close = open < text.length() ? text.indexOf(text.charAt(open), open + 1) : -1;
    return close < 0 ? -1 : close + (text.startsWith(";", close + 1) ? 2 : 1);
  }
}
