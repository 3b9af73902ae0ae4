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

/** Runs git as a child process, with no shell between. */
final class GitProcess {
  private GitProcess() {}

  static String run(String directory, List<String> arguments) throws IOException {
    Process process = start(directory, arguments);
    process.getOutputStream().close();
    // Either pipe may fill up while the other is being read.
    FutureTask<String> complaints = new FutureTask<>(() -> read(process.getErrorStream()));
    new Thread(complaints).start();
    String output = read(process.getInputStream());
    try {
      if (process.waitFor() != 0) {
        throw new IOException(complaints.get().lines().findFirst().orElse("git failed"));
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      throw new IOException("git failed", e);
    }
  }

  private static Process start(String directory, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(arguments);
    // Under the POSIX locale only ASCII reaches a child, and this leaves out the folders above.
    String relative = Paths.relative(NativeNames.workingDirectory(), directory);
    try {
      return new ProcessBuilder(command)
          .directory(relative.isEmpty() ? null : new File(relative))
          .start();
    } catch (IOException e) {
      throw new IOException("git is not installed, or not on the PATH", e);
    }
  }

  private static String read(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
