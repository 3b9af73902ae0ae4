package dev.decant.resolve.tools;

import dev.decant.resolve.Alias;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.syntax.constants.ConfigValue.Property;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Knows where each tool keeps its aliases, and what their keys and targets mean to it. */
final class AliasReader {
  private static final String ROOT_DIR = "<rootDir>";
  private static final List<String> MODULE_RESOLVER =
      List.of("module-resolver", "babel-plugin-module-resolver");
  private static final List<String> NUXT_SOURCES = List.of("app.vue", "pages", "layouts");

  private final String directory;
  private final ToolResolution.Disk disk;
  private final List<ToolResolution> found = new ArrayList<>();

  AliasReader(String directory, ToolResolution.Disk disk) {
    this.directory = directory;
    this.disk = disk;
  }

  List<ToolResolution> read(Tool tool, ConfigValue file) {
    for (ConfigValue config : file.isArray() ? file.elements() : List.of(file)) {
      readOne(tool, config.configuration());
    }
    return found;
  }

  private void readOne(Tool tool, ConfigValue config) {
    AliasList list = new AliasList();
    switch (tool) {
      case VITE -> {
        readVite(config.get("resolve").get("alias"), config, list);
        readVitest(config, false);
        readSvelteKitPlugin(config.get("plugins"));
      }
      case VITEST -> readVitest(config, true);
      case WEBPACK, RSPACK -> readWebpack(config.get("resolve"), list);
      case JEST -> readJest(config);
      case BABEL -> readBabel(config, list);
      case SVELTEKIT -> readSvelteKit(config.get("kit"), list);
      case ROLLUP, NEXT -> {} // Theirs are set by a plugin or a function.
      case NUXT -> readNuxt(config, list);
    }
    list.finish(tool, found);
  }

  /** The forms of @rollup/plugin-alias. To Vite, {@code /src} may also start at the root. */
  private void readVite(ConfigValue aliases, ConfigValue config, AliasList list) {
    String root = folder(config.get("root"), directory);
    Function<String, @Nullable List<String>> expand =
        target ->
            target.startsWith("/") && root != null && !Paths.isInside(directory, target)
                ? List.of(target, root + target)
                : unlessRelative(target);
    for (ConfigValue entry : aliases.isArray() ? aliases.elements() : List.<ConfigValue>of()) {
      ConfigValue find = entry.get("find");
      ConfigValue.Pattern pattern = find.pattern();
      String key = find.string();
      if (pattern != null) {
        Alias regex =
            new Alias(Alias.Kind.REGEX_PART, pattern.source(), pattern.flags(), List.of());
        list.add(regex, entry.get("replacement"), find.place(), expand);
      } else if (key != null) {
        addViteKey(key, entry.get("replacement"), find.place(), expand, list);
      }
    }
    for (Property entry : aliases.properties()) {
      if (entry.key() != null) {
        addViteKey(entry.key(), entry.value(), entry.place(), expand, list);
      }
    }
  }

  /** Vite drops a final slash only if both sides have one; otherwise such a key never matches. */
  private static void addViteKey(
      String key,
      ConfigValue target,
      Place place,
      Function<String, @Nullable List<String>> expand,
      AliasList list) {
    String written = target.string();
    if (!key.endsWith("/") || written == null || written.endsWith("/")) {
      list.add(Alias.prefix(without(key, "/"), List.of()), target, place, expand);
    }
  }

  private void readVitest(ConfigValue config, boolean ownFile) {
    ConfigValue test = config.get("test");
    List<ConfigValue> projects = new ArrayList<>(List.of(config));
    test.get("projects").elements().forEach(project -> projects.add(project.configuration()));
    for (ConfigValue project : projects) {
      AliasList list = new AliasList();
      ConfigValue forTests = project.get("test").get("alias");
      if (ownFile || project != config || forTests.isObject() || forTests.isArray()) {
        readVite(forTests, project, list);
        readVite(project.get("resolve").get("alias"), project, list);
      }
      list.finish(Tool.VITEST, found);
    }
  }

