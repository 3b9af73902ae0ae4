package dev.decant.rules.plugins;

import dev.decant.rules.kinds.Origins;
import dev.decant.rules.kinds.PackageSource;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Step;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;

/** The plugin {@code @open-xchange/vite-plugin-replace-pkg}. */
final class ReplacePackage {
  private ReplacePackage() {}

  static Step read(Reading reading, Keys keys) {
    String level = String.valueOf(reading.variable("PLUGIN_REPLACE_PKG_LOGLEVEL"));
    boolean warns = !level.equals("error") && !level.equals("silent");
    Origins.Origin origin = origin(reading, keys.get("replace"), Origins.limits(keys));
    return new PackageSource(
            keys.get("package").string(), origin, PackageSource.Changes.read(reading, keys), warns)
        .asStep();
  }

  private static Origins.Origin origin(Reading reading, Setting replace, Json.Obj limits) {
    if (Callback.isOne(replace)) {
      return Origins.function(reading.callback(replace));
    }
    if (!(replace.json() instanceof Json.Obj options)) {
      return Origins.url(reading, replace, replace.string(), Json.Obj.EMPTY, limits);
    }
    Setting url = replace.map(member -> member).get("url");
    return url != null
        ? Origins.url(reading, url, url.string(), options, limits)
        : replace.object(
            keys -> Origins.gitLab(reading, keys, Setting::string, limits, specifier -> null));
  }
}
