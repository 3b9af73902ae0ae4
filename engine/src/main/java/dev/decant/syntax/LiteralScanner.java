package dev.decant.syntax;

import dev.decant.text.Source;

/** Scans strings, templates, numbers, regular expressions and escapes. */
abstract class LiteralScanner extends Cursor {
  private static final String REGEX_FLAGS = "dgimsuvy";

  LiteralScanner(Source source) {
    super(source);
  }

  final void scanString(int quote) {
    boolean escaped = false;
    int end = start + 1;
    for (int c = at(end); c != quote; c = at(++end)) {
      if (c == '\\') {
        escaped = true;
        end += at(end + 1) == '\r' && at(end + 2) == '\n' ? 2 : 1;
      } else if (c == '\n' || c == '\r' || end >= limit) {
        fail(start, end, "this string is never closed");
        return;
      }
    }
    token = Token.STRING;
    value = escaped ? decode(start + 1, end) : text.substring(start + 1, end);
    position = guessFailed ? limit : end + 1;
  }

  /**
   * Scans a template's text from {@link #position}, through its closing backtick or the opening of
   * a substitution, and returns whether it was the latter.
   */
  final boolean scanTemplateText(int templateStart) {
    for (int i = position; i < limit; i++) {
      char c = text.charAt(i);
      if (c == '`') {
        position = i + 1;
        return false;
      } else if (c == '$' && at(i + 1) == '{') {
        position = i + 2;
        return true;
      } else if (c == '\\') {
        i++;
      }
    }
    fail(templateStart, templateStart + 1, "this template is never closed");
    return false;
  }

  /** Scans again, as a regular expression, what was taken for a division. */
  final void scanRegex() {
    boolean inClass = false;
    int end = start + 1;
    for (int c = at(end); c != '/' || inClass; c = at(++end)) {
      if (c == '\\') {
        c = at(++end);
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      }
      if (end >= limit || Chars.isLineBreak(c)) {
        fail(start, end, "this regular expression is never closed");
        return;
      }
    }
    for (end++; Chars.isWordPart(at(end)); end++) {
      if (REGEX_FLAGS.indexOf(at(end)) < 0) {
        fail(end, end + 1, "a regular expression has no such flag");
        return;
      }
    }
    position = end;
    value = text.substring(start, end);
  }

  final void scanNumber() {
    int radix = at(start) == '0' ? radixOf(at(start + 1)) : 10;
    int end = radix == 10 ? skipDecimal() : skipDigits(start + 2, radix);
    boolean hasDigits = radix == 10 || end > start + 2;
    token = Token.NUMBER;
    if (at(end) == 'n') {
      token = Token.BIGINT;
      end++;
    }
    position = end;
    value = text.substring(start, end);
    if (!hasDigits || Chars.isWordPart(at(end))) {
      fail(start, end + 1, "this number is malformed");
    }
  }

  private static int radixOf(int prefix) {
    return switch (prefix) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private int skipDecimal() {
    int end = skipDigits(start, 10);
    boolean legacyOctal = at(start) == '0' && end > start + 1 && skipDigits(start, 8) == end;
    if (legacyOctal) {
      return end;
    }
    if (at(end) == '.') {
      end = skipDigits(end + 1, 10);
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int digits = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
      return Chars.isDigit(at(digits)) ? skipDigits(digits, 10) : end;
    }
    return end;
  }

  private int skipDigits(int from, int radix) {
    int end = from;
    while (Chars.digitValue(at(end)) < radix
        || (at(end) == '_' && end > from && Chars.digitValue(at(end + 1)) < radix)) {
      end++;
    }
    return end;
  }

  /** The value of a stretch of a string, a template or a word. */
  final String decode(int from, int to) {
    int plain = from;
    while (plain < to && at(plain) != '\\' && at(plain) != '\r') {
      plain++;
    }
    if (plain == to) {
      return text.substring(from, to);
    }
    StringBuilder decoded = new StringBuilder(to - from);
    int i = from;
    while (i < to) {
      char c = text.charAt(i++);
      if (c == '\\') {
        i = decodeEscape(i, decoded);
      } else if (c != '\r' || at(i) != '\n') {
        decoded.append(c == '\r' ? '\n' : c);
      }
    }
    return decoded.toString();
  }

  /** Decodes the escape whose letter is at {@code index}, and returns its end. */
  private int decodeEscape(int index, StringBuilder decoded) {
    int c = at(index);
    if (c == 'x') {
      return decodeHex(index, index + 1, index + 3, decoded);
    }
    if (c == 'u') {
      return decodeUnicode(index, decoded);
    }
    if (Chars.digitValue(c) < 8) {
      return decodeOctal(index, decoded);
    }
    if (Chars.isLineBreak(c)) {
      return c == '\r' && at(index + 1) == '\n' ? index + 2 : index + 1;
    }
    int control = "bfnrtv".indexOf(c);
    decoded.append(control < 0 ? (char) c : "\b\f\n\r\t\013".charAt(control));
    return index + 1;
  }

  private int decodeUnicode(int index, StringBuilder decoded) {
    if (at(index + 1) != '{') {
      return decodeHex(index, index + 1, index + 5, decoded);
    }
    int end = index + 2;
    while (Chars.digitValue(at(end)) < 16) {
      end++;
    }
    return at(end) == '}' && end > index + 2
        ? decodeHex(index, index + 2, end, decoded) + 1
        : malformedEscape(index);
  }

  private int decodeHex(int letter, int from, int to, StringBuilder decoded) {
    int code = 0;
    for (int i = from; i < to; i++) {
      int digit = Chars.digitValue(at(i));
      code = code * 16 + digit;
      if (digit == 16 || code > Character.MAX_CODE_POINT) {
        return malformedEscape(letter);
      }
    }
    decoded.appendCodePoint(code);
    return to;
  }

  private int decodeOctal(int index, StringBuilder decoded) {
    int code = 0;
    int end = index;
    while (end < index + 3 && code < 32 && Chars.digitValue(at(end)) < 8) {
      code = code * 8 + at(end++) - '0';
    }
    decoded.append((char) code);
    return end;
  }

  private int malformedEscape(int letter) {
    fail(letter - 1, letter + 1, "this escape sequence is malformed");
    return limit;
  }
}
