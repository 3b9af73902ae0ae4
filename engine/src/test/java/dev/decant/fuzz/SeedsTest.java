package dev.decant.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each fuzz target on its seeds, which include the inputs that once failed. */
class SeedsTest {
  @ParameterizedTest
  @MethodSource
  void script(Path seed) throws IOException {
    ScriptFuzzer.fuzzerTestOneInput(Files.readAllBytes(seed));
  }

  static List<Path> script() throws IOException {
    return seedsOf("Script");
  }

  @ParameterizedTest
  @MethodSource
  void json(Path seed) throws IOException {
    JsonFuzzer.fuzzerTestOneInput(Files.readAllBytes(seed));
  }

  static List<Path> json() throws IOException {
    return seedsOf("Json");
  }

  @ParameterizedTest
  @MethodSource
  void rewrite(Path seed) throws IOException {
    assertThat(RewriteFuzzer.rewrite(Files.readAllBytes(seed))).as("is rewritten").isTrue();
  }

  static List<Path> rewrite() throws IOException {
    return seedsOf("Rewrite");
  }

  private static List<Path> seedsOf(String target) throws IOException {
    try (Stream<Path> seeds = Files.list(Path.of("src/test/resources/fuzz", target))) {
      return seeds.sorted().toList();
    }
  }
}
