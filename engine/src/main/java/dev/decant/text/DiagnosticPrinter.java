package dev.decant.text;

/**
 * Lays out a message: its place and cause, the source line, and what to do.
 *
 * <pre>
 * src/a.js:3:9: error: expected a name
 *   3 | import {, b } from './b';
 *     |         ^
 *   help: ...
 * </pre>
 *
 * @param directory paths are shown relative to it
 */
public record DiagnosticPrinter(String directory, boolean colour) {
  /** Minified files have lines of any length. */
  private static final int MAX_WIDTH = 110;

  private static final int LEAD_IN = 30;

  /** The message, with a line feed after each line. */
  public String print(Diagnostic diagnostic) {
    Ink ink = inkOf(diagnostic.severity());
    String text =
        Ink.BOLD.paint(where(diagnostic) + ":", colour)
            + " "
            + ink.paint(Setting.spell(diagnostic.severity()) + ":", colour)
            + " "
            + Ink.printable(diagnostic.cause())
            + "\n";
    if (diagnostic.place() != null && !isAboutWholeFile(diagnostic, diagnostic.place())) {
      text += excerpt(diagnostic.place(), ink);
    }
    if (diagnostic.remedy() != null) {
      text +=
          "  " + Ink.GREEN.paint("help:", colour) + " " + Ink.printable(diagnostic.remedy()) + "\n";
    }
    return text;
  }

  /** A note with nothing marked concerns the file, whose first line would explain nothing. */
  private static boolean isAboutWholeFile(Diagnostic diagnostic, Place place) {
    return diagnostic.severity() == Diagnostic.Severity.NOTE && place.span().end() == 0;
  }

  private String where(Diagnostic diagnostic) {
    if (diagnostic.path() == null) {
      return "decant";
    }
    String relative = Paths.relative(directory, diagnostic.path());
    String path = relative.isEmpty() ? "." : relative;
    Place place = diagnostic.place();
    return place == null ? path : path + ":" + place.line() + ":" + place.column();
  }

  private String excerpt(Place place, Ink ink) {
    String text = place.source().text();
    Span line = place.source().lineSpan(place.span().start());
    int caret = Math.max(line.start(), place.span().start());
    boolean fits =
        line.end() - line.start() <= MAX_WIDTH || caret - line.start() <= MAX_WIDTH - LEAD_IN;
    int from = fits ? line.start() : caret - LEAD_IN;
    int to = Math.min(line.end(), from + MAX_WIDTH);
    String before = (fits ? "" : "…") + show(text.substring(from, caret));
    String rest = show(text.substring(caret, to)) + (to < line.end() ? "…" : "");
    String marked = show(text.substring(caret, Math.max(caret, Math.min(to, place.span().end()))));
    String number = "  " + place.line();
    return Ink.DIM.paint(number + " |", colour)
        + (" " + before + rest + "\n")
        + Ink.DIM.paint(" ".repeat(number.length()) + " |", colour)
        + " ".repeat(1 + width(before))
        + ink.paint("^".repeat(Math.max(1, width(marked))), colour)
        + "\n";
  }

  private static String show(String code) {
    return Ink.printable(code).replace("\t", "  ");
  }

  /** The cells that text takes on a terminal, near enough to keep a caret in its place. */
  private static int width(String text) {
    int cells = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean combining = (c >= 0x300 && c <= 0x36F) || (c >= 0xFE00 && c <= 0xFE0F);
      boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60);
      cells += combining ? 0 : wide ? 2 : 1;
    }
    return cells;
  }

  private static Ink inkOf(Diagnostic.Severity severity) {
    return switch (severity) {
      case ERROR -> Ink.RED;
      case WARNING -> Ink.YELLOW;
      case NOTE -> Ink.CYAN;
    };
  }
}
