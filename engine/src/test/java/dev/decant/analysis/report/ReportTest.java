package dev.decant.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.analysis.load.Models;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.project.Project;
import dev.decant.text.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  /** Each item on a line, without quotes and without sizes in bytes. */
  private static List<String> rows(String fixture, String key) {
    Project project = Models.project(fixture);
    Json json = new Report(project, project.plan(SideEffectsMode.ANALYZE), List.of()).json();
    return ((Json.Arr) json.get(key))
        .items().stream().map(item -> item.compact().replaceAll(",\"bytes\":\\d+|\"", "")).toList();
  }

  private static final String APP =
      """
      === main.js ===
      import { a } from './ui/index.js';
      import { log } from './tools/index.js';
      log(a);
      === a.test.ts ===
      import { a } from './ui/index.js';
      import type { B } from './ui/index.js';
      a();
      === ui/index.js ===
      export { a } from './a.js';
      export { b } from './b.js';
      === ui/a.js ===
      export const a = () => 1;
      === ui/b.js ===
      import {
        a,
      } from './index.js';
      export const b = () => a;
      === tools/index.js ===
      export * from './log.js';
      export * from './patch.js';
      === tools/log.js ===
      export const log = () => {};
      === tools/patch.js ===
      export const patched = true;
        window.patched = true;
      """;

  @Test
  void measuresEntriesAndTests() {
    assertThat(rows(APP, "entries"))
        .singleElement()
        .asString()
        .startsWith("{path:main.js,before:{modules:7},after:{modules:5}");
    assertThat(rows(APP, "tests"))
        .containsExactly("{path:a.test.ts,before:{modules:4},after:{modules:2}}");
  }

  @Test
  void ranksBarrelsByWhatTheImportsThatRunDoNotNeed() {
    assertThat(rows(APP, "barrels"))
        .containsExactly(
            "{path:ui/index.js,loads:{modules:3},cost:{modules:6},imports:["
                + "{path:a.test.ts,line:1,excess:2,rewritten:true},"
                + "{path:main.js,line:1,excess:2,rewritten:true},"
                + "{path:ui/b.js,line:1,excess:2,rewritten:true}]}",
            "{path:tools/index.js,loads:{modules:3},cost:{modules:2},imports:["
                + "{path:main.js,line:2,excess:2,rewritten:false,blocker:0}]}");
  }

  @Test
  void namesWhatItCouldNotCount() {
    String imports = "=== main.js ===\nimport 'react'; import 'node:fs'; import './gone.js';";
    assertThat(rows(imports, "unresolved")).containsExactly("./gone.js", "react");
  }

  @Test
  void quotesTheStatementThatBlocks() {
    assertThat(rows(APP, "blockers"))
        .singleElement()
        .asString()
        .startsWith("{path:tools/patch.js,line:2,source:window.patched = true;,rule:side-effect,")
        .endsWith("imports:1,cost:{modules:2}}");
  }

  @Test
  void quotesOnlyAPartOfALongLine() {
    String filler = "0;".repeat(500);
    String minified =
        APP.replace("  window.patched = true;", filler + "window.patched=1;" + filler);
    assertThat(rows(minified, "blockers").get(0))
        .containsPattern("source:window\\.patched=1;[0;]{100,160}…,");
  }

  @Test
  void saysWhatIsLeftOfEachCycle() {
    assertThat(rows(APP, "cycles"))
        .containsExactly(
            "{modules:[ui/b.js,ui/index.js],loop:["
                + "{path:ui/index.js,line:2,source:export { b } from './b.js';},"
                + "{path:ui/b.js,line:3,source:} from './index.js';}],after:[]}");
    String lasting =
        APP.replace("export const a =", "import { b } from './b.js'; export const a =");
    assertThat(rows(lasting, "cycles"))
        .singleElement()
        .asString()
        .contains("after:[{modules:[ui/a.js,ui/b.js],");
  }
}
