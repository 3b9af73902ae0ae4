package dev.decant.rules.plugins;

import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Step;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * One item of the "plugins" setting: a name, or a list of a name and what the plugin was given.
 *
 * @param arguments never empty; where there are none, it holds an absent setting
 */
public record PluginEntry(Plugin plugin, List<Setting> arguments) {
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
    List<Setting> parts = Reading.oneOrMany(item, part -> part);
    if (parts.isEmpty() || !(parts.get(0).json() instanceof Json.Str name)) {
      throw item.mismatch("a plugin's name, or a list of its name and its options");
    }
    Plugin plugin = Plugin.named(name.value());
    if (plugin == null) {
      throw parts
          .get(0)
          .error(
              "names a plugin that Decant does not replace",
              Spelling.suggest(name.value(), Plugin.allNames()));
    }
    return new PluginEntry(
        plugin, parts.size() > 1 ? parts.subList(1, parts.size()) : List.of(item.absent()));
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
