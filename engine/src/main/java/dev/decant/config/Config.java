package dev.decant.config;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.host.Host;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.ResolverOptions;
import dev.decant.rules.RuleRunner;
import dev.decant.rules.RuleSettings;
import dev.decant.rules.Variant;
import dev.decant.rules.plugins.TransformBarrels;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The whole configuration, with one component for each key.
 *
 * @param directory where its relative paths start
 * @param sideEffects null leaves the choice to the command or plugin
 */
public record Config(
    String directory,
    BarrelSettings barrels,
    @Nullable SideEffectsMode sideEffects,
    PureSettings pure,
    PathPatterns include,
    PathPatterns exclude,
    PathPatterns entries,
    ResolverOptions resolve,
    Setting findings,
    Setting index,
    Setting preload,
    RuleSettings rules) {

  /** Reads and checks every key, so that a mistake shows before any work is done. */
  public static Config read(Setting setting) {
    return setting.object(keys -> read(setting.directory(), keys));
  }

  private static Config read(String directory, Keys keys) {
    keys.get("$schema"); // For editors.
    BarrelSettings barrels = BarrelSettings.read(keys.get("barrels"));
    SideEffectsMode sideEffects = keys.get("sideEffects").choice(SideEffectsMode.values());
    PureSettings pure = PureSettings.read(keys.get("pure"));
    PathPatterns include = PathPatterns.read(keys.get("include"));
    PathPatterns exclude = PathPatterns.read(keys.get("exclude"));
    PathPatterns entries = PathPatterns.read(keys.get("entries"));
    ResolverOptions resolve = ResolveSettings.read(keys.get("resolve"));
    Setting findings = keys.get("findings");
    Setting index = keys.get("index");
    Setting preload = keys.get("preload");
    RuleSettings rules = RuleSettings.read(keys, paths -> PathPatterns.read(paths)::matches);
    TransformBarrels plugin = rules.barrelsPlugin();
    if (plugin != null) {
      barrels = new BarrelSettings(true, barrels.ignore(), barrels.deep());
      resolve = plugin.addTo(resolve);
    }
    return new Config(
        directory,
        barrels,
        sideEffects,
        pure,
        include,
        exclude,
        entries,
        resolve,
        findings,
        index,
        preload,
        rules);
  }

  /** Reads JSON text as if it were the decant.config.json of {@code directory}. */
  public static Config parse(String directory, String json) {
    Source source = new Source(Paths.child(directory, ConfigFiles.JSON_NAME), json);
    return read(Setting.parsed(source, Json.parse(source)));
  }

  /** The configuration of a project that has none. */
  public static Config defaults(String directory) {
    return parse(directory, "{}");
  }

  public Setting plugins() {
    return rules.plugins();
  }

  /** Throws if a rule is wrong. */
  public RuleRunner ruleRunner(Variant variant, Host host, Resolver resolver) {
    return new RuleRunner(rules, variant, host, resolver, this::selects);
  }

  /** Whether {@code include} and {@code exclude} let this file be rewritten. */
  public boolean selects(String path) {
    return (include.isEmpty() || include.matches(path)) && !exclude.matches(path);
  }

  public BarrelOptions barrelOptions(SideEffectsMode mode, BarrelOptions.Audience audience) {
    return new BarrelOptions(
        mode,
        audience,
        barrels.ignore()::matchesModule,
        barrels.ignore()::matchesSpecifier,
        pure.calls(),
        pure.modules()::matchesModule,
        barrels.deep()::contains,
        false);
  }
}
