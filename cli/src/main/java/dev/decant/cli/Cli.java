package dev.decant.cli;

import dev.decant.host.Host;
import java.util.List;

/** The {@code decant} command. */
public final class Cli {
  private static final String VERSION = "0.1.0";

  private final Terminal terminal;

  public Cli(Host host, Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs one command line, without the program's name, and returns the exit code. */
  public int run(List<String> args) {
    if (args.contains("--version")) {
      terminal.out().write(VERSION + "\n");
      return 0;
    }
    boolean asked = args.contains("--help");
    (asked ? terminal.out() : terminal.err()).write("Usage: decant --help | --version\n");
    return asked ? 0 : 2;
  }
}
