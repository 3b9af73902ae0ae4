package dev.decant.text;

/** Lays out JSON as {@code JSON.stringify} does. */
final class JsonWriter {
  private final StringBuilder out = new StringBuilder();
  private final String indent;

  private JsonWriter(String indent) {
    this.indent = indent;
  }

  static String write(Json value, String indent) {
    JsonWriter writer = new JsonWriter(indent);
    writer.value(value, indent.isEmpty() ? "" : "\n");
    return writer.out.toString();
  }

  static String quote(String text) {
    StringBuilder escaped = null;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      if (needsEscape(text, i)) {
        escaped = escaped == null ? new StringBuilder() : escaped;
        escaped.append(text, run, i).append(escape(text.charAt(i)));
        run = i + 1;
      }
    }
    String body = escaped == null ? text : escaped.append(text, run, text.length()).toString();
    return "\"" + body + "\"";
  }

  private void value(Json value, String newline) {
    if (value instanceof Json.Obj object) {
      object(object, newline);
    } else if (value instanceof Json.Arr array) {
      array(array, newline);
    } else if (value instanceof Json.Str string) {
      out.append(quote(string.value()));
    } else if (value instanceof Json.Num number) {
      out.append(number(number.value()));
    } else if (value instanceof Json.Bool flag) {
      out.append(flag.value());
    } else {
      out.append("null");
    }
  }

  private void object(Json.Obj object, String newline) {
    String inner = newline + indent;
    char before = '{';
    for (Json.Member member : object.members().values()) {
      out.append(before).append(inner).append(quote(member.key()));
      out.append(indent.isEmpty() ? ":" : ": ");
      value(member.value(), inner);
      before = ',';
    }
    out.append(object.members().isEmpty() ? "{" : newline).append('}');
  }

  private void array(Json.Arr array, String newline) {
    String inner = newline + indent;
    char before = '[';
    for (Json item : array.items()) {
      out.append(before).append(inner);
      value(item, inner);
      before = ',';
    }
    out.append(array.items().isEmpty() ? "[" : newline).append(']');
  }

  private static String number(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      return Long.toString((long) value);
    }
    return Double.isFinite(value) ? Double.toString(value) : "null";
  }

  /** Half a surrogate pair has no UTF-8 form, and old JavaScript ends a line at U+2028/9. */
  private static boolean needsEscape(String text, int i) {
    char c = text.charAt(i);
    if (c < 0x2028) {
      return c < ' ' || c == '"' || c == '\\';
    }
    if (Character.isHighSurrogate(c)) {
      return i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1));
    }
    if (Character.isLowSurrogate(c)) {
      return i == 0 || !Character.isHighSurrogate(text.charAt(i - 1));
    }
    return c <= 0x2029;
  }

  private static String escape(char c) {
    int simple = "\"\\\b\f\n\r\t".indexOf(c);
    return simple >= 0
        ? "\\" + "\"\\bfnrt".charAt(simple)
        : "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }
}
