package dev.decant.syntax.edit;

import dev.decant.text.Edit;
import dev.decant.text.Source;
import dev.decant.text.Span;

/** Takes a statement out of a list of statements and leaves no trace of it. */
public final class Removal {
  private Removal() {}

  public static Edit of(Source source, Span statement) {
    String text = source.text();
    int next = statement.end();
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    // Without a semicolon, what follows could continue the statement before.
    if (next < text.length() && continuesExpression(text, next)) {
      return new Edit(statement, ";");
    }
    int lineStart = source.lineSpan(statement.start()).start();
    int lineEnd = source.lineSpan(statement.end()).end();
    if (next < lineEnd) {
      return Edit.delete(new Span(statement.start(), next));
    }
    if (!text.substring(lineStart, statement.start()).strip().isEmpty()) {
      return Edit.delete(statement);
    }
    int ending = lineEnd == text.length() ? 0 : source.lineEnding(lineEnd).length();
    return Edit.delete(new Span(lineStart, lineEnd + ending));
  }

  private static boolean continuesExpression(String text, int offset) {
    return "([`+-/<".indexOf(text.charAt(offset)) >= 0
        && !text.startsWith("//", offset)
        && !text.startsWith("/*", offset)
        && !text.startsWith("</", offset)
        && !text.startsWith("---", offset);
  }
}
