package dev.decant.resolve;

import org.jspecify.annotations.Nullable;

/** Patterns in which every {@code *} stands for the same text, slashes included. */
final class Wildcard {
  private Wildcard() {}

  static boolean isPattern(String text) {
    return text.indexOf('*') >= 0;
  }

  /** What the stars stand for, or null if there is no match. Without stars that is empty. */
  static @Nullable String capture(String pattern, String text) {
    int first = pattern.indexOf('*');
    if (first < 0) {
      return pattern.equals(text) ? "" : null;
    }
    if (!text.regionMatches(0, pattern, 0, first)) {
      return null;
    }
    int stars = 0;
    for (int at = first; at >= 0; at = pattern.indexOf('*', at + 1)) {
      stars++;
    }
    int spare = text.length() - (pattern.length() - stars);
    if (spare < 0) {
      return null;
    }
    String captured = text.substring(first, first + spare / stars);
    return fill(pattern, captured).equals(text) ? captured : null;
  }

  static String fill(String pattern, String text) {
    return isPattern(pattern) ? pattern.replace("*", text) : pattern;
  }
}
