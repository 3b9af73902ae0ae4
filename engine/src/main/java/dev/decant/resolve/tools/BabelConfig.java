package dev.decant.resolve.tools;

import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plugins and presets of one Babel configuration, in the order in which Babel merges them. */
public final class BabelConfig {
  /**
   * Where a part of a configuration applies.
   *
   * @param env the environment that it is for, or null for all
   * @param filters it and what holds it, if they have any of {@link #FILE_FILTERS}
   */
  public record Section(@Nullable String env, List<ConfigValue> filters) {}

  /** The top level, an override, or an environment in either. */
  public record Part(ConfigValue options, Section section) {}

  /**
   * An entry of {@code plugins} or {@code presets}.
   *
   * @param name as written, or the package that was imported for it; null if that is unknown
   * @param label the third item, which tells two uses of one plugin apart
   */
  public record Item(
      @Nullable String name,
      ConfigValue options,
      @Nullable String label,
      ConfigValue entry,
      Place place,
      Section section) {
    /** Whether it applies to every file in every environment. */
    public boolean isUnconditional() {
      return !entry.isConditional() && section.env() == null && section.filters().isEmpty();
    }

    /** Babel takes {@code false} for the options to mean that. */
    public boolean isSwitchedOff() {
      return Boolean.FALSE.equals(options.bool());
    }
  }

  public static final List<String> FILE_FILTERS = List.of("test", "include", "exclude");

  private final List<Part> parts = new ArrayList<>();

  public BabelConfig(ConfigValue config) {
    List<ConfigValue> filters = addParts(config, List.of());
    config.get("overrides").elements().forEach(override -> addParts(override, filters));
  }

  /** Whether Babel looks for its configuration in a file of this name. */
  public static boolean mayBeIn(String path) {
    String name = Paths.name(path);
    return name.equals("package.json") || Tool.configuredBy(name) == Tool.BABEL;
  }

  /** The configuration in what such a file exports. */
  public static BabelConfig in(String path, ConfigValue exported) {
    return new BabelConfig(
        Paths.name(path).equals("package.json") ? exported.get("babel") : exported);
  }

  /** An entry as Babel and SWC write it: a name, or a list of a name and options. */
  public static Item item(ConfigValue entry, Section section) {
    ConfigValue target = entry.isArray() ? entry.at(0) : entry;
    String name = target.string();
    return new Item(
        name != null ? name : target.packageName(),
        entry.at(1),
        entry.at(2).string(),
        entry,
        target.place(),
        section);
  }

  /** The top level, its environments, then each override with its own. A later one wins. */
  public List<Part> parts() {
    return parts;
  }

  public List<Item> plugins() {
    return items("plugins");
  }

  public List<Item> presets() {
    return items("presets");
  }

  private List<ConfigValue> addParts(ConfigValue options, List<ConfigValue> outerFilters) {
    List<ConfigValue> filters = filtersOf(options, outerFilters);
    parts.add(new Part(options, new Section(null, filters)));
    for (ConfigValue.Property env : options.get("env").properties()) {
      if (env.key() != null) {
        parts.add(new Part(env.value(), new Section(env.key(), filtersOf(env.value(), filters))));
      }
    }
    return filters;
  }

  private static List<ConfigValue> filtersOf(ConfigValue options, List<ConfigValue> outer) {
    List<ConfigValue> filters = new ArrayList<>(outer);
    if (FILE_FILTERS.stream().anyMatch(key -> options.get(key).isWritten())) {
      filters.add(options);
    }
    return filters;
  }

  private List<Item> items(String key) {
    List<Item> items = new ArrayList<>();
    for (Part part : parts) {
      part.options().get(key).elements().forEach(entry -> items.add(item(entry, part.section())));
    }
    return items;
  }
}
