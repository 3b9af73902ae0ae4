package dev.decant.cli;

import static dev.decant.cli.Projects.AFTER;
import static dev.decant.cli.Projects.BEFORE;
import static dev.decant.cli.Projects.MAIN;
import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.Decant;
import dev.decant.Message;
import dev.decant.Options;
import dev.decant.Result;
import dev.decant.cli.jvm.JvmHost;
import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.testing.Git;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fix}, and {@code check}, which must agree with it. */
class FixTest {
  @Test
  void checkFailsUntilFixHasRun() {
    MemoryHost host = app().put("/app/package.json", "{\"sideEffects\": false}");
    Run check = Run.of(host, "check");
    assertThat(check.stdout())
        .isEqualTo(
            """
            error barrel-import: An import goes through a barrel
              src/main.js:1:1: imports through the barrel "./ui/index.js" [2 modules, 76 B]
                help: "decant fix" imports from "./ui/a.js" instead

            Would rewrite 1 barrel import in 1 of 4 files.
            "decant fix" makes these changes, and "decant fix --dry-run" shows them.
            Found 1 error.
            """);
    assertThat(check.exitCode()).isEqualTo(1);
    assertThat(host.writes()).isEmpty();

    assertThat(Run.of(host, "fix").stdout())
        .isEqualTo("Rewrote 1 barrel import in 1 of 4 files.\n");
    assertThat(host.text(MAIN)).isEqualTo(AFTER);

    assertThat(Run.of(host, "check").exitCode()).isZero();
    assertThat(Run.of(host, "fix").stdout()).isEqualTo("Nothing to rewrite in 4 files.\n");
    assertThat(host.writes()).containsExactly(MAIN);
  }

  @Test
  void aDryRunPrintsOnlyTheDiffOnStandardOutput() {
    MemoryHost host = app();
    Run run = Run.of(host, "fix --dry-run");
    assertThat(run.stdout())
        .isEqualTo(
            """
            --- a/src/main.js
            +++ b/src/main.js
            @@ -1,2 +1,2 @@
            -import { a } from './ui/index.js';
            +import { a } from './ui/a.js';
             console.log(a);
            """);
    assertThat(run.stderr()).isEqualTo("Would rewrite 1 barrel import in 1 of 4 files.\n");
    assertThat(run.exitCode()).isZero();
    assertThat(host.writes()).isEmpty();
  }

