package dev.decant.text;

import java.util.ArrayList;
import java.util.List;

/** Operations on lists of edits, each of which is in order and has no overlaps. */
public final class Edits {
  private Edits() {}

  public static String apply(String text, List<Edit> edits) {
    return apply(text, new Span(0, text.length()), edits);
  }

  /** The part {@code window} of {@code text}, after edits that all lie within it. */
  public static String apply(String text, Span window, List<Edit> edits) {
    List<String> pieces = new ArrayList<>(2 * edits.size() + 1);
    int copied = window.start();
    for (Edit edit : edits) {
      if (edit.span().start() < copied) {
        throw new IllegalArgumentException("edits overlap at offset " + edit.span().start());
      }
      pieces.add(text.substring(copied, edit.span().start()));
      pieces.add(edit.replacement());
      copied = edit.span().end();
    }
    pieces.add(text.substring(copied, window.end()));
    return concatenate(pieces);
  }

  /** Joins long pieces without a StringBuilder, which copies by the character in JavaScript. */
  static String concatenate(List<String> pieces) {
    return pieces.isEmpty() ? "" : concatenate(pieces, 0, pieces.size());
  }

  /** Halving keeps the copying on the JVM at n log n. */
  private static String concatenate(List<String> pieces, int from, int to) {
    if (to - from == 1) {
      return pieces.get(from);
    }
    int middle = (from + to) >>> 1;
    return concatenate(pieces, from, middle).concat(concatenate(pieces, middle, to));
  }

  /**
   * The edits on {@code original} that do what {@code first} and then {@code second} do. Those that
   * touch are merged into one.
   *
   * @param second edits on the text that {@code first} produces
   */
  public static List<Edit> compose(String original, List<Edit> first, List<Edit> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    String between = apply(original, first);
    List<Edit> composed = new ArrayList<>();
    int shift = 0;
    int i = 0;
    int j = 0;
    while (i < first.size() || j < second.size()) {
      int start = Math.min(startOf(first, i, shift), startOf(second, j, 0));
      int originalStart = start - shift;
      int groupStart = j;
      int end = start;
      while (Math.min(startOf(first, i, shift), startOf(second, j, 0)) <= end) {
        if (startOf(first, i, shift) <= end) {
          Edit edit = first.get(i++);
          shift += growth(edit);
          end = Math.max(end, edit.span().end() + shift);
        } else {
          end = Math.max(end, second.get(j++).span().end());
        }
      }
      String replacement = apply(between, new Span(start, end), second.subList(groupStart, j));
      composed.add(new Edit(new Span(originalStart, end - shift), replacement));
    }
    return composed;
  }

  /** Where an offset of the edited text came from. New text comes from the start of its edit. */
  public static int originalOffset(List<Edit> edits, int offsetAfter) {
    int shift = 0;
    for (Edit edit : edits) {
      int start = edit.span().start() + shift;
      if (offsetAfter < start) {
        break;
      }
      if (offsetAfter < start + edit.replacement().length()) {
        return edit.span().start();
      }
      shift += growth(edit);
    }
    return offsetAfter - shift;
  }

  private static int startOf(List<Edit> edits, int index, int shift) {
    return index < edits.size() ? edits.get(index).span().start() + shift : Integer.MAX_VALUE;
  }

  private static int growth(Edit edit) {
    return edit.replacement().length() - (edit.span().end() - edit.span().start());
  }
}
