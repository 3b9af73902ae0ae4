package dev.decant.index;

import dev.decant.graph.FileKinds;
import dev.decant.host.FileSystem;
import dev.decant.resolve.Platforms;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what belongs in a folder's index. */
final class Members {
  /**
   * A file to export from.
   *
   * @param stem what its default export is named after
   * @param hasTwins whether the host picks among files such as {@code a.ios.js} and {@code a.js}
   */
  record Member(String path, String stem, boolean hasTwins) {}

  private static final List<String> TEST_NAMES = List.of("test", "tests", "spec", "stories");
  private static final List<String> TEST_MARKS =
      List.of("test", "tests", "spec", "test-d", "stories", "story", "cy", "e2e", "bench", "d");

  /** What named-exports took for a module with a default export, and bundlers agree. */
  private static final List<String> ASSETS =
      List.of(
          ".svg .png .jpg .jpeg .gif .webp .avif .ico .json .mdx .mp3 .mp4 .webm .wav"
              .split(" ", -1));

  private final FileSystem files;
  private final IndexOptions options;
  private final Function<String, @Nullable String> plannedIndex;

  /** {@code plannedIndex} gives the index that this run makes for a folder, or empty for none. */
  Members(FileSystem files, IndexOptions options, Function<String, @Nullable String> plannedIndex) {
    this.files = files;
    this.options = options;
    this.plannedIndex = plannedIndex;
  }

  List<Member> of(String folder) {
    Map<String, Member> members = new LinkedHashMap<>();
    for (String name : list(files, folder).keySet()) {
      String path = Paths.child(folder, name);
      FileSystem.Stat stat = isSkipped(name) || options.ignores(name) ? null : files.stat(path);
      if (stat != null && stat.kind() == FileSystem.EntryKind.DIRECTORY) {
        String entry = options.includeFolders() ? entryOf(path) : null;
        if (entry != null) {
          members.put(name + "/", new Member(entry, name, false));
        }
      } else if (stat != null && isExportable(name)) {
        addFile(path, members);
      }
    }
    List<String> names = new ArrayList<>(members.keySet());
    names.sort((a, b) -> Paths.withoutExtension(a).compareToIgnoreCase(Paths.withoutExtension(b)));
    return names.stream().map(members::get).toList();
  }

  /** The files of a folder that are its index, or would be taken for it. */
  List<String> indexesIn(String folder) {
    List<String> found = new ArrayList<>();
    for (String name : list(files, folder).keySet()) {
      if (isIndex(name)) {
        found.add(Paths.child(folder, name));
      }
    }
    return found;
  }

  /** Sorted by name; empty if the folder cannot be listed. */
  static Map<String, FileSystem.EntryKind> list(FileSystem files, String folder) {
    Map<String, FileSystem.EntryKind> entries = files.list(folder);
    return new TreeMap<>(entries == null ? Map.of() : entries);
  }

  /** Hidden entries, and tests, stories and declarations in any of their usual spellings. */
  static boolean isSkipped(String name) {
    if (name.startsWith(".") || name.startsWith("__") || name.equals("node_modules")) {
      return true;
    }
    return TEST_NAMES.contains(Paths.withoutExtension(name))
        || TEST_MARKS.stream().anyMatch(mark -> name.contains("." + mark + "."));
  }

  static boolean canBeIndex(String name) {
    return FileKinds.isScript(name)
        && !FileKinds.isComponent(name)
        && !FileKinds.isDeclaration(name)
        && !name.endsWith(".cjs");
  }

  private boolean isIndex(String name) {
    String wanted =
        options.fileName() == null ? "index" : Paths.withoutExtension(options.fileName());
    return FileKinds.isScript(name)
        && !FileKinds.isComponent(name)
        && Paths.withoutExtension(name).equalsIgnoreCase(wanted);
  }

  private boolean isExportable(String name) {
    return FileKinds.isScript(name)
        ? !isIndex(name)
        : options.plugin() != null && ASSETS.contains(Paths.extension(name));
  }

  private void addFile(String path, Map<String, Member> members) {
    String name = Paths.name(path);
    String stem = Paths.withoutExtension(name);
    boolean twin = Platforms.MARKS.contains(Paths.extension(stem));
    stem = twin ? Paths.withoutExtension(stem) : stem;
    String key = stem + Paths.extension(name);
    Member known = members.get(key);
    String named = options.plugin() == null ? stem : name.substring(0, name.indexOf('.'));
    members.put(
        key, new Member(twin && known != null ? known.path() : path, named, twin || known != null));
  }

  /** A subfolder's index, or else its file of the same name, as in {@code Button/Button.tsx}. */
  private @Nullable String entryOf(String folder) {
    String entry = options.folderEntry();
    String planned = plannedIndex.apply(folder);
    if (planned != null && (entry == null || Paths.name(planned).startsWith(entry))) {
      return planned.isEmpty() ? null : planned;
    }
    for (String wanted : entry != null ? List.of(entry) : List.of("index", Paths.name(folder))) {
      for (String name : list(files, folder).keySet()) {
        if (name.equals(wanted)
            ? name.contains(".")
            : FileKinds.isScript(name) && Paths.withoutExtension(name).equals(wanted)) {
          return Paths.child(folder, name);
        }
      }
    }
    return null;
  }
}
