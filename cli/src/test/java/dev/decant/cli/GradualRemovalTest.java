package dev.decant.cli;

import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradualRemovalTest {
  private static final String UI = "/app/src/ui/index.js";
  private static final String ALL = "/app/src/all/index.js";

  private static MemoryHost twoBarrels() {
    return app()
        .put("/app/src/text/index.js", "export * from './c.js';\nexport * from './d.js';\n")
        .put("/app/src/text/c.js", "export const c = 3;\n")
        .put("/app/src/text/d.js", "export const d = 4;\n")
        .put(
            MAIN,
            "import { a } from './ui/index.js';\nimport { c } from './text/index.js';\nf(a, c);\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/ui", "src/ui/index.js", "src/u*/index.js", "src --barrel !src/text"})
  void handlesOnlyTheBarrelsThatAreNamed(String pattern) {
    MemoryHost host = twoBarrels();
    Run.of(host, "fix --delete-unused-barrels --barrel " + pattern);
    assertThat(host.texts().get(MAIN)).contains("'./ui/a.js'", "'./text/index.js'");
    assertThat(host.texts()).doesNotContainKey(UI).containsKey("/app/src/text/index.js");
  }

  @Test
  void takesAPackageByItsName() {
    MemoryHost host =
        app()
            .put(
                "/app/node_modules/kit/package.json",
                "{\"type\": \"module\", \"main\": \"index.js\"}")
            .put(
                "/app/node_modules/kit/index.js",
                "export * from './x.js';\nexport * from './y.js';\n")
            .put("/app/node_modules/kit/x.js", "export const x = 1;\n")
            .put("/app/node_modules/kit/y.js", "export const y = 1;\n")
            .put(MAIN, "import { a } from './ui/index.js';\nimport { x } from 'kit';\nf(a, x);\n");
    Run.of(host, "fix --barrel kit");
    assertThat(host.texts().get(MAIN)).contains("'./ui/index.js'", "'kit/x.js'");
  }

  @Test
  void refusesAPatternThatNamesNoBarrel() {
    assertThat(Run.of(app(), "fix --barrel src/nowhere").stderr())
        .contains("\"src/nowhere\" is no file, folder or import of this project");
    assertThat(Run.of(app(), "fix --barrel src/ui/a.js").stderr()).contains("holds no barrel");
  }

  @Test
  void saysWhatKeepsANamedBarrel() {
    MemoryHost host = app().put("/app/src/index.js", "export * from './ui/index.js';\n");
    assertThat(Run.of(host, "fix --barrel src/ui --delete-unused-barrels").stderr())
        .contains("this still re-exports \"src/ui/index.js\"", "--flatten");
  }

  @Test
  void flattensNamesAndStars() {
    MemoryHost host =
        twoBarrels()
            .put(
                "/app/src/index.js",
                "export * from './ui/index.js';\nexport { d } from './text/index.js';\n");
    assertThat(Run.of(host, "fix --flatten --delete-unused-barrels").stdout())
        .contains("Flattened 1 star re-export in 1 barrel.", "Deleted 2 unused barrels");
    assertThat(host.texts().get("/app/src/index.js"))
        .isEqualTo(
            """
            export { a } from './ui/a.js';
            export { b } from './ui/b.js';
            export { d } from './text/d.js';
            """);
  }

  @Test
  void keepsAStarWhoseBarrelHasAnEffect() {
    String star = "export * from './ui/index.js';\n";
    MemoryHost host =
        app().put("/app/src/index.js", star).put(UI, "export * from './a.js';\nwindow.ui = 1;\n");
    Run.of(host, "fix --flatten");
    assertThat(host.texts()).containsEntry("/app/src/index.js", star);
  }

  @Test
  void removesUnusedReexportsDownTheChain() {
    MemoryHost host =
        app()
            .put(ALL, "export { a, b } from '../ui/index.js';\n")
            .put(MAIN, "// decant-ignore\nimport { a } from './all/index.js';\nf(a);\n");
    assertThat(Run.of(host, "fix --remove-unused-exports").stdout())
        .contains("Removed 2 unused re-exports in 2 barrels.");
    assertThat(host.texts())
        .containsEntry(ALL, "export { a } from '../ui/index.js';\n")
        .containsEntry(UI, "export { a } from './a.js';\n");
  }

  @Test
  void keepsAnUnusedReexportOfAModuleWithAnEffect() {
    MemoryHost host = appWithEffect();
    assertThat(Run.of(host, "fix --remove-unused-exports").stderr())
        .contains("nothing uses this re-export, but it stays because of src/ui/b.js:1");
    assertThat(host.texts().get(UI)).contains("./b.js");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import * as ui from './ui/index.js'; f(ui);",
        "export const load = () => import('./ui/index.js');",
        "jest.mock('./ui/index.js');",
        "export const entry = 'src/ui/index.js';"
      })
  void keepsEveryReexportOfABarrelThatIsUsedWhole(String use) {
    MemoryHost host =
        app()
            .put(MAIN, "// decant-ignore\nimport { a } from './ui/index.js';\nf(a);\n")
            .put("/app/src/other.js", use);
    Run.of(host, "fix --remove-unused-exports");
    assertThat(host.texts().get(UI)).contains("./b.js");
  }
}
