package dev.decant.resolve;

/** What a specifier leads to. */
public sealed interface Resolution {
  /**
   * A file.
   *
   * @param path with every link followed, unless the options preserve them
   * @param suffix the specifier's {@code ?query} and {@code #fragment}, or empty
   * @param hostChooses whether the host is unknown and might pick another file: a platform's own, a
   *     twin with another extension, another branch of {@code imports} or a {@code browser}
   *     replacement. For {@code exports} and main fields see {@link Resolver#variants}.
   */
  record File(String path, String suffix, boolean hostChooses) implements Resolution {}

  /** A module of the runtime, named with its scheme: {@code node:path}. */
  record Builtin(String name) implements Resolution {}

  /** Nothing that can be read. The cause is in lower case and has no full stop. */
  record Unresolved(String cause) implements Resolution {
    static final String MISCASED = "its letter case differs from that of ";

    /** Whether a file system that ignores letter case would have found a file. */
    public boolean isMiscased() {
      return cause.startsWith(MISCASED);
    }
  }
}
