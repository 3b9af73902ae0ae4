package dev.decant.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file's text. A byte-order mark, if there is one, is its first character. */
public final class Source {
  private final String path;
  private final String text;

  /** Built on first use, since most files never appear in a message. */
  private volatile int @Nullable [] lineStarts;

  public Source(String path, String text) {
    this.path = path;
    this.text = text;
  }

  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  public String slice(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** The line that holds {@code offset}, counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of {@code offset}, counted from 1. */
  public int column(int offset) {
    return Math.max(0, offset - lineSpan(offset).start()) + 1;
  }

  /** The line that holds {@code offset}, without its line ending or a byte-order mark. */
  public Span lineSpan(int offset) {
    int start = offset;
    while (start > 0 && !isLineBreak(text.charAt(start - 1))) {
      start--;
    }
    if (start == 0 && text.startsWith("\uFEFF")) {
      start = 1;
    }
    int end = Math.max(start, offset);
    while (end < text.length() && !isLineBreak(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  /** The line ending in use at {@code offset}: the next one, else the last one, else LF. */
  public String lineEnding(int offset) {
    Span line = lineSpan(offset);
    int at = line.end() < text.length() ? line.end() : line.start() - 1;
    if (at < 0 || !isLineBreak(text.charAt(at))) {
      return "\n";
    }
    boolean pair = text.startsWith("\r\n", text.charAt(at) == '\r' ? at : at - 1);
    return pair ? "\r\n" : String.valueOf(text.charAt(at));
  }

  public static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        if (isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
