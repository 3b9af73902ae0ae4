package dev.decant.cli;

import dev.decant.Options;
import dev.decant.host.Host;

/** The two output streams and the progress line, kept in order where they share a screen. */
final class Console {
  private final Printer out;
  private final Printer err;
  private final ProgressLine progress;

  Console(Host host, Terminal terminal) {
    String real = host.files().realPath(terminal.workingDirectory());
    String directory = real != null ? real : terminal.workingDirectory();
    boolean capable = !"dumb".equals(host.environment("TERM"));
    String noColour = host.environment("NO_COLOR");
    boolean colour = capable && (noColour == null || noColour.isEmpty());
    this.out = new Printer(terminal.out(), directory, colour);
    this.err = new Printer(terminal.err(), directory, colour);
    this.progress = new ProgressLine(terminal.err(), capable);
  }

  /** For results. */
  Printer out() {
    progress.wipe();
    err.flush();
    return out;
  }

  /** For messages. */
  Printer err() {
    progress.wipe();
    out.flush();
    return err;
  }

  Options.Listener progress() {
    return progress;
  }

  void flush() {
    out().flush();
  }
}
