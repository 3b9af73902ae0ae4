package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeScriptResolutionTest {
  private static final Layout CONFIGS =
      Layout.of(
          """
          tsconfig.json = {'extends': ['@acme/config/strict', './config/base'], 'include': ['src']}
          node_modules/@acme/config/package.json = {'exports': {'./strict': './s.json'}}
          node_modules/@acme/config/s.json = {'compilerOptions': {'verbatimModuleSyntax': true, 'module': 'CommonJS'}}
          config/base.json = /* shared */ {'compilerOptions': {'baseUrl': '../src', 'module': 'ESNext', 'paths': {
            '@ui': ['ui/index.ts'], '@/*': ['gen/*', '*'], '@/ui/*': ['ui/v2/*'], 'dep': ['dep.d.ts'],
            '#x': ['limits'], 'own/*': ['${configDir}/own/*'],},},}
          src/ui/index.ts src/ui/v2/a.ts src/ui/a.ts src/gen/g.ts src/g.ts src/limits.ts src/dep.d.ts
          own/o.ts node_modules/dep/index.js node_modules/dep/inner.js
          heir/tsconfig.json = {'extends': '..', 'compilerOptions': {'verbatimModuleSyntax': null}}
          heir/own/o.ts
          js/jsconfig.json = {'compilerOptions': {'paths': {'~/*': ['./lib/*']}, 'jsxFactory': 'h'}}
          js/lib/l.js
          vite/tsconfig.json = {'files': [], 'references': [{'path': './tsconfig.app.json'}, {'path': 'node'}]}
          vite/tsconfig.app.json = {'include': ['src/**/*'], 'exclude': ['**/*.test.ts'], 'references': [{'path': '.'}],
            'compilerOptions': {'paths': {'x': ['./app.ts']}, 'importsNotUsedAsValues': 'preserve'}}
          vite/node/tsconfig.json = {'include': ['../src/[id]'], 'files': ['../vite.config.ts'],
            'compilerOptions': {'paths': {'x': ['./node.ts']}, 'emitDecoratorMetadata': true}}
          vite/app.ts vite/node/node.ts
          native/tsconfig.json = {'compilerOptions': {'moduleSuffixes': ['.phone', ''], 'customConditions': ['source']}}
          native/a.phone.ts native/a.ts native/b.ts
          node_modules/lib/package.json = {'exports': {'source': './src.ts', 'default': './dist.js'}}
          node_modules/lib/src.ts node_modules/lib/dist.js
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/main.ts               | @ui         | src/ui/index.ts
          src/main.ts               | @/g         | src/gen/g.ts
          src/main.ts               | @/limits.js | src/limits.ts
          src/main.ts               | @/ui/a      | src/ui/v2/a.ts
          src/main.ts               | limits      | src/limits.ts
          src/main.ts               | #x          | src/limits.ts
          src/main.ts               | dep         | node_modules/dep/index.js
          src/main.ts               | own/o       | own/o.ts
          heir/main.ts              | own/o       | heir/own/o.ts
          heir/main.ts              | @ui         | src/ui/index.ts
          js/main.js                | ~/l         | js/lib/l.js
          js/main.js                | @ui         | !no such file or package
          node_modules/dep/inner.js | limits      | !no such file or package
          vite/src/a.ts             | x           | vite/app.ts
          vite/src/a.test.ts        | x           | !no such file or package
          vite/src/[id]/a.test.ts   | x           | vite/node/node.ts
          vite/vite.config.ts       | x           | vite/node/node.ts
          native/main.ts            | ./a         | native/a.phone.ts *
          native/main.ts            | ./a.js      | native/a.phone.ts *
          native/main.ts            | ./b         | native/b.ts
          native/main.ts            | lib         | node_modules/lib/src.ts
          src/main.ts               | lib         | node_modules/lib/dist.js
          """)
  void followsTheConfigurationOfEachFile(String importer, String specifier, String expected) {
    assertThat(Layout.resolve(CONFIGS.resolver(), specifier, importer, Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/a.ts                  | true  | false | esnext |
          heir/a.ts                 | false | false | esnext |
          js/a.js                   | false | false | ''     | h
          vite/src/a.ts             | true  | false | ''     |
          vite/vite.config.ts       | false | true  | ''     |
          node_modules/dep/index.js | false | false | ''     |
          """)
  void mergesOptions(String file, boolean keeps, boolean metadata, String module, String factory) {
    TsConfig config = CONFIGS.resolver().tsconfigOf(Layout.path(file));
    assertThat(config.keepsUnusedImports()).isEqualTo(keeps);
    assertThat(config.emitsDecoratorMetadata()).isEqualTo(metadata);
    assertThat(config.module()).isEqualTo(module);
    assertThat(config.jsxFactory()).isEqualTo(factory);
  }

  private static final Layout TYPES =
      Layout.of(
          """
          src/a.js src/a.d.ts src/plain.js src/m.d.mts src/s.css src/s.d.css.ts src/t.css.d.ts
          old/tsconfig.json = {'compilerOptions': {'moduleResolution': 'Node'}}
          cjs/tsconfig.json = {'compilerOptions': {'module': 'NodeNext'}}
          node_modules/root/package.json = {'main': 'lib/index.js', 'types': 'all.d.ts'}
          node_modules/root/all.d.ts node_modules/root/lib/index.js
          node_modules/dual/package.json = {'types': 'old.d.ts', 'exports': {
            '.': {'types@<4': './old.d.ts', 'import': './a.mjs', 'require': {'types': './a.d.cts'}},
            './late': {'import': './b.mjs', 'types': './old.d.ts'}}}
          node_modules/dual/a.mjs node_modules/dual/a.d.mts node_modules/dual/a.d.cts node_modules/dual/b.mjs
          node_modules/dual/old.d.ts node_modules/@s/js/index.js node_modules/@types/s__js/index.d.ts
          node_modules/versions/package.json = {'types': 'index.d.ts', 'typesVersions': {
            '<=4.9 || 3': {'*': ['old/*']}, '>= 5.0 <9': {'*': ['new/*']}}}
          node_modules/versions/new/index.d.ts node_modules/versions/new/x.d.ts node_modules/versions/old/x.d.ts
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/main.ts  | ./a               | src/a.d.ts
          src/main.ts  | ./a.js            | src/a.d.ts
          src/main.ts  | ./m.mjs           | src/m.d.mts
          src/main.ts  | ./s.css           | src/s.d.css.ts
          src/main.ts  | ./t.css           | src/t.css.d.ts
          src/main.ts  | ./plain           | src/plain.js
          src/main.ts  | root              | node_modules/root/all.d.ts
          src/main.ts  | root/lib/index.js | !it has no type declarations
          src/main.ts  | dual              | node_modules/dual/a.d.mts
          cjs/main.ts  | dual              | node_modules/dual/a.d.cts
          cjs/main.mts | dual              | node_modules/dual/a.d.mts
          old/main.ts  | dual              | node_modules/dual/old.d.ts
          old/main.ts  | dual/late         | !it has no type declarations
          src/main.ts  | dual/late         | node_modules/dual/old.d.ts
          src/main.ts  | @s/js             | node_modules/@types/s__js/index.d.ts
          src/main.ts  | versions          | node_modules/versions/new/index.d.ts
          src/main.ts  | versions/x        | node_modules/versions/new/x.d.ts
          """)
  void findsDeclarations(String importer, String specifier, String expected) {
    assertThat(Layout.resolve(TYPES.resolver(), specifier, importer, Mode.TYPES))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'extends': './tsconfig'}  | 1:13 extending "./tsconfig" never ends
          {'extends': 'absent/base'} | 1:13 cannot find "absent/base" to extend
          {'compilerOptions' {}}     | 1:20 expected ':' but found "{"
          []                         | 1:1 expected a JSON object
          """)
  void reportsABadConfigurationAndGoesOn(String json, String expected) {
    Resolver resolver = Layout.of("a.ts\ntsconfig.json = " + json).resolver();
    assertThat(Layout.resolve(resolver, "./a", "main.ts", Mode.IMPORT)).isEqualTo("a.ts");
    assertThat(resolver.problems())
        .map(it -> it.place().line() + ":" + it.place().column() + " " + it.cause())
        .containsExactly(expected);
  }
}
