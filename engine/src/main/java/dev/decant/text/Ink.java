package dev.decant.text;

/** How text looks on a terminal. All text passes through {@link #printable} on its way there. */
public enum Ink {
  PLAIN(""),
  BOLD("1"),
  DIM("2"),
  RED("31"),
  GREEN("32"),
  YELLOW("33"),
  CYAN("36");

  private final String code;

  Ink(String code) {
    this.code = code;
  }

  /** One line of text, made printable, and in this ink if {@code colour} is on. */
  public String paint(String text, boolean colour) {
    String safe = printable(text);
    return colour && this != PLAIN ? "\033[" + code + "m" + safe + "\033[0m" : safe;
  }

  /**
   * Replaces each character that could command a terminal, reorder what it shows or not be encoded,
   * by one visible character. Tabs stay.
   */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c < ' ' && c != '\t') {
        chars[i] = (char) ('␀' + c);
      } else if (c >= 0x7F && (isInvisibleControl(c) || isLoneSurrogate(text, i))) {
        chars[i] = '\uFFFD';
      }
    }
    return new String(chars);
  }

  /** C1 controls, line separators, and the overrides and isolates of bidirectional text. */
  private static boolean isInvisibleControl(char c) {
    return c <= 0x9F || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }

  private static boolean isLoneSurrogate(String text, int at) {
    if (Character.isHighSurrogate(text.charAt(at))) {
      return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
    }
    return Character.isLowSurrogate(text.charAt(at))
        && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1)));
  }
}
