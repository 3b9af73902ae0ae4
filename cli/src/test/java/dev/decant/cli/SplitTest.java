package dev.decant.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.Decant;
import dev.decant.Options;
import dev.decant.split.Split;
import dev.decant.split.Splitter;
import dev.decant.testing.MemoryHost;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitTest {
  private static final String FILE = "/app/utils.js";
  private static final String TEXT = "export const a = 'é';\nexport const b = 2;\n";

  private final MemoryHost host = new MemoryHost().put(FILE, TEXT);

  @Test
  void itSaysWhereEachExportWent() {
    Run run = Run.of(host, "split utils.js");
    assertThat(run.exitCode()).isZero();
    assertThat(run.stdout())
        .isEqualTo(
            """
            Moved code from utils.js to 2 files:
              utils/a.js  a
              utils/b.js  b
            Its exports are the same. Run "decant fix" to import them directly.
            """);
    assertThat(Run.of(host, "split utils.js").stdout()).startsWith("Nothing to split");
  }

  @Test
  void aDryRunPrintsOnlyTheDiff() {
    Run run = Run.of(host, "split --dry-run utils.js");
    assertThat(host.writes()).isEmpty();
    assertThat(run.stdout()).contains("--- /dev/null\n+++ b/utils/a.js\n").doesNotContain("Would");
    assertThat(run.stderr()).startsWith("Would move");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/app/utils/a.js", "/app/utils/b.js", FILE})
  void aFailedWriteIsTakenBack(String path) {
    Run run = Run.of(host.failWrites(path, "disk full"), "split utils.js");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.stderr()).contains("cannot write the file: disk full");
    assertThat(host.texts()).isEqualTo(Map.of(FILE, TEXT));
  }

  @ParameterizedTest
  @CsvSource({"/app/utils/b.js, has appeared", FILE + ", changed after it was read"})
  void whatIsSavedMeanwhileIsNotOverwritten(String path, String cause) {
    Split split =
        new Decant(host, Options.in("/app"))
            .inProject(List.of(), project -> new Splitter(project).plan(FILE));
    Map<String, String> saved = host.put(path, "mine").texts();
    assertThatThrownBy(() -> split.write(host)).hasMessageContaining(cause);
    assertThat(host.texts()).isEqualTo(saved);
  }

  @Test
  void newFilesHaveTheOldEncodingAndMark() throws IOException {
    for (var charset : List.of(UTF_8, UTF_16LE)) {
      MemoryHost marked = new MemoryHost().put(FILE, ("\uFEFF" + TEXT).getBytes(charset));
      Run.of(marked, "split utils.js");
      assertThat(marked.readBytes("/app/utils/a.js"))
          .isEqualTo("\uFEFFexport const a = 'é';\n".getBytes(charset));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "split, 2, split takes one file",
    "split utils.js utils.js, 2, split takes one file",
    "split util.js, 2, did you mean",
    "split ., 1, not a JavaScript or TypeScript file"
  })
  void wrongOperands(String commandLine, int exitCode, String message) {
    Run run = Run.of(host, commandLine);
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.stderr()).contains(message);
  }
}