  /** In the last row the paths, if they started at the working directory, would mislead git. */
  @ParameterizedTest
  @CsvSource({"app, ''", "app, app", "app, app/src", "src, src"})
  void gitAppliesTheDiffWhereItWasMade(String project, String folder, @TempDir Path repository)
      throws Exception {
    Git.init(repository);
    for (Map.Entry<String, String> file : app().texts().entrySet()) {
      Path path = repository.resolve(project + file.getKey().substring("/app".length()));
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    Path directory = repository.resolve(folder);
    Run run =
        new Run(Paths.normalize(directory.toString()), false)
            .start(new JvmHost(), "fix --dry-run --delete-unused-barrels");
    Git.run(directory, run.stdoutBytes(), "apply");
    assertThat(repository.resolve(project + "/src/main.js")).hasContent(AFTER);
    assertThat(repository.resolve(project + "/src/ui/index.js")).doesNotExist();
  }

  @Test
  void theSummaryRanksWhatBlocksImportsAndStaysShort() {
    MemoryHost host = app();
    for (int barrel = 1; barrel <= 7; barrel++) {
      host.put(
          "/app/b" + barrel + "/index.js", "export * from './a.js';\nexport * from './b.js';\n");
      host.put("/app/b" + barrel + "/a.js", "export const a = 1;\n");
      host.put("/app/b" + barrel + "/b.js", "window.b = 2;\nexport const b = 2;\n");
      for (int user = 0; user < barrel; user++) {
        host.put("/app/user" + barrel + user + ".js", BEFORE.replace("ui", "b" + barrel));
      }
    }
    Run run = Run.of(host, "fix");
    assertThat(run.stdout())
        .startsWith("b7/b.js:1:1: note: blocks 7 imports: ")
        .contains(
            "  1 | window.b = 2;\n", "\"pure\"", "b3/b.js", "… and 2 more blocking statements")
        .doesNotContain("b2/b.js")
        .endsWith(
            "Rewrote 1 of 29 barrel imports (3%) in 1 of 53 files.\nLeft 28 imports in place.\n");
    assertThat(run.exitCode()).isZero();
    assertThat(Run.of(host, "fix --dry-run --verbose").stderr())
        .contains("user10.js:1:1: ./b1/index.js stays (side-effect at b1/b.js:1:1)");
    assertThat(Run.of(host, "fix --quiet").stdout()).isEmpty();
  }

  @Test
  void jsonHasTheFiguresAndTheReasons() {
    Json report =
        Json.parse(new Source("/out", Run.of(appWithEffect(), "check --format json").stdout()));
    assertThat(report.object("summary").compact())
        .isEqualTo(
            "{\"files\":4,\"changed\":0,\"deleted\":0,\"imports\":1,\"rewritten\":0,\"left\":1,\"errors\":0}");
    assertThat(report.get("blockers").compact())
        .startsWith("[{\"file\":\"src/ui/b.js\",\"line\":1,\"column\":1,\"rule\":\"side-effect\"");
  }

  @Test
  void aMockOutsideTheNamedPathsStillCounts() {
    MemoryHost host = app().put("/app/test/main.test.js", "jest.mock('../src/ui/index.js');\n");
    Run.of(host, "fix src/main.js");
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void aFileThatDoesNotParseIsLeftAndTheRestGoesOn() {
    MemoryHost host = app().put("/app/src/broken.js", BEFORE + "let = = 1;\n");
    Run run = Run.of(host, "fix");
    assertThat(run.stderr())
        .startsWith("src/broken.js:3:7: error: ")
        .contains("  3 | let = = 1;\n    |       ^\n");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(host.writes()).containsExactly(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "ISO-8859-1, false"
  })
  void untouchedBytesSurvive(Charset charset, boolean marked) throws IOException {
    String head = (marked ? "\uFEFF" : "") + "// café\n";
    MemoryHost host = app().put(MAIN, (head + BEFORE).replace("\n", "\r\n").getBytes(charset));
    byte[] expected = (head + AFTER).replace("\n", "\r\n").getBytes(charset);
    assertThat(Run.of(host, "transform src/main.js").stdoutBytes()).isEqualTo(expected);
    Run.of(host, "fix");
    assertThat(host.readBytes(MAIN)).isEqualTo(expected);
  }

  @Test
  void aFailedWriteIsReportedAndARerunFinishes() {
    MemoryHost full =
        app().put("/app/src/other.js", BEFORE).failWrites(MAIN, "no space left on device");
    Run run = Run.of(full, "fix --delete-unused-barrels");
    assertThat(run.stderr())
        .startsWith("src/main.js: error: cannot write the file: no space left on device");
    assertThat(run.stdout())
        .isEqualTo("Rewrote 1 barrel import in 1 of 5 files.\nSkipped 1 file with errors.\n");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(full.texts()).containsEntry(MAIN, BEFORE).containsKey("/app/src/ui/index.js");

    MemoryHost freed = new MemoryHost(full.texts());
    assertThat(Run.of(freed, "fix --delete-unused-barrels").exitCode()).isZero();
    assertThat(freed.texts()).containsEntry(MAIN, AFTER).doesNotContainKey("/app/src/ui/index.js");
  }

  @Test
  void theImportersOfAReadOnlyFileArePlannedAgainAndWritten() {
    String lead = "import './main.js';\n";
    MemoryHost host =
        app().put("/app/src/entry.js", lead + BEFORE).failWrites(MAIN, "it is read-only");
    Run run = Run.of(host, "fix");
    assertThat(run.stdout()).startsWith("Rewrote 1 barrel import in 1 of 5 files.");
    assertThat(host.text("/app/src/entry.js")).isEqualTo(lead + AFTER);
  }

  @Test
  void aFileSavedDuringTheRunIsNotOverwritten() {
    MemoryHost host = app();
    Options.Listener editor =
        (activity, done, total) -> {
          if (activity.equals("Writing")) {
            host.put(MAIN, BEFORE.replace("log", "dir"));
          }
        };
    Result result = new Decant(host, Options.in("/app").withListener(editor)).fix(List.of());
    assertThat(result.messages())
        .extracting(Message::cause)
        .containsExactly("the file changed after it was read");
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void anInternalFaultNamesTheFileAndCostsNoOther() {
    MemoryHost memory = app().put("/app/odd.js", "");
    InvocationHandler faulty =
        (proxy, method, arguments) -> {
          if (method.getName().equals("readUtf8") && arguments[0].equals("/app/odd.js")) {
            throw new IllegalStateException("oops");
          }
          try {
            return method.getName().equals("files") ? proxy : method.invoke(memory, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    Class<?>[] roles = {Host.class, FileSystem.class};
    Run run =
        Run.of((Host) Proxy.newProxyInstance(Host.class.getClassLoader(), roles, faulty), "fix");
    assertThat(run.stderr())
        .isEqualTo(
            """
            odd.js: error: internal fault (oops)
              help: this is a bug in Decant; please report it
            """);
    assertThat(memory.text(MAIN)).isEqualTo(AFTER);
  }

  @Test
  void aTerminalGetsColourAndProgressButNoControlCharactersOfAFile() {
    MemoryHost host = app().put("/app/src/\033[2J.js", "// \033[2J\n" + BEFORE);
    Run run = new Run("/app", true).start(host, "fix --dry-run");
    assertThat(run.stdout())
        .contains("\033[32m+import { a } from './ui/a.js';\033[0m", "// ␛[2J")
        .doesNotContain("\033[2J");
    assertThat(run.stderr()).contains("\r\033[KReading…");
    assertThat(Run.of(host, "check").stdout()).doesNotContain("\033");
    assertThat(new Run("/app", true).start(host.setEnvironment("NO_COLOR", "1"), "check").stdout())
        .doesNotContain("\033");
  }

  @Test
  void aWrongConfigurationIsJsonWhenThatIsAskedFor() {
    Run run =
        Run.of(app().put("/app/decant.config.json", "{\"barels\": false}"), "fix --format json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.stdout())
        .startsWith("{\n  \"messages\": [{\"file\":\"decant.config.json\"")
        .contains("barels");
  }

  @Test
  void writesNothingIfTheFormatterThatIsAskedForIsMissing() {
    MemoryHost host = app();
    assertThat(Run.of(host, "fix --run-formatter").stderr()).contains("found no formatter");
    host.put("/app/package.json", "{\"devDependencies\": {\"prettier\": \"3\"}}");
    assertThat(Run.of(host, "fix --run-formatter").stderr()).contains("prettier is not installed");
    assertThat(host.writes()).isEmpty();
  }

  @Test
  void saysHowManyImportsMovingMocksWouldFree() {
    MemoryHost host =
        app()
            .put(
                "/app/src/main.test.js",
                "import './main.js';\njest.mock('./ui/index.js', () => ({ a: 0 }));\n");
    assertThat(Run.of(host, "fix").stdout())
        .contains("\"decant fix --mocks\" would free 1 import from mocks.");
    Run.of(host, "fix --mocks");
    assertThat(host.writes()).containsExactly("/app/src/main.test.js", MAIN);
  }
}
