package dev.decant.rules.model;

import dev.decant.resolve.Resolver;
import java.util.function.Predicate;

/**
 * A rule, and the files that it is for.
 *
 * @param dependencies whether those may be installed files
 */
public record Step(Rule rule, Predicate<String> files, boolean dependencies) {
  /** For all of the project's own files. */
  public Step(Rule rule) {
    this(rule, path -> true, false);
  }

  public boolean covers(String path) {
    return (dependencies || !Resolver.isInstalled(path)) && files.test(path);
  }
}
