package dev.decant.setup;

import dev.decant.project.Change;
import dev.decant.syntax.edit.Style;
import dev.decant.text.Edit;
import dev.decant.text.Json;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a script that runs {@code decant check} to a package.json. */
public final class CheckScript {
  private static final String COMMAND = "decant check";

  private CheckScript() {}

  /** Null if some script runs it already. */
  public static @Nullable Change addTo(TextFile manifest) {
    Source source = manifest.source();
    Json json = Json.parse(source);
    Json.Obj scripts = json.object("scripts");
    if (!(json instanceof Json.Obj root) || scripts.compact().contains(COMMAND)) {
      return null;
    }
    String name = "check";
    while (scripts.get(name) != null) {
      name += ":imports";
    }
    String script = Json.quote(name) + ": " + Json.quote(COMMAND);
    Edit edit =
        root.get("scripts") instanceof Json.Obj
            ? append(source, scripts, script)
            : append(source, root, "\"scripts\": { " + script + " }");
    return new Change(manifest, List.of(edit));
  }

  private static Edit append(Source source, Json.Obj object, String member) {
    Json.Member last = null;
    for (Json.Member each : object.members().values()) {
      last = each;
    }
    if (last == null) {
      return Edit.insert(object.span().start() + 1, " " + member + " ");
    }
    int start = last.keySpan().start();
    boolean isOnOwnLine = source.lineSpan(start).start() > object.span().start();
    return Edit.insert(
        last.value().span().end(),
        "," + (isOnOwnLine ? Style.newline(source, start) : " ") + member);
  }
}
