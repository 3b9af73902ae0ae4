package dev.decant.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.Decant;
import dev.decant.DecantException;
import dev.decant.Options;
import dev.decant.testing.Cases;
import dev.decant.testing.MemoryHost;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Indexes the folders that a case configures, or else its folder {@code ui}. */
class IndexFixturesTest {
  @TestFactory
  List<DynamicTest> fixtures() throws IOException {
    return Cases.in("index", IndexFixturesTest::run);
  }

  private static String run(String fixture) {
    MemoryHost host = MemoryHost.of("/app", fixture);
    Map<String, String> before = host.texts();
    try {
      Indexes indexes = plan(host);
      indexes.write();
      assertThat(plan(host).updates()).as("a second run").isEmpty();
      return Cases.changes(before, host.texts()) + Cases.describe(indexes.messages());
    } catch (DecantException e) {
      return e.problem().cause() + "\n";
    }
  }

  private static Indexes plan(MemoryHost host) {
    return new Decant(host, Options.in("/app"))
        .inProject(
            List.of(),
            project -> {
              IndexSettings settings = new IndexSettings(project.config());
              List<String> named = settings.isEmpty() ? List.of("/app/ui") : List.of();
              return new Indexes(project, settings, named, List.of());
            });
  }
}
