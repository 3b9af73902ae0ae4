package dev.decant.barrels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases in {@code src/test/resources/barrels}. A case is a {@code #### title}, optional
 * settings, its files, and after a line of {@code --->} each file that changes and each import that
 * stays. {@code -Ddecant.update=true} writes the actual results back, to be read in the diff.
 */
class BarrelFixturesTest {
  private static final String RESULT = "--->\n";

  @TestFactory
  List<DynamicTest> fixtures() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/barrels"))) {
      for (Path file : files.sorted().toList()) {
        if (Boolean.getBoolean("decant.update")) {
          update(file);
        }
        for (String text : cases(file)) {
          String title = file.getFileName() + ": " + text.substring(5, text.indexOf('\n'));
          tests.add(DynamicTest.dynamicTest(title, () -> check(text)));
        }
      }
    }
    return tests;
  }

  private static void check(String text) {
    String input = input(text);
    String expected = text.substring(input.length() + RESULT.length()).strip();
    for (String ending : List.of("\n", "\r\n")) {
      BarrelProject project = new BarrelProject(input.replace("\n", ending));
      String actual = project.fix();
      assertThat(actual.strip()).isEqualTo(expected.replace("\n", ending));
      assertThat(project.fix()).as("a second run").doesNotContain("=== ");
    }
  }

  private static void update(Path file) throws IOException {
    List<String> updated = new ArrayList<>();
    for (String text : cases(file)) {
      updated.add(input(text) + RESULT + new BarrelProject(input(text)).fix());
    }
    Files.writeString(file, String.join("\n", updated));
  }

  private static List<String> cases(Path file) throws IOException {
    return List.of(Files.readString(file).split("(?m)(?=^#### )"));
  }

  private static String input(String text) {
    int result = text.indexOf(RESULT);
    return result < 0 ? text.stripTrailing() + "\n" : text.substring(0, result);
  }
}
