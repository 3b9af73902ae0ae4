package dev.decant.split;

import dev.decant.syntax.edit.Literals;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the types in JSDoc comments, which are all the types that a JavaScript file has. */
final class DocTypes {
  private DocTypes() {}

  /** The names that stand in braces after a tag, as in {@code @param {Map<Key, ns.Value>}}. */
  static Set<String> namedBy(String comment) {
    Set<String> names = new LinkedHashSet<>();
    for (int tag : tags(comment)) {
      int open = skipSpace(comment, endOfName(comment, tag + 1));
      int close = comment.startsWith("@import", tag) ? open : endOfType(comment, open);
      for (int at = open; at < close; at++) {
        int end = endOfName(comment, at);
        if (end > at && !isMemberOrText(comment, at) && !comment.startsWith(":", end)) {
          names.add(comment.substring(at, end));
        }
        at = end;
      }
    }
    return names;
  }

  /** The names of its {@code @typedef}s and {@code @callback}s. */
  static List<String> declaredBy(String comment) {
    List<String> names = new ArrayList<>();
    for (int tag : tags(comment)) {
      if (comment.startsWith("@typedef", tag) || comment.startsWith("@callback", tag)) {
        int type = skipSpace(comment, endOfName(comment, tag + 1));
        int name = skipSpace(comment, endOfType(comment, type));
        names.add(comment.substring(name, endOfName(comment, name)));
      }
    }
    return names;
  }

  private static boolean isMemberOrText(String comment, int name) {
    return "./'\"".indexOf(comment.charAt(name - 1)) >= 0 && !comment.startsWith("...", name - 3);
  }

  private static List<Integer> tags(String comment) {
    List<Integer> tags = new ArrayList<>();
    int at = comment.startsWith("/**") ? comment.indexOf('@') : -1;
    for (; at >= 0; at = comment.indexOf('@', at + 1)) {
      if (comment.charAt(at - 1) != '{') {
        tags.add(at);
      }
    }
    return tags;
  }

  /** The end of the braces that open at {@code start}; {@code start} itself if none do. */
  private static int endOfType(String comment, int start) {
    if (!comment.startsWith("{", start) || comment.startsWith("{@", start)) {
      return start;
    }
    int depth = 0;
    for (int at = start; at < comment.length(); at++) {
      depth += comment.charAt(at) == '{' ? 1 : comment.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return start;
  }

  private static int endOfName(String comment, int start) {
    int end = start;
    while (end < comment.length() && Literals.isNamePart(comment.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int skipSpace(String comment, int start) {
    int end = start;
    while (end < comment.length() && " \t\r\n*".indexOf(comment.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }
}
