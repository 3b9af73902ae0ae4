package dev.decant.cli.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.decant.host.FileSystem;
import dev.decant.host.FileSystem.EntryKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskFileSystemTest {
  private final FileSystem files = new DiskFileSystem();
  private String root;

  @BeforeEach
  void createFiles(@TempDir Path folder) throws IOException {
    root = NativeNames.fromPath(folder.toRealPath());
    files.write(root + "/lib/a.js", "a".getBytes(UTF_8));
    Files.createSymbolicLink(folder.resolve("link.js"), Path.of("lib/a.js"));
    Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
  }

  @Test
  void listsLinksAsLinksAndFollowsThemElsewhere() {
    assertThat(files.list(root))
        .isEqualTo(
            Map.of(
                "lib",
                EntryKind.DIRECTORY,
                "link.js",
                EntryKind.SYMLINK,
                "loop",
                EntryKind.SYMLINK));
    assertThat(files.stat(root + "/link.js").kind()).isEqualTo(EntryKind.FILE);
    assertThat(files.realPath(root + "/link.js")).isEqualTo(root + "/lib/a.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/missing", "/loop", "/lib/a.js/b", "/nul\0"})
  void findsNothingAt(String name) {
    assertThat(files.list(root + name)).isNull();
    assertThat(files.stat(root + name)).isNull();
    assertThat(files.realPath(root + name)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"e9", "c080", "eda080", "61f09f"})
  void leavesMalformedTextToBeReadAsBytes(String hex) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(hex);
    files.write(root + "/b.js", bytes);
    assertThat(files.readUtf8(root + "/b.js")).isNull();
    assertThat(files.readBytes(root + "/b.js")).isEqualTo(bytes);
  }

  @Test
  void writesThroughALinkAndKeepsIt() throws IOException {
    files.write(root + "/link.js", "\ufeffé".getBytes(UTF_8));
    assertThat(files.readUtf8(root + "/lib/a.js")).isEqualTo("\ufeffé");
    assertThat(files.list(root)).containsEntry("link.js", EntryKind.SYMLINK);
  }

  @Test
  void givesCausesWithoutPathsAndCleansUp() {
    assertThatIOException()
        .isThrownBy(() -> files.readUtf8(root + "/missing"))
        .withMessage("no such file or directory");
    assertThatIOException()
        .isThrownBy(() -> files.write(root + "/lib/a.js/b", new byte[0]))
        .withMessage("not a directory");
    assertThatIOException()
        .isThrownBy(() -> files.write(root + "/lib", new byte[0]))
        .withMessage("is a directory");
    assertThat(files.list(root)).containsOnlyKeys("lib", "link.js", "loop");
  }
}
