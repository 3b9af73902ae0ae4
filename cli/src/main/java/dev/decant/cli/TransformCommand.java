package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.Result;
import dev.decant.Transformed;
import dev.decant.project.Layout;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.List;

/** {@code decant transform}. */
final class TransformCommand implements Command {
  private static final CommandOption OUT_DIR =
      CommandOption.valued("--out-dir", "DIR", "write a folder's copy here").or("-o");

  private static final Usage USAGE =
      new Usage(
          "transform",
          "FILE|DIR",
          "print a file, or copy a folder, as it should be built",
          """
          Prints the build-time form of a file. With --out-dir, writes a copy of a folder
          in that form, with a source map beside each file that changed. The source stays
          as it is. Effects are kept with bare imports, unless --side-effects says not.
          """,
          List.of(
              OUT_DIR, CommandOption.PROFILE, CommandOption.SIDE_EFFECTS, CommandOption.FORMAT));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    List<String> operands = call.arguments().operands();
    String outDirectory = call.arguments().value(OUT_DIR);
    if (operands.size() != 1 || (outDirectory == null && isFolder(call, operands.get(0)))) {
      throw new UsageException(
          "transform takes one file, or one folder and --out-dir",
          "write \"decant transform src/app.js\" or \"decant transform src --out-dir build\"");
    }
    Decant decant = new Decant(call.host(), call.options());
    Result result =
        outDirectory == null
            ? printFile(call, decant.transform(operands.get(0)))
            : printTree(call, decant.transformTree(operands.get(0), outDirectory));
    return result.hasErrors() ? FAULTS : DONE;
  }

  private static boolean isFolder(Invocation call, String path) {
    return Layout.isFolder(
        call.host().files(), Paths.join(call.terminal().workingDirectory(), path));
  }

  private static Result printFile(Invocation call, Transformed file) {
    Result result = file.result();
    call.printMessages(result);
    if (call.wantsJson()) {
      Json map = Json.parse(new Source("", file.sourceMap()));
      Json.Obj output = Json.Obj.EMPTY.with("code", Json.of(file.code())).with("map", map);
      new JsonReport(call.console().out()).print(result, /* withDiffs= */ false, output);
    } else if (!result.hasErrors()) {
      call.console().out().file(file.code(), file.bytes());
      if (call.isVerbose() || Tally.of(result).left() > 0) {
        call.printSummary(call.console().err(), result, Summary.Tense.DONE);
      }
    }
    return result;
  }

  private static Result printTree(Invocation call, Result result) {
    call.printMessages(result);
    if (call.wantsJson()) {
      new JsonReport(call.console().out()).print(result, /* withDiffs= */ false, Json.Obj.EMPTY);
    } else {
      call.printSummary(call.console().out(), result, Summary.Tense.DONE);
    }
    return result;
  }
}
