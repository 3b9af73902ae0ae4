package dev.decant.cli;

import java.util.List;

/** The commands that explain a program and change nothing. */
final class InsightCommands {
  static final List<Command> ALL = List.of(new WhyCommand(), new ReportCommand());

  private InsightCommands() {}
}
