package dev.decant.syntax.edit;

import dev.decant.syntax.facts.Request;
import dev.decant.text.Source;
import dev.decant.text.Span;

/**
 * How the author wrote one statement, so that those that replace it can look the same.
 *
 * @param padded whether there is space inside the braces
 * @param multiline whether the names stand on lines of their own
 * @param indent what stands before such a name, beyond the statement's own indentation
 * @param newline a line ending and the statement's indentation
 * @param width the longest line that need not be broken
 */
public record Style(
    char quote,
    String terminator,
    boolean padded,
    boolean multiline,
    String indent,
    boolean trailingComma,
    String newline,
    int width) {

  /** Prettier's default, and so the most likely to go through a formatter unchanged. */
  private static final int USUAL_WIDTH = 80;

  public static Style of(Source source, Request statement) {
    String text = source.text();
    Span span = statement.span();
    String code = source.slice(new Span(span.start(), statement.literal().start()));
    String margin = margin(source, span.start());
    int open = code.indexOf('{');
    int close = code.lastIndexOf('}');
    boolean multiline =
        open >= 0 && source.lineSpan(span.start() + open).end() < span.start() + close;
    String indent = "";
    boolean trailingComma = true;
    if (multiline && !statement.names().isEmpty()) {
      Span last = statement.names().get(statement.names().size() - 1).span();
      String nameMargin = margin(source, last.start());
      indent = nameMargin.substring(Math.min(margin.length(), nameMargin.length()));
      trailingComma = text.startsWith(",", last.end());
    }
    return new Style(
        text.charAt(statement.literal().start()),
        text.charAt(span.end() - 1) == ';' ? ";" : "",
        open < 0 || !Literals.isNamePart(code.charAt(open + 1)),
        multiline,
        indent.isEmpty() ? usualIndent(text) : indent,
        trailingComma,
        newline(source, span.start()),
        multiline ? USUAL_WIDTH : Math.max(USUAL_WIDTH, span.end() - span.start()));
  }

  /** The style of a statement as a formatter would lay it out. */
  public static Style of(Source source, Request statement, LineBreaking formatter) {
    Style own = of(source, statement);
    return new Style(
        own.quote,
        own.terminator,
        own.padded,
        own.multiline,
        own.indent,
        own.multiline ? own.trailingComma : formatter.trailingComma(),
        own.newline,
        formatter.width() - margin(source, statement.span().start()).length());
  }

  /** What starts a new line that is indented like the one that holds {@code offset}. */
  public static String newline(Source source, int offset) {
    return source.lineEnding(offset) + margin(source, offset);
  }

  private static String margin(Source source, int offset) {
    int start = source.lineSpan(offset).start();
    return source.text().substring(start, endOfSpace(source.text(), start));
  }

  /** The indentation of the file's first indented line, comment margins aside. */
  private static String usualIndent(String text) {
    for (int line = text.indexOf('\n'); line >= 0; line = text.indexOf('\n', line + 1)) {
      int end = endOfSpace(text, line + 1);
      if (end > line + 1 && end < text.length() && "*\r\n".indexOf(text.charAt(end)) < 0) {
        return text.substring(line + 1, end);
      }
    }
    return "  ";
  }

  private static int endOfSpace(String text, int from) {
    int end = from;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end;
  }
}
