package dev.decant.testing;

import java.util.LinkedHashMap;
import java.util.Map;

/** Several files in one text, each under a line of the form {@code === name ===}. */
public final class Fixture {
  private Fixture() {}

  /** The files in order, with their line endings. Text before the first heading is a comment. */
  public static Map<String, String> split(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    String name = null;
    for (String line : text.split("(?<=\n)", -1)) {
      String heading = line.stripTrailing();
      if (heading.matches("=== .+ ===")) {
        name = heading.substring(4, heading.length() - 4);
        if (files.put(name, "") != null) {
          throw new IllegalArgumentException("the fixture has two files named " + name);
        }
      } else if (name != null) {
        files.merge(name, line, String::concat);
      }
    }
    return files;
  }
}
