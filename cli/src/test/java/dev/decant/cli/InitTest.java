package dev.decant.cli;

import static dev.decant.cli.Projects.app;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitTest {
  private static final String VITE = "/app/vite.config.js";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          vite.config.js    | export default { plugins: [react()] };                        | plugins: [decant(), react()]
          vite.config.ts    | export default defineConfig(() => { return { base: '/' }; }); | { base: '/', plugins: [decant()] }
          vitest.config.mts | const decant = {}; export default decant satisfies Config;    | { plugins: [theDecant()] }
          webpack.config.js | module.exports = { plugins: [] };                             | const decant = require('decant-imports/webpack');
          next.config.mjs   | export default withMdx(config);                               | export default withDecant(withMdx(config));
          metro.config.js   | module.exports = config;                                      | module.exports = withDecant(config);
          jest.config.js    | module.exports = { transform: { ts: ['ts-jest', {}] } };      | ts: ['decant-imports/jest', { transformer: ['ts-jest', {}] }]
          jest.config.json  | {"bail": 1}                                                   | "bail": 1, "transform": { "\\\\.[jt]sx?$": "decant-imports/jest" }
          package.json      | {"jest": {"transform": {"js": "@swc/jest"}}}                  | { "transformer": "@swc/jest" }]}}, "scripts": { "check": "decant check" }}
          package.json      | {"scripts": {"check": "tsc"}}                                 | "check": "tsc", "check:imports": "decant check"
          """)
  void editsAConfigurationOnce(String file, String before, String after) {
    MemoryHost host = app().put("/app/" + file, before);
    Run.of(host, "init --yes");
    Map<String, String> first = new HashMap<>(host.texts());
    assertThat(first.get("/app/" + file)).contains(after);
    assertThat(Run.of(host, "init --yes").stdout()).contains("Nothing to change.");
    assertThat(host.texts()).isEqualTo(first);
  }

  @Test
  void keepsTheLayoutOfTheFile() {
    String start = "import react from \"react-plugin\"\r\n";
    MemoryHost host =
        app()
            .put(
                VITE,
                start
                    + "\r\nexport default {\r\n  plugins: [\r\n    // JSX\r\n    react(),\r\n  ],\r\n}\r\n");
    Run.of(host, "init --yes");
    assertThat(host.text(VITE))
        .isEqualTo(
            start
                + "import decant from \"decant-imports/vite\"\r\n\r\nexport default {\r\n  plugins: [\r\n    decant(),\r\n    // JSX\r\n    react(),\r\n  ],\r\n}\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          vite.config.js    | export default { ...shared };                                   | plugins: [decant(),
          vite.config.js    | export default { plugins: makePlugins() };                      | import decant from 'decant-imports/vite';
          webpack.config.js | const c = { plugins: [] }; c.plugins = []; module.exports = c;  | require('decant-imports/webpack')
          jest.config.js    | module.exports = { preset: 'ts-jest' };                         | { transformer: 'ts-jest' }
          """)
  void givesTheLinesToPasteWhereItCannotEdit(String file, String text, String line) {
    MemoryHost host = app().put("/app/" + file, text);
    assertThat(Run.of(host, "init --yes").stdout()).contains("cannot edit " + file, line);
    assertThat(host.text("/app/" + file)).isEqualTo(text);
  }

  @Test
  void showsTheGainAndWritesABaselineThatLetsTheCheckPass() {
    MemoryHost host = app().put(VITE, "export default {};\n");
    assertThat(Run.of(host, "init --yes").stdout())
        .contains(
            "Vite (vite.config.js): an entry loads 4 modules on average, and 2 with direct imports");
    assertThat(Run.of(host, "check").exitCode()).isZero();
  }

  @Test
  void writesOnlyAfterAYes() {
    MemoryHost host = app().put(VITE, "export default {};\n");
    assertThat(Run.of(host, "init --dry-run").stdout()).contains("+import decant from");
    assertThat(Run.of(host, "init").stderr()).contains("decant init --yes");
    new Run("/app", true).typing("n").start(host, "init");
    assertThat(host.writes()).isEmpty();
    new Run("/app", true).typing("y").start(host, "init");
    assertThat(host.text(VITE)).contains("decant()");
  }
}
