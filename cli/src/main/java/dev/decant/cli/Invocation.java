package dev.decant.cli;

import dev.decant.Message;
import dev.decant.Options;
import dev.decant.Result;
import dev.decant.SideEffects;
import dev.decant.host.Host;
import dev.decant.text.Ink;
import java.util.Locale;

/** All that a command has to work with. */
record Invocation(Host host, Terminal terminal, Console console, CommandLine arguments) {
  /** The options that the flags shared among commands stand for. */
  Options options() {
    Options options =
        Options.in(terminal.workingDirectory())
            .withConfigFile(arguments.value(CommandOption.CONFIG))
            .withSideEffects(arguments.choice(CommandOption.SIDE_EFFECTS, SideEffects.values()))
            .withProfile(arguments.value(CommandOption.PROFILE))
            .withScriptRunner(terminal::evaluateConfig);
    return isQuiet() ? options : options.withListener(console.progress());
  }

  boolean wantsJson() {
    return "json".equals(arguments.value(CommandOption.FORMAT));
  }

  boolean isQuiet() {
    return arguments.has(CommandOption.QUIET);
  }

  boolean isVerbose() {
    return arguments.has(CommandOption.VERBOSE);
  }

  /** Whether a person can see a question and answer it. */
  boolean canAsk() {
    return terminal.isInteractive() && terminal.err().isTty();
  }

  /** Asks until the answer is yes or no. An empty answer, or none at all, means no. */
  boolean confirm(String question) {
    while (true) {
      console.err().add(Ink.BOLD, question).add(Ink.PLAIN, " [y/N] ").flush();
      String line = terminal.readLine();
      if (line == null) {
        console.err().line("");
        return false;
      }
      switch (line.trim().toLowerCase(Locale.ROOT)) {
        case "y", "yes" -> {
          return true;
        }
        case "", "n", "no" -> {
          return false;
        }
        default -> console.err().line("Please answer y or n.");
      }
    }
  }

  void printMessages(Result result) {
    for (Message message : result.messages()) {
      if (!isQuiet() || message.severity() == Message.Severity.ERROR) {
        console.err().message(message);
        console.err().gap();
      }
    }
  }

  void printSummary(Printer printer, Result result, Summary.Tense tense) {
    if (!isQuiet()) {
      Summary summary = new Summary(printer, result, isVerbose());
      if (isVerbose()) {
        summary.printImports();
      }
      summary.print(tense);
    }
  }
}
