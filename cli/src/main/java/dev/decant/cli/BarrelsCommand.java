package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.Result;
import dev.decant.analysis.report.BarrelCost;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.text.Ink;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Words;
import java.util.List;

/** {@code decant barrels}. */
final class BarrelsCommand implements Command {
  private static final int MAX_SHOWN = 20;
  private static final List<String> HEADINGS = List.of("Needless", "Importers", "Direct");

  private static final Usage USAGE =
      new Usage(
          "barrels",
          "[paths]",
          "list the project's barrels by what they cost",
          """
          Lists the barrels in the paths, the costliest first: how many modules their
          imports load for nothing, how many files import them, how many of those imports
          "decant fix" can make direct, and what holds the rest. No file changes.
          """,
          List.of(CommandOption.SIDE_EFFECTS, CommandOption.FORMAT));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    Decant decant = new Decant(call.host(), call.options());
    return decant.inProject(call.arguments().operands(), project -> run(call, decant, project));
  }

  private static int run(Invocation call, Decant decant, Project project) {
    Plan plan = project.planAll(decant.modeOf(project, SideEffectsMode.ANALYZE));
    List<BarrelCost> barrels = BarrelCost.rank(project, plan);
    Result result = decant.resultOf(project, plan);
    call.printMessages(result);
    Printer out = call.console().out();
    if (call.wantsJson()) {
      Json list = JsonReport.list(barrels, barrel -> json(barrel, out));
      out.verbatim(Json.Obj.EMPTY.with("barrels", list).pretty() + "\n");
    } else if (barrels.isEmpty()) {
      out.line("Found no barrel.");
    } else {
      printTable(out, barrels, call.isVerbose());
    }
    return result.hasErrors() ? FAULTS : DONE;
  }

  private static void printTable(Printer out, List<BarrelCost> barrels, boolean verbose) {
    out.add(Ink.BOLD, columns(HEADINGS) + "Barrel").line("");
    int shown = verbose ? barrels.size() : Math.min(barrels.size(), MAX_SHOWN);
    for (BarrelCost barrel : barrels.subList(0, shown)) {
      String share = barrel.imports() == 0 ? "-" : 100 * barrel.direct() / barrel.imports() + "%";
      out.line(
          columns(List.of(Words.number(barrel.needless()), Words.number(barrel.importers()), share))
              + out.show(barrel.path()));
      List<BarrelCost.Hold> holds = barrel.holds();
      for (BarrelCost.Hold hold : verbose || holds.isEmpty() ? holds : holds.subList(0, 1)) {
        String held =
            Words.number(hold.imports()) + " held by " + out.where(hold.blocker().place());
        out.add(Ink.DIM, columns(List.of("", "", "")) + "  " + held + ": " + hold.blocker().cause())
            .line("");
      }
    }
    if (shown < barrels.size()) {
      out.add(
              Ink.DIM,
              "… and "
                  + Words.count(barrels.size() - shown, "more barrel")
                  + "; --verbose lists them all")
          .line("");
    }
    out.line("");
    out.line("Needless: modules loaded for nothing, summed over a barrel's imports.");
    out.line("Direct: the share of those imports that \"decant fix --barrel PATH\" makes direct.");
  }

  private static String columns(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      int gap = Math.max(0, HEADINGS.get(i).length() - cells.get(i).length());
      line.append(" ".repeat(gap)).append(cells.get(i)).append("  ");
    }
    return line.toString();
  }

  private static Json json(BarrelCost barrel, Printer out) {
    return Json.Obj.EMPTY
        .with("file", Json.of(out.show(barrel.path())))
        .with("needless", Json.of(barrel.needless()))
        .with("importers", Json.of(barrel.importers()))
        .with("imports", Json.of(barrel.imports()))
        .with("direct", Json.of(barrel.direct()))
        .with("blockers", JsonReport.list(barrel.holds(), hold -> json(hold, out)));
  }

  private static Json json(BarrelCost.Hold hold, Printer out) {
    Blocker blocker = hold.blocker();
    return new JsonReport(out)
        .at(blocker.place())
        .with("rule", Json.of(Setting.spell(blocker.rule())))
        .with("cause", Json.of(blocker.cause()))
        .with("remedy", JsonReport.orNull(blocker.remedy()))
        .with("imports", Json.of(hold.imports()));
  }
}
