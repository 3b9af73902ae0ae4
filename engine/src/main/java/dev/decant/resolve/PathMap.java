package dev.decant.resolve;

import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** TypeScript's {@code paths}, which is also the form of an entry of {@code typesVersions}. */
final class PathMap {
  /** A key and its absolute targets. */
  record Entry(String key, List<String> targets) {}

  private final Map<String, Entry> exact = new LinkedHashMap<>();
  private final List<Entry> patterns = new ArrayList<>();

  PathMap(Json.Obj paths, UnaryOperator<String> toAbsolute) {
    for (String key : paths.members().keySet()) {
      List<String> targets = new ArrayList<>(paths.strings(key));
      targets.replaceAll(toAbsolute);
      if (Wildcard.isPattern(key)) {
        patterns.add(new Entry(key, targets));
      } else {
        exact.put(key, new Entry(key, targets));
      }
    }
    patterns.sort((a, b) -> b.key().indexOf('*') - a.key().indexOf('*'));
  }

  /** The exact entry, else the matching pattern with the longest prefix. */
  @Nullable Entry entryFor(String specifier) {
    Entry found = exact.get(specifier);
    for (int i = 0; found == null && i < patterns.size(); i++) {
      found = Wildcard.capture(patterns.get(i).key(), specifier) == null ? null : patterns.get(i);
    }
    return found;
  }

  /** The paths to try for a specifier, in order. */
  List<String> apply(String specifier) {
    Entry entry = entryFor(specifier);
    String captured = entry == null ? null : Wildcard.capture(entry.key(), specifier);
    if (entry == null || captured == null) {
      return List.of();
    }
    List<String> paths = new ArrayList<>(entry.targets());
    paths.replaceAll(target -> Paths.normalize(Wildcard.fill(target, captured)));
    return paths;
  }
}
