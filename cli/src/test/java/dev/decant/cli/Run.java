package dev.decant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decant.host.Host;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** One run of the command line in this process, and what it printed. */
final class Run implements Terminal {
  private final Capture out;
  private final Capture err;
  private final String directory;
  private String scriptResult;
  private Deque<String> typed;
  private int exitCode;

  Run(String directory, boolean tty) {
    this.directory = directory;
    this.out = new Capture(tty);
    this.err = new Capture(tty);
  }

  /** Runs in /app, with both streams piped. */
  static Run of(Host host, String commandLine) {
    return new Run("/app", false).start(host, commandLine);
  }

  /** Acts as the npm build, in which any configuration script gives this JSON. */
  Run withScriptResult(String json) {
    scriptResult = json;
    return this;
  }

  /** Acts as a person at a terminal who types these lines. */
  Run typing(String... lines) {
    typed = new ArrayDeque<>(List.of(lines));
    return this;
  }

  Run start(Host host, String commandLine) {
    List<String> words = commandLine.isEmpty() ? List.of() : List.of(commandLine.split(" ", -1));
    exitCode = new Cli(host, this).run(words);
    return this;
  }

  int exitCode() {
    return exitCode;
  }

  byte[] stdoutBytes() {
    return out.bytes.toByteArray();
  }

  String stdout() {
    return out.bytes.toString(UTF_8);
  }

  String stderr() {
    return err.bytes.toString(UTF_8);
  }

  @Override
  public Stream out() {
    return out;
  }

  @Override
  public Stream err() {
    return err;
  }

  @Override
  public String workingDirectory() {
    return directory;
  }

  @Override
  public boolean isInteractive() {
    return typed != null;
  }

  @Override
  public String readLine() {
    return typed.poll();
  }

  @Override
  public String evaluateConfig(String path) {
    return scriptResult;
  }

  private static final class Capture implements Stream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final boolean tty;

    Capture(boolean tty) {
      this.tty = tty;
    }

    @Override
    public void write(String text) {
      write(text.getBytes(UTF_8));
    }

    @Override
    public void write(byte[] content) {
      bytes.writeBytes(content);
    }

    @Override
    public boolean isTty() {
      return tty;
    }
  }
}
