package dev.decant.project;

import java.util.List;

/**
 * What one run asks for beyond the project's configuration.
 *
 * @param movesMocks whether a mock of a barrel is moved along with the imports
 * @param barrels patterns of the only barrels that the run is about; none means all
 * @param directory where those patterns start
 * @param flattens whether a barrel's re-exports go past the barrels that they name
 */
public record RunOptions(
    boolean movesMocks, List<String> barrels, String directory, boolean flattens) {
  public static final RunOptions DEFAULT = new RunOptions(false, List.of(), "/", false);
}