  private void readWebpack(ConfigValue resolve, AliasList list) {
    ConfigValue aliases = resolve.get("alias");
    for (ConfigValue entry : aliases.isArray() ? aliases.elements() : List.<ConfigValue>of()) {
      String name = entry.get("name").string();
      if (name != null) {
        Alias key =
            webpackKey(Boolean.TRUE.equals(entry.get("onlyModule").bool()) ? name + "$" : name);
        list.add(key, entry.get("alias"), entry.place(), AliasReader::webpackTarget);
      }
    }
    for (Property entry : aliases.properties()) {
      if (entry.key() != null) {
        list.add(webpackKey(entry.key()), entry.value(), entry.place(), AliasReader::webpackTarget);
      }
    }
    addRoots(resolve.get("modules"), directory, list);
  }

  private static Alias webpackKey(String key) {
    if (key.endsWith("$")) {
      return Alias.exact(without(key, "$"), List.of());
    }
    int star = key.indexOf('*');
    return star < 0
        ? Alias.prefix(key, List.of())
        : Alias.regex(
            "^" + escaped(key.substring(0, star)) + "(.*)" + escaped(key.substring(star + 1)) + "$",
            List.of());
  }

  private static @Nullable List<String> webpackTarget(String target) {
    return unlessRelative(target.replace("*", "$1"));
  }

  private void readJest(ConfigValue config) {
    List<ConfigValue> projects = new ArrayList<>(List.of(config));
    projects.addAll(config.get("projects").elements());
    for (ConfigValue project : projects) {
      AliasList list = new AliasList();
      String root = folder(project.get("rootDir"), directory);
      // Jest tries a project's own patterns before those of its preset.
      List<Property> entries = new ArrayList<>(project.get("moduleNameMapper").properties());
      entries.addAll(presetOf(project, root).get("moduleNameMapper").properties());
      for (Property entry : entries) {
        if (entry.key() != null) {
          list.add(
              Alias.regex(entry.key(), List.of()),
              entry.value(),
              entry.place(),
              target ->
                  !target.startsWith(ROOT_DIR)
                      ? List.of(target)
                      : root == null
                          ? null
                          : List.of(root + "/" + target.substring(ROOT_DIR.length())));
        }
      }
      if (root != null) {
        addRoots(project.get("modulePaths"), root, list);
        addRoots(project.get("moduleDirectories"), root, list);
      }
      list.finish(Tool.JEST, found);
    }
  }

  /** A preset that is a file of the project, as in Nx. Any other is a value that has no keys. */
  private ConfigValue presetOf(ConfigValue project, @Nullable String root) {
    ConfigValue preset = project.get("preset");
    String name = preset.string();
    ConfigValue file =
        name == null || root == null || !name.startsWith(".")
            ? null
            : disk.read(Paths.join(root, name));
    return file == null ? preset : file;
  }

  /** babel-plugin-module-resolver, whose relative paths start at the working directory. */
  private void readBabel(ConfigValue config, AliasList list) {
    for (BabelConfig.Item plugin : new BabelConfig(config).plugins()) {
      if (plugin.name() == null || !MODULE_RESOLVER.contains(plugin.name())) {
        continue;
      }
      ConfigValue options =
          plugin.isUnconditional() ? plugin.options() : plugin.options().asConditional();
      for (ConfigValue aliases : options.get("alias").elements()) {
        for (Property entry : aliases.properties()) {
          String key = entry.key();
          if (key != null) {
            boolean isRegex = key.startsWith("^") || key.endsWith("$");
            list.add(
                isRegex ? Alias.regex(key, List.of()) : Alias.prefix(key, List.of()),
                entry.value(),
                entry.place(),
                target -> List.of(fromDirectory(backReferences(target))));
          }
        }
      }
      addRoots(options.get("root"), directory, list);
    }
  }

  private static String backReferences(String target) {
    String replaced = target;
    for (int group = 0; group <= 9; group++) {
      replaced = replaced.replace("\\" + group, "$" + group);
    }
    return replaced;
  }

  /** Since SvelteKit 2.62 its options may be given to the Vite plugin instead. */
  private void readSvelteKitPlugin(ConfigValue plugins) {
    for (ConfigValue plugin : plugins.elements()) {
      if ("<@sveltejs/kit/vite>.sveltekit".equals(plugin.libraryName())) {
        AliasList list = new AliasList();
        plugin.arguments().forEach(options -> readSvelteKit(options, list));
        list.finish(Tool.SVELTEKIT, found);
      }
    }
  }

