package dev.decant.rules;

import dev.decant.rules.plugins.TransformBarrels;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The keys of the configuration that hold rules. {@link RuleRunner} reads and checks them, as that
 * takes a host.
 *
 * @param paths reads paths and globs as the rest of the configuration does
 */
public record RuleSettings(
    Setting rules,
    Setting plugins,
    Setting profiles,
    Setting variables,
    Function<Setting, Predicate<String>> paths) {

  public static RuleSettings read(Keys keys, Function<Setting, Predicate<String>> paths) {
    return new RuleSettings(
        keys.get("rules"), keys.get("plugins"), keys.get("profiles"), keys.get("variables"), paths);
  }

  /** The options of babel-plugin-transform-barrels, which are no rule. */
  public @Nullable TransformBarrels barrelsPlugin() {
    return plugins.isPresent() ? TransformBarrels.in(plugins) : null;
  }

  boolean isEmpty() {
    return !rules.isPresent()
        && !plugins.isPresent()
        && !profiles.isPresent()
        && !variables.isPresent();
  }
}
