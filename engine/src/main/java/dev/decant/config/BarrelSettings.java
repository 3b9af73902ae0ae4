package dev.decant.config;

import dev.decant.text.Json;
import dev.decant.text.Setting;
import java.util.List;

/**
 * The {@code barrels} key.
 *
 * @param ignore the barrels that no import may go past, by path, package or specifier
 * @param deep the packages whose inner paths may be written into source
 */
public record BarrelSettings(boolean enabled, PathPatterns ignore, List<String> deep) {
  static BarrelSettings read(Setting setting) {
    if (setting.json() instanceof Json.Bool enabled) {
      return new BarrelSettings(
          enabled.value(), new PathPatterns(setting.directory(), List.of()), List.of());
    }
    if (setting.isPresent() && !(setting.json() instanceof Json.Obj)) {
      throw setting.mismatch("true, false or an object");
    }
    return setting.object(
        keys ->
            new BarrelSettings(
                true, PathPatterns.read(keys.get("ignore")), keys.get("deep").strings()));
  }
}
