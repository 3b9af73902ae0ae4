package dev.decant.index;

import dev.decant.config.Config;
import dev.decant.host.FileSystem;
import dev.decant.project.Layout;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The folders that the configuration wants indexed, under {@code index} or for named-exports. */
public final class IndexSettings {
  /**
   * {@code path} is absolute, and may end in {@code /*} or {@code /**} for its direct subfolders.
   */
  private record Pattern(String path, IndexOptions options, Setting setting) {}

  private static final String PLUGIN = "named-exports";

  private final List<Pattern> patterns = new ArrayList<>();
  private final IndexOptions general;

  /** Throws an {@link InputException} if a setting is wrong. */
  public IndexSettings(Config config) {
    general = config.index().object(this::readOwn);
    for (List<Setting> entry : config.plugins().list(IndexSettings::pair)) {
      if (entry.size() > 1 && entry.get(0).string().equals(PLUGIN)) {
        entry
            .get(1)
            .object(
                keys -> keys.get("patterns").list(pattern -> pattern.object(this::readPattern)));
      }
    }
  }

  /**
   * The folders to index as the disk now has them, by real path.
   *
   * @param named real paths; none means all that are configured
   */
  Map<String, IndexOptions> folders(FileSystem files, List<String> named) {
    Map<String, IndexOptions> configured = new TreeMap<>();
    for (Pattern pattern : patterns) {
      String base = files.realPath(baseOf(pattern));
      if (base != null && Layout.isFolder(files, base)) {
        for (String folder :
            baseOf(pattern).equals(pattern.path()) ? List.of(base) : subfolders(files, base)) {
          configured.put(folder, pattern.options());
        }
      } else if (named.isEmpty()) {
        throw pattern
            .setting()
            .error(
                "names "
                    + Json.quote(Paths.relative(pattern.setting().directory(), pattern.path()))
                    + ", which is not a folder",
                null);
      }
    }
    Map<String, IndexOptions> chosen = new TreeMap<>();
    named.forEach(folder -> chosen.put(folder, configured.getOrDefault(folder, general)));
    return named.isEmpty() ? configured : chosen;
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  /** The folders in which one that should be indexed may appear. */
  List<String> bases() {
    List<String> bases = new ArrayList<>();
    patterns.forEach(pattern -> bases.add(baseOf(pattern)));
    return bases;
  }

  private static String baseOf(Pattern pattern) {
    String path = pattern.path();
    return path.endsWith("/*") || path.endsWith("/**") ? Paths.parent(path) : path;
  }

  private static List<String> subfolders(FileSystem files, String folder) {
    List<String> found = new ArrayList<>();
    Members.list(files, folder)
        .forEach(
            (name, kind) -> {
              if (kind == FileSystem.EntryKind.DIRECTORY && !Members.isSkipped(name)) {
                found.add(Paths.child(folder, name));
              }
            });
    return found;
  }

  private static List<Setting> pair(Setting entry) {
    return entry.json() instanceof Json.Arr ? entry.list(item -> item) : List.of();
  }

  private IndexOptions readOwn(Setting.Keys keys) {
    IndexOptions options =
        new IndexOptions(
            keys.get("ignore").strings(), fileName(keys.get("fileName"), null), true, null, null);
    addPatterns(keys.get("folders"), "", options);
    return options;
  }

  private IndexOptions readPattern(Setting.Keys keys) {
    Setting entry = keys.get("indexOfFolders");
    IndexOptions options =
        keys.get("output")
            .object(
                output ->
                    new IndexOptions(
                        keys.get("ignore").strings(),
                        fileName(output.get("filename"), "index.js"),
                        keys.get("includeFolders").bool(false),
                        textOrOff(entry).isEmpty() ? null : entry.string(),
                        new IndexOptions.Plugin(
                            textOrOff(output.get("comment")),
                            output.get("semi").bool(false),
                            output.get("singleQuote").bool(true),
                            output.get("finalNewLine").bool(true))));
    Setting paths = keys.get("paths");
    if (!paths.isPresent()) {
      throw paths.mismatch("a list of folders");
    }
    addPatterns(paths, textOrOff(keys.get("basePath")), options);
    return options;
  }

  private void addPatterns(Setting paths, String basePath, IndexOptions options) {
    for (String path : paths.strings()) {
      String joined = basePath.isEmpty() ? path : basePath + "/" + path;
      patterns.add(new Pattern(Paths.join(paths.directory(), joined), options, paths));
    }
  }

  private static String textOrOff(Setting setting) {
    Json value = setting.json();
    boolean off = value instanceof Json.Null || (value instanceof Json.Bool flag && !flag.value());
    return off ? "" : setting.string("");
  }

  private static @Nullable String fileName(Setting setting, @Nullable String fallback) {
    if (!setting.isPresent()) {
      return fallback;
    }
    String name = setting.string();
    if (name.contains("/") || name.contains("\\") || !Members.canBeIndex(name)) {
      throw setting.error("must be the name of an ES module, such as \"index.ts\"", null);
    }
    return name;
  }
}