  /** Without {@code kit}, the file configures only Svelte's compiler. */
  private void readSvelteKit(ConfigValue kit, AliasList list) {
    if (!kit.isObject()) {
      return;
    }
    ConfigValue lib = kit.get("files").get("lib");
    list.addBuiltIn("$lib", folder(lib, Paths.join(directory, "src/lib")), kit.place());
    List<Property> entries = kit.get("alias").properties();
    for (Property entry : entries) {
      String key = entry.key();
      if (key == null) {
        continue;
      }
      boolean hasStarTwin = entries.stream().anyMatch(other -> (key + "/*").equals(other.key()));
      boolean isPattern = key.endsWith("/*");
      list.add(
          isPattern || hasStarTwin
              ? webpackKey(isPattern ? key : key + "$")
              : Alias.prefix(key, List.of()),
          entry.value(),
          entry.place(),
          target ->
              List.of(Paths.join(directory, without(target, "/*")) + (isPattern ? "/$1" : "")));
    }
  }

  private void readNuxt(ConfigValue config, AliasList list) {
    String root = folder(config.get("rootDir"), directory);
    // Nuxt 4 keeps its sources in app/, unless the project is laid out as for Nuxt 3.
    String app = Paths.child(directory, "app");
    boolean usesApp = holdsNuxtSources(app) || (disk.has(app) && !holdsNuxtSources(directory));
    String sources = folder(config.get("srcDir"), usesApp ? app : root);
    for (Property entry : config.get("alias").properties()) {
      if (entry.key() != null) {
        list.add(
            Alias.prefix(entry.key(), List.of()),
            entry.value(),
            entry.place(),
            target -> nuxtTarget(target, root, sources));
      }
    }
    readVite(config.get("vite").get("resolve").get("alias"), config, list);
    for (String mark : List.of("~", "@")) {
      list.addBuiltIn(mark, sources, config.place());
      list.addBuiltIn(mark + mark, root, config.place());
    }
    ConfigValue shared = config.get("dir").get("shared");
    list.addBuiltIn("#shared", folder(shared, Paths.child(directory, "shared")), config.place());
  }

  private boolean holdsNuxtSources(String folder) {
    return NUXT_SOURCES.stream().anyMatch(name -> disk.has(Paths.child(folder, name)));
  }

  private static @Nullable List<String> nuxtTarget(
      String target, @Nullable String root, @Nullable String sources) {
    int slash = target.indexOf('/');
    String mark = slash < 0 ? "" : target.substring(0, slash);
    if (!List.of("~", "@", "~~", "@@").contains(mark)) {
      return unlessRelative(target);
    }
    String start = mark.length() == 1 ? sources : root;
    return start == null ? null : List.of(start + target.substring(slash));
  }

  private static void addRoots(ConfigValue folders, String start, AliasList list) {
    for (String folder : folders.strings()) {
      if (!folder.contains("node_modules") && !folder.contains("*")) {
        list.addRoot(Paths.join(start, folder.replace(ROOT_DIR, ".")));
      }
    }
  }

  /** The folder that a setting names; null if that is unknown. A preset is taken to name none. */
  private @Nullable String folder(ConfigValue setting, @Nullable String fallback) {
    String written = setting.string();
    if (written != null) {
      return Paths.join(directory, written.replace(ROOT_DIR, "."));
    }
    return setting.isWritten() ? null : fallback;
  }

  private String fromDirectory(String target) {
    return target.startsWith(".") ? directory + "/" + target : target;
  }

  /** A bundler starts a relative target at each importer, which is seldom what was meant. */
  private static @Nullable List<String> unlessRelative(String target) {
    return target.startsWith(".") ? null : List.of(target);
  }

  private static String without(String text, String ending) {
    return text.endsWith(ending) ? text.substring(0, text.length() - ending.length()) : text;
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      escaped.append("\\^$.*+?()[]{}|".indexOf(c) >= 0 ? "\\" : "").append(c);
    }
    return escaped.toString();
  }
}
