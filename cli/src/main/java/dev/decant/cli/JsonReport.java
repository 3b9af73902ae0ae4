package dev.decant.cli;

import dev.decant.BarrelEdit;
import dev.decant.BarrelImport;
import dev.decant.FileChange;
import dev.decant.Location;
import dev.decant.Message;
import dev.decant.Result;
import dev.decant.UnresolvedImport;
import dev.decant.analysis.findings.Finding;
import dev.decant.analysis.load.Size;
import dev.decant.text.Json;
import dev.decant.text.Place;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A result for programs. It is printed an item to a line, so that no run is too large for it. */
final class JsonReport {
  private final Printer printer;

  JsonReport(Printer printer) {
    this.printer = printer;
  }

  /**
   * Prints one object.
   *
   * @param withDiffs whether each change carries its diff
   * @param extra further members
   */
  void print(Result result, boolean withDiffs, Json.Obj extra) {
    printer.verbatim("{\n");
    extra.members().forEach((key, member) -> printMember(key, member.value(), ","));
    printResult(result, withDiffs);
  }

  /** Prints a result with its findings. */
  void print(Checked checked) {
    printer.verbatim("{\n");
    printList("findings", checked.findings(), finding -> finding(finding, checked));
    printMember("baselined", Json.of(checked.known()), ",");
    printResult(checked.result(), /* withDiffs= */ false);
  }

  /** Prints why there is no result. */
  void print(Message problem) {
    printer.verbatim("{\n");
    printMember("messages", Json.of(List.of(message(problem))), "");
    printer.verbatim("}\n");
  }

  private void printResult(Result result, boolean withDiffs) {
    printList("changes", result.changes(), change -> change(change, withDiffs));
    printList("imports", result.imports(), this::barrelImport);
    printList(
        "blockers",
        result.obstacles(),
        obstacle -> reason(obstacle.reason()).with("imports", Json.of(obstacle.imports())));
    printList("barrelEdits", result.barrelEdits(), this::barrelEdit);
    printList("unresolved", result.unresolved(), this::unresolved);
    printList("messages", result.messages(), this::message);
    printMember("summary", summary(result), "");
    printer.verbatim("}\n");
  }

  void printMember(String key, Json value, String comma) {
    printer.verbatim("  " + Json.quote(key) + ": " + value.compact() + comma + "\n");
  }

  <T> void printList(String key, List<T> items, Function<T, Json> toJson) {
    if (items.isEmpty()) {
      printMember(key, Json.of(List.of()), ",");
      return;
    }
    printer.verbatim("  " + Json.quote(key) + ": [\n");
    for (int i = 0; i < items.size(); i++) {
      printer.verbatim(
          "    " + toJson.apply(items.get(i)).compact() + (i + 1 < items.size() ? ",\n" : "\n"));
    }
    printer.verbatim("  ],\n");
  }

  private static Json summary(Result result) {
    Tally tally = Tally.of(result);
    return Json.Obj.EMPTY
        .with("files", Json.of(result.files()))
        .with("changed", Json.of(tally.changed()))
        .with("deleted", Json.of(tally.deleted()))
        .with("imports", Json.of(tally.imports()))
        .with("rewritten", Json.of(tally.rewritten()))
        .with("left", Json.of(tally.left()))
        .with("errors", Json.of(tally.errors()));
  }

  private Json finding(Finding finding, Checked checked) {
    return at(finding.place())
        .with("id", Json.of(finding.kind().id()))
        .with("severity", Json.of(Setting.spell(checked.severityOf(finding))))
        .with("message", Json.of(finding.message()))
        .with("cost", cost(finding.cost()))
        .with("remedy", Json.of(finding.remedy()))
        .with(
            "related",
            list(
                finding.related(), other -> at(other.place()).with("note", Json.of(other.note()))));
  }

  private Json change(FileChange change, boolean withDiff) {
    Json.Obj json = at(change.path(), null).with("deleted", Json.of(change.isDeleted()));
    return withDiff ? json.with("diff", Json.of(change.diff())) : json;
  }

  private Json barrelImport(BarrelImport barrelImport) {
    List<Json> names = new ArrayList<>();
    for (BarrelImport.Name name : barrelImport.names()) {
      names.add(
          Json.Obj.EMPTY
              .with("name", Json.of(name.name()))
              .with("specifier", orNull(name.specifier())));
    }
    BarrelImport.Reason reason = barrelImport.reason();
    return at(barrelImport.location().path(), barrelImport.location())
        .with("specifier", Json.of(barrelImport.specifier()))
        .with("barrel", Json.of(printer.show(barrelImport.barrel())))
        .with("names", Json.of(names))
        .with("rewritten", Json.of(barrelImport.rewritten()))
        .with("reason", reason == null ? Json.NULL : reason(reason));
  }

  private Json.Obj reason(BarrelImport.Reason reason) {
    return at(reason.location().path(), reason.location())
        .with("rule", Json.of(reason.rule()))
        .with("cause", Json.of(reason.cause()))
        .with("remedy", orNull(reason.remedy()));
  }

  private Json barrelEdit(BarrelEdit edit) {
    return at(edit.path(), null)
        .with("action", Json.of(edit.action()))
        .with("subjects", list(edit.subjects(), Json::of));
  }

  private Json unresolved(UnresolvedImport unresolved) {
    return at(unresolved.location().path(), unresolved.location())
        .with("specifier", Json.of(unresolved.specifier()))
        .with("cause", Json.of(unresolved.cause()));
  }

  private Json message(Message message) {
    return at(message.path(), message.location())
        .with("severity", Json.of(Setting.spell(message.severity())))
        .with("cause", Json.of(message.cause()))
        .with("remedy", orNull(message.remedy()));
  }

  private Json.Obj at(@Nullable String path, @Nullable Location location) {
    Json.Obj json =
        Json.Obj.EMPTY.with("file", path == null ? Json.NULL : Json.of(printer.show(path)));
    return location == null
        ? json
        : json.with("line", Json.of(location.line())).with("column", Json.of(location.column()));
  }

  Json.Obj at(Place place) {
    return at(place.path(), null)
        .with("line", Json.of(place.line()))
        .with("column", Json.of(place.column()));
  }

  static Json cost(Size cost) {
    return Json.Obj.EMPTY
        .with("modules", Json.of(cost.modules()))
        .with("bytes", Json.of(cost.bytes()));
  }

  static <T> Json list(List<T> items, Function<T, Json> toJson) {
    List<Json> values = new ArrayList<>();
    items.forEach(item -> values.add(toJson.apply(item)));
    return Json.of(values);
  }

  static Json orNull(@Nullable String text) {
    return text == null ? Json.NULL : Json.of(text);
  }
}
