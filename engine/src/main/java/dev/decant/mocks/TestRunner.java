package dev.decant.mocks;

import dev.decant.resolve.AliasRule;
import dev.decant.syntax.mocks.MockTool;
import dev.decant.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one configuration of a test runner says about modules.
 *
 * @param roots the folders that hold its tests
 * @param setupFiles the paths of the files that run before each test
 * @param mappings in the order in which they are tried
 * @param automock the setting that has every module mocked
 * @param isolatesTests whether each test file gets modules of its own
 */
public record TestRunner(
    MockTool tool,
    List<String> roots,
    List<String> setupFiles,
    List<Mapping> mappings,
    @Nullable Place automock,
    boolean isolatesTests) {

  /**
   * An entry of {@code moduleNameMapper} or {@code alias}. One without targets has unknown ones.
   */
  public record Mapping(AliasRule rule, Place place) {}

  /** The runner that a plugin serves, whose mappings are already those of the graph. */
  public static TestRunner host(List<String> setupFiles) {
    return new TestRunner(MockTool.UNKNOWN, List.of(""), setupFiles, List.of(), null, true);
  }

  boolean mayRun(String test) {
    return roots.stream().anyMatch(root -> root.isEmpty() || test.startsWith(root + "/"));
  }

  @Nullable Mapping mappingOf(String specifier) {
    for (Mapping mapping : mappings) {
      if (mapping.rule().apply(specifier) != null) {
        return mapping;
      }
    }
    return null;
  }
}
