package dev.decant.resolve;

import dev.decant.text.Paths;
import java.util.List;

/** The marks that React Native and its ports put before an extension. */
public final class Platforms {
  /** The most widely used first. */
  public static final List<String> MARKS =
      List.of(".native", ".ios", ".android", ".web", ".windows", ".macos", ".visionos", ".tv");

  private Platforms() {}

  /** A file's name without its extension or a mark before that. */
  public static String stem(String name) {
    String stem = Paths.withoutExtension(name);
    return MARKS.contains(Paths.extension(stem)) ? Paths.withoutExtension(stem) : stem;
  }
}
