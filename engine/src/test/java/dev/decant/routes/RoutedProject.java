package dev.decant.routes;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.barrels.plan.Barrels;
import dev.decant.config.Config;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolver;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Json;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A project whose entry is routes.tsx. The fixture starts with the text of that file. */
final class RoutedProject implements Build {
  private static final Map<String, String> DEFINED =
      Map.of("import.meta.env.BASE_URL", "/base/", "process.env.API", "/v2");

  private final ModuleGraph graph;
  private final Barrels barrels;
  final RouteTable table;

  RoutedProject(String fixture) {
    this(fixture, new PreloadSettings("/app/routes.tsx", null, null));
  }

  RoutedProject(String fixture, PreloadSettings settings) {
    MemoryHost host = MemoryHost.of("/app", "=== routes.tsx ===\n" + fixture);
    Config config = Config.defaults("/app");
    graph = new ModuleGraph(host, new Resolver(host, new FileCache(host), config.resolve()));
    barrels =
        new Barrels(
            graph, config.barrelOptions(SideEffectsMode.PRESERVE, BarrelOptions.Audience.SOURCE));
    table = RouteTable.read(settings, this);
  }

  /** What is preloaded at a decoded path, with spaces between. */
  String at(String path) {
    for (Json branch : list(table.json(), "branches")) {
      int flags = branch.string("flags").isEmpty() ? 0 : Pattern.CASE_INSENSITIVE;
      Matcher match = Pattern.compile(branch.string("pattern"), flags).matcher(path);
      if (match.find()) {
        List<String> loads = new ArrayList<>();
        list(branch, "imports").forEach(lazy -> loads.addAll(lazy.strings("rewritten")));
        list(branch, "chunkNames").forEach(name -> loads.add("#" + name.string("name")));
        list(branch, "data").forEach(data -> loads.add(url(data, match, path)));
        return String.join(" ", loads);
      }
    }
    return "no match";
  }

  private static String url(Json data, Matcher match, String path) {
    StringBuilder url = new StringBuilder();
    for (Json part : list(data, "url")) {
      if (part instanceof Json.Num number) {
        int n = (int) number.value();
        url.append(n > 0 ? match.group(n) : path.split("/", -1)[-1 - n]);
      } else {
        url.append(((Json.Str) part).value());
      }
    }
    return url.toString();
  }

  static List<Json> list(Json owner, String key) {
    return owner.get(key) instanceof Json.Arr array ? array.items() : List.of();
  }

  /** Each warning as the code that it points at, and its cause. */
  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    for (Diagnostic warning : table.warnings()) {
      Place place = warning.place();
      lines.add(
          (place == null ? warning.path() : place.source().slice(place.span()))
              + ": "
              + warning.cause());
    }
    return lines;
  }

  @Override
  public ModuleGraph graph() {
    return graph;
  }

  @Override
  public List<Edit> edits(Module module) {
    return barrels.rewriteFile(module).edits();
  }

  @Override
  public String constant(String name) {
    return DEFINED.get(name);
  }

  @Override
  public Place original(Place place) {
    return place;
  }
}
