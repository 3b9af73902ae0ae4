package dev.decant.cli;

import dev.decant.analysis.findings.Finding;
import dev.decant.analysis.findings.FindingKind;
import dev.decant.analysis.findings.Severity;
import dev.decant.analysis.load.Size;
import dev.decant.text.Ink;
import dev.decant.text.Setting;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings for people: the worst kind first, the costliest few of each, and the verdict last. */
final class FindingsText {
  private static final int MAX_ERRORS = 10;
  private static final int MAX_WARNINGS = 3;
  private static final int MAX_NOTES = 2;

  private final Printer out;
  private final Checked checked;
  private final boolean verbose;
  private boolean shortened;

  FindingsText(Printer out, Checked checked, boolean verbose) {
    this.out = out;
    this.checked = checked;
    this.verbose = verbose;
  }

  /** When {@code quiet}, only the errors. */
  void print(boolean quiet) {
    Map<FindingKind, List<Finding>> kinds = new LinkedHashMap<>();
    for (Finding finding : checked.findings()) {
      if (quiet ? checked.severityOf(finding) == Severity.ERROR : verbose || !isSummedUp(finding)) {
        kinds.computeIfAbsent(finding.kind(), kind -> new ArrayList<>()).add(finding);
      }
    }
    kinds.forEach(this::printKind);
    if (!quiet) {
      printSummary();
    }
  }

  /** The statements that block imports say more than the imports do. */
  private boolean isSummedUp(Finding finding) {
    return finding.kind() == FindingKind.BLOCKED_IMPORT
        && checked.severityOf(finding) == Severity.NOTE;
  }

  private void printKind(FindingKind kind, List<Finding> findings) {
    Severity severity = checked.settings().severityOf(kind);
    out.add(inkOf(severity), Setting.spell(severity) + " " + kind.id());
    out.line(
        ": "
            + kind.title()
            + (findings.size() == 1 ? "" : " (" + Words.number(findings.size()) + ")"));
    int limit = verbose ? findings.size() : limitOf(severity);
    if (kind == FindingKind.BARREL_IMPORT && findings.size() > limit) {
      printBarrels(findings, limit);
    } else {
      List<Finding> shown = findings.subList(0, Math.min(limit, findings.size()));
      for (int i = 0; i < shown.size(); i++) {
        printFinding(
            shown.get(i),
            i + 1 < shown.size() && shown.get(i + 1).remedy().equals(shown.get(i).remedy()));
      }
      printRest(findings.size() - limit, "more");
    }
    out.line("");
  }

  private void printFinding(Finding finding, boolean nextHasSameRemedy) {
    String cost = Checked.cost(finding.cost());
    out.add(Ink.BOLD, "  " + out.where(finding.place()) + ": ").add(Ink.PLAIN, finding.message());
    out.add(Ink.CYAN, cost.isEmpty() ? "" : " [" + cost + "]").line("");
    if (verbose && finding.kind() != FindingKind.BARREL_IMPORT) {
      finding
          .related()
          .forEach(
              related ->
                  out.add(Ink.DIM, "    " + out.where(related.place()) + ": " + related.note())
                      .line(""));
    }
    if (!nextHasSameRemedy) {
      out.add(Ink.GREEN, "    help:").line(" " + finding.remedy());
    }
  }

  /** The imports through one barrel, and what the worst and all of them load in vain. */
  private record Toll(String barrel, int imports, Size worst, double bytes) {
    Toll plus(Toll lighter) {
      return new Toll(barrel, imports + lighter.imports, worst, bytes + lighter.bytes);
    }
  }

  private void printBarrels(List<Finding> findings, int limit) {
    Map<String, Toll> tolls = new LinkedHashMap<>();
    for (Finding finding : findings) {
      String barrel = finding.related().get(0).place().path();
      tolls.merge(barrel, new Toll(barrel, 1, finding.cost(), finding.cost().bytes()), Toll::plus);
    }
    List<Toll> ranked = new ArrayList<>(tolls.values());
    ranked.sort((a, b) -> Double.compare(b.bytes(), a.bytes()));
    for (Toll toll : ranked.subList(0, Math.min(limit, ranked.size()))) {
      String cost = Checked.cost(toll.worst());
      out.add(Ink.BOLD, "  " + out.show(toll.barrel()) + ": ")
          .add(Ink.PLAIN, Words.count(toll.imports(), "import"));
      out.add(
              Ink.CYAN,
              cost.isEmpty()
                  ? ""
                  : " [" + (toll.imports() == 1 ? cost : "each up to " + cost) + "]")
          .line("");
    }
    printRest(ranked.size() - limit, ranked.size() - limit == 1 ? "more barrel" : "more barrels");
    shortened = true;
  }

  private void printRest(int hidden, String words) {
    if (hidden > 0) {
      out.add(Ink.DIM, "  … and " + Words.number(hidden) + " " + words).line("");
      shortened = true;
    }
  }

  private void printSummary() {
    Summary summary = new Summary(out, checked.result(), verbose);
    // With a baseline, what blocks old imports is old news.
    if (checked.known() == 0
        && checked.settings().severityOf(FindingKind.BLOCKED_IMPORT) != Severity.OFF) {
      summary.printObstacles();
    }
    if (checked.result().files() == 0 && checked.coverage().changed() != null) {
      out.line("No JavaScript or TypeScript file has changed.");
    } else {
      summary.printFigures(Summary.Tense.PLANNED);
    }
    if (!checked.result().changes().isEmpty()) {
      out.line("\"decant fix\" makes these changes, and \"decant fix --dry-run\" shows them.");
    }
    if (checked.known() > 0 || !checked.findings().isEmpty()) {
      out.add(checked.fails() ? Ink.RED : Ink.GREEN, verdict(checked))
          .line(shortened ? " --verbose lists them all." : "");
    }
  }

  static String verdict(Checked checked) {
    List<String> counts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      if (checked.count(severity) > 0) {
        counts.add(Words.count(checked.count(severity), Setting.spell(severity)));
      }
    }
    String found = counts.isEmpty() ? "nothing" : String.join(", ", counts);
    return "Found "
        + found
        + (checked.known() == 0
            ? "."
            : " besides the " + Words.number(checked.known()) + " in the baseline.");
  }

  private static int limitOf(Severity severity) {
    return severity == Severity.ERROR
        ? MAX_ERRORS
        : severity == Severity.WARNING ? MAX_WARNINGS : MAX_NOTES;
  }

  private static Ink inkOf(Severity severity) {
    return severity == Severity.ERROR
        ? Ink.RED
        : severity == Severity.WARNING ? Ink.YELLOW : Ink.CYAN;
  }
}
