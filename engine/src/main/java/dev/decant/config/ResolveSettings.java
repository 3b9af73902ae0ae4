package dev.decant.config;

import dev.decant.resolve.Alias;
import dev.decant.resolve.ResolverOptions;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;

/** The {@code resolve} key, which has the names and meanings of webpack's. */
final class ResolveSettings {
  private ResolveSettings() {}

  static ResolverOptions read(Setting setting) {
    ResolverOptions defaults = ResolverOptions.defaults();
    return setting.object(
        keys ->
            defaults
                .withAliases(aliases(keys.get("alias")))
                .withExtensions(keys.get("extensions").list(ResolveSettings::extension))
                .withConditions(stringsOr(keys.get("conditions"), defaults.conditions()))
                .withMainFields(stringsOr(keys.get("mainFields"), defaults.mainFields())));
  }

  private static List<String> stringsOr(Setting setting, List<String> fallback) {
    return setting.isPresent() ? setting.strings() : fallback;
  }

  private static String extension(Setting setting) {
    if (!setting.string().startsWith(".")) {
      throw setting.error("must start with a dot", "write " + Json.quote("." + setting.string()));
    }
    return setting.string();
  }

  private static List<Alias> aliases(Setting setting) {
    List<Alias> aliases = new ArrayList<>();
    setting
        .map(ResolveSettings::targets)
        .forEach(
            (key, targets) ->
                aliases.add(
                    key.endsWith("$")
                        ? Alias.exact(key.substring(0, key.length() - 1), targets)
                        : Alias.prefix(withoutStar(key), targets)));
    return aliases;
  }

  private static List<String> targets(Setting setting) {
    List<String> targets = new ArrayList<>();
    if (setting.json() instanceof Json.Bool flag && !flag.value()) {
      return targets;
    }
    for (String target : setting.strings()) {
      boolean isPath = target.startsWith(".") || Paths.isAbsolute(target);
      targets.add(
          isPath ? Paths.join(setting.directory(), withoutStar(target)) : withoutStar(target));
    }
    return targets;
  }

  /** A prefix copied from tsconfig's {@code paths}, or written with a slash, means the same. */
  private static String withoutStar(String prefix) {
    int extra = prefix.endsWith("/*") ? 2 : prefix.endsWith("/") && prefix.length() > 1 ? 1 : 0;
    return prefix.substring(0, prefix.length() - extra);
  }
}
