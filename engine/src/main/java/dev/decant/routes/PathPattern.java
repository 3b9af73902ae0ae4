package dev.decant.routes;

import java.util.ArrayList;
import java.util.List;

/**
 * The paths of a route and its ancestors, joined into one JavaScript regular expression that
 * accepts what React Router accepts. It is matched against the decoded path, less the basename.
 *
 * @param parameters the name of each capture; that of a splat is {@code *}
 */
record PathPattern(String source, String flags, List<String> parameters) {
  /** A route's own part of the path, without optional segments. */
  record Piece(String path, boolean caseSensitive) {}

  private static final String SPECIAL = "\\.*+?^${}|()[]";

  static PathPattern of(List<Piece> pieces) {
    boolean anySensitive = pieces.stream().anyMatch(Piece::caseSensitive);
    StringBuilder source = new StringBuilder("^");
    List<String> parameters = new ArrayList<>();
    for (Piece piece : pieces) {
      append(stem(piece.path()), anySensitive && !piece.caseSensitive(), source, parameters);
    }
    // An ancestor's splat only lets its children see the rest of the path.
    if (pieces.get(pieces.size() - 1).path().endsWith("*")) {
      parameters.add("*");
      source.append("(?:/(.*))?$");
    } else {
      source.append("/*$");
    }
    return new PathPattern(source.toString(), anySensitive ? "" : "i", parameters);
  }

  /** With one slash in front, and without slashes or a splat at the end; empty if that is all. */
  private static String stem(String path) {
    int start = 0;
    int end = path.endsWith("*") ? path.length() - 1 : path.length();
    while (end > 0 && path.charAt(end - 1) == '/') {
      end--;
    }
    while (start < end && path.charAt(start) == '/') {
      start++;
    }
    return start == end ? "" : "/" + path.substring(start, end);
  }

  private static void append(
      String stem, boolean bothCases, StringBuilder source, List<String> parameters) {
    for (int i = 0; i < stem.length(); i++) {
      char c = stem.charAt(i);
      int end = c == ':' && stem.charAt(i - 1) == '/' ? nameEnd(stem, i + 1) : i + 1;
      if (end > i + 1) {
        parameters.add(stem.substring(i + 1, end));
        source.append("([^/]+)");
        i = end - 1;
      } else if (bothCases && Character.toLowerCase(c) != Character.toUpperCase(c)) {
        source
            .append('[')
            .append(Character.toLowerCase(c))
            .append(Character.toUpperCase(c))
            .append(']');
      } else {
        source.append(SPECIAL.indexOf(c) < 0 ? "" : "\\").append(c);
      }
    }
  }

  /** Whether a segment is a parameter and nothing else. */
  static boolean isParameter(String segment) {
    return segment.length() > 1
        && segment.startsWith(":")
        && nameEnd(segment, 1) == segment.length();
  }

  private static int nameEnd(String text, int start) {
    int end = start;
    while (end < text.length() && (isWord(text.charAt(end)) || text.charAt(end) == '-')) {
      end++;
    }
    return end;
  }

  static boolean isWord(char c) {
    return c < 128 && (c == '_' || Character.isLetterOrDigit(c));
  }
}
