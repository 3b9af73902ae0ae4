package dev.decant.analysis.load;

import java.util.List;

/**
 * Where loading starts.
 *
 * @param path a script, or an HTML page
 * @param roots the paths of the modules that load first: the script itself, or the page's scripts
 */
public record Entry(Kind kind, String path, List<String> roots) {
  public enum Kind {
    PAGE,
    /** A script that a framework loads, or that the user names. */
    APP,
    /** A script that a package.json offers to others. */
    LIBRARY,
    TEST
  }
}
