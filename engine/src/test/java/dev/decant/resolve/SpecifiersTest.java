package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecifiersTest {
  /**
   * The candidates, or {@code none}.
   *
   * @param written the importer's specifier of the barrel, then its others
   * @param chain the specifier of each barrel in turn
   */
  private static String candidates(
      Resolver resolver, String importer, Mode mode, String written, String chain) {
    List<String> specifiers = List.of(written.split(" ", -1));
    String barrel = fileOf(resolver.resolve(specifiers.get(0), Layout.path(importer), mode));
    String target = barrel;
    String lastBarrel = barrel;
    String last = "";
    for (String specifier : chain.split(" ", -1)) {
      lastBarrel = target;
      target = fileOf(resolver.resolve(specifier, target, mode));
      last = specifier;
    }
    Specifiers.Wish wish =
        new Specifiers.Wish(
            Layout.path(importer),
            mode,
            specifiers.get(0),
            barrel,
            lastBarrel,
            target,
            last,
            specifiers);
    List<String> candidates = new Specifiers(resolver).candidates(wish);
    assertThat(new Specifiers(resolver).best(wish))
        .isEqualTo(candidates.isEmpty() ? null : candidates.get(0));
    return candidates.isEmpty() ? "none" : String.join(" ", candidates);
  }

  private static String fileOf(Resolution resolution) {
    assertThat(resolution).isInstanceOf(Resolution.File.class);
    return ((Resolution.File) resolution).path();
  }

  private static final Layout LOCAL =
      Layout.of(
          """
          js/index.js js/a.js js/dir/index.js js/view.jsx js/m.mjs js/App.vue js/logo.svg js/data.json
          js/both.js js/both/index.js js/c#.js js/100%.js js/deep/index.js js/deep/P.js js/deep/P.ios.js
          js/store/index.js js/store/index.web.js js/twin.js js/twin.ts js/typed.ts
          ts/index.ts ts/a.ts ts/view.tsx ts/m.mts ts/d.d.ts ts/dir/index.ts
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          main.js     | ./js               | ./a.js          | ./js/a
          main.js     | ./js               | ./dir/index.js  | ./js/dir
          main.js     | ./js/index         | ./dir           | ./js/dir/index
          main.js     | ./js/index.js      | ./a             | ./js/a.js
          main.js     | ./js/index.js      | ./dir           | ./js/dir/index.js
          main.js     | ./js               | ./both/index.js | ./js/both/index
          main.js     | ./js               | ./view          | ./js/view
          main.js     | ./js               | ./view.jsx      | ./js/view.jsx
          main.js     | ./js               | ./m.mjs         | ./js/m.mjs
          main.js     | ./js               | ./App           | ./js/App.vue
          main.js     | ./js               | ./data          | ./js/data.json
          main.js     | ./js               | ./logo.svg?url  | ./js/logo.svg?url
          js/dir/x.js | ..                 | ./a             | ../a
          js/dir/x.js | ..                 | ./dir           | .
          js/both/x.js | ..                 | ./both/         | ./index
          main.ts     | ./ts               | ./view.js       | ./ts/view
          main.ts     | ./ts               | ./m.mjs         | ./ts/m.mjs
          main.ts     | ./ts               | ./d             | ./ts/d
          main.ts     | ./ts/index.js      | ./view          | ./ts/view.js
          main.ts     | ./ts/index.js      | ./view.jsx      | ./ts/view.jsx
          main.ts     | ./ts/index.js      | ./m.mts         | ./ts/m.mjs
          main.ts     | ./ts/index.js      | ./dir           | ./ts/dir/index.js
          main.ts     | ./ts/index.ts      | ./view          | ./ts/view.tsx
          main.ts     | ./ts/index.ts      | ./d.js          | ./ts/d.js
          main.js     | ./js/index.js      | ./typed.ts      | ./js/typed.ts
          main.js     | ./js/index.js ./ts | ./typed         | ./js/typed
          """)
  void followsTheAuthorsHabit(String importer, String written, String asWritten, String expected) {
    assertThat(candidates(LOCAL.resolver(), importer, Mode.IMPORT, written, asWritten))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./js               | ./deep ./P       | ./js/deep/P
          ./js               | ./deep ./P.js    | ./js/deep/P.js
          ./js               | ./deep ./P.ios   | ./js/deep/P.ios
          ./js               | ./deep ../store  | ./js/store
          ./js               | ./store/index.js | ./js/store/index.js
          ./js               | ./twin           | ./js/twin
          ./js/index.js      | ./deep ./P       | none
          ./js/index.js ./ts | ./deep ./P       | ./js/deep/P
          ./js               | ./c#.js          | none
          ./js               | ./100%.js        | none
          """)
  void leavesTheHostTheSameChoices(String written, String asWritten, String expected) {
    assertThat(candidates(LOCAL.resolver(), "main.js", Mode.IMPORT, written, asWritten))
        .isEqualTo(expected);
  }

  private static final Layout ALIASED =
      Layout.of(
          """
          package.json = {'name': 'app', 'imports': {'#ui': './src/ui/index.ts', '#ui/*': './src/ui/*.ts',
            '#l/*': './src/lib/*', '#env': {'node': './src/lib/x.ts', 'default': './src/hooks/use.ts'}}}
          tsconfig.json = {'compilerOptions': {'baseUrl': 'src', 'paths': {
            '@ui': ['ui/index.ts'], '@/*': ['*'], '@lib/*': ['gen/*', 'lib/*'], '~*': ['*'], '@f/*': ['f/*/api.ts']}}}
          src/ui/index.ts src/ui/card.ts src/hooks/use.ts src/lib/index.ts src/lib/x.ts src/lib/y.ts src/gen/y.ts
          src/f/a/api.ts src/f/b/api.ts src/util.ts
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @/ui          | ./card       | @/ui/card ./ui/card
          @/ui          | ../hooks/use | @/hooks/use ./hooks/use
          @/ui/index.js | ./card       | @/ui/card.js ./ui/card.js
          @ui           | ./card       | ./ui/card
          @ui ./util.js | ./card       | ./ui/card.js
          @lib/index    | ./x          | @lib/x ./lib/x
          @lib/index    | ./y          | ./lib/y
          ~ui           | ../hooks/use | ~hooks/use ./hooks/use
          @f/a          | ../b/api     | @f/b ./f/b/api
          ui            | ./card       | ui/card ./ui/card
          ui            | ../util      | ./util
          ./ui          | @/hooks/use  | ./hooks/use
          '#ui'         | ./card       | #ui/card ./ui/card
          '#l/index.js' | ./x.js       | #l/x.js ./lib/x.js
          ./ui          | #env         | #env
          """)
  void keepsTheAuthorsAlias(String written, String asWritten, String expected) {
    assertThat(candidates(ALIASED.resolver(), "src/main.ts", Mode.IMPORT, written, asWritten))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $js          | ./a   | $js/a ./js/a
          lib:ts/index | ./dir | lib:ts/dir/index ./ts/dir/index
          """)
  void undoesAHostsAliases(String written, String asWritten, String expected) {
    ResolverOptions options =
        ResolverOptions.defaults()
            .withAliases(
                List.of(
                    Alias.prefix("$js", List.of("/app/js")),
                    Alias.regex("^lib:(.*)", List.of("/app/$1"))));
    assertThat(candidates(LOCAL.resolver(options), "main.js", Mode.IMPORT, written, asWritten))
        .isEqualTo(expected);
  }

  private static final Layout PACKAGES =
      Layout.of(
          """
          package.json = {'name': 'app', 'dependencies': {'declared': '1'}}
          esm/package.json = {'type': 'module'}
          next/tsconfig.json = {'compilerOptions': {'module': 'NodeNext'}}
          local/index.js other.js node_modules/declared/index.js node_modules/hoisted/index.js
          node_modules/open/package.json = {'name': 'real-name', 'main': 'lib/index.js', 'module': 'es/index.js'}
          node_modules/open/Button/package.json = {'main': '../lib/Button/index.js', 'module': '../es/Button.js'}
          node_modules/open/lib/index.js node_modules/open/lib/x.js node_modules/open/lib/Button/index.js
          node_modules/open/node_modules/nested/index.js
          node_modules/map/package.json = {'name': 'map', 'exports': {
            '.': {'import': './es/index.js', 'require': './cjs/index.js'}, './es/*': './es/*',
            './the/state': {'import': './es/s.js', 'require': './cjs/s.js'}, './es/internal/*': null}}
          node_modules/map/es/index.js node_modules/map/es/s.js node_modules/map/es/internal/i.js
          node_modules/js/index.js node_modules/js/x.js node_modules/@types/js/index.d.ts node_modules/@types/js/x.d.ts
          node_modules/@acme/ui -> ../../packages/ui
          packages/ui/package.json = {'name': '@acme/ui', 'exports': {'.': './src/index.ts', './*': './src/*.ts',
            './env': {'node': './src/a.ts', 'default': './src/view.tsx'}}}
          packages/ui/src/index.ts packages/ui/src/a.ts packages/ui/src/view.tsx
          paths/tsconfig.json = {'compilerOptions': {'paths': {
            '@acme/ui': ['../packages/ui/src'], '@acme/ui/*': ['../packages/ui/src/*']}}}
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          main.js                    | open                | ./x                  | open/lib/x.js
          esm/main.ts                | open                | ./Button             | open/lib/Button/index.js
          next/main.ts               | open                | ./x                  | open/lib/x.js
          main.js                    | open ./other        | ./x                  | open/lib/x open/lib/x.js
          main.tsx                   | open                | ./Button             | open/Button open/lib/Button open/lib/Button/index open/lib/Button/index.js
          esm/main.tsx               | open                | ./x                  | open/lib/x.js open/lib/x
          main.js                    | open                | declared             | declared declared/index.js
          main.js                    | open                | hoisted              | none
          main.js                    | open                | nested               | none
          main.js                    | map                 | ./s.js               | map/the/state map/es/s.js
          main.js                    | map                 | ./internal/i.js      | none
          main.js                    | ./local             | map                  | none
          main.js                    | ./node_modules/open | ./x                  | none
          main.ts                    | @acme/ui            | ./a                  | @acme/ui/a @acme/ui/env
          main.ts                    | @acme/ui            | ./view               | none
          main.ts                    | ./packages/ui/src   | ./view               | ./packages/ui/src/view
          main.ts                    | ./local             | ../packages/ui/src/a | none
          paths/main.ts              | @acme/ui            | ./a                  | @acme/ui/a @acme/ui/env
          packages/ui/src/x.ts       | .                   | @acme/ui/env         | @acme/ui/env
          packages/ui/src/x.ts       | @acme/ui            | ./view               | ./view
          node_modules/open/lib/y.js | .                   | ./x                  | ./x
          """)
  void entersAPackageByItsPublicPaths(
      String importer, String written, String asWritten, String expected) {
    assertThat(candidates(PACKAGES.resolver(), importer, Mode.IMPORT, written, asWritten))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open            | ./x.js | open/lib/x open/lib/x.js
          open ./other.js | ./x    | open/lib/x.js open/lib/x
          """)
  void requireNeedsNoExtension(String written, String asWritten, String expected) {
    assertThat(candidates(PACKAGES.resolver(), "main.cjs", Mode.REQUIRE, written, asWritten))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          js | ./x | js/x js/x.js
          """)
  void namesThePackageThatTypesDescribe(String written, String asWritten, String expected) {
    assertThat(candidates(PACKAGES.resolver(), "main.ts", Mode.TYPES, written, asWritten))
        .isEqualTo(expected);
  }
}
