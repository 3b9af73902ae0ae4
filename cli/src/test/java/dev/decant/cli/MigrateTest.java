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
          .babelrc | { plugins: [['import', { libraryName: 'kit', },],], /* JSON5 */ }
          webpack.config.js | module.exports = { module: { rules: [{ use: { loader: 'babel-loader', options: { plugins: [[require('babel-plugin-import'), { libraryName: 'kit' }]] } } }] } }
          vite.config.ts | import react from '@vitejs/plugin-react'; export default { plugins: [react({ babel: { plugins: [['import', { libraryName: 'kit' }]] } })] }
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

  private String transformed(String file, String profile) {
    host.put("/app/" + file, "import { A } from 'kit';");
    return Run.of(host, "transform " + file + (profile.isEmpty() ? "" : " --profile " + profile))
        .stdout();
  }

  @Test
  void aLaterEntryOfOnePluginReplacesTheEarlierAsInBabel() {
    host.put(
        "/app/babel.config.js",
        """
        const to = (folder) => ['transform-imports', { kit: { transform: `kit/${folder}/\\${member}` } }];
        module.exports = {
          plugins: [to('es')],
          env: { test: { plugins: [to('cjs')] }, docs: { plugins: [['transform-imports', false]] } },
          overrides: [{ test: ['./old', /\\.old\\.js$/], plugins: [to('old')], env: { test: { plugins: [to('both')] } } }],
        };
        """);
    assertThat(Run.of(host, "migrate").stderr()).isEmpty();
    assertThat(transformed("a.js", "")).contains("'kit/es/A'");
    assertThat(transformed("a.js", "test")).contains("'kit/cjs/A'");
    assertThat(transformed("a.js", "docs")).contains("'kit'");
    assertThat(transformed("old/a.js", "")).contains("'kit/old/A'");
    assertThat(transformed("a.old.js", "docs")).contains("'kit/old/A'");
    assertThat(transformed("old/a.js", "test")).contains("'kit/both/A'");
  }

  @Test
  void eachEntryThatOneFunctionMakesIsCarriedOver() {
    host.put(
        "/app/babel.config.js",
        "module.exports = { plugins: ['a', 'b'].map((n) => ['import', { libraryName: n }, n]) };");
    assertThat(Run.of(host, "migrate").stdout()).containsOnlyOnce("babel.config.js:1");
    assertThat(written("plugins")).contains("\"a\"", "\"b\"");
  }

  @Test
  void aPackagesOwnFileReplacesTheProjectsUnlessALabelPartsThem() {
    host.put("/app/base.json", "{ plugins: [['import', { libraryName: 'a' }, 'a']] }")
        .put(
            "/app/babel.config.json",
            "{ extends: './base.json', plugins: [['import', { libraryName: 'b' }]] }")
        .put("/app/.babelrc", "{ plugins: [['babel-plugin-import', { libraryName: 'c' }]] }");
    Run.of(host, "migrate");
    assertThat(written("plugins")).contains("\"a\"", "\"c\"").doesNotContain("\"b\"");
  }

  @Test
  void anEntryStaysIfWhatReplacesItCannotGo() {
    host.put(
        "/app/.babelrc.js",
        "module.exports = { plugins: ['lodash'], env: { test: { plugins: [['lodash', { id }]] } } };");
    Run run = Run.of(host, "migrate");
    assertThat(run.stderr())
        .contains("it is merged with an entry that is not", "this option is code");
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void readsTheBundlersAndWritesNoPathOfThisMachine() {
    host.put("/app/src/env.js", "")
        .put("/app/src/env.prod.js", "")
        .put("/app/src/a.js", "import './env.js';\nimport 'old/x';\n")
        .put(
            "/app/rollup.config.mjs",
            """
            import replace from 'rollup-plugin-module-replacement';
            import terser from '@rollup/plugin-terser';
            export default [{ plugins: [replace({ entries: [{ find: 'old', replacement: 'new' }] }), terser(), own()] }];
            """)
        .put(
            "/app/webpack.prod.js",
            """
            const { NormalModuleReplacementPlugin } = require('webpack');
            module.exports = { plugins: [new NormalModuleReplacementPlugin(/env\\.js$/, __dirname + '/src/env.prod.js')] };
            """);
    Run run = Run.of(host, "migrate");
    assertThat(run.stderr()).isEmpty();
    assertThat(run.stdout())
        .contains(
            "rollup.config.mjs:3 @rollup/plugin-terser",
            "rollup.config.mjs:3 (code that was not run)")
        .endsWith("npm uninstall rollup-plugin-module-replacement\n");
    assertThat(host.text(CONFIG)).doesNotContain("/app");
    assertThat(Run.of(host, "transform src/a.js").stdout()).contains("'./env.js'", "'new/x'");
    assertThat(Run.of(host, "transform src/a.js --profile production").stdout())
        .contains("env.prod.js'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          webpack.server.js | module.exports = { plugins: [new (require('webpack').NormalModuleReplacementPlugin)(/a/, 'b')] }
          next.config.js | module.exports = { webpack(c, { webpack }) { c.plugins.push(new webpack.NormalModuleReplacementPlugin(/a/, 'b')); return c; } }
          vite.config.js | import p from 'rollup-plugin-conditional-import'; export default ({ mode }) => ({ plugins: [mode && p()] })
          rollup.config.js | import p from 'rollup-plugin-conditional-import'; export default make(() => [p()])
          .swcrc | [{ "test": "a", "jsc": { "experimental": { "plugins": [["@swc/plugin-transform-imports", {}]] } } }]
          """)
  void namesAnEntryWhoseReachItCannotTell(String file, String text) {
    Run run = Run.of(host.put("/app/" + file, text), "migrate");
    assertThat(run.stderr()).containsOnlyOnce("is not carried over");
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void theForkWithStylesMayBeListedUnderItsParentsName() {
    host.put(
            "/app/package.json",
            "{\"devDependencies\": {\"@shushu.pro/babel-plugin-transform-import\": \"*\"}}")
        .put(
            "/app/.babelrc",
            "{ plugins: [['transform-imports', { kit: { transform: 'kit/${member}', style: 'kit/${member}.css' } }]] }");
    assertThat(Run.of(host, "migrate").stdout())
        .endsWith("uninstall @shushu.pro/babel-plugin-transform-import\n");
    assertThat(transformed("a.js", "")).contains("import ACss from 'kit/A.css'");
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
        ], overrides: [{ test: (f) => f, plugins: ['transform-barrels'] }] };
        """);
    Run run = Run.of(host, "migrate");
    assertThat(run.stdout()).endsWith("npm uninstall babel-plugin-lodash\n");
    assertThat(run.stderr().lines().filter(line -> line.contains("not carried over")))
        .map(line -> line.substring(0, line.indexOf(" is not")))
        .containsExactly(
            "babel.config.js:4:51: warning: babel-plugin-import",
            "babel.config.js:5:12: warning: babel-plugin-transform-require-ignore",
            "babel.config.js:6:34: warning: babel-plugin-transform-imports",
            "babel.config.js:7:24: warning: babel-plugin-transform-barrels");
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
    Run run = Run.of(host.put("/app/.swcrc", "{\n  , }"), "migrate");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.stderr()).startsWith(".swcrc:2:3: error");
    assertThat(host.writes()).isEmpty();
  }
}
