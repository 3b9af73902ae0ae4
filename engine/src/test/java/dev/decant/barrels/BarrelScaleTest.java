package dev.decant.barrels;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarrelScaleTest {
  @ParameterizedTest
  @ValueSource(strings = {"node_modules/icons", "icons"})
  void aTrustedBarrelsOtherModulesAreNeverOpened(String folder) {
    String barrel = folder.equals("icons") ? "./icons" : "icons";
    BarrelProject project =
        new BarrelProject(
            """
            mode: preserve
            audience: host
            === main.js ===
            import { Icon7 } from '%s';
            await import('%1$s').then(({ Icon8 }) => Icon8);
            """
                .formatted(barrel));
    StringBuilder index = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      index.append("export { default as Icon%d } from './Icon%1$d';\n".formatted(i));
      project.host.put("/app/" + folder + "/Icon" + i + ".js", "export default draw();");
    }
    project.host.put("/app/" + folder + "/index.js", index.toString());
    project.host.put("/app/" + folder + "/package.json", "{ \"sideEffects\": false }");

    assertThat(project.transform("main.js")).contains("icons/Icon7", "icons/Icon8");
    assertThat(project.host.texts().keySet())
        .filteredOn(path -> path.contains("Icon") && project.host.reads(path) > 0)
        .containsExactly("/app/" + folder + "/Icon7.js", "/app/" + folder + "/Icon8.js");
  }

  @Test
  void neitherOtherBuildsBehindAStarNorChunksBehindAPublicPathAreOpened() {
    BarrelProject project =
        new BarrelProject(
            """
            audience: any_host
            === package.json ===
            { "type": "module", "dependencies": { "dom": "1", "core": "1" } }
            === main.js ===
            import { Link } from 'dom';
            === node_modules/dom/package.json ===
            { "name": "dom", "exports": "./index.js", "sideEffects": false }
            === node_modules/dom/index.js ===
            Object.defineProperty(exports, '__esModule', { value: true });
            require('tslib').__exportStar(require('core'), exports);
            === node_modules/core/package.json ===
            { "name": "core", "exports": { "worker": "./worker.js", "default": "./main.js" }, "sideEffects": false }
            === node_modules/core/main.js ===
            var chunk = require('./chunk.js');
            Object.defineProperty(exports, 'Link', { enumerable: true, get: function () { return chunk.Link; } });
            === node_modules/core/chunk.js ===
            exports.Link = 1;
            === node_modules/core/worker.js ===
            exports.Link = 2;
            """);

    assertThat(project.fix()).isEqualTo("=== main.js ===\nimport { Link } from 'core';\n");
    assertThat(project.host.reads("/app/node_modules/core/chunk.js")).isZero();
    assertThat(project.host.reads("/app/node_modules/core/worker.js")).isZero();
  }

  @Test
  void aChainThousandsDeepNeedsNoStack() {
    int depth = 5_000;
    BarrelProject project = new BarrelProject("=== main.js ===\nimport { end } from './m0';\n");
    for (int i = 0; i < depth; i++) {
      String names = i % 2 == 0 ? "*" : "{ end }";
      project.host.put("/app/m" + i + ".js", "export " + names + " from './m" + (i + 1) + "';");
    }
    project.host.put("/app/m" + depth + ".js", "import './end.css'; export const end = start();");

    assertThat(project.fix()).isEqualTo("=== main.js ===\nimport { end } from './m5000';\n");
  }
}
