package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageJsonTest {
  private static final Layout PACKAGES =
      Layout.of(
          """
          package.json = {'name': 'app', 'type': 'module', 'sideEffects': false, 'peerDependencies': {'p': '1'},
            'main': 'lib', 'bin': {'app': './cli.js'}, 'exports': {'./x/*': {'import': './src/x/*.js'}}}
          old/package.json = {'type': 'commonjs'}
          inner/package.json = {'name': 'inner'}
          node_modules/css/package.json = {'name': 'css', 'sideEffects': ['*.css', '**/*.{scss,less}']}
          node_modules/css/sub/package.json = {'name': 'css/sub'}
          node_modules/list/package.json = {'name': 'list', 'sideEffects': ['./init.js', 'setup.js', 'es/*/style/*']}
          node_modules/all/package.json = {'name': 'all', 'sideEffects': true}
          node_modules/all/esm/package.json = {'sideEffects': false}
          node_modules/loose/a.js
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/a.js                          | app   | true  | NONE_IN_PACKAGE
          src/a.cjs                         | app   | false | NONE_IN_PACKAGE
          old/a.js                          | app   | false | NONE_IN_PACKAGE
          old/a.mts                         | app   | true  | NONE_IN_PACKAGE
          inner/a.js                        | inner | false | UNDECLARED
          node_modules/loose/a.js           |       | false | UNDECLARED
          node_modules/css/sub/a.js         | css   | false | NONE_IN_PACKAGE
          node_modules/css/sub/a.css        | css   | false | DECLARED
          node_modules/list/init.js         | list  | false | DECLARED
          node_modules/list/es/init.js      | list  | false | NONE_IN_FILE
          node_modules/list/es/setup.js     | list  | false | DECLARED
          node_modules/list/es/a/style/b.js | list  | false | DECLARED
          node_modules/all/a.js             | all   | false | DECLARED
          node_modules/all/esm/a.js         | all   | false | NONE_IN_PACKAGE
          """)
  void describesAFile(String file, String owner, boolean typeModule, DeclaredEffects effects) {
    Resolver resolver = PACKAGES.resolver();
    String path = Layout.path(file);
    PackageJson manifest = resolver.packageOf(path);
    assertThat(manifest == null ? null : manifest.name()).isEqualTo(owner);
    assertThat(resolver.isTypeModule(path)).isEqualTo(typeModule);
    assertThat(resolver.sideEffectsOf(path)).isEqualTo(effects);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lib/index.js        | true
          cli.js              | true
          src/x/deep/index.ts | true
          inner/index.js      | true
          index.js            | false
          src/index.js        | false
          """)
  void knowsItsEntries(String file, boolean expected) {
    String path = Layout.path(file);
    assertThat(PACKAGES.resolver().packageOf(path).isEntry(path)).isEqualTo(expected);
  }

  @Test
  void knowsItsDependencies() {
    PackageJson manifest = PACKAGES.resolver().packageOf("/app/a.js");
    assertThat(List.of("p", "css")).filteredOn(manifest::declares).containsExactly("p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'main': 'a.js'}                                                                              | ``
          {'main': 'a.js', 'module': 'b.js'}                                                            | b.js
          {'main': 'a.js', 'browser': 'b.js', 'react-native': 'c.js'}                                   | b.js c.js
          {'module': 'b.js', 'exports': {'types': './c.js', 'require': './b.js', 'import': './a.js'}}   | ``
          {'exports': {'node': './a.js', 'default': './b.js'}}                                          | b.js
          {'exports': {'node': './a.js', 'default': './a.js'}}                                          | ``
          {'exports': {'browser': {'development': './c.js', 'default': './b.js'}, 'default': './a.js'}} | a.js c.js b.js
          """)
  void hasAVariantForEachOtherBuild(String json, String builds) {
    Layout layout =
        Layout.of(
            "node_modules/p/a.js node_modules/p/b.js node_modules/p/c.js\n"
                + "node_modules/p/package.json = "
                + json);
    Resolver resolver = layout.resolver();
    PackageJson manifest = resolver.packageOf("/app/node_modules/p/a.js");
    List<String> reached =
        resolver.variants(manifest).stream()
            .map(variant -> Layout.resolve(variant, "p", "main.js", Mode.IMPORT))
            .toList();
    assertThat(String.join(" ", reached).replace("node_modules/p/", "")).isEqualTo(builds);
    assertThat(layout.resolver(ResolverOptions.defaults().withHostIsKnown(true)).variants(manifest))
        .isEmpty();
  }

  @Test
  void combinesConditionsOfDifferentEntries() {
    Resolver resolver =
        Layout.of(
                """
                package.json = {'exports': {'.': {'x': './a.js', 'default': './b.js'}, './c': {'y': './a.js'}}}
                """)
            .resolver();
    assertThat(resolver.variants(resolver.packageOf("/app/a.js")))
        .map(variant -> variant.options().conditions())
        .contains(List.of("x"), List.of("y"), List.of("x", "y"));
  }
}
