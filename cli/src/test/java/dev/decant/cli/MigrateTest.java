package dev.decant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MigrateTest {
  private static final String CONFIG = "/app/decant.config.json";

  private final MemoryHost host = new MemoryHost().put("/app/package.json", "{}");

  private String written(String key) {
    return Json.parse(new Source(CONFIG, host.text(CONFIG))).get(key).compact();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          .babelrc | {"plugins": ["other", ["import", {"libraryName": "kit"}, "label"]]} // a note
          package.json | {"babel": {"plugins": [["babel-plugin-import", {"libraryName": "kit"}]]}}
          babel.config.js | module.exports = { plugins: [[require.resolve('babel-plugin-import'), { libraryName: 'kit' }]] }
          babel.config.cjs | module.exports = function (api) { const libraryName = 'kit'; return { plugins: [['import', { libraryName }]].filter(Boolean) }; }
          babel.config.mjs | const more = [['import', { ...{ libraryName: 'kit' } }]]; export default () => ({ plugins: [x && 'other', ...more] })
          """)
  void readsBabelWhereverItIsConfigured(String file, String text) {
    Run run = Run.of(host.put("/app/" + file, text), "migrate");
    assertThat(run.stderr()).isEmpty();
    assertThat(written("plugins"))
        .isEqualTo("[[\"babel-plugin-import\",{\"libraryName\":\"kit\"}]]");
    assertThat(run.stdout()).contains(file + ":1 ", "npm uninstall babel-plugin-import\n");
    assertThat(host.writes()).containsExactly(CONFIG);
  }

  @Test
  void whatItWritesDoesTheWorkOfSwcAndNext() {
    host.put("/app/pnpm-lock.yaml", "")
        .put("/app/a.js", "import { A } from 'a';\nimport { B } from 'b';\n")
        .put(
            "/app/.swcrc",
            """
            {"jsc": {"experimental": {"plugins": [
              ["@swc/plugin-transform-imports", {"a": {"transform": "a/{{member}}"}}]]}}}
            """)
        .put(
            "/app/next.config.ts",
            """
            const config: NextConfig = { modularizeImports: { b: { transform: 'b/{{member}}' } } };
            export default withMdx({})(withPwa(config));
            """);
    Run run = Run.of(host, "migrate");
    assertThat(run.stderr()).isEmpty();
    assertThat(run.stdout()).endsWith("pnpm remove @swc/plugin-transform-imports\n");
    assertThat(Run.of(host, "transform a.js").stdout())
        .isEqualTo("import A from 'a/A';\nimport B from 'b/B';\n");
  }

  @Test
  void anEnvironmentBecomesAProfile() {
    host.put("/app/.babelrc", "{\"env\": {\"production\": {\"plugins\": [\"lodash\"]}}}");
    Run.of(host, "migrate");
    assertThat(written("profiles"))
        .isEqualTo("{\"production\":{\"plugins\":[[\"babel-plugin-lodash\",{}]]}}");
  }

  @Test
  void saysWhatItCouldNotCarryOverAndKeepsThosePackages() {
    host.put(
        "/app/babel.config.js",
        """
        module.exports = { plugins: [
          'lodash',
          ['import', { libraryName: 'a' }],
          ['import', { libraryName: 'lodash', customName: (name) => name }],
          prod && ['transform-require-ignore', {}],
          ['transform-imports', { kit: { transfrom: 'x' } }],
        ], overrides: [{ test: 'src', plugins: ['transform-barrels'] }] };
        """);
    Run run = Run.of(host, "migrate");
    assertThat(run.stdout()).endsWith("npm uninstall babel-plugin-lodash\n");
    assertThat(run.stderr().lines().filter(line -> line.contains("not carried over")))
        .map(line -> line.substring(0, line.indexOf(" is not")))
        .containsExactly(
            "babel.config.js:4:51: warning: babel-plugin-import",
            "babel.config.js:6:34: warning: babel-plugin-transform-imports",
            "babel.config.js:5:12: warning: babel-plugin-transform-require-ignore",
            "babel.config.js:7:41: warning: babel-plugin-transform-barrels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"decant.config.json", "decant.config.ts", "package.json"})
  void neverOverwritesAConfiguration(String file) {
    host.put("/app/.babelrc", "{\"plugins\": [\"lodash\"]}")
        .put("/app/" + file, "{\"decant\": {}}");
    Run run = Run.of(host, "migrate");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.stderr()).contains(file + " already holds a configuration");
    assertThat(Run.of(host, "migrate --dry-run").stdout()).contains("\"babel-plugin-lodash\"");
    assertThat(host.writes()).isEqualTo(List.of());
  }

  @Test
  void aBrokenFileIsAnErrorWithItsPlace() {
    Run run = Run.of(host.put("/app/.swcrc", "{\n  oops"), "migrate");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.stderr()).startsWith(".swcrc:2:3: error");
    assertThat(host.writes()).isEmpty();
  }
}
