package dev.decant.analysis.load;

/**
 * How much is loaded.
 *
 * @param bytes of source as it is on disk; a double because {@code long} is slow in JavaScript
 */
public record Size(int modules, double bytes) {
  public static final Size NONE = new Size(0, 0);

  public Size plus(Size other) {
    return new Size(modules + other.modules, bytes + other.bytes);
  }

  public Size minus(Size other) {
    return new Size(modules - other.modules, bytes - other.bytes);
  }
}
