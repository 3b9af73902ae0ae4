package dev.decant.analysis.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.analysis.load.Models;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.project.Project;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases in {@code src/test/resources/findings}. A case is a {@code #### id: title}, its
 * files, and after a line of {@code --->} the findings with that id. {@code PAD(n)} stands for a
 * string of n characters. {@code -Ddecant.update=true} writes the actual results back.
 */
class FindingFixturesTest {
  private static final String RESULT = "--->\n";
  private static final Pattern PAD = Pattern.compile("PAD\\((\\d+)\\)");

  private record Case(String title, String input, String expected) {
    static Case of(String text) {
      String[] halves = text.split(RESULT, -1);
      return new Case(
          text.substring(5, text.indexOf('\n')),
          halves[0].stripTrailing() + "\n",
          halves.length > 1 ? halves[1].strip() : "");
    }

    String id() {
      return title.substring(0, title.indexOf(':'));
    }

    String actual() {
      Project project =
          Models.project(
              PAD.matcher(input)
                  .replaceAll(pad -> "'" + "x".repeat(Integer.parseInt(pad.group(1))) + "'"));
      StringBuilder text = new StringBuilder();
      for (Finding finding : inspect(project)) {
        if (finding.kind().id().equals(id())) {
          text.append(
              "%s: %s [%d, %.0f]\n"
                  .formatted(
                      where(finding.place()),
                      finding.message(),
                      finding.cost().modules(),
                      finding.cost().bytes()));
          finding
              .related()
              .forEach(
                  related ->
                      text.append("  " + where(related.place()) + ": " + related.note() + "\n"));
          text.append("  help: " + finding.remedy() + "\n");
        }
      }
      return text.toString();
    }
  }

  static List<Finding> inspect(Project project) {
    FindingSettings settings = FindingSettings.read(project.config().findings());
    Coverage coverage = new Coverage(project.layout(), null);
    return new Inspection(
            project, project.plan(SideEffectsMode.ANALYZE), coverage, settings, "/app")
        .findings();
  }

  @TestFactory
  List<DynamicTest> fixtures() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : files()) {
      if (Boolean.getBoolean("decant.update")) {
        Files.writeString(
            file,
            String.join(
                "\n",
                cases(file).stream().map(one -> one.input() + RESULT + one.actual()).toList()));
      }
      for (Case one : cases(file)) {
        tests.add(
            DynamicTest.dynamicTest(
                one.title(), () -> assertThat(one.actual().strip()).isEqualTo(one.expected())));
      }
    }
    return tests;
  }

  @Test
  void everyKindHasAPositiveAndANegativeCase() throws IOException {
    Set<String> seen = new HashSet<>();
    for (Path file : files()) {
      cases(file).forEach(one -> seen.add(one.id() + (one.expected().isEmpty() ? " -" : " +")));
    }
    for (FindingKind kind : FindingKind.values()) {
      assertThat(seen).contains(kind.id() + " +", kind.id() + " -");
    }
  }

  private static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/findings"))) {
      return files.sorted().toList();
    }
  }

  private static List<Case> cases(Path file) throws IOException {
    return Stream.of(Files.readString(file).split("(?m)(?=^#### )")).map(Case::of).toList();
  }

  private static String where(Place place) {
    return Paths.relative("/app", place.path()) + ":" + place.line() + ":" + place.column();
  }
}
