package dev.decant.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The machine that the engine runs on. */
public interface Host {
  FileSystem files();

  @Nullable String environment(String variable);

  /**
   * Compiles a user's regular expression, written in JavaScript syntax.
   *
   * @throws IllegalArgumentException with the cause, if it is not valid
   */
  Regex regex(String pattern, String flags);

  /** Null where there is no JavaScript to run. */
  default @Nullable JavaScript javaScript() {
    return null;
  }

  /**
   * Runs git in a folder, with no shell between, and returns what it prints.
   *
   * @throws IOException with the cause, if git fails or cannot be run
   */
  default String git(String directory, List<String> arguments) throws IOException {
    throw new IOException("git cannot be run here");
  }

  /** The text of a file that ships with Decant, such as {@code report/index.html}. */
  default String asset(String name) throws IOException {
    try (InputStream in = Host.class.getResourceAsStream("/dev/decant/assets/" + name)) {
      if (in == null) {
        throw new IOException("it is not in the jar");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Applies {@code work} to each item, in parallel where possible, and keeps their order. */
  <T, R> List<R> map(List<T> items, Function<T, R> work);
}
