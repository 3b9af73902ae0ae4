package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.Result;
import dev.decant.project.Change;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.split.Split;
import dev.decant.split.Splitter;
import dev.decant.text.Diagnostic;
import dev.decant.text.Ink;
import dev.decant.text.InputException;
import dev.decant.text.Words;
import java.util.List;

/** {@code decant split}. */
final class SplitCommand implements Command {
  private static final CommandOption DRY_RUN =
      CommandOption.toggle("--dry-run", "print a diff for git apply, and write nothing");

  private static final Usage USAGE =
      new Usage(
          "split",
          "FILE",
          "give each export of a file its own module",
          """
          Moves each export into a module of its own, with its helpers, types and
          comments, so that a bundler can place them apart. The file becomes a barrel with
          the same exports, which "decant fix" or a plugin then bypasses. Exports that
          share state or load-time order stay together. Every file is written, or none.
          """,
          List.of(DRY_RUN));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    List<String> operands = call.arguments().operands();
    if (operands.size() != 1) {
      throw new UsageException("split takes one file", "write \"decant split src/utils.ts\"");
    }
    Decant decant = new Decant(call.host(), call.options());
    return decant.inProject(operands, project -> run(call, decant, project));
  }

  private static int run(Invocation call, Decant decant, Project project) {
    boolean dryRun = call.arguments().has(DRY_RUN);
    Split split;
    try {
      split = new Splitter(project).plan(project.layout().targets().get(0));
      if (!dryRun) {
        split.write(call.host().files());
      }
    } catch (InputException e) {
      call.printMessages(resultOf(decant, project, List.of(), List.of(e.diagnostic())));
      return FAULTS;
    }
    Result result = resultOf(decant, project, split.changes(), split.messages());
    if (dryRun) {
      FixCommand.printDiff(call.console().out(), result);
    }
    call.printMessages(result);
    if (!call.isQuiet()) {
      printSummary(dryRun ? call.console().err() : call.console().out(), split, dryRun);
    }
    return DONE;
  }

  private static Result resultOf(
      Decant decant, Project project, List<Change> changes, List<Diagnostic> messages) {
    return decant.resultOf(project, new Plan(1, changes, List.of(), List.of(), messages));
  }

  private static void printSummary(Printer printer, Split split, boolean dryRun) {
    String name = printer.show(split.original().source().path());
    if (split.files().isEmpty()) {
      printer.line("Nothing to split: " + name + " has no two values that can be exported apart.");
      return;
    }
    String files = Words.count(split.files().size(), "file");
    printer.line(
        (dryRun ? "Would move code from " : "Moved code from ") + name + " to " + files + ":");
    int width = 0;
    for (Split.NewFile file : split.files()) {
      width = Math.max(width, printer.show(file.source().path()).length());
    }
    for (Split.NewFile file : split.files()) {
      String path = printer.show(file.source().path());
      String exports = file.exports().isEmpty() ? "(shared)" : String.join(", ", file.exports());
      printer.add(Ink.CYAN, "  " + path).line(" ".repeat(width + 2 - path.length()) + exports);
    }
    if (!dryRun) {
      printer.line("Its exports are the same. Run \"decant fix\" to import them directly.");
    }
  }
}
