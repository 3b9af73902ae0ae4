package dev.decant.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.text.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Cases in text files. Each is a {@code #### title}, its input, and after a line of {@code --->}
 * its result. {@code -Ddecant.update=true} writes the actual results back, to be read in the diff.
 */
public final class Cases {
  private static final String RESULT = "--->\n";

  private Cases() {}

  /** Runs each case of a folder of resources, with LF and with CRLF. */
  public static List<DynamicTest> in(String folder, UnaryOperator<String> run) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
      for (Path file : files.sorted().toList()) {
        if (Boolean.getBoolean("decant.update")) {
          List<String> updated = new ArrayList<>();
          cases(file).forEach(text -> updated.add(input(text) + RESULT + run.apply(input(text))));
          Files.writeString(file, String.join("\n", updated));
        }
        for (String text : cases(file)) {
          String title = file.getFileName() + ": " + text.substring(5, text.indexOf('\n'));
          tests.add(DynamicTest.dynamicTest(title, () -> check(text, run)));
        }
      }
    }
    return tests;
  }

  /** The files below /app that differ, as a fixture. */
  public static String changes(Map<String, String> before, Map<String, String> after) {
    Map<String, String> changed = new TreeMap<>(after);
    before.keySet().forEach(path -> changed.putIfAbsent(path, "(deleted)\n"));
    changed.entrySet().removeAll(before.entrySet());
    StringBuilder text = new StringBuilder();
    changed.forEach((path, content) -> text.append("=== " + name(path) + " ===\n" + content));
    return text.toString();
  }

  public static String describe(List<Diagnostic> messages) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic message : messages) {
      String line = message.place() == null ? "" : ":" + message.place().line();
      text.append(
          message.severity() + " " + name(message.path()) + line + ": " + message.cause() + "\n");
    }
    return text.toString();
  }

  private static String name(String path) {
    return path.substring("/app/".length());
  }

  private static void check(String text, UnaryOperator<String> run) {
    String input = input(text);
    String expected = text.substring(input.length() + RESULT.length()).strip();
    assertThat(run.apply(input).strip()).isEqualTo(expected);
    String windows = run.apply(input.replace("\n", "\r\n"));
    assertThat(windows.replace("\r\n", "\n").strip()).isEqualTo(expected);
    assertThat(windows.split("\n", -1))
        .as("lines of code end as they did")
        .filteredOn(line -> line.matches("(?s)(import|export|//).*\\S"))
        .isEmpty();
  }

  private static List<String> cases(Path file) throws IOException {
    return List.of(Files.readString(file).split("(?m)(?=^#### )"));
  }

  private static String input(String text) {
    int result = text.indexOf(RESULT);
    return result < 0 ? text.stripTrailing() + "\n" : text.substring(0, result);
  }
}
