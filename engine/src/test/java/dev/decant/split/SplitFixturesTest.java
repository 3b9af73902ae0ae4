package dev.decant.split;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.Decant;
import dev.decant.Options;
import dev.decant.testing.Cases;
import dev.decant.testing.Fixture;
import dev.decant.testing.MemoryHost;
import dev.decant.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Splits the first file of each case, and then runs {@code fix} on any {@code main.js}. */
class SplitFixturesTest {
  @TestFactory
  List<DynamicTest> fixtures() throws IOException {
    return Cases.in("split", SplitFixturesTest::run);
  }

  private static String run(String fixture) {
    MemoryHost host = MemoryHost.of("/app", fixture);
    Map<String, String> before = host.texts();
    Decant decant = new Decant(host, Options.in("/app"));
    String file = Fixture.split(fixture).keySet().iterator().next();
    String messages = split(decant, host, file);
    List<String> writes = List.copyOf(host.writes());
    split(decant, host, file);
    assertThat(host.writes()).as("a second run").isEqualTo(writes);
    if (before.containsKey("/app/main.js")) {
      decant.fix(List.of("main.js"));
    }
    return Cases.changes(before, host.texts()) + messages;
  }

  private static String split(Decant decant, MemoryHost host, String file) {
    return decant.inProject(
        List.of(file),
        project -> {
          try {
            Split split = new Splitter(project).plan("/app/" + file);
            split.write(host);
            return Cases.describe(split.messages());
          } catch (InputException e) {
            return Cases.describe(List.of(e.diagnostic()));
          }
        });
  }
}
