package dev.decant.host;

import java.io.IOException;

/** What only the npm build can do for a rule. Each call blocks until it has its answer. */
public interface JavaScript {
  /**
   * Calls a function of the user's, and waits for it if it is asynchronous.
   *
   * @param function the marker that stands for it in the configuration, as JSON
   * @param arguments a JSON array
   * @return a JSON object: {@code result}, and {@code first} for a first argument that is an
   *     object, as the function left it
   * @throws IOException with the cause, if the function fails
   */
  String call(String function, String arguments) throws IOException;

  /**
   * Downloads a text.
   *
   * @param request a JSON object: {@code url}, {@code init} (the options of {@code fetch}), {@code
   *     timeout} in milliseconds, {@code maxBytes} and {@code integrity}
   * @throws IOException with a cause that holds neither a header nor a query
   */
  String download(String request) throws IOException;
}
