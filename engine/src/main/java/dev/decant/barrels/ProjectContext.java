package dev.decant.barrels;

import dev.decant.graph.ModuleGraph;
import dev.decant.mocks.MockSources;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The rest of the project, which can bear on a file's imports without the file loading it.
 *
 * @param projectFiles every source file; asked for only if a cycle depends on how it is entered
 * @param rewritten accepts the files whose own imports will be rewritten too
 */
public record ProjectContext(
    MockSources mocks, Supplier<List<String>> projectFiles, Predicate<String> rewritten) {
  public static final ProjectContext NONE =
      new ProjectContext(MockSources.NONE, List::of, path -> true);

  public static ProjectContext of(ModuleGraph graph, List<String> projectFiles) {
    return new ProjectContext(
        MockSources.ofProject(graph, projectFiles), () -> projectFiles, path -> true);
  }
}
