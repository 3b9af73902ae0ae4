package dev.decant.mocks;

import dev.decant.graph.ModuleGraph;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where to look for a project's mocks.
 *
 * @param files those that may mock a module, and those in {@code __mocks__} folders
 * @param scripts every source file; asked for only where a specifier may mean any of them
 * @param isComplete whether {@code files} is every source file. If not, the tests that load a
 *     helper are unknown, and its mocks count everywhere
 */
public record MockSources(
    List<String> files,
    Supplier<List<String>> scripts,
    List<TestRunner> runners,
    boolean isComplete) {

  public static final MockSources NONE = new MockSources(List.of(), List::of, List.of(), false);

  public static MockSources ofProject(ModuleGraph graph, List<String> scripts) {
    List<TestRunner> runners = RunnerConfigs.find(graph.host(), graph.resolver(), scripts);
    return new MockSources(scripts, () -> scripts, runners, true);
  }

  /** Whether a file is worth parsing for its mocks. */
  public static boolean mayMock(String path, String text) {
    return TestFiles.mayServeTests(path, text) || actsByItsPlace(path);
  }

  /** Whether a file may replace a module without any call. */
  public static boolean actsByItsPlace(String path) {
    return ManualMocks.isOne(path) || StorybookAliases.isConfiguration(path);
  }
}
