package dev.decant.barrels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.Cases;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A case's result is each file that changes, and then each import that stays. */
class BarrelFixturesTest {
  @TestFactory
  List<DynamicTest> fixtures() throws IOException {
    return Cases.in(
        "barrels",
        fixture -> {
          BarrelProject project = new BarrelProject(fixture);
          String result = project.fix();
          assertThat(project.fix()).as("a second run").doesNotContain("=== ");
          return result;
        });
  }
}
