package dev.decant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.cli.jvm.JvmHost;
import dev.decant.testing.Git;
import dev.decant.text.Paths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check --since}, against the real git, in a project below the top of its repository. */
class SinceTest {
  @TempDir Path repository;

  @BeforeEach
  void commitTheProject() throws Exception {
    Git.init(repository);
    for (Map.Entry<String, String> file : Projects.app().texts().entrySet()) {
      write(file.getKey().substring("/app/".length()), file.getValue());
    }
    write("src/gone.js", Projects.BEFORE);
    write("src/edited.js", Projects.BEFORE);
    git("checkout", "-qb", "trunk");
    commit();
    git("checkout", "-qb", "topic");
  }

  @Test
  void itTakesWhatTheBranchChangedWhetherCommittedOrNot() throws Exception {
    git("checkout", "-q", "trunk");
    write("src/main.js", Projects.BEFORE + "// Changed by someone else.\n");
    commit();
    git("checkout", "-q", "topic");
    write("src/with space.js", Projects.BEFORE);
    Files.delete(repository.resolve("app/src/gone.js"));
    commit();
    write("src/edited.js", Projects.BEFORE + "// Edited.\n");
    write("src/untracked.js", Projects.BEFORE);

    Run run = check("--since trunk");
    assertThat(run.stdout())
        .contains(
            "src/with space.js:1:1", "src/edited.js:1:1", "src/untracked.js:1:1", "in 3 of 3 files")
        .doesNotContain("src/main.js:");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(check("--since trunk src/ui").exitCode()).isZero();
  }

  @Test
  void withoutChangesOnlyABudgetCanFail() throws Exception {
    Run run = check("--since HEAD");
    assertThat(run.stdout()).isEqualTo("No JavaScript or TypeScript file has changed.\n");
    assertThat(run.exitCode()).isZero();
    write(
        "decant.config.json",
        "{\"findings\": {\"budgets\": [{\"entry\": \"src/main.js\", \"modules\": 1}]}}");
    assertThat(check("--since HEAD").exitCode()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --since trunc                  | git knows no revision "trunc"
          --since trunk;ls               | git knows no revision "trunk;ls"
          --since=--stat                 | "--stat" is not a revision
          --since trunk --write-baseline | --since cannot be used with --write-baseline
          """)
  void aWrongRevisionIsBadUsage(String flags, String message) {
    Run run = check(flags);
    assertThat(run.stderr()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  private Run check(String flags) {
    return new Run(Paths.normalize(repository.resolve("app").toString()), false)
        .start(new JvmHost(), "check " + flags);
  }

  private void write(String name, String text) throws IOException {
    Path path = repository.resolve("app").resolve(name);
    Files.createDirectories(path.getParent());
    Files.writeString(path, text);
  }

  private void commit() throws Exception {
    git("add", "-A");
    git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "change");
  }

  private void git(String... arguments) throws Exception {
    Git.run(repository, new byte[0], arguments);
  }
}
