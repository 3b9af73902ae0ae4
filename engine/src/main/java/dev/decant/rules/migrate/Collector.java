package dev.decant.rules.migrate;

import dev.decant.host.Host;
import dev.decant.rules.model.Reading;
import dev.decant.rules.plugins.Plugin;
import dev.decant.rules.plugins.PluginEntry;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Place;
import dev.decant.text.Setting;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers plugin entries into a configuration, and keeps track of what is left behind. */
final class Collector {
  private final Reading checker;

  /** Entries by their text, by profile; the empty name is for all profiles. */
  private final Map<String, Map<String, Json>> entries = new LinkedHashMap<>();

  private final List<Migration.Found> carried = new ArrayList<>();
  private final List<Place> handled = new ArrayList<>();
  private final Set<String> stillNeeded = new HashSet<>();
  private final List<Diagnostic> leftOver = new ArrayList<>();

  Collector(Host host) {
    this.checker = new Reading(host, name -> null, setting -> path -> true, /* willRun= */ false);
  }

  /** Takes one item of a list of plugins, if it is a plugin that Decant replaces. */
  void offer(Source source, Json item, String profile) {
    List<Json> parts = item instanceof Json.Arr array ? array.items() : List.of(item);
    if (parts.isEmpty() || !(parts.get(0) instanceof Json.Str written)) {
      return;
    }
    Plugin plugin = Plugin.named(written.value());
    if (plugin == null) {
      return;
    }
    String name = plugin.fullName(written.value());
    Json options = parts.size() > 1 ? parts.get(1) : Json.Obj.EMPTY;
    Json entry = new Json.Arr(List.of(Json.of(name), options), item.span());
    Place place = new Place(source, written.span());
    handled.add(place);
    handled.add(new Place(source, options.span()));
    // In Babel, `false` for the options switches a plugin off.
    if (!(options instanceof Json.Bool) && isSound(source, name, entry)) {
      entries.computeIfAbsent(profile, key -> new LinkedHashMap<>()).put(entry.compact(), entry);
      carried.add(new Migration.Found(name, place));
    }
  }

  private boolean isSound(Source source, String name, Json entry) {
    Span code = StaticValues.codeIn(entry);
    if (code != null) {
      leave(
          name,
          new Place(source, code),
          "this option is code",
          "copy the entry to \"plugins\" in a decant.config.js");
      return false;
    }
    try {
      PluginEntry.read(Setting.parsed(source, entry)).translate(checker);
      return true;
    } catch (InputException e) {
      Diagnostic fault = e.diagnostic();
      leave(
          name,
          Objects.requireNonNull(fault.place()),
          fault.cause().replace("\"[1].", "\""),
          fault.remedy());
      return false;
    }
  }

  /** Reports a string that names a plugin in a place that {@link #offer} has not been shown. */
  void mention(Place place, String text) {
    Plugin plugin = Plugin.named(text);
    if (plugin != null && handled.stream().noneMatch(known -> covers(known, place))) {
      leave(
          plugin.fullName(text),
          place,
          "it is listed under a condition or an override",
          "add it to a profile's \"plugins\", or write a rule with \"when\" or \"include\"");
    }
  }

  private static boolean covers(Place outer, Place inner) {
    return outer.path().equals(inner.path()) && outer.span().encloses(inner.span());
  }

  void leave(String name, Place place, String cause, @Nullable String remedy) {
    stillNeeded.add(name);
    leftOver.add(Diagnostic.warning(place, name + " is not carried over: " + cause, remedy));
  }

  void unreadable(Diagnostic fault) {
    leftOver.add(fault);
  }

  Migration finish() {
    Json.Obj config = Json.Obj.EMPTY;
    for (Map.Entry<String, Map<String, Json>> group : entries.entrySet()) {
      Json plugins = Json.of(new ArrayList<>(group.getValue().values()));
      config =
          group.getKey().isEmpty()
              ? config.with("plugins", plugins)
              : config.with(
                  "profiles",
                  config
                      .object("profiles")
                      .with(group.getKey(), Json.Obj.EMPTY.with("plugins", plugins)));
    }
    Set<String> obsolete = new TreeSet<>();
    carried.forEach(found -> obsolete.add(found.plugin()));
    obsolete.removeAll(stillNeeded);
    obsolete.remove(ToolConfigs.NEXT_OPTION);
    return new Migration(config, carried, new ArrayList<>(obsolete), leftOver);
  }
}
