package dev.decant.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The process that the command line runs in. Only one thread calls it at a time. */
public interface Terminal {
  /** Standard output or standard error. A closed pipe is not an error. */
  interface Stream {
    /** Writes well-formed text as UTF-8. */
    void write(String text);

    /** Writes bytes as they are, for files and diffs that are not UTF-8. */
    void write(byte[] bytes);

    /** Whether a person is watching, so that colour and progress are welcome. */
    boolean isTty();
  }

  Stream out();

  Stream err();

  /** An absolute path with forward slashes. */
  String workingDirectory();

  /** Waits, and returns whether a command that watches files should go on. */
  default boolean pause(int millis) {
    return false;
  }

  /**
   * Runs a {@code decant.config.js}, {@code .mjs}, {@code .cjs} or {@code .ts}.
   *
   * @return its default export as JSON text, or null if this build cannot run JavaScript
   * @throws IOException with the cause, if the script fails
   */
  default @Nullable String evaluateConfig(String path) throws IOException {
    return null;
  }
}
