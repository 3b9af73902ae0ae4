package dev.decant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexTest {
  private final MemoryHost host = new MemoryHost().put("/app/ui/a.js", "export const a = 1;\n");

  @Test
  void checkFailsUntilTheIndexIsWrittenAndAgainWhenAnExportIsAdded() {
    assertRun("index --check ui", 1, "ui/index.js is missing");
    assertThat(host.writes()).isEmpty();
    assertRun("index ui", 0, "Wrote ui/index.js with 1 export\n");
    assertRun("index --check ui", 0, "1 index file is up to date.\n");
    host.put("/app/ui/b.js", "export const b = 1;\n");
    assertRun("index --check ui", 1, "ui/index.js is out of date");
    assertRun("index --check ui --ignore b.js", 0, "1 index file is up to date.\n");
  }

  @Test
  void aFaultInOneFolderSparesTheOthers() {
    host.put("/app/mine/index.js", "export const mine = 1;\n");
    assertRun("index mine ui", 1, "Wrote ui/index.js");
    assertThat(host.writes()).containsExactly("/app/ui/index.js");
  }

  @Test
  void aFailedWriteIsAnError() {
    Run run = Run.of(host.failWrites("/app/ui/index.js", "disk full"), "index ui");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.stdout()).isEmpty();
    assertThat(run.stderr()).contains("disk full");
  }

  @ParameterizedTest
  @CsvSource({
    "index, index needs a folder",
    "index ui/a.js, is not a folder",
    "index ui --check --watch, cannot be combined"
  })
  void badUsage(String commandLine, String message) {
    Run run = Run.of(host, commandLine);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.stderr()).contains(message);
  }

  private void assertRun(String commandLine, int exitCode, String output) {
    Run run = Run.of(host, commandLine);
    assertThat(run.stdout()).startsWith(output);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }
}
