package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.Message;
import dev.decant.Result;
import dev.decant.analysis.load.Entry;
import dev.decant.analysis.load.HeavyImport;
import dev.decant.analysis.report.Report;
import dev.decant.analysis.report.Saving;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.host.FileSystem;
import dev.decant.project.Layout;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.project.entries.ReportMark;
import dev.decant.text.Diagnostic;
import dev.decant.text.Encoding;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import dev.decant.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** {@code decant report}. */
final class ReportCommand implements Command {
  private static final String DEFAULT_PAGE = "decant-report.html";
  private static final int ENTRIES_SHOWN = 5;

  private static final CommandOption ENTRY =
      CommandOption.valued(
          "--entry", "FILE", "a script, page or glob to start from; may be repeated");
  private static final CommandOption OUT =
      CommandOption.valued("--out", "FILE", "write the page here, not to " + DEFAULT_PAGE).or("-o");
  private static final CommandOption FORMAT =
      CommandOption.choice(
          "--format", "FORMAT", List.of("html", "json"), "write a page, or print JSON");

  private static final Usage USAGE =
      new Usage(
          "report",
          "[paths]",
          "write a page that shows what imports cost",
          """
          Writes one HTML page that works offline. It shows what each entry, lazy chunk
          and test file loads before and after "decant fix", which barrels cost most,
          what keeps imports on them, and the import cycles. No source file changes.
          """,
          List.of(ENTRY, OUT, CommandOption.SIDE_EFFECTS, FORMAT));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    if (call.wantsJson() && call.arguments().has(OUT)) {
      throw new UsageException(
          "--out is for the page, and JSON is printed", "redirect the output to a file");
    }
    Decant decant = new Decant(call.host(), call.options());
    return decant.inProject(call.arguments().operands(), project -> run(call, decant, project));
  }

  private static int run(Invocation call, Decant decant, Project project) {
    String given = call.arguments().value(OUT);
    String out = absolute(call, given == null ? DEFAULT_PAGE : given);
    if (!call.wantsJson()) {
      checkReplaceable(call.host().files(), out);
    }
    List<String> entries = new ArrayList<>(call.arguments().values(ENTRY));
    entries.replaceAll(entry -> absolute(call, entry));

    Plan plan = project.plan(decant.modeOf(project, SideEffectsMode.ANALYZE));
    Report report = new Report(project, plan, entries);
    Result result = decant.resultOf(project, plan);
    call.printMessages(result);
    warnIfNoEntry(call, report);
    if (call.wantsJson()) {
      Json json = report.json().with("summary", summary(result));
      call.console().out().verbatim(json.pretty() + "\n");
    } else {
      write(call.host().files(), out, report.page(summary(result)));
      printSummary(call, report, out);
    }
    return result.hasErrors() ? FAULTS : DONE;
  }

  private static String absolute(Invocation call, String path) {
    return Paths.join(call.terminal().workingDirectory(), path);
  }

  /** A slip such as {@code -o index.html} must not cost anyone a file. */
  private static void checkReplaceable(FileSystem files, String path) {
    if (files.stat(path) == null) {
      return;
    }
    String text = Layout.isFolder(files, path) ? null : TextFile.read(files, path).source().text();
    if (text == null || !(text.isEmpty() || ReportMark.isIn(text))) {
      throw new InputException(
          Diagnostic.fileError(
              path,
              "this is not an earlier report, so it is not replaced",
              "name another file with --out"));
    }
  }

  private static void write(FileSystem files, String path, String page) {
    try {
      files.write(path, Encoding.UTF_8.encode(page));
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.fileError(path, "cannot write the report: " + e.getMessage(), null));
    }
  }

  private static Json summary(Result result) {
    Tally tally = Tally.of(result);
    return Json.Obj.EMPTY
        .with("files", Json.of(result.files()))
        .with("imports", Json.of(tally.imports()))
        .with("rewritten", Json.of(tally.rewritten()))
        .with("left", Json.of(tally.left()))
        .with("errors", Json.of(tally.errors()));
  }

  private static void warnIfNoEntry(Invocation call, Report report) {
    if (report.model().entries().isEmpty() && !call.isQuiet()) {
      String remedy = "name one with --entry, or under \"entries\" in the configuration";
      call.console()
          .err()
          .message(new Message(Message.Severity.WARNING, null, null, "found no entry", remedy));
    }
  }

  private static void printSummary(Invocation call, Report report, String page) {
    if (call.isQuiet()) {
      return;
    }
    Printer out = call.console().out();
    List<Entry> entries = new ArrayList<>(report.model().entries());
    entries.sort(Comparator.comparingInt(entry -> -report.savingOf(entry).modules()));
    int shown = call.isVerbose() ? entries.size() : Math.min(ENTRIES_SHOWN, entries.size());
    for (Entry entry : entries.subList(0, shown)) {
      Saving saving = report.savingOf(entry);
      out.line(
          out.show(entry.path())
              + " loads "
              + Words.count(saving.before().modules(), "module")
              + ", and "
              + Words.number(saving.after().modules())
              + " after \"decant fix\".");
    }
    if (!report.heavyImports().isEmpty()) {
      HeavyImport heavy = report.heavyImports().get(0);
      out.line(
          ("For tests, the heaviest import is " + out.where(report.placeOf(heavy)))
              + (": without it, " + Words.count(heavy.tests(), "test file"))
              + (report.model().tests().size() > HeavyImport.MAX_TESTS
                  ? " of " + HeavyImport.MAX_TESTS + " sampled"
                  : "")
              + (" would load " + Words.count(heavy.modulesPerTest(), "module") + " fewer."));
    }
    out.line("Wrote " + out.show(page) + ".");
  }
}
