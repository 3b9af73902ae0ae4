package dev.decant.resolve;

import java.util.List;

/**
 * A host's rule that replaces a specifier before it is resolved.
 *
 * @param flags of a regular expression, else empty
 * @param targets tried in turn; none stands for {@code false}, an empty module. A relative target
 *     starts at the importer, so a target that comes from a configuration file should be absolute.
 */
public record Alias(Kind kind, String key, String flags, List<String> targets) {
  public enum Kind {
    /** The specifier is the key. */
    EXACT,
    /** The specifier is the key or a path below it, and the rest of that path is kept. */
    PREFIX,
    /** A match replaces the whole specifier, as in Jest. Targets may use {@code $1}. */
    REGEX,
    /** A match replaces only itself, as in Vite. Targets may use {@code $1}. */
    REGEX_PART
  }

  public Alias {
    targets = List.copyOf(targets);
  }

  public static Alias exact(String key, List<String> targets) {
    return new Alias(Kind.EXACT, key, "", targets);
  }

  public static Alias prefix(String key, List<String> targets) {
    return new Alias(Kind.PREFIX, key, "", targets);
  }

  public static Alias regex(String pattern, List<String> targets) {
    return new Alias(Kind.REGEX, pattern, "", targets);
  }
}
