package dev.decant.index;

import dev.decant.host.FileSystem;
import dev.decant.text.Paths;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of some files and folders, to be compared with a later one. */
public record FileStamps(Map<String, FileSystem.Stat> stats) {
  /** A folder counts with its entries. A subfolder's time shows when its own entries change. */
  public static FileStamps of(FileSystem files, Set<String> paths) {
    Map<String, FileSystem.Stat> stats = new HashMap<>();
    for (String path : paths) {
      FileSystem.Stat stat = add(files, path, stats);
      if (stat != null && stat.kind() == FileSystem.EntryKind.DIRECTORY) {
        for (String name : Members.list(files, path).keySet()) {
          add(files, Paths.child(path, name), stats);
        }
      }
    }
    return new FileStamps(stats);
  }

  private static FileSystem.@Nullable Stat add(
      FileSystem files, String path, Map<String, FileSystem.Stat> stats) {
    FileSystem.Stat stat = stats.containsKey(path) ? stats.get(path) : files.stat(path);
    if (stat != null) {
      stats.put(path, stat);
    }
    return stat;
  }
}
