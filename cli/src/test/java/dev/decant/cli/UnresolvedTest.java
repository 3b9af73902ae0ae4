package dev.decant.cli;

import static dev.decant.cli.Projects.app;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnresolvedTest {
  @ParameterizedTest
  @ValueSource(strings = {"check", "fix"})
  void theSummaryCountsThemByPrefix(String command) {
    MemoryHost host =
        app()
            .put(
                "/app/src/x.js",
                """
        import 'virtual:a'; import 'virtual:b'; import 'virtual:c';
        import { a } from '~/a';
        import { b } from '~/b/c';
        const c = require('./c');
        """);
    assertThat(Run.of(host, command).stdout())
        .contains(
            """
        Could not resolve 6 imports:
          "~/…", 2 times, as at src/x.js:2:1
          "./c" at src/x.js:4:11
          "virtual:…", 3 times, as at src/x.js:1:1
          help: if "~/…" is a package, install it; if it is an alias, add it to "paths" in\
        """);
  }

  @Test
  void onlyVerboseListsThemAll() {
    MemoryHost host =
        app().put("/app/src/x.js", "import 'a'; import 'a/b'; import 'c'; import 'd'; import 'e';");
    assertThat(Run.of(host, "check").stdout())
        .contains("Could not resolve 5 imports; --verbose")
        .doesNotContain("\"e\"");
    assertThat(Run.of(host, "check --verbose").stdout()).contains("\"a/b\" at", "\"e\" at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      package-lock.json | run "npm install" first
      pnpm-lock.yaml    | run "pnpm install" first
      yarn.lock         | run "yarn install" first
      .pnp.cjs          | nodeLinker: node-modules
      """)
  void missingDependenciesAreSaidFirst(String file, String advice) {
    MemoryHost host =
        app()
            .put("/app/" + file, "")
            .put(
                "/app/package.json",
                "{\"dependencies\": {\"react\": \"*\", \"@a/b\": \"*\", \"unused\": \"*\"}}")
            .put("/app/src/broken.js", "import {")
            .put("/app/src/x.js", "import 'react/jsx-runtime'; import '@a/b/c';");
    assertThat(Run.of(host, "fix --dry-run").stderr())
        .contains(advice)
        .containsSubsequence(
            "warning: 2 dependencies are not installed: \"@a/b\", \"react\"", "broken.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x.js    | import 'kit/gone';                        | not-in-package
      x.js    | import 'peer';                            | unknown-name
      x.js    | export * from './gone.js';                | no-file
      x.js    | import('astro:content');                  | virtual
      x.ts    | import type { T } from 'absent';          | not-installed
      x.mdx   | import { a } from '~/a'                   | unknown-name
      x.astro | <script>import { a } from '~/a'</script>  | unknown-name
      """)
  void jsonGivesTheCause(String name, String text, String cause) {
    assertThat(Run.of(installed().put("/app/src/" + name, text), "check --format json").stdout())
        .containsPattern(
            "\"unresolved\": \\[\n    \\{\"file\": ?\"src/" + name + "\".*\"" + cause + "\"}\n  ]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import type { T } from 'estree';",
        "import 'node:fs';",
        "import '/logo.svg';",
        "new URL('./out', import.meta.url);"
      })
  void isNotUnresolved(String text) {
    assertThat(Run.of(installed().put("/app/src/x.ts", text), "check").stdout())
        .doesNotContain("resolve");
  }

  private static MemoryHost installed() {
    return app()
        .put(
            "/app/package.json",
            """
            {"dependencies": {"kit": "*", "absent": "*"}, "peerDependencies": {"peer": "*"}}""")
        .put("/app/node_modules/kit/package.json", "{}")
        .put("/app/node_modules/@types/estree/index.d.ts", "export type T = 1;");
  }
}
