package dev.decant.text;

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
}
