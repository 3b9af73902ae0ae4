package dev.decant.rules.migrate;

import dev.decant.rules.plugins.Plugin;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry, in another tool's configuration, of a plugin that Decant replaces.
 *
 * @param name the package
 * @param identity of the entries that share one, the last that applies replaces the others
 * @param arguments null if the entry switches the plugin off
 * @param env the environment that it is for, or null for all
 * @param filters the objects whose {@code test}, {@code include} and {@code exclude} limit it
 * @param conditional whether only running the configuration would tell if it applies
 */
record PluginUse(
    Plugin plugin,
    String name,
    String identity,
    @Nullable List<ConfigValue> arguments,
    @Nullable String env,
    List<ConfigValue> filters,
    boolean conditional,
    Place place) {}
