package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.LoadModel;
import dev.decant.analysis.why.Chain;
import dev.decant.analysis.why.ImportExplainer;
import dev.decant.analysis.why.ImportExplanation;
import dev.decant.analysis.why.Target;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.project.Layout;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import java.util.List;

/** {@code decant why}. */
final class WhyCommand implements Command {
  private static final CommandOption LOADS =
      CommandOption.valued("--loads", "TARGET", "show how FILE loads this file, folder or package");
  private static final Usage USAGE =
      new Usage(
          "why",
          "FILE [NAME]",
          "explain a file's imports, or how it loads something",
          """
          Tells the story of each import of a file, or of one name or specifier: the
          barrels that it passes, and what "decant fix" makes of it or why it stays.
          With --loads, prints the shortest chain of imports from FILE to TARGET.
          """,
          List.of(LOADS, CommandOption.SIDE_EFFECTS, CommandOption.FORMAT));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    List<String> operands = call.arguments().operands();
    String target = call.arguments().value(LOADS);
    if (operands.isEmpty() || operands.size() > (target == null ? 2 : 1)) {
      throw new UsageException(
          target == null
              ? "why takes one file, and at most one name"
              : "why --loads takes one file",
          "write \"decant why src/app.js Button\" or \"decant why --loads lodash src/app.js\"");
    }
    Decant decant = new Decant(call.host(), call.options());
    return decant.inProject(
        operands.subList(0, 1),
        narrow -> {
          String path = narrow.layout().targets().get(0);
          Project project = around(narrow);
          Module module = script(project, path);
          Diagnostic problem = module.problem();
          if (problem != null) {
            call.printMessages(
                decant.resultOf(
                    project, new Plan(1, List.of(), List.of(), List.of(), List.of(problem))));
            return FAULTS;
          }
          Plan plan = project.plan(decant.modeOf(project, SideEffectsMode.ANALYZE));
          if (target != null) {
            printChain(call, new LoadModel(project, plan, List.of(path)), path, target);
          } else {
            printStories(call, new ImportExplainer(project.graph(), module, plan.outcomes()));
          }
          return DONE;
        });
  }

  /** What becomes of an import in a cycle depends on which other files are rewritten with it. */
  private static Project around(Project narrow) {
    Layout layout = narrow.layout();
    List<String> targets = List.of(layout.root(), layout.targets().get(0));
    return new Project(
        narrow.graph().host(),
        new Layout(layout.root(), layout.top(), targets, layout.config()),
        narrow.progress());
  }

  private static Module script(Project project, String path) {
    if (!FileKinds.holdsImports(path) || Layout.isFolder(project.graph().host().files(), path)) {
      throw new InputException(
          Diagnostic.fileError(
              path,
              "not a JavaScript or TypeScript file",
              "name the file whose imports to explain"));
    }
    return project.graph().module(path);
  }

  private static void printStories(Invocation call, ImportExplainer stories) {
    List<String> operands = call.arguments().operands();
    List<ImportExplanation> told =
        operands.size() == 1 ? stories.all() : stories.about(operands.get(1));
    Printer out = call.console().out();
    if (call.wantsJson()) {
      out.verbatim(new WhyJson(out).stories(told).pretty() + "\n");
    } else {
      new WhyText(out).print(told);
    }
  }

  private static void printChain(Invocation call, LoadModel model, String path, String target) {
    LoadGraph graph = model.before();
    String directory = call.console().out().directory();
    Chain chain =
        Chain.find(
            model,
            List.of(path),
            Target.named(target, directory, graph.module(path), graph.graph()));
    Printer out = call.console().out();
    if (call.wantsJson()) {
      out.verbatim(new WhyJson(out).chain(chain).pretty() + "\n");
    } else {
      new WhyText(out).print(chain, out.show(path), target);
    }
  }
}
