package dev.decant.rules.migrate;

import dev.decant.resolve.tools.BabelConfig;
import dev.decant.resolve.tools.BabelConfig.Item;
import dev.decant.resolve.tools.BabelConfig.Section;
import dev.decant.rules.plugins.Plugin;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Diagnostic;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Knows where Babel, SWC, Next.js and the bundlers list their plugins. */
final class PluginSearch {
  private static final String NEXT_OPTION = "modularizeImports";
  private static final String WEBPACK_PLUGIN = "NormalModuleReplacementPlugin";
  private static final String SHUSHU = "@shushu.pro/babel-plugin-transform-import";

  /** These are parts of their hosts, so there is nothing to uninstall. */
  static final List<String> BUILT_IN = List.of(NEXT_OPTION, WEBPACK_PLUGIN);

  private static final Section EVERYWHERE = new Section(null, List.of());

  /** Deep enough for a loader's options in a rule's {@code oneOf}. */
  private static final int MAX_DEPTH = 12;

  private final Predicate<String> isDeclared;
  private final List<PluginUse> uses = new ArrayList<>();
  private final List<Migration.Found> others = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /** By mode, the place of the first loader that gives Babel a replaced plugin. */
  private final Map<String, String> loaders = new HashMap<>();

  /** The entries that were read, whose names and options need no second look. */
  private final List<Place> covered = new ArrayList<>();

  /** Takes a test of whether the project depends on a package. */
  PluginSearch(Predicate<String> isDeclared) {
    this.isDeclared = isDeclared;
  }

  List<PluginUse> uses() {
    return uses;
  }

  List<Migration.Found> others() {
    return others;
  }

  List<Diagnostic> problems() {
    return problems;
  }

  void readBabel(BabelConfig config) {
    for (BabelConfig.Part part : config.parts()) {
      readList(part.options().get("plugins"), part.section(), "babel");
    }
  }

  /** In a list of configurations, the first whose patterns match a file is taken. */
  void readSwc(ConfigValue config) {
    ConfigValue options = config.isArray() ? config.asConditional() : config;
    for (ConfigValue one : options.elements()) {
      readList(one.get("jsc").get("experimental").get("plugins"), EVERYWHERE, null);
    }
  }

  void readNext(ConfigValue config) {
    ConfigValue experimental = config.get("experimental");
    for (ConfigValue owner : List.of(experimental, config)) {
      for (ConfigValue.Property option : owner.properties()) {
        if (NEXT_OPTION.equals(option.key())) {
          ConfigValue value = option.value();
          covered.add(value.place());
          add(NEXT_OPTION, null, List.of(value), EVERYWHERE, value.isConditional(), option.place());
        }
      }
    }
    readList(experimental.get("swcPlugins"), EVERYWHERE, null);
  }

  /**
   * Reads a bundler's own plugins, and those that it gives to Babel or SWC through a loader or a
   * plugin.
   *
   * @param env the mode that the file is for, or null for all
   */
  void readBundler(ConfigValue file, @Nullable String env) {
    List<ConfigValue> configs = file.isArray() ? file.elements() : List.of(file);
    for (ConfigValue one : configs) {
      ConfigValue config =
          configs.size() > 1 ? one.configuration().asConditional() : one.configuration();
      readBundlerPlugins(config.get("plugins"), new Section(env, List.of()), 0);
      findCompilerOptions(config.get("module"), env, 0);
    }
  }

  private void readBundlerPlugins(ConfigValue list, Section section, int depth) {
    for (ConfigValue entry : list.isWritten() ? list.elements() : List.<ConfigValue>of()) {
      String library = entry.libraryName();
      if (entry.isArray() && depth < MAX_DEPTH) {
        readBundlerPlugins(entry, section, depth + 1);
      } else if (library == null || !library.startsWith("<")) {
        noteUnknown(entry);
      } else {
        int end = library.indexOf('>');
        String name =
            library.endsWith("." + WEBPACK_PLUGIN) ? WEBPACK_PLUGIN : library.substring(1, end);
        Plugin plugin = Plugin.named(name);
        if (plugin != null && plugin.fullName(name).equals(name)) {
          covered.add(entry.place());
          add(name, null, entry.arguments(), section, entry.isConditional(), entry.place());
        } else {
          noteOther(name + library.substring(end + 1), entry.place());
          entry.arguments().forEach(options -> findCompilerOptions(options, section.env(), 0));
        }
      }
    }
  }

  private void findCompilerOptions(ConfigValue value, @Nullable String env, int depth) {
    if (depth > MAX_DEPTH) {
      return;
    }
    if (value.isArray()) {
      value.elements().forEach(element -> findCompilerOptions(element, env, depth + 1));
    } else if (value.isObject() && listsReplacedPlugin(value)) {
      // Babel merges a loader's options into its files'. But which files a second loader is for,
      // only the bundler knows.
      String first = loaders.computeIfAbsent(String.valueOf(env), unused -> keyOf(value.place()));
      ConfigValue options = first.equals(keyOf(value.place())) ? value : value.asConditional();
      for (BabelConfig.Part part : new BabelConfig(options).parts()) {
        String own = part.section().env();
        if (own == null || env == null || own.equals(env)) {
          Section narrowed = new Section(own != null ? own : env, part.section().filters());
          readList(part.options().get("plugins"), narrowed, "babel");
        }
      }
    } else if (value.isObject()) {
      value.properties().forEach(property -> findCompilerOptions(property.value(), env, depth + 1));
    }
  }

