package dev.decant.resolve;

import java.util.ArrayList;
import java.util.List;

/** Splits text without the regular expressions that are slow to start in the npm build. */
final class TextParts {
  private TextParts() {}

  /** The non-empty runs of text between any of the {@code separators}. */
  static List<String> of(String text, String separators) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || separators.indexOf(text.charAt(at)) >= 0) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }
}
