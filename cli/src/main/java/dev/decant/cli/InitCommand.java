package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.analysis.findings.Baseline;
import dev.decant.analysis.findings.Coverage;
import dev.decant.analysis.findings.Finding;
import dev.decant.analysis.findings.FindingSettings;
import dev.decant.analysis.findings.Inspection;
import dev.decant.analysis.findings.Severity;
import dev.decant.analysis.load.Entry;
import dev.decant.analysis.load.LoadModel;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.host.FileSystem;
import dev.decant.project.Change;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.setup.CheckScript;
import dev.decant.setup.HostSetup;
import dev.decant.setup.HostTool;
import dev.decant.text.Diagnostic;
import dev.decant.text.Ink;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import dev.decant.text.UnifiedDiff;
import dev.decant.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code decant init}. */
final class InitCommand implements Command {
  private static final String PACKAGE = "decant-imports";
  private static final CommandOption YES =
      CommandOption.toggle("--yes", "write the changes without asking").or("-y");
  private static final CommandOption DRY_RUN =
      CommandOption.toggle("--dry-run", "show the changes, and write nothing");

  private static final Usage USAGE =
      new Usage(
          "init",
          "",
          "add Decant to your bundler, test runner and scripts",
          """
          Finds the tools that are configured in the current folder, and shows what each
          would gain. Then it offers to add Decant's plugin to them, a "check" script to
          package.json, and a baseline if "decant check" would fail without one.
          """,
          List.of(YES, DRY_RUN));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    if (!call.arguments().operands().isEmpty()) {
      throw new UsageException(
          "init takes no path", "run it in the folder that holds package.json");
    }
    Decant decant = new Decant(call.host(), call.options());
    return decant.inProject(List.of(), project -> run(call, decant, project));
  }

  private static int run(Invocation call, Decant decant, Project project) {
    Printer out = call.console().out();
    FileSystem files = call.host().files();
    String manifestPath = Paths.child(out.directory(), "package.json");
    if (files.stat(manifestPath) == null) {
      throw new UsageException(
          "there is no package.json here", "run init in the folder that holds it");
    }
    TextFile manifest = TextFile.read(files, manifestPath);
    List<HostSetup> hosts = HostSetup.in(out.directory(), files);
    List<Change> changes = changes(hosts, manifest);
    Plan plan = project.plan(decant.modeOf(project, SideEffectsMode.ANALYZE));
    Baseline baseline = neededBaseline(call, project, plan);
    call.printMessages(decant.resultOf(project, plan));
    printHosts(call.console().out(), hosts, new LoadModel(project, plan, List.of()));
    for (Change change : changes) {
      out.verbatim(
          UnifiedDiff.ofEdits(out.show(change.path()), change.file(), change.edits()),
          FixCommand::inkOfDiffLine);
    }
    if (baseline != null) {
      out.line(
          "New file "
              + out.show(baseline.path())
              + ": today's findings, so that only new ones fail the check.");
    }
    hosts.forEach(host -> printLinesToPaste(out, host));
    if (changes.isEmpty() && baseline == null) {
      out.line("Nothing to change.");
    } else if (!call.arguments().has(DRY_RUN) && isWanted(call)) {
      write(call, changes, baseline);
    }
    if (!manifest.source().text().contains(Json.quote(PACKAGE))) {
      call.console()
          .out()
          .line(
              "Add "
                  + PACKAGE
                  + " to the project's devDependencies, or the tools will not find it.");
    }
    return DONE;
  }

  private static List<Change> changes(List<HostSetup> hosts, TextFile manifest) {
    Map<String, Change> changes = new LinkedHashMap<>();
    for (HostSetup host : hosts) {
      Change change = host.change();
      if (change != null) {
        changes.put(change.path(), change);
      }
    }
    Change earlier = changes.get(manifest.source().path());
    Change script =
        CheckScript.addTo(
            earlier == null ? manifest : new TextFile(earlier.newSource(), manifest.encoding()));
    if (script != null) {
      changes.merge(script.path(), script, Change::followedBy);
    }
    return new ArrayList<>(changes.values());
  }

  /** Null if there is one, or if {@code check} passes without. */
  private static @Nullable Baseline neededBaseline(Invocation call, Project project, Plan plan) {
    FindingSettings settings = FindingSettings.read(project.config().findings());
    String path =
        Objects.requireNonNullElse(
            settings.baseline(), Paths.child(project.config().directory(), Baseline.DEFAULT_NAME));
    if (call.host().files().stat(path) != null) {
      return null;
    }
    Coverage coverage = new Coverage(project.layout(), null);
    List<Finding> findings =
        new Inspection(project, plan, coverage, settings, call.console().out().directory())
            .findings();
    boolean fails =
        findings.stream()
            .anyMatch(finding -> settings.severityOf(finding.kind()) == Severity.ERROR);
    return fails ? new Baseline(path).updated(findings, coverage::covers) : null;
  }

  private static void printHosts(Printer out, List<HostSetup> hosts, LoadModel model) {
    if (hosts.isEmpty()) {
      out.line("Found no configuration of a bundler or test runner. \"decant fix\" needs none.");
    }
    for (HostSetup host : hosts) {
      boolean isSetUp = host.change() == null && host.linesToPaste().isEmpty();
      out.add(Ink.BOLD, host.tool().title())
          .line(
              " ("
                  + out.show(host.path())
                  + (isSetUp ? ", set up already" : "")
                  + ")"
                  + gain(host.tool(), model));
    }
    out.line("");
  }

  /** What {@code fix} would save. A plugin keeps effects by bare imports, and may save more. */
  private static String gain(HostTool tool, LoadModel model) {
    List<Entry> loads = tool.runsTests() ? model.tests() : model.entries();
    if (loads.isEmpty()) {
      return "";
    }
    int before = 0;
    int after = 0;
    for (Entry load : loads) {
      before += model.before().closure(load.roots()).size().modules();
      after += model.after().closure(load.roots()).size().modules();
    }
    return (tool.runsTests() ? ": a test file loads " : ": an entry loads ")
        + (Words.count(before / loads.size(), "module") + " on average, and ")
        + (Words.number(after / loads.size()) + " with direct imports");
  }

  private static void printLinesToPaste(Printer out, HostSetup host) {
    if (!host.linesToPaste().isEmpty()) {
      out.line("Decant cannot edit " + out.show(host.path()) + " safely. Add these lines to it:");
      host.linesToPaste().forEach(line -> out.line("  " + line));
    }
  }

  private static boolean isWanted(Invocation call) {
    if (call.arguments().has(YES)) {
      return true;
    }
    if (!call.canAsk()) {
      throw new UsageException(
          "nothing was written, as there is no terminal to ask on", "run \"decant init --yes\"");
    }
    return call.confirm("Write these changes?");
  }

  private static void write(Invocation call, List<Change> changes, @Nullable Baseline baseline) {
    FileSystem files = call.host().files();
    List<String> written = new ArrayList<>();
    for (Change change : changes) {
      try {
        if (!TextFile.read(files, change.path())
            .source()
            .text()
            .equals(change.file().source().text())) {
          throw new IOException("it changed after it was read");
        }
        files.write(change.path(), change.newBytes());
      } catch (IOException e) {
        throw new InputException(
            Diagnostic.fileError(
                change.path(),
                "cannot write the file: " + e.getMessage(),
                "once that is mended, run init again"));
      }
      written.add(change.path());
    }
    if (baseline != null) {
      baseline.write(files);
      written.add(baseline.path());
    }
    Printer out = call.console().out();
    written.replaceAll(out::show);
    out.add(Ink.GREEN, "Wrote " + String.join(", ", written)).line(".");
  }
}
