package dev.decant.cli.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decant.text.Paths;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * Converts between the system's names and the engine's.
 *
 * <p>On Unix the JVM decodes names in the locale's charset, so under the POSIX locale of most
 * containers it garbles every one that is not ASCII. Node takes them as UTF-8, and so does this
 * class, by way of file URIs, which carry a path's bytes untouched.
 */
final class NativeNames {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final boolean LOCALE_IS_UNICODE =
      WINDOWS || "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

  private NativeNames() {}

  static Path toPath(String path) {
    if (isFaithful(path)) {
      return Path.of(path);
    }
    String escaped = HexFormat.of().withPrefix("%").formatHex(path.getBytes(UTF_8));
    return Path.of(URI.create("file://" + escaped.replace("%2f", "/")));
  }

  static String fromPath(Path path) {
    String text = path.toString();
    if (WINDOWS) {
      return Paths.normalize(text);
    }
    return isFaithful(text) ? text : Paths.normalize(path.toUri().getPath());
  }

  static String fileName(Path path) {
    String name = path.getFileName().toString();
    return isFaithful(name) ? name : Paths.name(fromPath(path));
  }

  static String workingDirectory() {
    String directory = System.getProperty("user.dir");
    try {
      return fromPath(
          isFaithful(directory) ? Path.of(directory) : Path.of("/proc/self/cwd").toRealPath());
    } catch (IOException noProcFileSystem) {
      return directory;
    }
  }

  static List<String> arguments(String[] decoded) {
    if (isFaithful(String.join("", decoded))) {
      return List.of(decoded);
    }
    try {
      String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
      List<String> words = List.of(line.substring(0, line.length() - 1).split("\0", -1));
      return words.subList(Math.max(0, words.size() - decoded.length), words.size());
    } catch (IOException noProcFileSystem) {
      return List.of(decoded);
    }
  }

  private static boolean isFaithful(String text) {
    if (LOCALE_IS_UNICODE) {
      return true;
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
