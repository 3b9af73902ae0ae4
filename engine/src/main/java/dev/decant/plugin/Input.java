package dev.decant.plugin;

/**
 * Something that answers depend on. Inputs form a graph, so that what many answers share is told
 * once: an answer holds as long as nothing that it reaches has changed.
 *
 * @param name a path, unless the kind says otherwise
 */
public record Input(Kind kind, String name) {
  public enum Kind {
    /** A file's text, or the lack of such a file. */
    TEXT,
    /** All the entries of a folder. */
    LISTING,
    /** That a file is there, whatever is in it. */
    PRESENCE,
    ABSENCE,
    /** Where a symbolic link leads. */
    LINK,
    /** The answer of {@link Adapter#isGenerated}. */
    GENERATED,
    /** The answer of {@link Adapter#resolve}, whose arguments the name holds, one on each line. */
    RESOLUTION,
    /**
     * Never changes. It names a request as {@link #RESOLUTION} does, one that the host may know.
     */
    UNRESOLVED,
    /** The environment variable of this name. */
    VARIABLE,
    /** The answer of {@link Session#mocks}. */
    MOCKS,
    /** A user's function or a download, which may answer otherwise in another process. */
    PROCESS,

    /** Stands for a module and all that was learned by following its imports. */
    MODULE,
    /** Stands for what decides where a module's own imports lead. */
    LOOKUPS,
    /** Stands for a part of the session that many answers share. */
    SHARED
  }

  /** What the configuration was read from. If it changes, a new session is needed. */
  public static final Input CONFIGURATION = new Input(Kind.SHARED, "configuration");

  static final Input RULES = new Input(Kind.SHARED, "rules");

  /** The project's other files, which are read only for a cycle that depends on its way in. */
  static final Input PROJECT = new Input(Kind.SHARED, "project");

  /** The files and folders that were searched for mocks. While they hold, so do the mocks. */
  static final Input MOCK_SEARCH = new Input(Kind.SHARED, "mock search");

  /** The runners' configurations, and the files whose mocks may concern any module. */
  static final Input TESTS = new Input(Kind.SHARED, "tests");

  static final Input MOCKS = new Input(Kind.MOCKS, "");

  static Input text(String path) {
    return new Input(Kind.TEXT, path);
  }

  static Input module(String path) {
    return new Input(Kind.MODULE, path);
  }

  static Input lookups(String path) {
    return new Input(Kind.LOOKUPS, path);
  }
}
