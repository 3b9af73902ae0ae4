package dev.decant.node;

import dev.decant.routes.RouteTable;
import dev.decant.text.DiagnosticPrinter;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The routes as {@code preload/types.ts} sees them. */
final class NodeRoutes {
  /** The string that the bundler puts for a name. */
  @JSFunctor
  interface Constants extends JSObject {
    @Nullable String get(String name);
  }

  private NodeRoutes() {}

  static String write(RouteTable routes, DiagnosticPrinter printer) {
    List<Json> warnings = new ArrayList<>();
    routes
        .warnings()
        .forEach(warning -> warnings.add(Json.of(printer.print(warning).stripTrailing())));
    Json.Obj json = Json.Obj.EMPTY.with("warnings", Json.of(warnings));
    return (routes.json().members().isEmpty() ? json : json.with("table", routes.json())).compact();
  }
}
