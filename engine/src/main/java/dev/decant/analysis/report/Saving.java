package dev.decant.analysis.report;

import dev.decant.analysis.load.Size;
import dev.decant.text.Json;

/** What something loads before and after {@code fix}. */
public record Saving(Size before, Size after) {
  public int modules() {
    return before.modules() - after.modules();
  }

  Json.Obj addTo(Json.Obj json) {
    return json.with("before", Rows.size(before)).with("after", Rows.size(after));
  }
}
