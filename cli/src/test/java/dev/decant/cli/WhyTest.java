package dev.decant.cli;

import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyTest {
  @Test
  void aNameIsFollowedThroughEachBarrel() {
    MemoryHost host =
        app()
            .put("/app/src/all.js", "export * from './ui/index.js';\n")
            .put(MAIN, "import { a as first, b } from './all.js';\n");
    Run run = Run.of(host, "why src/main.js first");
    assertThat(run.stdout())
        .isEqualTo(
            """
            src/main.js:1:1: ./all.js is a barrel, which fix goes past
              a
                via src/all.js:1:1  export * from './ui/index.js';
                via src/ui/index.js:1:10  export { a } from './a.js';
                from src/ui/a.js:1:14
                fix imports it from "./ui/a.js"
            """);
    assertThat(run.exitCode()).isZero();
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void anImportThatStaysNamesTheRuleAndTheStatement() {
    assertThat(Run.of(appWithEffect(), "why src/main.js").stdout())
        .startsWith("src/main.js:1:1: ./ui/index.js is a barrel, and the import stays\n")
        .contains(
            "stopped by the rule \"side-effect\":\n  src/ui/b.js:1:1: note: ", "1 | window.b = 2;");
    assertThat(Run.of(appWithEffect(), "why src/main.js --side-effects none").stdout())
        .contains("fix goes past");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          import { a } from './ui/a.js'; a();         | leads straight to src/ui/a.js
          import { x } from './ui/a.js'; x();         | is not seen among the exports of src/ui/a.js
          import fs from 'node:fs'; fs();             | leads straight to node:fs
          import './ui/index.js';                     | only runs src/ui/index.js
          import type { a } from './ui/a.js';         | gives no value, so it loads nothing
          import { a } from './gone.js'; a();         | does not resolve:
          export * from './ui/index.js';              | is part of this barrel's own exports
          import * as ui from './ui/index.js'; f(ui); | stopped by the rule "whole-module"
          import { a } from './clash.js'; a();        | is ambiguous: stars offer it from src/ui/a.js and src/rival.js
          console.log(1);                             | This file imports nothing.
          """)
  void everyImportHasAStory(String code, String story) {
    MemoryHost host =
        app()
            .put("/app/src/user.ts", code)
            .put("/app/src/clash.js", "export * from './ui/a.js'; export * from './rival.js';")
            .put("/app/src/rival.js", "export const a = 2;");
    assertThat(Run.of(host, "why src/user.ts").stdout()).contains(story);
  }

  @Test
  void jsonHasTheHopsAndTheReason() {
    Json story =
        ((Json.Arr) json(appWithEffect(), "why src/main.js").get("imports")).items().get(0);
    assertThat(story.string("verdict")).isEqualTo("blocked");
    assertThat(story.object("reason").string("rule")).isEqualTo("side-effect");
    assertThat(story.get("names").compact())
        .contains(
            "\"hops\":[{\"file\":\"src/ui/index.js\",\"line\":1,\"column\":10}],\"origin\":\"src/ui/a.js\"");
  }

  @Test
  void theChainIsTheShortestStaticOne() {
    MemoryHost host =
        app().put(MAIN, "import('./ui/b.js');\nimport {\n  a,\n} from './ui/index.js';\n");
    assertThat(Run.of(host, "why --loads src/ui/b.js src/main.js").stdout())
        .isEqualTo(
            """
            src/main.js loads src/ui/b.js:
              src/main.js:2:1  import { a, } from './ui/index.js';
              src/ui/index.js:2:1  export { b } from './b.js';
              src/ui/b.js
            After "decant fix" it loads it only lazily.
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "src/ui, static, static",
    "./ui/b, static, never",
    "charts, static, never",
    "inner, static, never",
    "src/late.js, lazy, lazy",
    "absent, never, never"
  })
  void aTargetIsAFileAFolderASpecifierOrAPackage(String target, String now, String afterFix) {
    MemoryHost host =
        app()
            .put(MAIN, Projects.BEFORE + "import('./late.js');")
            .put("/app/src/late.js", "")
            .put("/app/src/ui/b.js", "import { c } from 'charts'; export const b = () => c;")
            .put("/app/node_modules/charts/index.js", "import i from 'inner'; export const c = i;")
            .put("/app/node_modules/charts/node_modules/inner/index.js", "export default 1;");
    Json chain = json(host, "why src/main.js --loads " + target);
    assertThat(List.of(chain.string("loads"), chain.string("afterFix")))
        .containsExactly(now, afterFix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          why                                   | 2 | why takes one file
          why src/main.js a --loads b           | 2 | why --loads takes one file
          why src                               | 2 | not a JavaScript or TypeScript file
          why src/mian.js                       | 2 | did you mean "main.js"
          why src/main.js A                     | 2 | did you mean "a"?
          why src/main.js --loads src/ui/bb.js  | 2 | no such file or folder
          why src/broken.js                     | 1 | src/broken.js:1:9: error
          """)
  void badInputGetsAMessage(String commandLine, int exitCode, String message) {
    Run run = Run.of(app().put("/app/src/broken.js", "import {,"), commandLine);
    assertThat(run.stderr()).contains(message);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  private static Json json(MemoryHost host, String commandLine) {
    return Json.parse(new Source("/out", Run.of(host, commandLine + " --format json").stdout()));
  }
}
