package dev.decant.rules.migrate;

import dev.decant.graph.FileKinds;
import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.resolve.ConfigImports;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.ResolverOptions;
import dev.decant.resolve.tools.BabelConfig;
import dev.decant.resolve.tools.Tool;
import dev.decant.syntax.Parser;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the files that {@code migrate} reads, and reads them in the order in which they merge. */
final class MigratedFiles {
  /** The kinds of file. Babel applies its project-wide one first, and a loader's options last. */
  private enum Format {
    BABEL_PROJECT,
    BABEL,
    SWC,
    NEXT,
    BUNDLER
  }

  private static final List<String> FOR_ALL_MODES =
      List.of("config", "conf", "common", "base", "shared", "babel");

  private final FileSystem files;
  private final String folder;
  private final ConfigImports imports;
  private final PluginSearch search;
  private final Set<String> opened = new HashSet<>();

  /** The scripts that were read, and whether they may name plugins by Babel's short names. */
  private final Map<Source, Boolean> scripts = new LinkedHashMap<>();

  MigratedFiles(Host host, String folder) {
    FileCache cache = new FileCache(host.files());
    PackageJson manifest =
        new Resolver(host, cache, ResolverOptions.defaults())
            .packageOf(Paths.child(folder, "package.json"));
    this.files = host.files();
    this.folder = folder;
    this.imports = new ConfigImports(host, cache);
    this.search = new PluginSearch(name -> manifest != null && manifest.declares(name));
  }

  PluginSearch search() {
    List<String> paths = new ArrayList<>(pathsIn(folder));
    for (String subfolder : Tool.SUBFOLDERS) {
      pathsIn(Paths.child(folder, subfolder)).stream()
          .filter(path -> formatOf(path) == Format.BUNDLER)
          .forEach(paths::add);
    }
    for (Format format : Format.values()) {
      List<String> ofFormat =
          new ArrayList<>(paths.stream().filter(path -> formatOf(path) == format).toList());
      ofFormat.sort(Comparator.comparingInt(path -> variantOf(path).length()));
      ofFormat.forEach(path -> read(path, format));
    }
    scripts.forEach(
        (script, hasShortNames) -> search.findMissed(Parser.parse(script), hasShortNames));
    return search;
  }

  private List<String> pathsIn(String directory) {
    Map<String, FileSystem.EntryKind> entries = files.list(directory);
    return entries == null
        ? List.of()
        : new TreeSet<>(entries.keySet())
            .stream().map(name -> Paths.child(directory, name)).toList();
  }

  private static @Nullable Format formatOf(String path) {
    String name = Paths.name(path);
    if (BabelConfig.mayBeIn(path)) {
      return name.startsWith("babel.") ? Format.BABEL_PROJECT : Format.BABEL;
    }
    if (name.equals(".swcrc") || name.equals(".swcrc.json")) {
      return Format.SWC;
    }
    Tool tool = Tool.configuredBy(name);
    if (tool == Tool.NEXT) {
      return Format.NEXT;
    }
    boolean isBundler =
        tool == Tool.VITE || tool == Tool.WEBPACK || tool == Tool.RSPACK || tool == Tool.ROLLUP;
    return isBundler ? Format.BUNDLER : null;
  }

  /** What sets a file apart from its tool's main one: {@code prod} in webpack.prod.config.js. */
  private static String variantOf(String path) {
    List<String> words =
        new ArrayList<>(List.of(Paths.withoutExtension(Paths.name(path)).split("\\.", -1)));
    words.remove(0);
    words.removeAll(FOR_ALL_MODES);
    return String.join(".", words);
  }

  private void read(String path, Format format) {
    if (!opened.add(path)) {
      return;
    }
    try {
      Source source = TextFile.read(files, path).source();
      ConfigValue config = ConfigValue.exportedBy(source, imports, folder);
      boolean isBabel = format == Format.BABEL || format == Format.BABEL_PROJECT;
      if (isBabel) {
        readBabel(path, BabelConfig.in(path, config));
      } else if (format == Format.SWC) {
        search.readSwc(config);
      } else if (format == Format.NEXT) {
        search.readNext(config);
      } else {
        readBundler(config, variantOf(path));
      }
      if (FileKinds.isScript(path)) {
        scripts.put(source, isBabel);
      }
    } catch (InputException e) {
      search.problems().add(e.diagnostic());
    }
  }

  private void readBabel(String path, BabelConfig config) {
    ConfigValue base = config.parts().get(0).options().get("extends");
    String name = base.string();
    if (name != null && (name.startsWith(".") || Paths.isAbsolute(name))) {
      read(Paths.join(Paths.parent(path), name), Format.BABEL);
    } else if (base.isWritten()) {
      search
          .problems()
          .add(
              Diagnostic.warning(
                  base.place(),
                  "the plugins of this configuration are not carried over",
                  "add any that Decant replaces to \"plugins\""));
    }
    search.readBabel(config);
  }

  /** A file such as webpack.server.js is for one build, and Decant cannot tell when that runs. */
  private void readBundler(ConfigValue config, String variant) {
    switch (variant) {
      case "" -> search.readBundler(config, null);
      case "prod", "production" -> search.readBundler(config, "production");
      case "dev", "development" -> search.readBundler(config, "development");
      default -> search.readBundler(config.asConditional(), null);
    }
  }
}
