package dev.decant.plugin;

import dev.decant.config.ConfigFiles;
import dev.decant.resolve.Resolver;
import org.jspecify.annotations.Nullable;

/** The side of a session that knows the bundler or test runner. */
public interface Adapter extends ConfigFiles.Scripts {
  /** Notes that {@code dependent} rests on {@code input}. It may be told more than once. */
  void depends(Input dependent, Input input);

  /** Whether the host makes or changes this module, so that its text on disk says nothing. */
  boolean isGenerated(String path);

  /**
   * The file that the host's own resolver finds, or null if it finds none. Asked only of a host
   * that says it {@linkplain HostDescription#resolves resolves}.
   */
  @Nullable String resolve(String specifier, String importer, Resolver.Mode mode);
}
