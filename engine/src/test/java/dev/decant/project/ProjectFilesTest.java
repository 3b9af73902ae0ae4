package dev.decant.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.config.ConfigFiles;
import dev.decant.resolve.FileCache;
import dev.decant.testing.Fixture;
import dev.decant.testing.Git;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFilesTest {
  private static ProjectFiles find(MemoryHost host, String directory, String... paths) {
    return ProjectFiles.find(
        host,
        new FileCache(host),
        Layout.locate(host, directory, List.of(paths), new ConfigFiles(host, path -> null), null));
  }

  @Test
  void ignoresWhatGitIgnores(@TempDir Path repository) throws Exception {
    Map<String, String> files =
        Fixture.split(
            """
            === .gitignore ===
            # comment.js
            /top.js
            dist/
            *.gen.js
            !keep.gen.js
            docs/**/draft.js
            cache/*
            !cache/kept/
            \\#hash.js
            {a,b}.js
            trailing.js \s
            [xy]?.js
            !dist/back.js
            === src/.gitignore ===
            \uFEFF!*.gen.js\r
            local/only.js\r
            """);
    for (String name :
        List.of(
            "top.js",
            "src/top.js",
            "dist/a.js",
            "dist/back.js",
            "src/dist/a.js",
            "lib/dist",
            "a.gen.js",
            "keep.gen.js",
            "src/a.gen.js",
            "docs/draft.js",
            "docs/a/b/draft.js",
            "cache/a.js",
            "cache/kept/a.js",
            "#hash.js",
            "# comment.js",
            "a.js",
            "{a,b}.js",
            "trailing.js",
            "x1.js",
            "z1.js",
            "src/local/only.js",
            "src/a/local/only.js")) {
      files.put(name, "");
    }
    Git.init(repository);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(repository.resolve(file.getKey()).getParent());
      Files.writeString(repository.resolve(file.getKey()), file.getValue());
    }
    List<String> kept =
        Git.run(repository, new byte[0], "ls-files", "-o", "--exclude-standard")
            .lines()
            .map(name -> "/" + name)
            .toList();
    assertThat(find(new MemoryHost(files), "/").all()).containsExactlyInAnyOrderElementsOf(kept);
  }

  @ParameterizedTest
  @ValueSource(strings = {"work", "work/app/", "*", "work/**", "work/app/*"})
  void aRepositoryCannotHideTheFolderThatWasAskedFor(String rule) {
    MemoryHost host =
        new MemoryHost(
            Map.of(
                "/r/.git/HEAD",
                "",
                "/r/.gitignore",
                rule,
                "/r/package.json",
                "{}",
                "/r/work/app/src/a.js",
                "",
                "/r/work/app/.gitignore",
                "out",
                "/r/work/app/out/a.js",
                ""));
    assertThat(find(host, "/r/work/app").selected()).containsExactly("/r/work/app/src/a.js");
  }

  @Test
  void aWorkspaceIsContextAndItsRulesApply() {
    MemoryHost host =
        MemoryHost.of(
            "/r",
            """
            === package.json ===
            {"workspaces": ["packages/*"], "decant": {"exclude": "**/old.js"}}
            === .gitignore ===
            dist
            === packages/a/package.json ===
            {}
            === packages/a/a.js ===
            === packages/a/old.js ===
            === packages/a/a.d.ts ===
            === packages/a/dist/a.js ===
            === packages/a/node_modules/x/index.js ===
            === packages/b/b.test.js ===
            """);
    ProjectFiles files = find(host, "/r/packages/a");
    assertThat(files.selected()).containsExactly("/r/packages/a/a.js");
    assertThat(files.scripts())
        .containsExactly(
            "/r/packages/a/a.d.ts",
            "/r/packages/a/a.js",
            "/r/packages/a/old.js",
            "/r/packages/b/b.test.js");
    assertThat(find(host, "/r", "packages/a/dist/a.js").selected())
        .containsExactly("/r/packages/a/dist/a.js");
  }

  @Test
  void noLinkLeadsOutOfTheProjectOrIntoNodeModules() {
    MemoryHost host =
        MemoryHost.of(
            "/",
            """
            === app/package.json ===
            {}
            === app/src/a.js ===
            === app/node_modules/x/index.js ===
            === other/b.js ===
            === app/src/loop -> .. ===
            === app/src/outside -> /other ===
            === app/src/vendor.js -> ../node_modules/x/index.js ===
            """);
    assertThat(find(host, "/app").selected()).containsExactly("/app/src/a.js");
    ProjectFiles named =
        find(host, "/app", "src/outside", "src/vendor.js", "src/loop/src/a.js", "src/a.js");
    assertThat(named.selected()).containsExactly("/app/src/a.js");
    assertThat(named.messages())
        .extracting(Diagnostic::path)
        .containsExactly("/other", "/app/node_modules/x/index.js");
  }
}
