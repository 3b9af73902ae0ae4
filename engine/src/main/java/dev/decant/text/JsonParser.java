package dev.decant.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses JSON as people write it in configuration files: with comments and trailing commas. */
final class JsonParser {
  private static final int MAX_DEPTH = 200;
  private static final int END = -1;

  private final Source source;
  private final String text;
  private int at;

  JsonParser(Source source) {
    this.source = source;
    this.text = source.text();
    this.at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  Json document() {
    Json value = value(0);
    if (nextToken() != END) {
      throw expected("the end of the file");
    }
    return value;
  }

  private Json value(int depth) {
    int first = nextToken();
    if (depth > MAX_DEPTH) {
      throw error(at, "JSON is nested more than " + MAX_DEPTH + " levels deep", null);
    }
    int start = at;
    return switch (first) {
      case '{' -> object(depth);
      case '[' -> array(depth);
      case '"' -> new Json.Str(string(), new Span(start, at));
      case 't' -> new Json.Bool(true, word("true"));
      case 'f' -> new Json.Bool(false, word("false"));
      case 'n' -> Json.nullAt(word("null"));
      default -> number();
    };
  }

  private Json object(int depth) {
    int start = at++;
    Map<String, Json.Member> members = new LinkedHashMap<>();
    while (nextToken() != '}') {
      if (peek() != '"') {
        throw expected("a key in double quotes or '}'");
      }
      int keyStart = at;
      String key = string();
      Span keySpan = new Span(keyStart, at);
      if (nextToken() != ':') {
        throw expected("':'");
      }
      at++;
      members.put(key, new Json.Member(key, keySpan, value(depth + 1)));
      separator('}');
    }
    return new Json.Obj(Collections.unmodifiableMap(members), new Span(start, ++at));
  }

  private Json array(int depth) {
    int start = at++;
    List<Json> items = new ArrayList<>();
    while (nextToken() != ']') {
      items.add(value(depth + 1));
      separator(']');
    }
    return new Json.Arr(Collections.unmodifiableList(items), new Span(start, ++at));
  }

  private void separator(char closer) {
    if (nextToken() != closer && !eat(',')) {
      throw expected("',' or '" + closer + "'");
    }
  }

  private String string() {
    int quote = at++;
    StringBuilder unescaped = null;
    int run = at;
    for (int c = peek(); c != '"'; c = peek()) {
      if (c == '\\') {
        unescaped = unescaped == null ? new StringBuilder() : unescaped;
        unescaped.append(text, run, at).append(escape());
        run = at;
      } else if (c == END || c == '\n' || c == '\r') {
        throw error(quote, "this string is not closed", "end it with \" on the same line");
      } else {
        at++;
      }
    }
    String rest = text.substring(run, at++);
    return unescaped == null ? rest : unescaped.append(rest).toString();
  }

  private char escape() {
    int backslash = at++;
    int simple = peek() == END ? -1 : "\"\\/bfnrt".indexOf(peek());
    if (simple >= 0) {
      at++;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    if (!eat('u')) {
      throw error(backslash, "JSON has no such escape", "write a backslash as \\\\");
    }
    int code = 0;
    for (int i = 0; i < 4; i++, at++) {
      int digit = peek() == END || peek() > 'f' ? -1 : Character.digit(text.charAt(at), 16);
      if (digit < 0) {
        throw expected("a hexadecimal digit");
      }
      code = code * 16 + digit;
    }
    return (char) code;
  }

  private Json number() {
    int start = at;
    String wanted = eat('-') ? "a digit" : "a value";
    if (!eat('0')) {
      digits(wanted);
    }
    if (eat('.')) {
      digits("a digit");
    }
    if (eat('e') || eat('E')) {
      at += peek() == '+' || peek() == '-' ? 1 : 0;
      digits("a digit");
    }
    return new Json.Num(Double.parseDouble(text.substring(start, at)), new Span(start, at));
  }

  private void digits(String wanted) {
    int start = at;
    while (peek() >= '0' && peek() <= '9') {
      at++;
    }
    if (at == start) {
      throw expected(wanted);
    }
  }

  private Span word(String word) {
    if (!text.startsWith(word, at)) {
      throw expected("a value");
    }
    at += word.length();
    return new Span(at - word.length(), at);
  }

  /** Skips spaces and comments, and gives the character after them. */
  private int nextToken() {
    while (true) {
      int c = peek();
      if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
        at++;
      } else if (c == '/' && text.startsWith("//", at)) {
        while (at < text.length() && !Source.isLineBreak(text.charAt(at))) {
          at++;
        }
      } else if (c == '/' && text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw error(at, "this comment is not closed", "end it with */");
        }
        at = end + 2;
      } else {
        return c;
      }
    }
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private boolean eat(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private InputException expected(String wanted) {
    String found = peek() == END ? "the end of the file" : Json.quote(text.substring(at, at + 1));
    String remedy = peek() == '\'' ? "write strings in double quotes" : null;
    return error(at, "expected " + wanted + " but found " + found, remedy);
  }

  private InputException error(int offset, String cause, @Nullable String remedy) {
    Span span = new Span(offset, Math.min(offset + 1, text.length()));
    return new InputException(Diagnostic.error(new Place(source, span), cause, remedy));
  }
}
