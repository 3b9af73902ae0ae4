package dev.decant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page itself is tested in a browser, in integration/. */
class ReportTest {
  private final MemoryHost host =
      MemoryHost.of(
          "/app",
          """
          === package.json ===
          {}
          === notes.html ===
          <p>Mine</p>
          === src/start.js ===
          import './a.js';
          === src/a.js ===
          """);

  @ParameterizedTest
  @CsvSource({
    "report -o notes.html, notes.html: error: this is not an earlier report",
    "report -o src, src: error: this is not an earlier report",
    "report --format json -o a.json, --out is for the page",
    "report --entry src/strat.js, did you mean \"start.js\"",
    "report, install Decant again"
  })
  void writesNothingWhenSomethingIsWrong(String commandLine, String message) {
    Run run = Run.of(host, commandLine);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.stderr()).contains(message);
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void ranksTheImportsThatTestsLoadTheMostBy() {
    host.put("/app/src/a.test.js", "import './util.js';\nimport './shared.js';\n")
        .put("/app/src/b.test.js", "import './util.js';\n")
        .put("/app/src/util.js", "import './shared.js';\nimport './chart.js';\n")
        .put("/app/src/chart.js", "import './axis.js';\nimport './shared.js';\n")
        .put("/app/src/axis.js", "import './chart.js';\n")
        .put("/app/src/shared.js", "");
    Json report =
        Json.parse(new Source("/out.json", Run.of(host, "report --format json").stdout()));
    assertThat(report.get("heavyImports").compact().replace('"', '\''))
        .isEqualTo(
            "[{'path':'src/util.js','line':2,'source':'import './chart.js';','target':'src/chart.js','tests':2,'modules':4},"
                + "{'path':'src/chart.js','line':1,'source':'import './axis.js';','target':'src/axis.js','tests':2,'modules':2}]");
  }

  @Test
  void warnsUntilItIsGivenAnEntry() {
    assertThat(Run.of(host, "report --format json").stderr()).contains("found no entry", "--entry");
    Run run = new Run("/app/src", false).start(host, "report --format json --entry start.js");
    assertThat(run.stderr()).isEmpty();
    assertThat(run.stdout()).contains("\"path\": \"src/start.js\"", "\"modules\": 2");
  }

  @Test
  void reportsOnTheRestWhenAFileIsBroken() {
    Run run =
        Run.of(host.put("/app/src/a.js", "let ("), "report --format json --entry src/start.js");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.stderr()).contains("src/a.js:1:");
    assertThat(run.stdout()).contains("\"modules\": 2", "\"errors\": 1");
  }
}
