package dev.decant.resolve;

import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;

/** Finds the tsconfigs that include a file, and picks the one that governs it. */
final class TsConfigFinder {
  private static final List<String> NAMES = List.of("tsconfig.json", "jsconfig.json");

  private final FileCache cache;
  private final Memo<Folder, TsConfig> nearest = new Memo<>();
  private final Memo<Folder, List<TsConfig>> projects = new Memo<>();
  private final Memo<TsConfig, List<TsConfig>> referred = new Memo<>();

  TsConfigFinder(FileCache cache) {
    this.cache = cache;
  }

  /**
   * As in an editor, the nearest tsconfig.json, or a project of its own if only that has the file.
   * If it maps no names, one that includes the file and does map some is taken instead, since the
   * file's imports were written for that.
   */
  TsConfig governing(String file) {
    Folder folder = cache.folderOf(file);
    TsConfig first = nearest(folder);
    List<TsConfig> all = projects(folder);
    if (all.isEmpty() || all.equals(List.of(first))) {
      return first;
    }
    boolean isIncluded = first.path() != null && first.includes(file);
    for (TsConfig other :
        isIncluded
            ? List.<TsConfig>of()
            : referred.get(first, key -> withReferences(List.of(key)))) {
      if (other.path() != null && other.includes(file)) {
        return other;
      }
    }
    for (TsConfig other : all) {
      boolean isBeside = other.directory().equals(first.directory());
      boolean isBetter =
          isIncluded
              ? isBeside && other.mapsNames() && !first.mapsNames()
              : other.mapsNames() ? isBeside || !first.mapsNames() : first.path() == null;
      if (isBetter && other.includes(file)) {
        return other;
      }
    }
    return first;
  }

  List<TsConfig> including(String file) {
    return projects(cache.folderOf(file)).stream().filter(config -> config.includes(file)).toList();
  }

  private TsConfig nearest(Folder folder) {
    return nearest.get(folder, this::findNearest);
  }

  private TsConfig findNearest(Folder folder) {
    for (String name : NAMES) {
      if (folder.hasFile(name)) {
        return cache.tsconfig(Paths.child(folder.path(), name));
      }
    }
    Folder parent = folder.parent();
    return parent == null ? TsConfig.NONE : nearest(parent);
  }

  /** Those in and above a folder, nearest first, and the projects that they refer to. */
  private List<TsConfig> projects(Folder folder) {
    return projects.get(folder, this::findProjects);
  }

  private List<TsConfig> findProjects(Folder folder) {
    Folder parent = folder.parent();
    List<TsConfig> above =
        parent == null || folder.isRepositoryRoot() ? List.of() : projects(parent);
    if (!folder.hasName(TsConfigFinder::isConfigName)) {
      return above;
    }
    List<TsConfig> found = new ArrayList<>();
    for (String name : folder.sortedNames()) {
      if (isConfigName(name) && folder.hasFile(name)) {
        TsConfig config = cache.tsconfig(Paths.child(folder.path(), name));
        // Under a name of its own, one that lists no files is only a base for others.
        if (NAMES.contains(name) || config.listsFiles()) {
          found.add(config);
        }
      }
    }
    found = withReferences(found);
    for (TsConfig config : above) {
      if (!found.contains(config)) {
        found.add(config);
      }
    }
    return found;
  }

  private List<TsConfig> withReferences(List<TsConfig> start) {
    List<TsConfig> found = new ArrayList<>(start);
    for (int i = 0; i < found.size(); i++) {
      for (String reference : found.get(i).references()) {
        TsConfig project = cache.tsconfig(reference);
        if (!found.contains(project)) {
          found.add(project);
        }
      }
    }
    return found;
  }

  private static boolean isConfigName(String name) {
    return (name.startsWith("tsconfig.") || name.startsWith("jsconfig.")) && name.endsWith(".json");
  }
}
