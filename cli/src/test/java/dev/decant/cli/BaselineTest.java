package dev.decant.cli;

import static dev.decant.cli.Projects.BEFORE;
import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final String FILE = "/app/decant-baseline.json";

  private static MemoryHost accepted() {
    MemoryHost host = app().put("/app/lib/other.js", BEFORE.replace("./ui", "../src/ui"));
    assertThat(Run.of(host, "check --write-baseline").exitCode()).isZero();
    return host;
  }

  @Test
  void theFileIsSortedAndHoldsNoPosition() {
    assertThat(accepted().text(FILE))
        .isEqualTo(
            """
            {
              "version": 1,
              "findings": {
                "lib/other.js": {"barrel-import":["../src/ui/index.js"]},
                "package.json": {"missing-side-effects":[""]},
                "src/main.js": {"barrel-import":["./ui/index.js"]}
              }
            }
            """);
  }

  @Test
  void aKnownFindingStaysKnownWhenItMovesAndWhereverTheCheckRuns() {
    MemoryHost host =
        accepted().put(MAIN, "// A new comment.\n\n" + BEFORE.replace("{ a }", "{ a, b }"));
    Run run = Run.of(host, "check");
    assertThat(run.stdout()).endsWith("Found nothing besides the 3 in the baseline.\n");
    assertThat(run.exitCode()).isZero();
    assertThat(new Run("/app/src", false).start(host, "check").exitCode()).isZero();
    assertThat(Run.of(host, "check --no-baseline").exitCode()).isEqualTo(1);
  }

  @Test
  void oneMoreOfTheSameIsNew() {
    Run run =
        Run.of(accepted().put(MAIN, BEFORE + "import { b } from './ui/index.js';\n"), "check");
    assertThat(run.stdout()).contains("src/main.js:3:1: ").doesNotContain("src/main.js:1:1");
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @Test
  void writingForSomePathsKeepsTheRest() {
    MemoryHost host = accepted().put(MAIN, Projects.AFTER);
    Run.of(host, "check src --write-baseline");
    assertThat(host.text(FILE))
        .contains("lib/other.js", "{\"missing-side-effects\":[\"\"]}")
        .doesNotContain("src/main.js");
  }

  @Test
  void aBudgetIsNeverAccepted() {
    MemoryHost host =
        app()
            .put(
                "/app/decant.config.json",
                "{\"findings\": {\"budgets\": [{\"entry\": \"src/main.js\", \"modules\": 1}]}}");
    assertThat(Run.of(host, "check --write-baseline").exitCode()).isEqualTo(1);
    assertThat(host.text(FILE)).doesNotContain("over-budget");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"version": 2, "findings": []}               | this baseline is in format 2
          {"version": 1, "findings": { <<<<<<< HEAD }} | decant-baseline.json:1:30: error
          {"version": 1, "findings": {"a.js": 1}}      | must be an object
          """)
  void aBrokenOneIsRefusedAndCanBeWrittenAnew(String text, String message) {
    MemoryHost host = app().put(FILE, text);
    Run run = Run.of(host, "check");
    assertThat(run.stderr()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(Run.of(host, "check src --write-baseline").exitCode()).isEqualTo(2);
    assertThat(Run.of(host, "check --write-baseline").exitCode()).isZero();
  }

  @Test
  void noOtherFileIsOverwritten() {
    MemoryHost host = app();
    assertThat(Run.of(host, "check --write-baseline --baseline src/main.js").stderr())
        .contains("not a baseline, so it is not overwritten");
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void aFailedWriteIsReported() {
    Run run = Run.of(app().failWrites(FILE, "no space left on device"), "check --write-baseline");
    assertThat(run.stderr()).contains("cannot be written: no space left on device");
    assertThat(run.exitCode()).isEqualTo(2);
  }
}
