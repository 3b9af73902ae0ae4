package dev.decant.rules.migrate;

import dev.decant.host.Host;
import dev.decant.rules.migrate.EntryMerge.Merged;
import dev.decant.rules.migrate.EntryMerge.Written;
import dev.decant.rules.model.Reading;
import dev.decant.rules.plugins.Plugin;
import dev.decant.rules.plugins.PluginEntry;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Makes a configuration of the entries that were found, and keeps track of what is left behind. */
final class Collector {
  private final String folder;
  private final Reading checker;

  private final List<Merged> entries = new ArrayList<>();
  private final Set<Migration.Found> carried = new LinkedHashSet<>();
  private final Set<String> stillNeeded = new HashSet<>();
  private final List<Diagnostic> leftOver = new ArrayList<>();

  Collector(Host host, String folder) {
    this.folder = folder;
    this.checker = new Reading(host, name -> null, setting -> path -> true, /* willRun= */ false);
  }

  Migration collect(PluginSearch found) {
    Map<String, List<PluginUse>> byIdentity = new LinkedHashMap<>();
    for (PluginUse use : found.uses()) {
      byIdentity.computeIfAbsent(use.identity(), unused -> new ArrayList<>()).add(use);
    }
    byIdentity.values().forEach(this::carry);
    leftOver.addAll(found.problems());
    Set<String> obsolete = new TreeSet<>();
    carried.forEach(entry -> obsolete.add(entry.plugin()));
    obsolete.removeAll(stillNeeded);
    obsolete.removeAll(PluginSearch.BUILT_IN);
    return new Migration(
        configuration(),
        new ArrayList<>(carried),
        found.others(),
        new ArrayList<>(obsolete),
        leftOver);
  }

  /** Entries that replace each other go together or not at all. */
  private void carry(List<PluginUse> uses) {
    List<Written> written = new ArrayList<>();
    Map<PluginUse, NotCarried> faults = new LinkedHashMap<>();
    for (PluginUse use : uses) {
      try {
        written.add(write(use));
      } catch (NotCarried fault) {
        faults.put(use, fault);
      }
    }
    try {
      if (faults.isEmpty()) {
        entries.addAll(checkScopes(EntryMerge.of(written)));
        uses.forEach(use -> carried.add(new Migration.Found(use.name(), use.place())));
        return;
      }
    } catch (NotCarried fault) {
      faults.put(uses.get(uses.size() - 1), fault);
    }
    for (PluginUse use : uses) {
      NotCarried fault = faults.get(use);
      String cause = fault == null ? "it is merged with an entry that is not" : fault.getMessage();
      stillNeeded.add(use.name());
      leftOver.add(
          Diagnostic.warning(
              fault == null ? use.place() : fault.place(),
              use.name() + " is not carried over: " + cause,
              fault == null ? null : fault.remedy()));
    }
  }

  private Written write(PluginUse use) throws NotCarried {
    if (use.conditional()) {
      throw new NotCarried(
          use.place(),
          "only running the configuration would tell when it applies",
          "add it to \"plugins\" yourself, with a \"when\" if it needs one");
    }
    OptionValues values = new OptionValues(folder, use.place());
    List<ConfigValue> arguments = use.arguments();
    if (arguments == null) {
      return new Written(use, null, values.filterOf(use.filters()));
    }
    List<Json> given = new ArrayList<>();
    for (ConfigValue argument : arguments) {
      given.add(values.toJson(argument));
    }
    Json options =
        given.size() == 1
            ? given.get(0)
            : given.isEmpty()
                ? new Json.Obj(Map.of(), use.place().span())
                : new Json.Arr(given, use.place().span());
    check(use, options);
    return new Written(use, options, values.filterOf(use.filters()));
  }

  private void check(PluginUse use, Json options) throws NotCarried {
    Json entry = new Json.Arr(List.of(Json.of(use.name()), options), use.place().span());
    try {
      PluginEntry.read(Setting.parsed(use.place().source(), entry)).check(checker);
    } catch (InputException e) {
      Diagnostic fault = e.diagnostic();
      throw new NotCarried(
          Objects.requireNonNullElse(fault.place(), use.place()),
          fault.cause().replace("\"[1].", "\""),
          fault.remedy());
    }
  }

  /** What is no rule has one set of options for a whole project. */
  private static List<Merged> checkScopes(List<Merged> merged) throws NotCarried {
    Merged first = merged.isEmpty() ? null : merged.get(0);
    if (first == null || first.use().plugin().isRule() || isForAll(first)) {
      return merged;
    }
    // Barrel rewriting keeps behaviour, so it does no harm where it was not asked for.
    if (merged.size() == 1 && first.use().plugin() == Plugin.TRANSFORM_BARRELS) {
      return List.of(
          new Merged(
              first.use(),
              first.options(),
              new OptionValues.FileFilter(List.of(), List.of()),
              List.of()));
    }
    throw new NotCarried(
        first.use().place(),
        "Decant has one set of its options for all files and environments",
        "choose one, and add it to \"plugins\"");
  }

  private static boolean isForAll(Merged entry) {
    return entry.when().isEmpty() && entry.files().isEmpty();
  }

  /** A profile's plugins run first, so an entry goes there only if none before it is left out. */
  private Json.Obj configuration() {
    Map<String, Json> common = new LinkedHashMap<>();
    Map<String, List<Json>> byProfile = new LinkedHashMap<>();
    for (Merged entry : entries) {
      List<String> when = entry.when();
      when.forEach(
          name -> byProfile.computeIfAbsent(name.replace("!", ""), unused -> new ArrayList<>()));
      List<Json> profile = common.isEmpty() && when.size() == 1 ? byProfile.get(when.get(0)) : null;
      Json json = toJson(entry, profile == null ? when : List.of());
      if (profile != null) {
        profile.add(json);
      } else {
        common.put(json.compact(), json);
      }
    }
    Map<String, Json> config = new LinkedHashMap<>();
    if (!common.isEmpty()) {
      config.put("plugins", Json.of(new ArrayList<>(common.values())));
    }
    Map<String, Json> profiles = new LinkedHashMap<>();
    byProfile.forEach(
        (name, plugins) -> profiles.put(name, withList(Json.Obj.EMPTY, "plugins", plugins)));
    if (!profiles.isEmpty()) {
      config.put("profiles", Json.of(profiles));
    }
    return Json.of(config);
  }

  private static Json toJson(Merged entry, List<String> when) {
    Json name = Json.of(entry.use().name());
    if (when.isEmpty() && entry.files().isEmpty()) {
      return Json.of(List.of(name, entry.options()));
    }
    Json.Obj json = Json.Obj.EMPTY.with("plugin", name).with("options", entry.options());
    json = withList(json, "when", when.stream().<Json>map(Json::of).toList());
    json = withList(json, "include", entry.files().include());
    return withList(json, "exclude", entry.files().exclude());
  }

  private static Json.Obj withList(Json.Obj object, String key, List<Json> items) {
    return items.isEmpty() ? object : object.with(key, Json.of(items));
  }
}
