package dev.decant.cli;

import dev.decant.Message;
import dev.decant.Options;
import dev.decant.Result;
import dev.decant.SideEffects;
import dev.decant.host.Host;

/** All that a command has to work with. */
record Invocation(Host host, Terminal terminal, Console console, Arguments arguments) {
  /** The options that the flags shared among commands stand for. */
  Options options() {
    Options options =
        Options.in(terminal.workingDirectory())
            .withConfigFile(arguments.value(Flag.CONFIG))
            .withSideEffects(arguments.choice(Flag.SIDE_EFFECTS, SideEffects.values()))
            .withProfile(arguments.value(Flag.PROFILE))
            .withScriptRunner(terminal::evaluateConfig);
    return isQuiet() ? options : options.withListener(console.progress());
  }

  boolean wantsJson() {
    return "json".equals(arguments.value(Flag.FORMAT));
  }

  boolean isQuiet() {
    return arguments.has(Flag.QUIET);
  }

  boolean isVerbose() {
    return arguments.has(Flag.VERBOSE);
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
