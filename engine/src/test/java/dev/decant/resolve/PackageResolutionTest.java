package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackageResolutionTest {
  private static final Layout PACKAGES =
      Layout.of(
          """
          package.json = {'name': 'app', 'exports': {'./self': './src/self.js'}, 'imports': {
            '#a': './src/self.js', '#lib/*': './src/lib/*.js', '#dep': 'plain', '#fs': 'fs',
            '#env': {'node': './src/self.js', 'default': './src/lib/x.ts'}, '#out': '../x.js',
            '#typed': {'types': './src/lib/x.ts', 'default': './src/self.js'}}}
          src/self.js src/lib/x.ts node_modules/single.js node_modules/@s/bare/index.js
          node_modules/plain/package.json = {'main': 'lib/main', 'module': 'esm/main.js'}
          node_modules/plain/lib/main.js node_modules/plain/lib/main.ts node_modules/plain/esm/main.js
          src/near/node_modules/plain/index.js
          node_modules/modern/package.json = {'module': 'esm.js'}
          node_modules/modern/esm.js
          node_modules/sugar/package.json = {'main': 'b.js', 'exports': {'require': './b.js', 'default': './a.js'}}
          node_modules/sugar/a.js node_modules/sugar/b.js
          node_modules/map/package.json = {'exports': {
            '.': {'node': {'require': './b.js'}, 'worker': './b.js', 'default': './a.js'},
            './*': './lib/*.js', './*.js': './lib/*.js', './deep/*': './lib/*/*.js', './private/*': null,
            './list': ['bad', './a.js'], './later': ['./gone.js', './b.js'], './gone': './gone.js',
            './up': './../plain/lib/main.js', './none': {'node': null, 'default': './a.js'}, './bare': './a'}}
          node_modules/map/a.js node_modules/map/b.js node_modules/map/lib/x.js node_modules/map/lib/y/y.js
          node_modules/map/lib/private/key.js
          node_modules/swap/package.json = {'main': 'node.js', 'browser': {
            './node.js': './web.js', './lib/io': false, 'plain': './web.js', 'fs': 'single'}}
          node_modules/swap/node.js node_modules/swap/web.js node_modules/swap/lib/io.js
          node_modules/broken/package.json = {'main':
          node_modules/broken/index.js
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/main.js   | plain           | node_modules/plain/lib/main.js
          src/main.ts   | plain           | node_modules/plain/lib/main.js
          src/main.js   | plain/esm/main  | node_modules/plain/esm/main.js
          src/near/a.js | plain           | src/near/node_modules/plain/index.js
          src/near/a.js | plain/esm/main  | node_modules/plain/esm/main.js
          src/main.js   | single          | node_modules/single.js
          src/main.js   | @s/bare         | node_modules/@s/bare/index.js
          src/main.js   | modern          | node_modules/modern/esm.js
          src/main.js   | app/self        | src/self.js
          src/main.js   | app/src/self.js | !package.json does not export "./src/self.js"
          src/main.js   | absent          | !no such file or package
          src/main.js   | Plain           | !its letter case differs from that of "plain"
          src/main.js   | broken          | !node_modules/broken/package.json is not valid
          """)
  void findsPackages(String importer, String specifier, String expected) {
    assertThat(Layout.resolve(PACKAGES.resolver(), specifier, importer, Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IMPORT  | sugar           | node_modules/sugar/a.js
          REQUIRE | sugar           | node_modules/sugar/b.js
          IMPORT  | sugar/a.js      | !node_modules/sugar/package.json does not export "./a.js"
          IMPORT  | map             | node_modules/map/a.js
          REQUIRE | map             | node_modules/map/b.js
          IMPORT  | map/x           | node_modules/map/lib/x.js
          IMPORT  | map/x.js        | node_modules/map/lib/x.js
          IMPORT  | map/x?raw       | node_modules/map/lib/x.js?raw
          IMPORT  | map/deep/y      | node_modules/map/lib/y/y.js
          IMPORT  | map/list        | node_modules/map/a.js
          IMPORT  | map/later       | node_modules/map/b.js *
          IMPORT  | map/private/key | !node_modules/map/package.json blocks "./private/key"
          IMPORT  | map/none        | !node_modules/map/package.json blocks "./none"
          IMPORT  | map/up          | !node_modules/map/package.json blocks "./up"
          IMPORT  | map/../a        | !node_modules/map/package.json blocks "./../a"
          IMPORT  | map/bare        | !node_modules/map/package.json maps it to "./a", which is missing
          """)
  void obeysExports(Mode mode, String specifier, String expected) {
    assertThat(Layout.resolve(PACKAGES.resolver(), specifier, "src/main.js", mode))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sugar | node_modules/sugar/b.js
          map   | node_modules/map/a.js
          """)
  void aHostMayRequireWhatIsImported(String specifier, String expected) {
    ResolverOptions options = ResolverOptions.defaults().withConditions(List.of("require"));
    assertThat(Layout.resolve(PACKAGES.resolver(options), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#a'     | src/self.js
          '#lib/x' | src/lib/x.ts
          '#dep'   | node_modules/plain/lib/main.js
          '#fs'    | node:fs
          '#env'   | src/self.js *
          '#typed' | src/self.js
          '#out'   | !package.json blocks "#out"
          '#other' | !the "imports" of package.json do not define it
          """)
  void obeysImports(String specifier, String expected) {
    assertThat(Layout.resolve(PACKAGES.resolver(), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/main.js            | swap        | node_modules/swap/node.js *
          src/main.js            | swap/web    | node_modules/swap/web.js
          node_modules/swap/a.js | ./lib/io.js | node_modules/swap/lib/io.js *
          node_modules/swap/a.js | plain       | node_modules/plain/lib/main.js *
          """)
  void marksWhatABrowserWouldReplace(String importer, String specifier, String expected) {
    assertThat(Layout.resolve(PACKAGES.resolver(), specifier, importer, Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/main.js            | swap        | node_modules/swap/web.js
          src/main.js            | plain       | node_modules/plain/esm/main.js
          src/main.js            | swap/lib/io | !node_modules/swap/package.json replaces it with an empty module
          node_modules/swap/a.js | plain       | node_modules/swap/web.js
          node_modules/swap/a.js | fs          | node_modules/single.js
          """)
  void replacesForABrowser(String importer, String specifier, String expected) {
    ResolverOptions options =
        ResolverOptions.defaults()
            .withHostIsKnown(true)
            .withMainFields(List.of("browser", "module", "main"));
    assertThat(Layout.resolve(PACKAGES.resolver(options), specifier, importer, Mode.IMPORT))
        .isEqualTo(expected);
  }

  private static final Layout MONOREPO =
      Layout.of(
          """
          package.json = {'workspaces': ['packages/*', './tools/**', '!packages/old']}
          packages/ui/package.json = {'name': '@acme/ui', 'exports': {'.': './src/index.ts'}}
          packages/old/package.json = {'name': 'old'}
          tools/a/b/package.json = {'name': 'tool'}
          tools/again -> ..
          packages/ui/src/index.ts packages/old/index.js tools/a/b/index.js
          node_modules/dep -> .pnpm/dep@1/node_modules/dep
          node_modules/.pnpm/dep@1/node_modules/peer -> ../../peer@2/node_modules/peer
          node_modules/.pnpm/dep@1/node_modules/dep/index.js node_modules/.pnpm/peer@2/node_modules/peer/index.js
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          packages/web/a.ts         | @acme/ui | packages/ui/src/index.ts
          packages/web/a.ts         | tool     | tools/a/b/index.js
          packages/web/a.ts         | old      | !no such file or package
          packages/web/a.ts         | dep      | node_modules/.pnpm/dep@1/node_modules/dep/index.js
          packages/web/a.ts         | peer     | !no such file or package
          node_modules/dep/index.js | peer     | node_modules/.pnpm/peer@2/node_modules/peer/index.js
          node_modules/dep/index.js | tool     | !no such file or package
          """)
  void findsWorkspacesAndPnpmStores(String importer, String specifier, String expected) {
    assertThat(Layout.resolve(MONOREPO.resolver(), specifier, importer, Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "packages:\n  - 'libs/*' # ours\n\n  - \"!libs/old\"\ncatalog:\n  - other/*\n",
        "# ours\r\npackages:\r\n- libs/ui\r\n",
        "packages: ['apps/*', libs/ui]"
      })
  void readsPnpmWorkspaces(String yaml) {
    Layout layout =
        Layout.of(
            """
            libs/ui/package.json = {'name': 'ui'}
            libs/old/package.json = {'name': 'old'}
            other/x/package.json = {'name': 'x'}
            libs/ui/index.js libs/old/index.js other/x/index.js
            """);
    layout.host().put("/app/pnpm-workspace.yaml", yaml);
    assertThat(List.of("ui", "old", "x"))
        .map(name -> Layout.resolve(layout.resolver(), name, "a.js", Mode.IMPORT))
        .containsExactly(
            "libs/ui/index.js", "!no such file or package", "!no such file or package");
  }
}
