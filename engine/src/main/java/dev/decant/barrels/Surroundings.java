package dev.decant.barrels;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The rest of the project, which can bear on a file's imports without the file loading it.
 *
 * @param testFiles the files that may mock a module, and those in {@code __mocks__} folders
 * @param projectFiles every source file; asked for only if a cycle depends on how it is entered
 * @param rewritten accepts the files whose own imports will be rewritten too
 */
public record Surroundings(
    List<String> testFiles, Supplier<List<String>> projectFiles, Predicate<String> rewritten) {
  public static final Surroundings NONE = new Surroundings(List.of(), List::of, path -> true);

  private static final List<String> MOCK_WORDS =
      List.of("mock", "Mock", "spyOn", "replaceProperty", "sinon");

  /** Whether a file is worth parsing for its mocks. */
  public static boolean mayMock(String text) {
    return MOCK_WORDS.stream().anyMatch(text::contains);
  }

  public static Surroundings of(List<String> projectFiles) {
    return new Surroundings(projectFiles, () -> projectFiles, path -> true);
  }
}
