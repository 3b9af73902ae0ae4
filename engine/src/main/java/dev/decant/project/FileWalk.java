package dev.decant.project;

import dev.decant.host.FileSystem.EntryKind;
import dev.decant.host.Host;
import dev.decant.resolve.FileCache;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Lists the files below a folder, less what .gitignore hides and what package managers own.
 *
 * <p>Links are not followed. What one leads to is either found under its real path or is no part of
 * the project, so no walk can loop, leave the project or slip into node_modules.
 */
final class FileWalk {
  private static final Set<String> FOREIGN =
      Set.of(
          "node_modules",
          "bower_components",
          "jspm_packages",
          ".yarn",
          ".pnpm-store",
          ".pnp.cjs",
          ".pnp.js",
          ".pnp.loader.mjs",
          ".git",
          ".hg",
          ".svn");

  private record Folder(String path, IgnoreRules rules) {}

  private record Listing(List<String> files, List<Folder> folders, List<String> unlisted) {}

  private final Host host;
  private final FileCache cache;
  private final Set<String> unlisted = new TreeSet<>();

  FileWalk(Host host, FileCache cache) {
    this.host = host;
    this.cache = cache;
  }

  /** Whether an entry with this name belongs to a package manager or to version control. */
  static boolean isForeign(String name) {
    return FOREIGN.contains(name);
  }

  /** The files in no particular order. The .gitignore files from {@code top} down apply. */
  List<String> below(String top, String folder) {
    List<String> files = new ArrayList<>();
    List<Folder> level = List.of(new Folder(folder, IgnoreRules.above(host.files(), top, folder)));
    while (!level.isEmpty()) {
      List<Folder> next = new ArrayList<>();
      for (Listing listing : host.map(level, this::list)) {
        files.addAll(listing.files());
        next.addAll(listing.folders());
        unlisted.addAll(listing.unlisted());
      }
      level = next;
    }
    return files;
  }

  /** The folders that could not be listed. */
  Set<String> unlisted() {
    return unlisted;
  }

  static Diagnostic cannotList(String folder) {
    return Diagnostic.fileError(folder, "cannot list the folder", "check its permissions");
  }

  private Listing list(Folder folder) {
    Map<String, EntryKind> entries = cache.entriesOf(folder.path());
    if (entries == null) {
      return new Listing(List.of(), List.of(), List.of(folder.path()));
    }
    IgnoreRules rules = entries.containsKey(".git") ? IgnoreRules.NONE : folder.rules();
    if (entries.containsKey(IgnoreRules.FILE_NAME)) {
      rules = rules.withFileIn(host.files(), folder.path());
    }
    Listing listing = new Listing(new ArrayList<>(), new ArrayList<>(), List.of());
    for (Map.Entry<String, EntryKind> entry : entries.entrySet()) {
      String path = Paths.child(folder.path(), entry.getKey());
      boolean isFolder = entry.getValue() == EntryKind.DIRECTORY;
      if (entry.getValue() == EntryKind.SYMLINK
          || isForeign(entry.getKey())
          || rules.ignores(path, isFolder)) {
        continue;
      }
      if (isFolder) {
        listing.folders().add(new Folder(path, rules));
      } else {
        listing.files().add(path);
      }
    }
    return listing;
  }
}
