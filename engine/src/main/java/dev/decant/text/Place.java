package dev.decant.text;

/** A span of a particular file. */
public record Place(Source source, Span span) {
  public String path() {
    return source.path();
  }

  public int line() {
    return source.line(span.start());
  }

  public int column() {
    return source.column(span.start());
  }
}
