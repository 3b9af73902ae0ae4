package dev.decant.syntax.facts;

import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A table of examples in a text file. Each is some lines of code, then a line that starts with
 * {@code -->} and gives the expected {@link Summary}. A line {@code # name.ts: topic} gives the
 * file name and the topic of the examples below it.
 */
final class Examples {
  record Example(String path, String topic, String code, String expected) {
    Program parse() {
      return Parser.parse(new Source("/" + path, code));
    }

    @Override
    public String toString() {
      return topic + ": " + code.lines().findFirst().orElse("");
    }
  }

  private Examples() {}

  static List<Example> read(String resource) throws IOException {
    List<Example> examples = new ArrayList<>();
    String[] heading = {};
    List<String> code = new ArrayList<>();
    for (String line : lines(resource)) {
      if (line.startsWith("# ")) {
        heading = line.substring(2).split(": ", 2);
      } else if (line.startsWith("-->")) {
        examples.add(
            new Example(
                heading[0], heading[1], String.join("\n", code), line.substring(3).strip()));
        code.clear();
      } else if (!line.isEmpty()) {
        code.add(line);
      }
    }
    return examples;
  }

  private static List<String> lines(String resource) throws IOException {
    try (InputStream in = Examples.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
