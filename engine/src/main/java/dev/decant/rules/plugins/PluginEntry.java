package dev.decant.rules.plugins;

import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Step;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * One item of the "plugins" setting: a name, a list of a name and what the plugin was given, or an
 * object that also says where it applies.
 *
 * @param arguments never empty; where there are none, it holds an absent setting
 */
public record PluginEntry(
    Plugin plugin,
    String name,
    List<Setting> arguments,
    Setting when,
    Setting include,
    Setting exclude) {
  /** At the start of a string in a plugin's options, the folder of the configuration. */
  public static final String ROOT_DIR = "<rootDir>";

  public static List<PluginEntry> all(Setting plugins) {
    List<PluginEntry> entries = new ArrayList<>();
    for (Setting item : plugins.list(setting -> setting)) {
      if (!Reading.isOff(item)) {
        entries.add(read(item));
      }
    }
    return entries;
  }

  public static PluginEntry read(Setting item) {
    if (item.json() instanceof Json.Obj) {
      return item.object(PluginEntry::readLimited);
    }
    List<Setting> parts = Reading.oneOrMany(item, part -> part);
    if (parts.isEmpty() || !(parts.get(0).json() instanceof Json.Str name)) {
      throw item.mismatch("a plugin's name, or a list of its name and its options");
    }
    Setting none = item.absent();
    List<Setting> arguments = parts.size() > 1 ? parts.subList(1, parts.size()) : List.of(none);
    return new PluginEntry(
        named(parts.get(0)),
        name.value(),
        arguments.stream().map(PluginEntry::rooted).toList(),
        none,
        none,
        none);
  }

  private static PluginEntry readLimited(Setting.Keys keys) {
    Setting name = keys.get("plugin");
    List<Setting> options = List.of(rooted(keys.get("options")));
    Setting when = keys.get("when");
    Setting include = keys.get("include");
    Setting exclude = keys.get("exclude");
    Plugin plugin = named(name);
    if (!plugin.isRule()) {
      throw name.error(
          "names a plugin that applies to the whole project",
          "write it as a list of its name and its options");
    }
    return new PluginEntry(plugin, name.string(), options, when, include, exclude);
  }

  private static Plugin named(Setting name) {
    Plugin plugin = Plugin.named(name.string());
    if (plugin == null) {
      throw name.error(
          "names a plugin that Decant does not replace",
          Spelling.suggest(name.string(), Plugin.allNames()));
    }
    return plugin;
  }

  private static Setting rooted(Setting options) {
    return options.withStrings(
        text -> {
          if (!text.startsWith(ROOT_DIR)) {
            return text;
          }
          String rest = text.substring(ROOT_DIR.length());
          return rest.startsWith("/..")
              ? Paths.parent(options.directory()) + rest.substring("/..".length())
              : options.directory() + rest;
        });
  }

  /** Throws an {@link dev.decant.text.InputException} if an option is wrong. */
  public void check(Reading reading) {
    if (plugin == Plugin.TRANSFORM_BARRELS) {
      TransformBarrels.of(this);
    }
    translate(reading);
  }

  Setting options() {
    return arguments.get(0);
  }

  public List<Step> translate(Reading reading) {
    Setting options = options();
    return switch (plugin) {
      case TRANSFORM_IMPORTS, SHUSHU_TRANSFORM_IMPORT, SWC_TRANSFORM_IMPORT ->
          step(new TransformImports(plugin, reading).read(options));
      case SWC_TRANSFORM_IMPORTS -> step(new ModularizeImports(reading).read(options));
      case IMPORT -> step(ImportOnDemand.read(reading, options));
      case LODASH -> step(options.object(SmallPlugins::lodash));
      case ADD_EXTENSION, UIW_ADD_EXTENSION ->
          step(options.object(keys -> AddExtension.read(plugin, keys)));
      case REQUIRE_IGNORE -> step(options.object(SmallPlugins::requireIgnore));
      case DISCARD_REFERENCES -> step(options.object(SmallPlugins::discardReferences));
      case SOURCE_WITH_ENV ->
          step(options.object(keys -> SmallPlugins.sourceWithEnv(reading, keys)));
      case CONDITIONAL_IMPORT ->
          options.object(keys -> List.of(SmallPlugins.conditionalImport(reading, keys)));
      case MODULE_REPLACEMENT -> List.of(ModuleReplacement.read(reading, arguments));
      case NORMAL_MODULE_REPLACEMENT -> List.of(NormalModuleReplacement.read(reading, arguments));
      case REPLACE_PACKAGE -> options.object(keys -> List.of(ReplacePackage.read(reading, keys)));
      case TRANSFORM_BARRELS, READ_ELSEWHERE -> List.of();
    };
  }

  private static List<Step> step(Rule rule) {
    return List.of(new Step(rule));
  }
}
