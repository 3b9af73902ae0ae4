package dev.decant.analysis.load;

import dev.decant.host.FileSystem;
import dev.decant.text.Glob;
import dev.decant.text.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the files that a glob matches. */
final class Wildcards {
  private Wildcards() {}

  /** Sorted. Only the pattern's fixed start may lead into node_modules or through a link. */
  static List<String> expand(FileSystem files, String directory, String pattern) {
    int fixed = 0;
    for (int slash = pattern.indexOf('/');
        slash >= 0 && !Glob.isPattern(pattern.substring(0, slash));
        slash = pattern.indexOf('/', slash + 1)) {
      fixed = slash + 1;
    }
    String base = files.realPath(Paths.join(directory, pattern.substring(0, fixed)));
    return base == null ? List.of() : below(files, base, Glob.compile(pattern.substring(fixed)));
  }

  private static List<String> below(FileSystem files, String base, Glob glob) {
    List<String> found = new ArrayList<>();
    Deque<String> folders = new ArrayDeque<>(List.of(base));
    while (!folders.isEmpty()) {
      String folder = folders.remove();
      Map<String, FileSystem.EntryKind> entries = files.list(folder);
      for (String name : entries == null ? Set.<String>of() : entries.keySet()) {
        String path = Paths.child(folder, name);
        String relative = Paths.relative(base, path);
        FileSystem.EntryKind kind = Objects.requireNonNull(entries).get(name);
        if (name.startsWith(".") || name.equals("node_modules")) {
          continue;
        }
        if (kind == FileSystem.EntryKind.FILE && glob.matches(relative)) {
          found.add(path);
        } else if (kind == FileSystem.EntryKind.DIRECTORY && glob.mayMatchInside(relative)) {
          folders.add(path);
        }
      }
    }
    Collections.sort(found);
    return found;
  }
}
