package dev.decant.syntax.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packages and reference tools in the integration folder. */
final class Installed {
  private static final Path ROOT = Path.of(System.getProperty("decant.integration"));

  private Installed() {}

  /** The files below a folder of node_modules whose paths, written with slashes, match. */
  static List<Path> files(String folder, String pattern) throws IOException {
    Pattern wanted = Pattern.compile(pattern);
    Path base = ROOT.resolve("node_modules").resolve(folder).toRealPath();
    try (Stream<Path> found =
        Files.find(base, Integer.MAX_VALUE, (path, attributes) -> attributes.isRegularFile())) {
      return found
          .filter(path -> wanted.matcher(slashed(base.relativize(path))).matches())
          .sorted()
          .toList();
    }
  }

  static Source read(Path path) {
    try {
      return new Source(
          slashed(path), new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }

  /** Runs a script of the oracles folder, which answers with one line for each file. */
  static List<String> ask(String oracle, List<Path> files, Path scratch)
      throws IOException, InterruptedException {
    Path question =
        Files.write(scratch.resolve("files.txt"), files.stream().map(Path::toString).toList());
    Path answer = scratch.resolve("answer.txt");
    Path errors = scratch.resolve("errors.txt");
    Process node =
        new ProcessBuilder(
                "node", ROOT.resolve("oracles").resolve(oracle).toString(), question.toString())
            .redirectOutput(answer.toFile())
            .redirectError(errors.toFile())
            .start();
    assertThat(node.waitFor()).as(Files.readString(errors)).isZero();
    List<String> lines = Files.readAllLines(answer);
    assertThat(lines.size()).isEqualTo(files.size());
    return lines;
  }
}
