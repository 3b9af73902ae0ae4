package dev.decant.cli;

import dev.decant.Location;
import dev.decant.Message;
import dev.decant.analysis.findings.Finding;
import dev.decant.analysis.findings.Severity;
import dev.decant.text.Place;
import dev.decant.text.Setting;

/** Findings as workflow commands, which GitHub Actions shows on the lines of a pull request. */
final class GitHubReport {
  private final Printer out;
  private final Checked checked;

  GitHubReport(Printer out, Checked checked) {
    this.out = out;
    this.checked = checked;
  }

  /** When {@code quiet}, only the errors. */
  void print(boolean quiet) {
    for (Message message : checked.result().messages()) {
      if (!quiet || message.severity() == Message.Severity.ERROR) {
        annotate(message);
      }
    }
    for (Finding finding : checked.findings()) {
      if (!quiet || checked.severityOf(finding) == Severity.ERROR) {
        Place place = finding.place();
        String where = file(place.path()) + position(place.line(), place.column());
        annotate(
            checked.severityOf(finding),
            where + "title=decant " + finding.kind().id(),
            Checked.describe(finding));
      }
    }
    if (!quiet) {
      out.line(FindingsText.verdict(checked));
    }
  }

  private void annotate(Message message) {
    Location location = message.location();
    String where =
        (message.path() == null ? "" : file(message.path()))
            + (location == null ? "" : position(location.line(), location.column()));
    annotate(
        Severity.valueOf(message.severity().name()),
        where + "title=decant",
        message.cause() + (message.remedy() == null ? "" : "\nhelp: " + message.remedy()));
  }

  private void annotate(Severity severity, String properties, String text) {
    String command = severity == Severity.NOTE ? "notice" : Setting.spell(severity);
    out.line("::" + command + " " + properties + "::" + escape(text));
  }

  private String file(String path) {
    return "file="
        + escape(checked.inRepository(path)).replace(":", "%3A").replace(",", "%2C")
        + ",";
  }

  private static String position(int line, int column) {
    return "line=" + line + ",col=" + column + ",";
  }

  private static String escape(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
