package dev.decant.plugin;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.BuildHost;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.config.Config;
import dev.decant.config.ConfigFiles;
import dev.decant.config.PathPatterns;
import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.project.Layout;
import dev.decant.project.Project;
import dev.decant.resolve.Alias;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.ResolverOptions;
import dev.decant.rules.RuleSettings;
import dev.decant.rules.Variant;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that stays the same while a session lasts: the host, the plugin's options, and the
 * configuration with those options laid over it.
 *
 * @param generated the modules that the user says are made or changed by the build
 */
record Setup(
    HostDescription host, Layout layout, Variant variant, PathPatterns generated, boolean verbose) {
  /** What messages call the options, in place of a file's name. */
  private static final String OPTIONS = "plugin options";

  /** The options that are not keys of the configuration. The last two are for adapters. */
  private static final List<String> OWN_KEYS =
      List.of("config", "profile", "verbose", "generated", "cache", "transpilers");

  /** Reads the configuration through {@code watched}, and throws if anything is wrong. */
  static Setup read(
      FileSystem files, FileSystem watched, Adapter adapter, HostDescription host, Json options) {
    String root = Layout.realPath(files, host.root());
    String name = Paths.child(root, OPTIONS);
    Map<String, Json> own = new LinkedHashMap<>();
    Map<String, Json> shared = new LinkedHashMap<>();
    Setting.computed(name, options)
        .map(setting -> Objects.requireNonNull(setting.json()))
        .forEach((key, value) -> (OWN_KEYS.contains(key) ? own : shared).put(key, value));
    Config overrides = Config.read(Setting.computed(name, Json.of(shared)));

    return Setting.computed(name, Json.of(own))
        .object(
            keys -> {
              keys.get("cache");
              keys.get("transpilers").strings();
              ConfigFiles configFiles = new ConfigFiles(watched, adapter);
              Config named = namedConfig(watched, configFiles, keys.get("config"));
              Layout found = Layout.locate(files, root, List.of(), configFiles, named);
              Config config = overlay(found.config(), overrides, shared.keySet());
              return new Setup(
                  host,
                  new Layout(found.root(), found.top(), found.targets(), config),
                  variant(host, keys.get("profile")),
                  new PathPatterns(root, keys.get("generated").strings()),
                  keys.get("verbose").bool(false));
            });
  }

  private static @Nullable Config namedConfig(
      FileSystem watched, ConfigFiles configFiles, Setting setting) {
    if (!setting.isPresent()) {
      return null;
    }
    String path = Layout.realPath(watched, Paths.join(setting.directory(), setting.string()));
    if (Layout.isFolder(watched, path)) {
      throw setting.error("must name a file, not a folder", null);
    }
    return configFiles.read(path);
  }

  private static Variant variant(HostDescription host, Setting profile) {
    String named = profile.isPresent() ? profile.string() : null;
    return host.editsSource() ? Variant.SOURCE : Variant.build(named, host.mode());
  }

  /** An option replaces the key of its name as a whole, and its paths start at the host's root. */
  private static Config overlay(Config file, Config options, Set<String> keys) {
    Function<String, Config> source = key -> keys.contains(key) ? options : file;
    return new Config(
        file.directory(),
        source.apply("barrels").barrels(),
        source.apply("sideEffects").sideEffects(),
        source.apply("pure").pure(),
        source.apply("include").include(),
        source.apply("exclude").exclude(),
        source.apply("entries").entries(),
        source.apply("resolve").resolve(),
        file.findings(),
        file.index(),
        source.apply("preload").preload(),
        new RuleSettings(
            source.apply("rules").rules().rules(),
            source.apply("plugins").rules().plugins(),
            source.apply("profiles").rules().profiles(),
            source.apply("variables").rules().variables(),
            file.rules().paths()));
  }

  Config config() {
    return layout.config();
  }

  /** The host's, with the configuration's aliases after its own. */
  ResolverOptions resolverOptions() {
    ResolverOptions ofHost = host.resolve();
    if (ofHost == null) {
      return config().resolve();
    }
    List<Alias> aliases = new ArrayList<>(ofHost.aliases());
    aliases.addAll(config().resolve().aliases());
    return ofHost.withAliases(aliases);
  }

  /** The options of barrel rewriting, with some more specifiers to leave as they are. */
  BarrelOptions barrelOptions(Set<String> kept) {
    SideEffectsMode mode = Objects.requireNonNullElse(config().sideEffects(), host.sideEffects());
    return config()
        .barrelOptions(mode, host.audience())
        .ignoringSpecifiers(kept::contains)
        .builtBy(new BuildHost(host.root(), host.mockFiles() != null));
  }

  /** Walks the project. */
  List<String> projectScripts(Host machine) {
    return new Project(machine, layout, (task, done, total) -> {}).files().scripts();
  }

  boolean rewritesBarrelsIn(String path) {
    return config().barrels().enabled() && !Resolver.isInstalled(path) && config().selects(path);
  }
}
