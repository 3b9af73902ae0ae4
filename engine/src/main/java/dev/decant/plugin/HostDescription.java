package dev.decant.plugin;

import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.resolve.Alias;
import dev.decant.resolve.ResolverOptions;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an adapter says of its host. The JSON is that of {@code HostDescription} in types.ts.
 *
 * @param mode picks the profile, unless the user names one
 * @param sideEffects the mode for a configuration that names none
 * @param resolve null leaves it to the configuration
 * @param editsSource whether the edits are for source files, which build variants must not reach
 * @param mockFiles files to search for mocks besides the project's; null if mocks do not matter
 * @param resolves whether {@link Adapter#resolve} replaces our resolver
 * @param generates whether {@link Adapter#isGenerated} is worth asking
 */
record HostDescription(
    String root,
    Audience audience,
    @Nullable String mode,
    SideEffectsMode sideEffects,
    @Nullable ResolverOptions resolve,
    boolean editsSource,
    @Nullable List<String> mockFiles,
    boolean resolves,
    boolean generates) {

  static HostDescription read(Json json) {
    return Setting.computed("/host", json).object(HostDescription::read);
  }

  private static HostDescription read(Setting.Keys keys) {
    boolean editsSource = keys.get("editsSource").bool(false);
    Audience audience =
        Objects.requireNonNullElse(keys.get("audience").choice(Audience.values()), Audience.SOURCE);
    Setting mode = keys.get("mode");
    Setting resolve = keys.get("resolve");
    Setting mocks = keys.get("mocks");
    return new HostDescription(
        keys.get("root").string(),
        audience == Audience.SOURCE && !editsSource ? Audience.ANY_HOST : audience,
        mode.isPresent() ? mode.string() : null,
        Objects.requireNonNullElse(
            keys.get("sideEffects").choice(SideEffectsMode.values()),
            editsSource ? SideEffectsMode.ANALYZE : SideEffectsMode.PRESERVE),
        resolve.isPresent() ? resolve.object(HostDescription::resolverOptions) : null,
        editsSource,
        mocks.isPresent() ? mocks.strings() : null,
        keys.get("resolves").bool(false),
        keys.get("generates").bool(false));
  }

  private static ResolverOptions resolverOptions(Setting.Keys keys) {
    ResolverOptions usual = ResolverOptions.defaults();
    return new ResolverOptions(
        keys.get("aliases").list(alias -> alias.object(HostDescription::alias)),
        keys.get("extensions").strings(),
        stringsOr(keys.get("conditions"), usual.conditions()),
        stringsOr(keys.get("mainFields"), usual.mainFields()),
        stringsOr(keys.get("modules"), usual.modules()),
        keys.get("preserveSymlinks").bool(false),
        !keys.get("varies").bool(false),
        keys.get("externals").strings());
  }

  private static Alias alias(Setting.Keys keys) {
    return new Alias(
        Objects.requireNonNullElse(keys.get("kind").choice(Alias.Kind.values()), Alias.Kind.PREFIX),
        keys.get("key").string(),
        keys.get("flags").string(""),
        keys.get("targets").strings());
  }

  private static List<String> stringsOr(Setting setting, List<String> fallback) {
    return setting.isPresent() ? setting.strings() : fallback;
  }
}
