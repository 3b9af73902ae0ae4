package dev.decant.rules.plugins;

import dev.decant.host.Regex;
import dev.decant.resolve.Alias;
import dev.decant.resolve.ResolverOptions;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Workbench;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * babel-plugin-transform-barrels. It is no rule: it turns barrel rewriting on, and says how to
 * resolve.
 *
 * @param ignorePatterns regular expressions for the specifiers to leave alone
 */
public record TransformBarrels(
    List<Alias> aliases,
    List<String> extensions,
    List<String> modules,
    List<Setting> ignorePatterns) {
  private enum Executor {
    WEBPACK,
    VITE,
    JEST,
    OTHER
  }

  /** Null if {@code plugins} does not list it. */
  public static @Nullable TransformBarrels in(Setting plugins) {
    for (PluginEntry entry : PluginEntry.all(plugins)) {
      if (entry.plugin() == Plugin.TRANSFORM_BARRELS) {
        return of(entry);
      }
    }
    return null;
  }

  static TransformBarrels of(PluginEntry entry) {
    return entry.options().object(TransformBarrels::read);
  }

  private static TransformBarrels read(Keys keys) {
    // Decant has no cache on disk to switch on, and `check --verbose` takes the place of the log.
    keys.get("isCacheEnabled");
    keys.get("logging");
    boolean jest = keys.get("executorName").choice(Executor.values()) == Executor.JEST;
    return new TransformBarrels(
        aliases(keys.get("alias"), jest),
        keys.get("extensions").list(item -> "." + AddExtension.bare(item.string())),
        keys.get("modulesDirs").strings(),
        keys.get("moduleIgnorePatterns").list(item -> item));
  }

  private static List<Alias> aliases(Setting setting, boolean jest) {
    List<Alias> aliases = new ArrayList<>();
    if (setting.json() instanceof Json.Arr) {
      aliases.addAll(setting.list(item -> listed(item, jest)));
    } else {
      setting.map(target -> target).forEach((key, target) -> aliases.add(alias(key, target, jest)));
    }
    return aliases;
  }

  private static Alias listed(Setting item, boolean jest) {
    if (item.json() instanceof Json.Obj) {
      return item.object(keys -> alias(keys.get("find").string(), keys.get("replacement"), jest));
    }
    List<Setting> pair = item.list(part -> part);
    if (pair.size() != 2) {
      throw item.error("must be a pattern and its target", null);
    }
    return alias(pair.get(0).string(), pair.get(1), jest);
  }

  private static Alias alias(String key, Setting setting, boolean jest) {
    List<String> targets = new ArrayList<>();
    for (String written : setting.strings()) {
      String target = written.replace("<rootDir>", ".");
      targets.add(Workbench.isRelative(target) ? Paths.join(setting.directory(), target) : target);
    }
    if (jest) {
      return Alias.regex(key, targets);
    }
    return key.endsWith("$")
        ? Alias.exact(key.substring(0, key.length() - 1), targets)
        : Alias.prefix(key, targets);
  }

  public ResolverOptions addTo(ResolverOptions options) {
    List<Alias> all = new ArrayList<>(options.aliases());
    all.addAll(aliases);
    return options
        .withAliases(all)
        .withExtensions(extensions.isEmpty() ? options.extensions() : extensions)
        .withModules(modules.isEmpty() ? options.modules() : modules);
  }

  /** Accepts the specifiers to leave alone. */
  public Predicate<String> ignored(Reading reading) {
    List<Regex> patterns = new ArrayList<>();
    ignorePatterns.forEach(pattern -> patterns.add(reading.compile(pattern)));
    return specifier -> patterns.stream().anyMatch(pattern -> pattern.test(specifier));
  }
}
