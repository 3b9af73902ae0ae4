package dev.decant.resolve;

import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where one project of a repository ends and the next begins. Each is built on its own, so a
 * relative path between two is refused by Nx's lint rule, by ng-packagr and by {@code tsc --build},
 * or breaks once they are published.
 */
final class ProjectBorders {
  static final String ANGULAR_ENTRY_POINT = "ng-package.json";
  static final String NX_PROJECT = "project.json";

  /** A package.json with no more than these only says how to read its folder. */
  private static final List<String> FOLDER_SETTINGS = List.of("type", "sideEffects");

  private final FileCache cache;
  private final TypeCheckers typeCheckers;
  private final Memo<Folder, Set<String>> referencedFolders = new Memo<>();

  ProjectBorders(FileCache cache, TypeCheckers typeCheckers) {
    this.cache = cache;
    this.typeCheckers = typeCheckers;
  }

  /** Whether the way from one folder to the other leaves or enters a project. */
  boolean separate(Folder from, Folder to) {
    return leavesProject(from, to) || leavesProject(to, from);
  }

  /** The nearest folder, from this one upwards, that a file of its own marks as a project. */
  static @Nullable Folder rootOf(Folder start) {
    Folder folder = start;
    while (folder != null && !isMarked(folder)) {
      folder = folder.parent();
    }
    return folder;
  }

  /** Looks at the folders around {@code start} that do not hold {@code other} too. */
  private boolean leavesProject(Folder start, Folder other) {
    Folder folder = start;
    while (folder != null && !Paths.isInside(folder.path(), other.path())) {
      if (isMarked(folder)
          || referencedFrom(start).contains(folder.path())
          || referencedFrom(other).contains(folder.path())) {
        return true;
      }
      folder = folder.parent();
    }
    return false;
  }

  private static boolean isMarked(Folder folder) {
    PackageJson manifest = folder.manifest();
    return (manifest != null && !onlyDescribesFolder(manifest))
        || folder.hasFile(NX_PROJECT)
        || folder.hasFile(ANGULAR_ENTRY_POINT);
  }

  private static boolean onlyDescribesFolder(PackageJson manifest) {
    Set<String> keys = manifest.json().members().keySet();
    return !keys.isEmpty() && FOLDER_SETTINGS.containsAll(keys);
  }

  /** The folders of the projects that the tsconfigs in or above a folder refer to. */
  private Set<String> referencedFrom(Folder folder) {
    return referencedFolders.get(folder, this::findReferenced);
  }

  private Set<String> findReferenced(Folder folder) {
    Folder parent = folder.parent();
    Set<String> inherited = parent == null ? Set.of() : referencedFrom(parent);
    List<String> queue = new ArrayList<>();
    typeCheckers.configsIn(folder).forEach(config -> queue.addAll(config.references()));
    if (queue.isEmpty()) {
      return inherited;
    }
    Set<String> folders = new HashSet<>(inherited);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < queue.size(); i++) {
      if (seen.add(queue.get(i))) {
        folders.add(Paths.parent(queue.get(i)));
        queue.addAll(cache.tsconfig(queue.get(i)).references());
      }
    }
    return folders;
  }
}
