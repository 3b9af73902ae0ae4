package dev.decant.analysis.report;

import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.LoadModel;
import dev.decant.graph.Module;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The module graph in little space, from which the page works out closures and chains for itself.
 * {@code report/data.js} reads it. A module's number is its place among the sorted paths.
 */
final class GraphTable {
  private final LoadModel model;
  private final Map<String, String> pathsByName = new TreeMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  private GraphTable(LoadModel model) {
    this.model = model;
  }

  /** All that {@code roots} lead to, before or after the fix. */
  static Json of(LoadModel model, List<String> roots, Rows rows) {
    GraphTable table = new GraphTable(model);
    Set<String> paths = new LinkedHashSet<>(roots);
    // A file that only one state reaches has edges in the other too, which need their numbers.
    for (int known = -1; known < paths.size(); ) {
      model.before().reachable(paths).forEach(module -> paths.add(module.path()));
      known = paths.size();
      model.after().reachable(paths).forEach(module -> paths.add(module.path()));
    }
    paths.forEach(path -> table.pathsByName.put(rows.show(path), path));
    return table.write();
  }

  private Json write() {
    pathsByName.values().forEach(path -> numbers.put(path, numbers.size()));
    List<Json> before = new ArrayList<>();
    Map<String, Json> after = new LinkedHashMap<>();
    for (String path : pathsByName.values()) {
      Json now = module(model.before(), path);
      Json later = module(model.after(), path);
      if (!later.equals(now)) {
        after.put(Integer.toString(before.size()), later);
      }
      before.add(now);
    }
    return Json.Obj.EMPTY
        .with("paths", names())
        .with("before", Json.of(before))
        .with("after", Json.of(after));
  }

  /** Each as the length of the start that it shares with the last one, and the rest. */
  private Json names() {
    List<Json> names = new ArrayList<>();
    String last = "";
    for (String name : pathsByName.keySet()) {
      int shared = 0;
      while (shared < last.length() && name.charAt(shared) == last.charAt(shared)) {
        shared++;
      }
      names.add(Json.of(List.of(Json.of(shared), Json.of(name.substring(shared)))));
      last = name;
    }
    return Json.of(names);
  }

  /** Its size in bytes, then what it imports; the number of a lazy import has its bits flipped. */
  private Json module(LoadGraph graph, String path) {
    Module module = graph.module(path);
    Set<Integer> targets = new LinkedHashSet<>();
    for (Edge edge : graph.edges(module)) {
      int number = Objects.requireNonNull(numbers.get(edge.to().path()));
      targets.add(edge.isLazy() ? ~number : number);
    }
    List<Json> row = new ArrayList<>(List.of(Json.of(graph.bytes(module))));
    targets.forEach(target -> row.add(Json.of(target)));
    return Json.of(row);
  }
}
