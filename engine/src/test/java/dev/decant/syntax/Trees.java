package dev.decant.syntax;

import dev.decant.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What the parser's tests share. In their one-line programs, ⏎ is a line break. */
final class Trees {
  private Trees() {}

  static Program parse(String path, String code) {
    return Parser.parse(new Source(path, code.replace('⏎', '\n')));
  }

  static List<Node> nodes(Program program) {
    List<Node> nodes = new ArrayList<>();
    program.root().walk(nodes::add);
    return nodes;
  }

  /** The programs of valid.txt: one on each line, under the name of its file. */
  static List<Source> validPrograms() {
    try (InputStream in = Trees.class.getResourceAsStream("valid.txt")) {
      List<Source> programs = new ArrayList<>();
      String path = "";
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("=== ")) {
          path = line.substring(4);
        } else {
          programs.add(new Source(path, line.replace('⏎', '\n')));
        }
      }
      return programs;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
