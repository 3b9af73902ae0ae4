package dev.decant.cli.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decant.cli.Terminal;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * This process's streams. Java 17 cannot ask whether one stream is a terminal, so the launcher says
 * so in the properties {@code decant.stdin.tty}, {@code decant.stdout.tty} and {@code
 * decant.stderr.tty}.
 */
final class JvmTerminal implements Terminal {
  private final Stream out = new Output(FileDescriptor.out, "decant.stdout.tty");
  private final Stream err = new Output(FileDescriptor.err, "decant.stderr.tty");
  private @Nullable BufferedReader in;

  @Override
  public Stream out() {
    return out;
  }

  @Override
  public Stream err() {
    return err;
  }

  @Override
  public boolean isInteractive() {
    return Boolean.getBoolean("decant.stdin.tty");
  }

  @Override
  public @Nullable String readLine() {
    if (in == null) {
      in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    }
    try {
      return in.readLine();
    } catch (IOException e) {
      return null; // The terminal is gone, which is no answer either.
    }
  }

  @Override
  public void runNode(String directory, List<String> arguments) throws IOException {
    ChildProcess.Exit exit = ChildProcess.run("node", directory, arguments);
    if (exit.code() != 0) {
      throw new IOException((exit.stderr() + exit.stdout()).strip());
    }
  }

  @Override
  public boolean pause(int millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public String workingDirectory() {
    return NativeNames.workingDirectory();
  }

  private static final class Output implements Stream {
    private final OutputStream stream;
    private final boolean tty;

    Output(FileDescriptor descriptor, String ttyProperty) {
      stream = new FileOutputStream(descriptor);
      tty = Boolean.getBoolean(ttyProperty);
    }

    @Override
    public void write(String text) {
      write(text.getBytes(UTF_8));
    }

    @Override
    public void write(byte[] bytes) {
      try {
        stream.write(bytes);
      } catch (IOException e) {
        String cause = DiskFileSystem.causeOf(e);
        if (!cause.contains("pipe")) {
          throw new UncheckedIOException("cannot write the output: " + cause, e);
        }
      }
    }

    @Override
    public boolean isTty() {
      return tty;
    }
  }
}
