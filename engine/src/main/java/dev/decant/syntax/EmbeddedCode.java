package dev.decant.syntax;

/** Skips the JavaScript that markup holds in braces, without parsing it. */
final class EmbeddedCode {
  private EmbeddedCode() {}

  /** The end of the code in braces at {@code from}. */
  static int expressionEnd(String text, int from) {
    int depth = 0;
    int i = from;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return i;
      } else if (isQuote(c)) {
        i = stringEnd(text, c, i);
      } else if (c == '/' && text.startsWith("*", i)) {
        i = endOf(text, "*/", i);
      } else if (c == '/' && text.startsWith("/", i) && Chars.isBlank(text.charAt(i - 2))) {
        i = endOf(text, "\n", i);
      }
    }
    return i;
  }

  /** A quote without a partner, as in a regular expression, starts no string. */
  private static int stringEnd(String text, char quote, int from) {
    for (int i = from; i < text.length() && (quote == '`' || text.charAt(i) != '\n'); i++) {
      if (text.charAt(i) == quote) {
        return i + 1;
      } else if (text.charAt(i) == '\\') {
        i++;
      }
    }
    return from;
  }

  static boolean isQuote(int c) {
    return c == '"' || c == '\'' || c == '`';
  }

  /** The offset after the next {@code closer}, or the end of the text. */
  static int endOf(String text, String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }
}
