package dev.decant.syntax;

/** Classes of characters. The platforms' Unicode tables differ, so neither is consulted. */
final class Chars {
  private Chars() {}

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of a hexadecimal digit, or 16 for any other character. */
  static int digitValue(int c) {
    if (isDigit(c)) {
      return c - '0';
    }
    int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  /** Whether {@code c} is white space within a line. */
  static boolean isSpace(int c) {
    return switch (c) {
      case ' ', '\t', 0x0B, '\f', 0xA0, 0x1680, 0x202F, 0x205F, 0x3000, 0xFEFF -> true;
      default -> c >= 0x2000 && c <= 0x200A;
    };
  }

  static boolean isBlank(int c) {
    return isSpace(c) || isLineBreak(c);
  }

  static boolean isWordPart(int c) {
    if (c >= 0x80) {
      return !isBlank(c) && !isSymbol(c);
    }
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' || isDigit(c);
  }

  /** The blocks of punctuation, symbols and emoji. All else beyond ASCII passes for a letter. */
  private static boolean isSymbol(int c) {
    if (c < 0xC0) {
      return c != 0xAA && c != 0xB5 && c != 0xB7 && c != 0xBA;
    }
    if (c >= 0x2000 && c <= 0x206F) {
      return c != 0x200C && c != 0x200D && c != 0x203F && c != 0x2040 && c != 0x2054;
    }
    return c == 0xD7
        || c == 0xF7
        || (c >= 0x20A0 && c <= 0x20CF)
        || (c >= 0x2190 && c <= 0x2BFF)
        || (c >= 0x3001 && c <= 0x3004)
        || (c >= 0x3008 && c <= 0x3020)
        || (c >= 0xD83C && c <= 0xD83E)
        || (c >= 0xFF01 && c <= 0xFF0F)
        || (c >= 0xFF1A && c <= 0xFF20)
        || c == 0xFFFD;
  }
}
