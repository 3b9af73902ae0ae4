package dev.decant.config;

import dev.decant.text.Glob;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Paths and globs that start at the configuration's folder. A folder stands for all that is in it,
 * a name that starts with a star matches at any depth, and {@code !} takes an earlier match back.
 */
public final class PathPatterns {
  private static final String NODE_MODULES = "/node_modules/";

  /** It is also tried as plain text, since routes have folders such as {@code [id]}. */
  private record Pattern(boolean negated, String written, String path, Glob self, Glob inside) {
    boolean matches(String relative) {
      return Paths.isInside(path, relative) || self.matches(relative) || inside.matches(relative);
    }
  }

  private final String directory;
  private final List<Pattern> patterns = new ArrayList<>();

  public PathPatterns(String directory, List<String> texts) {
    this.directory = directory;
    for (String text : texts) {
      patterns.add(compile(text));
    }
  }

  static PathPatterns read(Setting setting) {
    List<String> texts = setting.strings();
    if (texts.contains("")) {
      throw setting.error("holds an empty pattern", null);
    }
    return new PathPatterns(setting.directory(), texts);
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  public boolean matches(String path) {
    if (isEmpty()) {
      return false;
    }
    String relative = Paths.relative(directory, path);
    return decide(pattern -> pattern.matches(relative));
  }

  /** As {@link #matches}; an installed file also goes by its package's name and its path in it. */
  public boolean matchesModule(String path) {
    int installed = isEmpty() ? -1 : path.lastIndexOf(NODE_MODULES);
    if (installed < 0) {
      return matches(path);
    }
    String relative = Paths.relative(directory, path);
    String inPackage = path.substring(installed + NODE_MODULES.length());
    return decide(
        pattern ->
            pattern.matches(relative)
                || (!pattern.written().startsWith(".") && pattern.matches(inPackage)));
  }

  /** Whether a specifier is written as one of the patterns. */
  public boolean matchesSpecifier(String specifier) {
    return !isEmpty()
        && decide(
            pattern -> pattern.written().equals(specifier) || pattern.self().matches(specifier));
  }

  private boolean decide(Predicate<Pattern> test) {
    for (int i = patterns.size() - 1; i >= 0; i--) {
      if (test.test(patterns.get(i))) {
        return !patterns.get(i).negated();
      }
    }
    return false;
  }

  private Pattern compile(String text) {
    boolean negated = text.startsWith("!");
    String written = negated ? text.substring(1) : text;
    // People on Windows write backslashes, which only escape where a bracket follows.
    String slashed =
        written.contains("\\[") || written.contains("\\{") ? written : written.replace('\\', '/');
    String path = Paths.relative(directory, Paths.join(directory, slashed));
    String glob =
        path.isEmpty() ? "**" : path.startsWith("*") && !path.contains("/") ? "**/" + path : path;
    return new Pattern(negated, written, path, Glob.compile(glob), Glob.compile(glob + "/**"));
  }
}
