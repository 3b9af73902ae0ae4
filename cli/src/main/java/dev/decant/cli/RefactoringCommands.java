package dev.decant.cli;

import java.util.List;

/** The commands that reshape modules. */
final class RefactoringCommands {
  static final List<Command> ALL = List.of(new SplitCommand(), new IndexCommand());

  private RefactoringCommands() {}
}
