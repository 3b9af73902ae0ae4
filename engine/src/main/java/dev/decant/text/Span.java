package dev.decant.text;

import org.jspecify.annotations.Nullable;

/** A range of UTF-16 offsets; {@code end} is exclusive. */
public record Span(int start, int end) {
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public boolean encloses(Span other) {
    return start <= other.start && other.end <= end;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that && start == that.start && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }
}
