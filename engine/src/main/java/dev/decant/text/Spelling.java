package dev.decant.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user most likely meant. */
public final class Spelling {
  private Spelling() {}

  /** "did you mean ...?" if a candidate is near, else a list of them all. */
  public static String suggest(String name, Collection<String> candidates) {
    String nearest = nearest(name, candidates);
    return nearest != null
        ? "did you mean \"" + nearest + "\"?"
        : "use one of: " + String.join(", ", candidates);
  }

  /** The first of the closest candidates, or null if none is close enough to be a slip. */
  public static @Nullable String nearest(String name, Collection<String> candidates) {
    String typed = fold(name);
    String nearest = null;
    int best = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String meant = fold(candidate);
      int distance = distance(typed, meant);
      boolean slip = distance <= Math.max(1, Math.max(typed.length(), meant.length()) / 3);
      boolean part = typed.length() >= 3 && (meant.contains(typed) || typed.startsWith(meant));
      if ((slip || part) && distance < best) {
        nearest = candidate;
        best = distance;
      }
    }
    return nearest;
  }

  /** Letter case and word separators are not differences. */
  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** The number of insertions, deletions, changes and swaps of neighbours between two words. */
  private static int distance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int change = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        table[i][j] = Math.min(change, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
        }
      }
    }
    return table[a.length()][b.length()];
  }
}
