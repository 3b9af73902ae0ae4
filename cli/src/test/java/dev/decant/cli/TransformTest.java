package dev.decant.cli;

import static dev.decant.cli.Projects.AFTER;
import static dev.decant.cli.Projects.BEFORE;
import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransformTest {
  private static final String OLD_MAP =
      "{\"version\":3,\"sources\":[\"main.ts\"],\"mappings\":\";AAIA\"}";

  private static Json mapOf(MemoryHost host, String path) {
    return Json.parse(new Source(path, host.text(path)));
  }

  @Test
  void printsOneFileAndPreservesEffects() {
    MemoryHost host = appWithEffect();
    Run run = Run.of(host, "transform src/main.js");
    assertThat(run.stdout())
        .isEqualTo("import { a } from './ui/a.js';\nimport './ui/b.js';\nconsole.log(a);\n");
    assertThat(run.stderr()).isEmpty();
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void oneFileKeepsABarrelThatAnotherMocks() {
    MemoryHost host = app().put("/app/src/main.test.js", "jest.mock('./ui');");
    assertThat(Run.of(host, "transform src/main.js").stdout()).isEqualTo(BEFORE);
  }

  @Test
  void oneFileDoesNotCountOnTheRewriteOfAnExcludedOne() {
    String main = "import { Base } from './lib';\n";
    MemoryHost host =
        app()
            .put(MAIN, main)
            .put(
                "/app/src/lib/index.js",
                "export * from './base'; export * from './derived'; export * from './id';")
            .put("/app/src/lib/base.js", "import { id } from '.'; export class Base { id = id; }")
            .put(
                "/app/src/lib/derived.js",
                "import { Base } from './base'; export class Derived extends Base {}")
            .put("/app/src/lib/id.js", "export const id = 1;");
    assertThat(Run.of(host, "transform src/main.js").stdout()).contains("./lib/base");
    host.put("/app/decant.config.json", "{ \"exclude\": [\"src/lib\"] }");
    assertThat(Run.of(host, "transform src/main.js").stdout()).isEqualTo(main);
  }

  @Test
  void printsNothingOfAFileThatDoesNotParse() {
    Run run = Run.of(app().put(MAIN, "import {"), "transform src/main.js");
    assertThat(run.stdout()).isEmpty();
    assertThat(run.stderr()).startsWith("src/main.js:1:");
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @Test
  void jsonHasTheCodeAndItsMap() {
    Json report =
        Json.parse(
            new Source("/out", Run.of(app(), "transform src/main.js --format json").stdout()));
    assertThat(report.string("code")).isEqualTo(AFTER);
    assertThat(report.object("map").strings("sourcesContent")).containsExactly(BEFORE);
  }

  @Test
  void copiesATreeThatRunsButNeverItsOwnOutput() {
    MemoryHost host =
        app()
            .put("/app/.gitignore", "data.json")
            .put("/app/data.json", "[]")
            .put("/app/src/two words.js", BEFORE.strip())
            .put("/app/node_modules/x/index.js", "")
            .link("/app/src/loop", "..");
    Run.of(host, "transform . --out-dir out");
    Run run = Run.of(host, "transform . --out-dir out");
    assertThat(run.stderr())
        .isEqualTo("src/loop: warning: not copied, as the link dangles or loops\n");
    assertThat(host.texts())
        .containsEntry(MAIN, BEFORE)
        .containsEntry("/app/out/src/main.js", AFTER + "//# sourceMappingURL=main.js.map\n")
        .containsEntry(
            "/app/out/src/two words.js", AFTER + "//# sourceMappingURL=two%20words.js.map\n")
        .containsEntry("/app/out/src/ui/a.js", host.text("/app/src/ui/a.js"))
        .containsEntry("/app/out/data.json", "[]");
    assertThat(host.writes())
        .noneMatch(path -> path.contains("out/out") || path.contains("node_modules"));
    assertThat(mapOf(host, "/app/out/src/main.js.map").strings("sources"))
        .containsExactly("../../src/main.js");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void chainsTheMapThatAFileAlreadyHas(boolean inline) {
    String url =
        inline
            ? "data:application/json;base64,"
                + Base64.getEncoder().encodeToString(OLD_MAP.getBytes(UTF_8))
            : "main.js.map";
    MemoryHost host =
        app().put(MAIN, BEFORE + "//# sourceMappingURL=" + url + "\n").put(MAIN + ".map", OLD_MAP);
    Run.of(host, "transform src --out-dir out");
    assertThat(host.text("/app/out/main.js"))
        .isEqualTo(AFTER + "//# sourceMappingURL=main.js.map\n");
    Json map = mapOf(host, "/app/out/main.js.map");
    assertThat(map.strings("sources")).containsExactly("../src/main.ts");
    assertThat(map.string("mappings")).contains(";AAIA,");
  }

  @Test
  void aMissingMapIsOnlyAWarning() {
    MemoryHost host = app().put(MAIN, BEFORE + "//# sourceMappingURL=gone.map");
    Run run = Run.of(host, "transform src --out-dir out");
    assertThat(run.stderr()).startsWith("src/main.js:3:22: warning: ");
    assertThat(mapOf(host, "/app/out/main.js.map").strings("sources"))
        .containsExactly("../src/main.js");
  }

  @Test
  void neverWritesThroughALinkInTheOutputFolder() {
    MemoryHost host = app().link("/app/out/ui", "../src/ui");
    assertThat(Run.of(host, "transform src --out-dir out").exitCode()).isEqualTo(1);
    assertThat(host.writes()).containsExactly("/app/out/main.js.map", "/app/out/main.js");
  }
}
