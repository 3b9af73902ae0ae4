package dev.decant.syntax.constants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigValueTest {
  private static final String PRELUDE =
      """
      import path, { resolve, dirname } from 'node:path';
      import * as url from 'url';
      import { defineConfig, mergeConfig } from 'vite';
      const { join } = require('path');
      """;

  private static final Map<String, String> FILES =
      Map.of(
          "/app/tools/paths.js",
              "const p = require('path'); exports.src = p.join(__dirname, '..');",
          "/app/base.ts", "export default defineConfig(() => ({ a: [1], b: 'base' }));",
          "/app/all.js", "export * from './all.js'; export * from './named.js';",
          "/app/named.js", "export const one = 1;",
          "/app/tsconfig.json", "{ /* JSONC */ \"compilerOptions\": { \"baseUrl\": \"src\" } }");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          path.resolve(__dirname, './src/') -> /app/src
          resolve('src', '../lib') -> /app/lib
          join(import.meta.dirname, 'src/') -> /app/src/
          path.posix.join(process.cwd(), ...['a', 'b']) -> /app/a/b
          dirname(url.fileURLToPath(import.meta.url)) + '/src' -> /app/src
          url.fileURLToPath(new URL('./my%20src', import.meta.url)) -> /app/my src
          url.fileURLToPath(new url.URL('.', import.meta.url)) -> /app/
          new URL('../lib/', import.meta.url).pathname -> /lib/
          `${__dirname}/v${2}` -> /app/v2
          require.resolve('./shim.js') -> /app/shim.js
          ['a', 'b'].join('|') -> a|b
          require('./tools/paths.js').src -> /app
          require('./tsconfig.json').compilerOptions.baseUrl -> src
          (dir => resolve(__dirname, dir))('src') -> /app/src
          ((base, ...parts) => resolve(base, ...parts))(__dirname, 'a', 'b') -> /app/a/b
          ((base, ...parts) => resolve('x', ...parts))(...unknown, 'b') -> ?
          (([, second]) => second)(['a', 'b']) -> b
          (([, second]) => second)([...unknown, 'b']) -> ?
          resolve('src').replace(/\\\\/g, '/') -> /app/src
          resolve('src').replace(/s/g, '/') -> ?
          url.fileURLToPath(import.meta.resolve('./src')) -> /app/src
          require('@nuxt/kit').createResolver(import.meta.url).resolve('./src') -> /app/src
          require('@nuxt/kit').createResolver(other).resolve('./src') -> ?
          resolve(process.env.ROOT, 'src') -> ?
          other.resolve('src') -> ?
          new URL('https://example.com/a').pathname -> ?
          """)
  void worksOutPaths(String expression, String expected) {
    assertThat(show(read("export default { x: " + expression + " };").get("x")))
        .isEqualTo(expected);
  }

  /** A star marks what is there only under a condition. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          export default defineConfig(async ({ mode }) => { return { a: mode }; }); -> {a: ?}
          module.exports = withA(withB({ a: 1 }), { b: 2 }); -> {a: 1}
          const c = { a: 1 }; export { c as default }; -> {a: 1}
          import b from './base.ts'; export default mergeConfig(b(), { a: [2], b: 'own' }); -> {a: [1, 2], b: own}
          import { one } from './all.js'; export default { one }; -> {one: 1}
          export default { a: [1, ci && 2, ...(ci ? [3] : [])].filter(Boolean) }; -> {a: [1, *2, *3]}
          export default { a: 1, ...(ci && { b: 2 }), ...rest }; -> {a: 1, b: *2, null: ?}
          export default { a: true ? 1 : 2, b: undefined ?? 3 }; -> {a: 1, b: 3}
          const a = [1]; a.push(2); if (ci) a.unshift(0); export default { a }; -> {a: [*0, 1, 2]}
          const c = { r: { a: 1 } }; c.r.b = 2; delete c.r.a; export default c; -> {r: {a: absent, b: 2}}
          const c = { r: { a: 1 } }; c.r = { ...c.r, b: 2 }; export default c; -> {r: {a: 1, b: 2}}
          module.exports = { a: 1 }; if (ci) module.exports.b = 2; -> {a: 1, b: *2}
          let c = { a: 1 }; c = withPlugin(c); export default c; -> {a: 1}
          export default () => { if (ci) return { a: 1 }; return { b: 2 }; }; -> *{a: *1, b: *2}
          export default Object.assign({}, { a: 1 }, { a: 2 }); -> {a: 2}
          export default Object.fromEntries(['a'].map(d => [`@${d}`, resolve(d)])); -> {@a: /app/a}
          export default { a: Object.entries({ x: 1, 'y': 2 }).map(([k, v]) => ({ [k]: v })) }; -> {a: [{x: 1}, {y: 2}]}
          const o = { x: 1, ...{ x: 2 } }; export default { a: Object.keys(o).map(k => o[k]) }; -> {a: [2]}
          export default { a: Object.values({ x: 1, ...(ci && { y: 2 }) }), b: Object.keys(other) }; -> {a: [1, *2], b: [?]}
          export default { a: /^x/i, b: new RegExp('^' + 'y') }; -> {a: /^x/i, b: /^y/}
          const a = b, b = a; export default { a }; -> {a: ?}
          const f = () => f(); export default f; -> ?
          """)
  void readsConfigurations(String script, String expected) {
    assertThat(show(read(script))).isEqualTo(expected);
  }

  @Test
  void aKeyMayBeInAnUnknownSpread() {
    ConfigValue config = read("export default { ...preset, a: 1 };");
    assertThat(config.get("a").isUnknown()).isFalse();
    assertThat(config.get("b").isUnknown()).isTrue();
    assertThat(config.get("b").get("c").isUnknown()).isTrue();
    assertThat(read("export default { a: 1 };").get("b").get("c").isAbsent()).isTrue();
  }

  @Test
  void readsJson5AndPlacesItsFaults() {
    Source source = new Source("/app/.babelrc", "// JSON5\n{ a: ['b',], }");
    ConfigValue value = ConfigValue.exportedBy(source, ConfigValue.Imports.NONE).get("a");
    assertThat(value.strings()).containsExactly("b");
    assertThat(source.slice(value.place().span())).isEqualTo("['b',]");
    assertThatThrownBy(
            () -> ConfigValue.exportedBy(new Source("/.babelrc", "{} x"), ConfigValue.Imports.NONE))
        .isInstanceOf(InputException.class);
  }

  @Test
  void givesUpOnValuesThatDouble() {
    StringBuilder script = new StringBuilder("const a0 = ['x'];");
    for (int i = 1; i < 40; i++) {
      script.append("const a%d = [...a%d, ...a%d];".formatted(i, i - 1, i - 1));
    }
    assertThat(read(script + "export default { a: a39 };").get("a").elements())
        .anyMatch(ConfigValue::isUnknown);
  }

  private static ConfigValue read(String script) {
    return ConfigValue.exportedBy(
        new Source("/app/tool.config.ts", PRELUDE + script),
        (specifier, importer) -> {
          String path = Paths.join(Paths.parent(importer), specifier);
          return FILES.containsKey(path) ? new Source(path, FILES.get(path)) : null;
        });
  }

  private static String show(ConfigValue value) {
    String mark = value.isConditional() ? "*" : "";
    if (value.isObject()) {
      return value.properties().stream()
          .map(property -> property.key() + ": " + show(property.value()))
          .collect(Collectors.joining(", ", mark + "{", "}"));
    }
    if (value.isArray()) {
      return value.elements().stream()
          .map(ConfigValueTest::show)
          .collect(Collectors.joining(", ", mark + "[", "]"));
    }
    var pattern = value.pattern();
    var primitive = value.primitive();
    if (pattern != null) {
      return "/" + pattern.source() + "/" + pattern.flags();
    }
    if (primitive == null) {
      return value.isAbsent() ? "absent" : "?";
    }
    return mark + (value.string() != null ? value.string() : primitive.compact());
  }
}
