package dev.decant.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.Decant;
import dev.decant.DecantException;
import dev.decant.Message;
import dev.decant.Options;
import dev.decant.Result;
import dev.decant.Transformed;
import dev.decant.testing.Fixture;
import dev.decant.testing.MemoryHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases in {@code resources/rules}. Each starts at a {@code ##} line, has the files before
 * the first case as well as its own, and rewrites the first of its own. Lines below its name set
 * {@code rules}, {@code plugin}, the whole {@code config}, {@code env}, {@code profile}, or {@code
 * command fix}. {@code result} is the messages and then, if there is no error, the code. {@code
 * -Ddecant.update=true} writes the actual results back, to be read in the diff.
 */
class RuleFixturesTest {
  private static final String RESULT = "=== result ===\n";

  @TestFactory
  Stream<DynamicNode> fixtures() throws IOException {
    List<DynamicNode> files = new ArrayList<>();
    try (Stream<Path> paths = Files.list(Path.of("src/test/resources/rules"))) {
      for (Path path : paths.sorted().toList()) {
        if (Boolean.getBoolean("decant.update")) {
          update(path);
        }
        List<String> parts = partsOf(path);
        files.add(
            DynamicContainer.dynamicContainer(
                path.getFileName().toString(),
                parts.stream().skip(1).map(text -> test(parts.get(0), text))));
      }
    }
    return files.stream();
  }

  private static List<String> partsOf(Path path) throws IOException {
    return List.of(Files.readString(path).split("(?m)^\n?## ", -1));
  }

  private static void update(Path path) throws IOException {
    List<String> parts = partsOf(path);
    StringBuilder updated = new StringBuilder(parts.get(0));
    for (String text : parts.subList(1, parts.size())) {
      String input = text.split(RESULT, -1)[0];
      updated.append("\n## ").append(input).append(RESULT).append(run(parts.get(0), input));
    }
    Files.writeString(path, updated.toString().stripLeading());
  }

  private static DynamicTest test(String shared, String text) {
    return DynamicTest.dynamicTest(
        text.lines().findFirst().orElseThrow(),
        () -> assertThat(run(shared, text)).isEqualTo(Fixture.split(text).get("result")));
  }

  static String run(String shared, String text) {
    Map<String, String> header = new HashMap<>();
    text.lines()
        .skip(1)
        .takeWhile(line -> !line.startsWith("==="))
        .forEach(line -> header.put(line.split(" ", 2)[0], line.split(" ", 2)[1]));
    MemoryHost host = MemoryHost.of("/app", shared).put("/app/package.json", "{}");
    Map<String, String> files = Fixture.split(text);
    files.forEach((name, content) -> host.put("/app/" + name, content));
    host.put("/app/decant.config.json", configOf(header));
    for (String pair : header.getOrDefault("env", "UNUSED=").split(";", -1)) {
      host.setEnvironment(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    Decant decant = new Decant(host, Options.in("/app").withProfile(header.get("profile")));
    String file = files.keySet().iterator().next();
    try {
      return header.containsKey("command")
          ? fix(decant, host, file)
          : transform(decant, host, file);
    } catch (DecantException e) {
      return describe(e.problem());
    }
  }

  private static String configOf(Map<String, String> header) {
    if (header.containsKey("plugin")) {
      return "{\"barrels\": false, \"plugins\": [[" + header.get("plugin") + "]]}";
    }
    return header.getOrDefault("config", "{\"rules\": [" + header.get("rules") + "]}");
  }

  private static String transform(Decant decant, MemoryHost host, String file) {
    Transformed transformed = decant.transform(file);
    StringBuilder shown = new StringBuilder(show(transformed.result(), transformed.code()));
    for (String path : host.writes()) {
      shown.append("--- ").append(path).append('\n').append(host.text(path));
    }
    return shown.toString();
  }

  private static String fix(Decant decant, MemoryHost host, String file) {
    String before = host.text("/app/" + file);
    Result result = decant.fix(List.of(file));
    if (result.hasErrors()) {
      assertThat(host.text("/app/" + file)).isEqualTo(before);
    } else {
      Result again = decant.check(List.of(file));
      assertThat(again.messages()).hasSameSizeAs(result.messages());
      assertThat(again.changes()).isEmpty();
    }
    return show(result, host.text("/app/" + file));
  }

  private static String show(Result result, String code) {
    StringBuilder shown = new StringBuilder();
    result.messages().forEach(message -> shown.append(describe(message)));
    return shown + (result.hasErrors() ? "" : code);
  }

  private static String describe(Message message) {
    return message.render("/app", false).lines().findFirst().orElseThrow() + "\n";
  }
}
