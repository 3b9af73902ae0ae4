package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.Result;
import dev.decant.analysis.findings.Baseline;
import dev.decant.analysis.findings.Coverage;
import dev.decant.analysis.findings.Finding;
import dev.decant.analysis.findings.FindingSettings;
import dev.decant.analysis.findings.Inspection;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.host.FileSystem;
import dev.decant.project.ChangedFiles;
import dev.decant.project.Layout;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.text.Paths;
import java.util.List;
import java.util.Objects;

/** {@code decant check}. */
final class CheckCommand implements Command {
  private static final CommandOption FORMAT =
      CommandOption.choice(
          "--format",
          "FORMAT",
          List.of("text", "json", "sarif", "github"),
          "the form of the result");
  private static final CommandOption SINCE =
      CommandOption.valued("--since", "REV", "only the files changed since this git revision");
  private static final CommandOption BASELINE =
      CommandOption.valued(
          "--baseline", "FILE", "the known findings, if not " + Baseline.DEFAULT_NAME);
  private static final CommandOption WRITE_BASELINE =
      CommandOption.toggle("--write-baseline", "accept today's findings; only new ones will show");
  private static final CommandOption NO_BASELINE =
      CommandOption.toggle("--no-baseline", "show the known findings too");
  private static final Usage USAGE =
      new Usage(
          "check",
          "[paths]",
          "report what imports cost, and what fix would rewrite",
          """
          Reports the imports that "decant fix" would rewrite, and whatever else makes a
          program load more than it uses. It changes no source, and exits with 1 if a
          finding is an error, so that it can guard a repository in CI.
          No path means the current folder, less what .gitignore lists.
          """,
          List.of(
              FORMAT, SINCE, BASELINE, WRITE_BASELINE, NO_BASELINE, CommandOption.SIDE_EFFECTS));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    refuseBoth(call, NO_BASELINE, BASELINE);
    refuseBoth(call, NO_BASELINE, WRITE_BASELINE);
    refuseBoth(call, SINCE, WRITE_BASELINE);
    Decant decant = new Decant(call.host(), call.options());
    Checked checked =
        decant.inProject(call.arguments().operands(), project -> check(call, decant, project));
    String format = Objects.requireNonNullElse(call.arguments().value(FORMAT), "text");
    // GitHub reads commands from both streams, so a source line must not reach it unescaped.
    if (!format.equals("github")) {
      call.printMessages(checked.result());
    }
    Printer out = call.console().out();
    switch (format) {
      case "json" -> new JsonReport(out).print(checked);
      case "sarif" -> new SarifReport(out, checked).print();
      case "github" -> new GitHubReport(out, checked).print(call.isQuiet());
      default -> new FindingsText(out, checked, call.isVerbose()).print(call.isQuiet());
    }
    return checked.fails() ? FAULTS : DONE;
  }

  private static void refuseBoth(Invocation call, CommandOption one, CommandOption other) {
    if (call.arguments().has(one) && call.arguments().has(other)) {
      throw new UsageException(
          one.name() + " cannot be used with " + other.name(), "leave one of them out");
    }
  }

  /** Whatever may be wrong with the command line shows before the long work starts. */
  private static Checked check(Invocation call, Decant decant, Project project) {
    Layout layout = project.layout();
    FindingSettings settings = FindingSettings.read(project.config().findings());
    String revision = call.arguments().value(SINCE);
    Coverage coverage =
        new Coverage(
            layout,
            revision == null ? null : ChangedFiles.since(revision, call.host(), layout.root()));
    Baseline baseline = baseline(call, project, settings, coverage);

    Plan plan = project.plan(decant.modeOf(project, SideEffectsMode.ANALYZE));
    Result result = decant.resultOf(project, coverage.narrow(plan, project));
    Inspection inspection =
        new Inspection(project, plan, coverage, settings, call.console().out().directory());
    List<Finding> all = inspection.findings();
    if (call.arguments().has(WRITE_BASELINE)) {
      baseline = baseline.updated(all, coverage::covers);
      write(call, baseline);
    }
    List<Finding> fresh = baseline.newAmong(all);
    return new Checked(result, fresh, all.size() - fresh.size(), settings, coverage);
  }

  private static Baseline baseline(
      Invocation call, Project project, FindingSettings settings, Coverage coverage) {
    FileSystem files = call.host().files();
    String given = call.arguments().value(BASELINE);
    String named =
        given != null ? Paths.join(call.console().out().directory(), given) : settings.baseline();
    String path =
        named != null ? named : Paths.child(project.config().directory(), Baseline.DEFAULT_NAME);
    if (call.arguments().has(WRITE_BASELINE)) {
      return Baseline.toUpdate(files, path, coverage.covers(project.layout().root()));
    }
    boolean unwanted =
        call.arguments().has(NO_BASELINE) || (named == null && files.stat(path) == null);
    return unwanted ? new Baseline(path) : Baseline.read(files, path);
  }

  private static void write(Invocation call, Baseline baseline) {
    baseline.write(call.host().files());
    if (!call.isQuiet()) {
      Printer err = call.console().err();
      err.line(
          "Wrote " + err.show(baseline.path()) + ". Commit it, and only new findings will show.");
    }
  }
}
