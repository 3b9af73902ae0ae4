package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolAliasesTest {
  private static final String FILES =
      """
      src/ui/index.js src/lib/x.js other/ui/index.js __mocks__/ui/index.js
      node_modules/ui/index.js node_modules/ui/dist/min.js node_modules/preact/compat.js
      package.json = {}
      """;

  private static String resolve(Layout layout, String specifier, String importer) {
    return Layout.resolve(layout.resolver(), specifier, importer, Mode.IMPORT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          vite.config.ts | { resolve: { alias: { '@': resolve(__dirname, 'src') } } } | @/ui | src/ui/index.js
          vite.config.ts | { resolve: { alias: { '@/': '/src/' } } } | @/ui | src/ui/index.js
          vite.config.ts | { root: 'src', resolve: { alias: { '@': '/' + 'ui' } } } | @ | src/ui/index.js
          vite.config.ts | { resolve: { alias: [{ find: /^~(.+)/, replacement: resolve('src/$1') }] } } | ~ui | src/ui/index.js
          vite.config.ts | { resolve: { alias: { '@': './src' } } } | @/ui | !no such file or package
          vite.config.ts | { resolve: { alias: { ui: resolve('src/ui') } } } | ui | src/ui/index.js
          vite.config.ts | { resolve: { alias: { ui: 'ui/dist/min.js' } } } | ui | node_modules/ui/index.js
          vite.config.ts | { resolve: { alias: { ui: 'preact/compat' } } } | ui | node_modules/preact/compat.js
          vite.config.ts | { resolve: { alias: { ...(ci && { ui: resolve('src/ui') }) } } } | ui | node_modules/ui/index.js *
          vite.config.ts | { resolve: { alias: { ui: pick() } } } | ui | node_modules/ui/index.js *
          vite.config.ts | { resolve: { alias: { '@': ci ? resolve('src') : resolve('other') } } } | @/ui | other/ui/index.js *
          vite.config.ts | { test: { alias: { ui: resolve('other/ui') } } } | ui | node_modules/ui/index.js
          vite.config.ts | { resolve: { alias: { '/@': resolve('src') } } } | /@/ui | src/ui/index.js
          vite.renderer.config.ts | { resolve: { alias: { '@': resolve('src') } } } | @/ui | src/ui/index.js
          vite.config.ts | { plugins: [require('@sveltejs/kit/vite').sveltekit({})] } | $lib/x | src/lib/x.js
          vitest.config.ts | { resolve: { alias: { '@': resolve('src') } } } | @/ui | src/ui/index.js
          webpack.prod.js | [{ resolve: { alias: { ui$: resolve('src/ui') } } }] | ui | src/ui/index.js
          webpack.config.js | { resolve: { alias: { ui$: resolve('src/ui') } } } | ui/dist/min | node_modules/ui/dist/min.js
          webpack.config.js | { resolve: { alias: { '@*': resolve('src/*') } } } | @ui | src/ui/index.js
          webpack.config.js | { resolve: { alias: { '@': [resolve('none'), resolve('src')] } } } | @/ui | src/ui/index.js
          webpack.config.js | { resolve: { alias: { ui: false } } } | ui | !an alias replaces it with an empty module
          webpack.config.js | { resolve: { modules: ['node_modules', 'src'] } } | lib/x | src/lib/x.js
          config/webpack.base.js | { resolve: { alias: { a: resolve('src') } } } | a/ui | src/ui/index.js
          rspack.config.mjs | { resolve: { alias: [{ name: 'a', alias: resolve('src') }] } } | a/ui | src/ui/index.js
          jest.config.js | { rootDir: 'src', moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' } } | @/ui | src/ui/index.js
          jest.config.js | { moduleNameMapper: { '^ui$': '<rootDir>/other/ui' } } | ui | node_modules/ui/index.js
          jest.config.js | { moduleNameMapper: { '^x$': '<rootDir>/src/lib/x.js' } } | x | !no such file or package
          jest.config.js | { moduleNameMapper: { '^@/(.*)$': '<rootDir>/__mocks__/$1' } } | @/ui | !no such file or package
          jest.config.js | { moduleNameMapper: { '(': 'a' }, modulePaths: ['<rootDir>/src'] } | lib/x | src/lib/x.js
          babel.config.js | { plugins: [['module-resolver', { alias: { '^@(.+)': './src/\\\\1' } }]] } | @ui | src/ui/index.js
          babel.config.js | { plugins: [[require.resolve('babel-plugin-module-resolver'), { root: ['./src'] }]] } | lib/x | src/lib/x.js
          svelte.config.js | { kit: {} } | $lib/x | src/lib/x.js
          svelte.config.js | { kit: { alias: { '$s/*': 'src/*' } } } | $s/ui | src/ui/index.js
          svelte.config.js | { compilerOptions: {} } | $lib/x | !no such file or package
          nuxt.config.ts | defineNuxtConfig({ srcDir: 'src' }) | ~/ui | src/ui/index.js
          nuxt.config.ts | defineNuxtConfig({ srcDir: 'src' }) | ~~/other/ui | other/ui/index.js
          nuxt.config.ts | defineNuxtConfig({ alias: { parts: '~/src/ui' } }) | parts | src/ui/index.js
          vite.config.ts | { resolve: { alias: | @/ui | !no such file or package
          """)
  void readsAliases(String file, String config, String specifier, String expected) {
    Layout layout = Layout.of(FILES);
    layout
        .host()
        .put(Layout.path(file), "import { resolve } from 'path'; export default " + config);
    assertThat(resolve(layout, specifier, "src/main.js")).isEqualTo(expected);
  }

  @Test
  void readsAJestPresetOfTheProject() {
    Layout layout =
        Layout.of(
            """
            a/src/x.js a/own/x.js
            jest.preset.js = module.exports = { moduleNameMapper: { '^[@~]/(.*)': '<rootDir>/src/$1' } };
            a/jest.config.js = module.exports = { preset: '../jest.preset.js', moduleNameMapper: { '^~/(.*)': '<rootDir>/own/$1' } };
            """);
    assertThat(resolve(layout, "@/x", "a/main.js")).isEqualTo("a/src/x.js");
    assertThat(resolve(layout, "~/x", "a/main.js")).isEqualTo("a/own/x.js");
  }

  @ParameterizedTest
  @CsvSource({"app/pages/a.vue, app/x.js", "app/components/A.vue, app/x.js", "pages/a.vue, x.js"})
  void nuxtsSourcesAreInAppUnlessItsPagesAreOutside(String file, String expected) {
    Layout layout = Layout.of("x.js app/x.js " + file + "\nnuxt.config.ts = export default {};");
    assertThat(resolve(layout, "~/x", "main.js")).isEqualTo(expected);
  }

  @Test
  void aKeyOfPathsMayStartWithASlash() {
    Layout layout =
        Layout.of(
            "src/x.ts\ntsconfig.json = { 'compilerOptions': { 'paths': { '/@/*': ['./src/*'] } } }");
    assertThat(resolve(layout, "/@/x", "main.ts")).isEqualTo("src/x.ts");
  }

  @Test
  void eachPackageHasItsOwn() {
    Layout layout =
        Layout.of(
            """
            src/x.js a/src/x.js b/src/x.js c/y.js
            package.json = { 'babel': { 'plugins': [['module-resolver', { 'alias': { 'top': './src' } }]] } }
            shared.js = export const from = dir => ({ resolve: { alias: { '@': dir + '/src' } } });
            vite.config.js = import { from } from './shared.js'; export default from(__dirname);
            a/vite.config.js = import { from } from '../shared.js'; export default from(__dirname);
            b/webpack.config.js = module.exports = {};
            """);
    assertThat(resolve(layout, "@/x", "a/src/main.js")).isEqualTo("a/src/x.js");
    assertThat(resolve(layout, "top/x", "a/src/main.js")).isEqualTo("src/x.js");
    assertThat(resolve(layout, "@/x", "b/src/main.js")).startsWith("!");
    assertThat(resolve(layout, "@/x", "c/y.js")).isEqualTo("src/x.js");
  }

  private static final Layout DISAGREEING =
      Layout.of(
          """
          a/x.ts b/x.ts c/x.ts
          tsconfig.json = { 'compilerOptions': { 'paths': { '@/*': ['./a/*'] } } }
          vite.config.js = import dir from './dir.js'; export default { resolve: { alias: { '@': dir } } };
          dir.js = export default __dirname + '/b';
          """);

  @Test
  void theHostChoosesWhereToolsDisagree() {
    assertThat(resolve(DISAGREEING, "@/x", "main.ts")).isEqualTo("a/x.ts *");
  }

  @Test
  void decantsOwnAliasAndAKnownHostHaveTheLastWord() {
    ResolverOptions options = ResolverOptions.defaults();
    Resolver told =
        DISAGREEING.resolver(options.withAliases(List.of(Alias.prefix("@", List.of("/app/c")))));
    assertThat(Layout.resolve(told, "@/x", "main.ts", Mode.IMPORT)).isEqualTo("c/x.ts");
    Resolver hosted = DISAGREEING.resolver(options.withHostIsKnown(true));
    assertThat(Layout.resolve(hosted, "@/x", "main.ts", Mode.IMPORT)).isEqualTo("a/x.ts");
  }

  @Test
  void everyWatcherHearsOfTheFilesOfAConfiguration() {
    Resolver resolver = DISAGREEING.resolver();
    for (int i = 0; i < 2; i++) {
      List<String> read = new ArrayList<>();
      FileCache.Watcher watcher =
          new FileCache.Watcher() {
            @Override
            public void read(String file) {
              read.add(file);
            }

            @Override
            public void followed(String link) {}

            @Override
            public void missed(String path) {}
          };
      resolver.watchedBy(watcher).resolve("@/x", "/app/main.ts", Mode.IMPORT);
      assertThat(read).contains("/app/vite.config.js", "/app/dir.js");
    }
  }

  @Test
  void theTsConfigThatIncludesAFileGovernsIt() {
    Layout layout =
        Layout.of(
            """
            a/src/x.ts b/src/x.ts c/src/x.ts
            a/tsconfig.app.json = { 'include': ['src'], 'compilerOptions': { 'baseUrl': 'src' } }
            b/tsconfig.json = {}
            b/tsconfig.app.json = { 'include': ['src'], 'compilerOptions': { 'baseUrl': 'src' } }
            c/tsconfig.json = { 'include': ['src'], 'compilerOptions': { 'baseUrl': 'src' } }
            c/tsconfig.lint.json = { 'include': ['.'] }
            c/tsconfig.base.json = {}
            """);
    assertThat(resolve(layout, "x", "a/src/main.ts")).isEqualTo("a/src/x.ts");
    assertThat(resolve(layout, "x", "b/src/main.ts")).isEqualTo("b/src/x.ts");
    assertThat(resolve(layout, "x", "c/test/main.ts")).isEqualTo("c/src/x.ts");
    assertThat(layout.resolver().tsconfigsIncluding("/app/c/src/x.ts"))
        .extracting(TsConfig::path)
        .containsExactly("/app/c/tsconfig.json", "/app/c/tsconfig.lint.json");
  }
}
