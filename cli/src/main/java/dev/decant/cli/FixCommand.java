package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.FileChange;
import dev.decant.Message;
import dev.decant.Options;
import dev.decant.Result;
import dev.decant.text.Ink;
import dev.decant.text.Json;
import java.io.IOException;
import java.util.List;

/** {@code decant fix}. */
final class FixCommand implements Command {
  private static final CommandOption DRY_RUN =
      CommandOption.toggle("--dry-run", "print a diff for git apply, and write nothing");
  private static final CommandOption DELETE_UNUSED_BARRELS =
      CommandOption.toggle(
          "--delete-unused-barrels", "delete the barrels that nothing uses any more");
  private static final CommandOption MOCKS =
      CommandOption.toggle("--mocks", "also move mocks to the modules behind the barrels");

  private static final CommandOption BARREL =
      CommandOption.valued("--barrel", "PATH", "only this barrel, folder, glob or package");
  private static final CommandOption FLATTEN =
      CommandOption.toggle("--flatten", "take re-exports past other barrels");
  private static final CommandOption REMOVE_UNUSED_EXPORTS =
      CommandOption.toggle("--remove-unused-exports", "remove the re-exports that nothing uses");

  private static final CommandOption RUN_FORMATTER =
      CommandOption.toggle("--run-formatter", "format the changed files as the project does");

  private static final Usage USAGE =
      new Usage(
          "fix",
          "[paths]",
          "rewrite barrel imports in place",
          """
          Rewrites imports through barrels into direct imports, in place. An import stays
          if the program might behave differently without it, and the summary says why.
          No path means the current folder, less what .gitignore lists.
          """,
          List.of(
              DRY_RUN,
              BARREL,
              MOCKS,
              FLATTEN,
              REMOVE_UNUSED_EXPORTS,
              DELETE_UNUSED_BARRELS,
              RUN_FORMATTER,
              CommandOption.SIDE_EFFECTS,
              CommandOption.FORMAT));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    boolean dryRun = call.arguments().has(DRY_RUN);
    Options options =
        call.options()
            .withBarrels(call.arguments().values(BARREL))
            .withMocks(call.arguments().has(MOCKS))
            .withFlatten(call.arguments().has(FLATTEN))
            .withRemoveUnusedExports(call.arguments().has(REMOVE_UNUSED_EXPORTS))
            .withDeleteUnusedBarrels(call.arguments().has(DELETE_UNUSED_BARRELS));
    Decant decant = new Decant(call.host(), options);
    List<String> paths = call.arguments().operands();
    if (dryRun && call.arguments().has(RUN_FORMATTER)) {
      throw new UsageException(
          "--run-formatter cannot be used with --dry-run", "leave one of them out");
    }
    ProjectFormatter formatter =
        call.arguments().has(RUN_FORMATTER)
            ? ProjectFormatter.find(call.host().files(), call.console().out().directory())
            : null;
    Result result = dryRun ? decant.check(paths) : decant.fix(paths);
    boolean isFormatted = formatter == null || format(call, formatter, result);
    if (call.wantsJson()) {
      call.printMessages(result);
      new JsonReport(call.console().out()).print(result, dryRun, Json.Obj.EMPTY);
    } else if (dryRun) {
      // Messages follow the diff, where they are seen, unless the diff is not worth reading yet.
      if (UnresolvedText.lacksDependencies(result.unresolved())) {
        call.printMessages(result);
        printDiff(call.console().out(), result);
      } else {
        printDiff(call.console().out(), result);
        call.printMessages(result);
      }
      call.printSummary(call.console().err(), result, Summary.Tense.PLANNED);
    } else {
      call.printMessages(result);
      call.printSummary(call.console().out(), result, Summary.Tense.DONE);
    }
    return (result.hasErrors() || !isFormatted) ? FAULTS : DONE;
  }

  private static boolean format(Invocation call, ProjectFormatter formatter, Result result) {
    List<String> changed =
        result.changes().stream()
            .filter(change -> !change.isDeleted())
            .map(FileChange::path)
            .toList();
    try {
      formatter.format(call.terminal(), changed);
      return true;
    } catch (IOException e) {
      String cause = "the files are rewritten, but the formatter failed: " + e.getMessage();
      call.console().err().message(new Message(Message.Severity.ERROR, null, null, cause, null));
      return false;
    }
  }

  static void printDiff(Printer out, Result result) {
    for (FileChange change : result.changes()) {
      out.verbatim(change.diff(), FixCommand::inkOfDiffLine);
    }
    if (!result.changes().isEmpty()) {
      out.gap();
    }
  }

  static Ink inkOfDiffLine(String line) {
    if (line.startsWith("--- ") || line.startsWith("+++ ")) {
      return Ink.BOLD;
    }
    return switch (line.charAt(0)) {
      case '-' -> Ink.RED;
      case '+' -> Ink.GREEN;
      case '@' -> Ink.CYAN;
      default -> Ink.PLAIN;
    };
  }
}
