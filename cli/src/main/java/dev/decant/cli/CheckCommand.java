package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.Result;
import dev.decant.text.Json;
import java.util.List;

/** {@code decant check}. */
final class CheckCommand implements Command {
  private static final Usage USAGE =
      new Usage(
          "check",
          "[paths]",
          "report the imports that fix would rewrite",
          """
          Reports the imports that "decant fix" would rewrite, and writes nothing. It
          exits with 1 if there are any, so that it can guard a repository in CI.
          No path means the current folder, less what .gitignore lists.
          """,
          List.of(Flag.SIDE_EFFECTS, Flag.FORMAT));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    Result result = new Decant(call.host(), call.options()).check(call.arguments().operands());
    call.printMessages(result);
    Printer out = call.console().out();
    if (call.wantsJson()) {
      new JsonReport(out).print(result, /* withDiffs= */ false, Json.Obj.EMPTY);
    } else {
      Summary summary = new Summary(out, result, call.isVerbose());
      summary.printImports();
      if (!call.isQuiet()) {
        summary.print(Summary.Tense.PLANNED);
        if (!result.changes().isEmpty()) {
          out.line("\"decant fix\" makes these changes, and \"decant fix --dry-run\" shows them.");
        }
      }
    }
    return result.hasErrors() || !result.changes().isEmpty() ? FAULTS : DONE;
  }
}
