package dev.decant.cli.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decant.text.Paths;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs a program of the PATH, with no shell between and no input. */
final class ChildProcess {
  record Exit(int code, String stdout, String stderr) {}

  private ChildProcess() {}

  static Exit run(String program, String directory, List<String> arguments) throws IOException {
    Process process = start(program, directory, arguments);
    process.getOutputStream().close();
    // Either pipe may fill up while the other is being read.
    FutureTask<String> complaints = new FutureTask<>(() -> read(process.getErrorStream()));
    new Thread(complaints).start();
    String output = read(process.getInputStream());
    try {
      return new Exit(process.waitFor(), output, complaints.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      throw new IOException(program + " failed", e);
    }
  }

  private static Process start(String program, String directory, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(arguments);
    // Under the POSIX locale only ASCII reaches a child, and this leaves out the folders above.
    String relative = Paths.relative(NativeNames.workingDirectory(), directory);
    try {
      return new ProcessBuilder(command)
          .directory(relative.isEmpty() ? null : new File(relative))
          .start();
    } catch (IOException e) {
      throw new IOException(program + " is not installed, or not on the PATH", e);
    }
  }

  private static String read(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
