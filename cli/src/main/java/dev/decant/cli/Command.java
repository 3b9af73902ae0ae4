package dev.decant.cli;

import java.util.List;

/** A subcommand. {@link Cli} lists them all. */
interface Command {
  int DONE = 0;

  /** There is something to fix, or a source file has an error. */
  int FAULTS = 1;

  int BAD_USAGE = 2;

  /**
   * How a command is called, and what its help says.
   *
   * @param operands such as {@code [paths]}
   * @param summary one line, in lower case
   * @param details lines of at most 80 columns
   * @param flags those besides {@link CommandOption#COMMON}
   */
  record Usage(
      String name, String operands, String summary, String details, List<CommandOption> flags) {}

  Usage usage();

  /** Returns the exit code. */
  int run(Invocation invocation);
}
