package dev.decant.cli;

import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Source;
import org.junit.jupiter.api.Test;

class BarrelsTest {
  @Test
  void ranksBarrelsByWhatTheyLoadForNothing() {
    MemoryHost host = app().put("/app/src/idle/index.js", "export * from '../ui/a.js';\n");
    assertThat(Run.of(host, "barrels").stdout())
        .startsWith(
            """
            Needless  Importers  Direct  Barrel
                   2          1    100%  src/ui/index.js
                   0          0       -  src/idle/index.js
            """);
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void countsImportersOutsideTheNamedFolder() {
    assertThat(Run.of(appWithEffect(), "barrels src/ui").stdout())
        .contains(
            "1      0%  src/ui/index.js", "1 held by src/ui/b.js:1:1: writes to the global b");
  }

  @Test
  void printsJson() {
    String text = Run.of(appWithEffect(), "barrels --format json").stdout();
    assertThat(Json.parse(new Source("/out.json", text)).compact())
        .startsWith(
            "{\"barrels\":[{\"file\":\"src/ui/index.js\",\"needless\":2,\"importers\":1,\"imports\":1,\"direct\":0,")
        .contains("\"rule\":\"side-effect\"");
  }
}
