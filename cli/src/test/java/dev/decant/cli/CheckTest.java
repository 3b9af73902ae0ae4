package dev.decant.cli;

import static dev.decant.cli.Projects.BEFORE;
import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Severities and formats. The engine's fixtures cover what is found. */
class CheckTest {
  private static final String CONFIG = "/app/decant.config.json";

  @ParameterizedTest
  @CsvSource({"error, 1, true", "warning, 0, true", "note, 0, true", "off, 0, false"})
  void onlyAnErrorFails(String severity, int exitCode, boolean shown) {
    Run run =
        Run.of(
            app().put(CONFIG, "{\"findings\": {\"barrel-import\": \"" + severity + "\"}}"),
            "check");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.stdout().contains(severity + " barrel-import")).isEqualTo(shown);
  }

  @Test
  void whatFixCannotMendFailsOnlyIfAskedTo() {
    Run run = Run.of(appWithEffect(), "check");
    assertThat(run.stdout()).contains("src/ui/b.js:1:1: note: blocks 1 import: ");
    assertThat(run.exitCode()).isZero();
    Run strict =
        Run.of(
            appWithEffect().put(CONFIG, "{\"findings\": {\"blocked-import\": \"error\"}}"),
            "check --quiet");
    assertThat(strict.stdout()).startsWith("error blocked-import").doesNotContain("note", "Found");
    assertThat(strict.exitCode()).isEqualTo(1);
  }

  @Test
  void manyImportsAreSummedUpByBarrelWithTheCostliestFirst() {
    MemoryHost host =
        app()
            .put("/app/src/big/index.js", "export * from '../ui/a.js'; export * from './c.js';")
            .put("/app/src/big/c.js", "export const c = '" + "x".repeat(9000) + "';")
            .put("/app/src/user.js", BEFORE.replace("ui", "big"));
    for (int i = 0; i < 40; i++) {
      host.put("/app/src/user" + i + ".js", BEFORE);
    }
    assertThat(Run.of(host, "check").stdout())
        .startsWith(
            """
            error barrel-import: An import goes through a barrel (42)
              src/big/index.js: 1 import [2 modules, 9.1 kB]
              src/ui/index.js: 41 imports [each up to 2 modules, 76 B]

            """)
        .endsWith("--verbose lists them all.\n");
    assertThat(Run.of(host, "check --verbose").stdout()).contains("src/user39.js:1:1: ");
  }

  @Test
  void findingsKeepToTheNamedPathsAndToTheConfiguration() {
    MemoryHost host = app().put("/app/old/a.js", "import './a.js';");
    assertThat(Run.of(host, "check").stdout()).contains("old/a.js:1:1: this module imports itself");
    assertThat(Run.of(host, "check src").stdout()).doesNotContain("import-cycle");
    assertThat(Run.of(host.put(CONFIG, "{\"exclude\": \"old\"}"), "check").stdout())
        .doesNotContain("import-cycle");
  }

  @Test
  void jsonListsEachFindingWithItsCost() {
    Json report = Json.parse(new Source("/out", Run.of(app(), "check --format json").stdout()));
    assertThat(((Json.Obj) report).members())
        .containsOnlyKeys(
            "findings",
            "baselined",
            "changes",
            "imports",
            "blockers",
            "barrelEdits",
            "unresolved",
            "messages",
            "summary");
    assertThat(report.get("findings").compact())
        .startsWith(
            "[{\"file\":\"src/main.js\",\"line\":1,\"column\":1,\"id\":\"barrel-import\",\"severity\":\"error\"")
        .contains("\"cost\":{\"modules\":2,\"bytes\":76}");
  }

  @Test
  void annotationsEscapeNamesAndText() {
    MemoryHost host =
        app()
            .put("/app/src/a,b:c%\nd.js", BEFORE)
            .put("/app/src/50%/index.js", "export * from '../ui/a.js';")
            .put(MAIN, BEFORE.replace("ui", "50%"));
    List<String> lines = Run.of(host, "check --format github --quiet").stdout().lines().toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0))
        .startsWith(
            "::error file=src/a%2Cb%3Ac%25%0Ad.js,line=1,col=1,title=decant barrel-import::");
    assertThat(lines.get(1)).contains("barrel \"./50%25/index.js\"", "%0Ahelp: ");
  }

  @Test
  void aSyntaxErrorIsAnAnnotationAndNothingElse() {
    Run run = Run.of(app().put(MAIN, "import {,"), "check --format github --quiet");
    assertThat(run.stdout())
        .startsWith("::error file=src/main.js,line=1,col=9,title=decant::expected a name");
    assertThat(run.stderr()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"github, file=app/src/main.js", "sarif, \"uri\":\"app/src/main.js\""})
  void aCodeHostGetsPathsFromTheTopOfTheRepository(String format, String expected) {
    assertThat(Run.of(app().put("/.git/HEAD", ""), "check --format " + format).stdout())
        .contains(expected);
  }

  @Test
  void eachFileOfAPackageIsReadOnce() {
    MemoryHost host = app().put("/app/node_modules/icons/package.json", "{\"sideEffects\": false}");
    StringBuilder barrel = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      barrel.append("export { default as I" + i + " } from './I" + i + ".js';\n");
      host.put("/app/node_modules/icons/I" + i + ".js", "export default 1;")
          .put("/app/src/user" + i + ".js", "import { I" + i + " } from 'icons';");
    }
    host.put("/app/node_modules/icons/index.js", barrel.toString());
    assertThat(Run.of(host, "check").stdout()).contains("20 imports [each up to 20 modules");
    assertThat(host.texts().keySet())
        .allMatch(path -> path.endsWith(".json") || host.reads(path) == 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"barel-import": "off"}                               | did you mean "barrel-import"?
          {"import-cycle": "warn"}                              | did you mean "warning"?
          {"largePackage": "1 GB"}                              | must be a number of bytes, or a size
          {"budgets": [{"modules": 1}]}                         | "findings.budgets[0].entry" must be a path
          {"budgets": [{"entry": "src/main.js"}]}               | sets no limit
          {"budgets": [{"entry": "src/main.js", "modules": -1}]} | must be a number that is not negative
          {"budgets": [{"entry": "src/mian.js", "modules": 1}]} | matches no script
          {"baseline": "known.json"}                            | known.json: error: no such baseline
          """)
  void aWrongSettingIsRefused(String findings, String message) {
    Run run = Run.of(app().put(CONFIG, "{\"findings\": " + findings + "}"), "check");
    assertThat(run.stderr()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
  }
}
