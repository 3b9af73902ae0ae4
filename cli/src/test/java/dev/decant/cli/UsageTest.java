package dev.decant.cli;

import static dev.decant.cli.Projects.AFTER;
import static dev.decant.cli.Projects.BEFORE;
import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flags, help and the finding of the configuration. */
class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fxi                        | unknown command "fxi" | did you mean "fix"?
          fix --dryrun               | unknown option "--dryrun" | did you mean "--dry-run"?
          fix --delete               | unknown option "--delete" | did you mean "--delete-unused-barrels"?
          fix -z                     | unknown option "-z" | "decant fix --help" lists the options
          fix --dry-run=no           | --dry-run takes no value | write --dry-run alone
          fix --format               | --format needs a value | json
          fix --config --dry-run     | --config needs a value | write --config FILE
          fix --side-effects=analyse | --side-effects cannot be "analyse" | did you mean "analyze"?
          check --dry-run            | --dry-run is not an option of check | it belongs to "decant fix"
          fix Src/main.js            | Src/main.js: error: no such file or folder | did you mean "src" for "Src"?
          fix -c absent.json         | absent.json: error | no such file or folder
          transform src              | one folder and --out-dir | decant transform src --out-dir build
          transform src -o .         | the output folder holds the source | name another
          transform src -o node_modules/x | nothing in node_modules is ever written | name another
          transform package.json     | package.json: error | not a JavaScript or TypeScript file
          """)
  void badUsageWritesNothing(String commandLine, String cause, String remedy) {
    MemoryHost host = app();
    Run run = Run.of(host, commandLine);
    assertThat(run.stderr()).contains(cause, remedy);
    assertThat(run.stdout()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void noCommandIsBadUsage() {
    Run run = Run.of(app(), "");
    assertThat(run.stderr()).isEqualTo(Run.of(app(), "--help").stdout()).contains("fix [paths]");
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"check", "fix", "transform", "why", "report", "split", "index", "migrate"})
  void theManualHasEveryFlagOfTheHelp(String command) throws IOException {
    String help = Run.of(app(), "help " + command).stdout();
    assertThat(help)
        .isEqualTo(Run.of(app(), command + " -h").stdout())
        .contains("decant " + command);
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    StringBuilder manual = new StringBuilder();
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of("../docs"), "*.md")) {
      for (Path page : pages) {
        manual.append(Files.readString(page));
      }
    }
    assertThat(manual)
        .contains(
            Pattern.compile("--[a-z-]+")
                .matcher(help)
                .results()
                .map(flag -> flag.group())
                .toList());
  }

  @Test
  void theVersionIsThatOfThePackage() throws IOException {
    Json manifest =
        Json.parse(new Source("/package.json", Files.readString(Path.of("../package.json"))));
    assertThat(Run.of(app(), "--version").stdout()).isEqualTo(manifest.string("version") + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          decant.config.json | /* off */ {"barrels": false,}                  | fix
          package.json       | {"decant": {"barrels": false}}                 | fix src
          etc/other.json     | {"exclude": "../src"}                          | --config etc/other.json fix
          decant.config.json | {"include": "lib"}                             | fix
          decant.config.json | {"barrels": {"ignore": "src/ui/index.js"}}     | fix
          decant.config.json | {"barrels": {"ignore": ["./ui/index.js"]}}     | fix
          """)
  void theConfigurationCanHoldAnImport(String file, String text, String commandLine) {
    MemoryHost host = app().put("/app/" + file, text);
    assertThat(Run.of(host, commandLine).exitCode()).isZero();
    assertThat(host.text(MAIN)).isEqualTo(BEFORE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"sideEffects\": \"none\"}", "{\"pure\": [\"src/ui/b.js\"]}"})
  void theConfigurationCanFreeAnImport(String config) {
    MemoryHost host = appWithEffect().put("/app/decant.config.json", config);
    Run.of(host, "fix");
    assertThat(host.text(MAIN)).isEqualTo(AFTER);
  }

  @Test
  void aFlagOverridesTheConfiguration() {
    MemoryHost host = appWithEffect().put("/app/decant.config.json", "{\"sideEffects\": \"none\"}");
    Run.of(host, "fix --side-effects analyze");
    assertThat(host.text(MAIN)).isEqualTo(BEFORE);
  }

  @Test
  void aMistakeInTheConfigurationIsShownInPlace() {
    Run run =
        Run.of(app().put("/app/package.json", "{\n  \"decant\": { \"exlude\": [] }\n}"), "fix");
    assertThat(run.stderr())
        .isEqualTo(
            """
            package.json:2:15: error: unknown setting "exlude"
              2 |   "decant": { "exlude": [] }
                |               ^^^^^^^^
              help: did you mean "exclude"?
            """);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void onlyTheNpmBuildRunsAScript() {
    MemoryHost host = app().put("/app/decant.config.ts", "export default { barrels: false };");
    assertThat(Run.of(host, "check").stderr())
        .contains("decant.config.ts: error", "use the npm build");
    assertThat(
            new Run("/app", false)
                .withScriptResult("{\"barrels\": false}")
                .start(host, "check")
                .exitCode())
        .isZero();
  }

  @Test
  void twoConfigurationsAreRefused() {
    MemoryHost host =
        app().put("/app/decant.config.json", "{}").put("/app/package.json", "{\"decant\": {}}");
    assertThat(Run.of(host, "fix").stderr())
        .contains("there is a second configuration, in package.json");
  }

  @Test
  void aConfigurationThatDoesNotApplyIsPointedOut() {
    MemoryHost host = app().put("/app/src/decant.config.json", "{}");
    assertThat(Run.of(host, "check").stderr()).startsWith("src/decant.config.json: warning");
    assertThat(Run.of(host, "check src").stderr()).isEmpty();
  }
}
