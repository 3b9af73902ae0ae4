package dev.decant.cli;

import dev.decant.Result;
import dev.decant.analysis.findings.Coverage;
import dev.decant.analysis.findings.Finding;
import dev.decant.analysis.findings.FindingSettings;
import dev.decant.analysis.findings.Severity;
import dev.decant.analysis.load.Size;
import dev.decant.text.Paths;
import dev.decant.text.Words;
import java.util.List;

/**
 * What one run of {@code check} found.
 *
 * @param findings those that are not in the baseline, the worst first
 * @param known how many are
 */
record Checked(
    Result result, List<Finding> findings, int known, FindingSettings settings, Coverage coverage) {
  Severity severityOf(Finding finding) {
    return settings.severityOf(finding.kind());
  }

  int count(Severity severity) {
    return (int) findings.stream().filter(finding -> severityOf(finding) == severity).count();
  }

  /** A path as a code host reads it: from the top of the repository. */
  String inRepository(String path) {
    return Paths.relative(coverage.layout().top(), path);
  }

  boolean fails() {
    return result.hasErrors() || count(Severity.ERROR) > 0;
  }

  /** Such as "12 modules, 3.4 kB"; empty if there is none. */
  static String cost(Size cost) {
    String bytes = cost.bytes() == 0 ? "" : Words.bytes(cost.bytes());
    return cost.modules() == 0
        ? bytes
        : Words.count(cost.modules(), "module") + ", " + Words.bytes(cost.bytes());
  }

  /** The whole of a finding as one text, for a format that has a single field. */
  static String describe(Finding finding) {
    String cost = cost(finding.cost());
    return finding.message()
        + (cost.isEmpty() ? "" : " (" + cost + " of source)")
        + "\nhelp: "
        + finding.remedy();
  }
}
