package dev.decant.cli;

import java.io.IOException;
import java.util.List;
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

  /** Whether standard input is a terminal, so that a question can be asked. */
  default boolean isInteractive() {
    return false;
  }

  /** The next line of standard input, without its line break; null at the end of the input. */
  default @Nullable String readLine() {
    return null;
  }

  /**
   * Runs a script with Node, with no shell between and no input, and waits for it.
   *
   * @param arguments the script's path, and then its own arguments
   * @throws IOException with what the script printed, if it fails
   */
  default void runNode(String directory, List<String> arguments) throws IOException {
    throw new IOException("this terminal cannot run programs");
  }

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
