package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.Location;
import dev.decant.Message;
import dev.decant.analysis.findings.Finding;
import dev.decant.analysis.findings.FindingKind;
import dev.decant.analysis.findings.Severity;
import dev.decant.text.Encoding;
import dev.decant.text.Json;
import dev.decant.text.Place;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Findings as SARIF 2.1.0. It is printed a result to a line, so that no run is too large for it.
 */
final class SarifReport {
  private static final String ROOT = "SRCROOT";

  private final Printer out;
  private final Checked checked;

  SarifReport(Printer out, Checked checked) {
    this.out = out;
    this.checked = checked;
  }

  void print() {
    out.verbatim(
        """
        {
          "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
          "version": "2.1.0",
          "runs": [{
        """);
    JsonReport report = new JsonReport(out);
    report.printMember("tool", one("driver", driver()), ",");
    report.printMember("invocations", Json.of(List.of(invocation())), ",");
    report.printList("results", checked.findings(), this::result);
    report.printMember("columnKind", Json.of("utf16CodeUnits"), "");
    out.verbatim("}]}\n");
  }

  private Json driver() {
    return one("name", Json.of("Decant"))
        .with("version", Json.of(Decant.VERSION))
        .with("rules", JsonReport.list(List.of(FindingKind.values()), SarifReport::rule));
  }

  private static Json rule(FindingKind kind) {
    return one("id", Json.of(kind.id()))
        .with("shortDescription", text(kind.title()))
        .with(
            "defaultConfiguration",
            kind.defaultSeverity() == Severity.OFF
                ? one("enabled", Json.of(false))
                : one("level", Json.of(Setting.spell(kind.defaultSeverity()))));
  }

  private Json invocation() {
    return one("executionSuccessful", Json.of(!checked.result().hasErrors()))
        .with(
            "toolExecutionNotifications",
            JsonReport.list(checked.result().messages(), this::notification));
  }

  private Json notification(Message message) {
    Json.Obj json =
        one("level", Json.of(Setting.spell(message.severity())))
            .with("message", message(message.cause()));
    if (message.path() == null) {
      return json;
    }
    Json.Obj file = artifact(message.path());
    Location at = message.location();
    Json physical = at == null ? file : file.with("region", start(at.line(), at.column()));
    return json.with("locations", Json.of(List.of(one("physicalLocation", physical))));
  }

  private Json result(Finding finding) {
    List<Json> related = new ArrayList<>();
    for (Finding.Related other : finding.related()) {
      related.add(
          location(other.place())
              .with("id", Json.of(related.size()))
              .with("message", message(other.note())));
    }
    return one("ruleId", Json.of(finding.kind().id()))
        .with("ruleIndex", Json.of(List.of(FindingKind.values()).indexOf(finding.kind())))
        .with("level", Json.of(Setting.spell(checked.severityOf(finding))))
        .with("message", message(Checked.describe(finding)))
        .with("locations", Json.of(List.of(location(finding.place()))))
        .with("relatedLocations", Json.of(related))
        .with("properties", JsonReport.cost(finding.cost()));
  }

  private Json.Obj location(Place place) {
    int end = place.span().end();
    Json region =
        start(place.line(), place.column())
            .with("endLine", Json.of(place.source().line(end)))
            .with("endColumn", Json.of(place.source().column(end)));
    return one("physicalLocation", artifact(place.path()).with("region", region));
  }

  private Json.Obj artifact(String path) {
    String uri = toUri(checked.inRepository(path));
    return one("artifactLocation", one("uri", Json.of(uri)).with("uriBaseId", Json.of(ROOT)));
  }

  /**
   * Browsers take more in a URL than the schema takes in a URI, which is ASCII without brackets.
   */
  private static String toUri(String path) {
    StringBuilder uri = new StringBuilder();
    for (byte octet : Encoding.UTF_8.encode(path)) {
      char c = (char) (octet & 0xFF);
      if ((c < 0x80 && Character.isLetterOrDigit(c)) || "/-._~@".indexOf(c) >= 0) {
        uri.append(c);
      } else {
        uri.append('%')
            .append(Integer.toHexString(0x100 | c).substring(1).toUpperCase(Locale.ROOT));
      }
    }
    return uri.toString();
  }

  private static Json.Obj start(int line, int column) {
    return one("startLine", Json.of(line)).with("startColumn", Json.of(column));
  }

  /** In SARIF's plain text, brackets before a parenthesis make a link. */
  private static Json message(String plain) {
    return text(
        plain.contains("](")
            ? plain.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
            : plain);
  }

  private static Json text(String text) {
    return one("text", Json.of(text));
  }

  private static Json.Obj one(String key, Json value) {
    return Json.Obj.EMPTY.with(key, value);
  }
}
