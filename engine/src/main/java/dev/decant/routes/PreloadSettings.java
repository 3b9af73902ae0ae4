package dev.decant.routes;

import dev.decant.rules.model.Reading;
import dev.decant.rules.plugins.PluginEntry;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The {@code preload} key, or the options of the plugin that it replaces.
 *
 * @param entryRoute an absolute path
 * @param basename takes the place of the one in the code
 * @param nonce takes the place of the one on the page's scripts
 */
public record PreloadSettings(
    String entryRoute, @Nullable String basename, @Nullable String nonce) {
  private static final String PLUGIN = "html-webpack-preload-react-router";

  /** Null if preloading is off. Throws an {@link InputException} if a setting is wrong. */
  public static @Nullable PreloadSettings read(Setting preload, Setting plugins) {
    if (preload.isPresent()) {
      return Reading.isOff(preload) ? null : preload.object(PreloadSettings::read);
    }
    for (Setting item : plugins.list(setting -> setting)) {
      PluginEntry entry = Reading.isOff(item) ? null : PluginEntry.read(item);
      if (entry != null && entry.name().equals(PLUGIN)) {
        return entry.arguments().get(0).object(PreloadSettings::read);
      }
    }
    return null;
  }

  private static PreloadSettings read(Setting.Keys keys) {
    Setting entry = keys.get("entryRoute");
    return new PreloadSettings(
        Paths.join(entry.directory(), entry.string()),
        optional(keys.get("basename")),
        optional(keys.get("nonce")));
  }

  private static @Nullable String optional(Setting setting) {
    return setting.isPresent() ? setting.string() : null;
  }
}
