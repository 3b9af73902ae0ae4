package dev.decant.resolve.tools;

import dev.decant.resolve.Alias;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the aliases of one configuration. */
final class AliasList {
  private final List<DeclaredAlias> aliases = new ArrayList<>();
  private final List<String> roots = new ArrayList<>();

  /**
   * Adds an alias for each value that its target may have.
   *
   * @param key an alias without targets
   * @param expand gives the paths or names to try for a target as written; null if that is unknown
   */
  void add(
      Alias key, ConfigValue target, Place place, Function<String, @Nullable List<String>> expand) {
    List<ConfigValue> values = target.alternatives();
    // Of merged configurations, the last has the say.
    for (int i = values.size() - 1; i >= 0; i--) {
      ConfigValue value = values.get(i);
      List<String> targets = targetsOf(value, expand);
      Alias alias =
          new Alias(key.kind(), key.key(), key.flags(), targets == null ? List.of() : targets);
      aliases.add(new DeclaredAlias(alias, targets != null, value.isConditional(), place));
    }
  }

  /** Adds one that a framework always has. */
  void addBuiltIn(String key, @Nullable String folder, Place place) {
    Alias alias = Alias.prefix(key, folder == null ? List.of() : List.of(folder));
    aliases.add(new DeclaredAlias(alias, folder != null, false, place));
  }

  void addRoot(String folder) {
    roots.add(folder);
  }

  void finish(Tool tool, List<ToolResolution> found) {
    if (!aliases.isEmpty() || !roots.isEmpty()) {
      found.add(new ToolResolution(tool, List.copyOf(aliases), List.copyOf(roots)));
    }
  }

  private static @Nullable List<String> targetsOf(
      ConfigValue value, Function<String, @Nullable List<String>> expand) {
    List<String> targets = new ArrayList<>();
    if (Boolean.FALSE.equals(value.bool())) {
      return targets;
    }
    for (ConfigValue element : value.elements()) {
      String written = element.string();
      List<String> expanded = written == null ? null : expand.apply(written);
      if (expanded == null) {
        return null;
      }
      targets.addAll(expanded);
    }
    return targets;
  }
}