  private static boolean listsReplacedPlugin(ConfigValue options) {
    return new BabelConfig(options)
        .plugins().stream()
            .anyMatch(item -> item.name() != null && Plugin.named(item.name()) != null);
  }

  /**
   * Reads a list as Babel and SWC write it.
   *
   * @param family shared by the lists whose entries replace each other; null if none do
   */
  private void readList(ConfigValue list, Section section, @Nullable String family) {
    Set<String> identities = new HashSet<>();
    for (ConfigValue entry : list.isWritten() ? list.elements() : List.<ConfigValue>of()) {
      Item item = BabelConfig.item(entry, section);
      String written = item.name();
      Plugin plugin = written == null ? null : Plugin.named(written);
      if (written == null) {
        noteUnknown(entry);
      } else if (plugin == null) {
        noteOther(written, item.place());
      } else {
        String name = packageFor(plugin.fullName(written));
        String identity = family + " " + name + " " + item.label();
        ConfigValue options = item.options();
        covered.add(entry.place());
        add(
            name,
            family != null && identities.add(identity) ? identity : null,
            item.isSwitchedOff() ? null : options.isAbsent() ? List.of() : List.of(options),
            section,
            entry.isConditional(),
            item.place());
      }
    }
  }

  /** The README of this fork lists it under its parent's name. */
  private String packageFor(String name) {
    boolean meansFork =
        name.equals("babel-plugin-transform-imports")
            && !isDeclared.test(name)
            && isDeclared.test(SHUSHU);
    return meansFork ? SHUSHU : name;
  }

  private void add(
      String name,
      @Nullable String identity,
      @Nullable List<ConfigValue> arguments,
      Section section,
      boolean conditional,
      Place place) {
    Plugin plugin = Plugin.named(name);
    String key = keyOf(place) + originsOf(arguments) + " " + originsOf(section.filters());
    // A file that is merged into others is met again through each of them.
    if (plugin == null || seen.contains(key + null) || !seen.add(key + section.env())) {
      return;
    }
    covered.add(place);
    String own = identity != null ? identity : key;
    uses.add(
        new PluginUse(
            plugin, name, own, arguments, section.env(), section.filters(), conditional, place));
  }

  private void noteOther(String name, Place place) {
    if (seen.add(keyOf(place) + name)) {
      others.add(new Migration.Found(name, place));
    }
  }

  private void noteUnknown(ConfigValue entry) {
    if (entry.bool() == null) {
      noteOther("(code that was not run)", entry.place());
    }
  }

  /** Code can list a plugin in ways that no reading of its exports shows. */
  void findMissed(Program script, boolean hasShortNames) {
    script
        .root()
        .walk(
            node -> {
              Place place = new Place(script.source(), node.span());
              Plugin plugin = mayNamePlugin(node, hasShortNames) ? Plugin.named(node.text()) : null;
              if (plugin != null && !isAccountedFor(node, plugin, place)) {
                add(plugin.fullName(node.text()), null, List.of(), EVERYWHERE, true, place);
              }
              return true;
            });
  }

  private static boolean mayNamePlugin(Node node, boolean hasShortNames) {
    if (!node.is(Kind.STRING)) {
      return BUILT_IN.contains(node.text())
          && (node.is(Kind.NAME) || node.role() == Role.CALLEE)
          && node.role() != Role.IMPORTED
          && !node.parent().parent().is(Kind.OBJECT_PATTERN);
    }
    // As a property's value or in an import, "lodash" is a library and no plugin.
    boolean mayBeShort = hasShortNames && node.parent().is(Kind.ARRAY);
    return mayBeShort
        || node.text().contains("plugin")
        || Plugin.named(node.text()) == Plugin.READ_ELSEWHERE;
  }

  private boolean isAccountedFor(Node node, Plugin plugin, Place place) {
    if (covered.stream()
        .anyMatch(
            known -> known.path().equals(place.path()) && known.span().encloses(place.span()))) {
      return true;
    }
    // An import of the package, or a constant that names it, stands apart from its entry.
    return node.is(Kind.STRING)
        && !node.parent().is(Kind.ARRAY)
        && uses.stream()
            .anyMatch(use -> use.plugin() == plugin && use.place().path().equals(place.path()));
  }

  private static List<String> originsOf(@Nullable List<ConfigValue> values) {
    return values == null ? List.of() : values.stream().map(ConfigValue::origin).toList();
  }

  private static String keyOf(Place place) {
    return place.path() + ":" + place.span().start() + ":";
  }
}
