package dev.decant.project;

import dev.decant.host.FileSystem;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The folders that enclose a starting point. Nothing above the repository counts.
 *
 * @param pkg the nearest one with a package.json
 * @param workspace the nearest one that declares a workspace
 */
public record Roots(@Nullable String pkg, @Nullable String workspace, @Nullable String repository) {
  /**
   * Looks upwards from {@code start}.
   *
   * @throws InputException if the nearest package.json is malformed, as it decides so much
   */
  public static Roots around(FileSystem files, String start) {
    String pkg = null;
    String workspace = null;
    for (String folder = start; ; folder = Paths.parent(folder)) {
      if (workspace == null && declaresWorkspace(files, folder, /* nearest= */ pkg == null)) {
        workspace = folder;
      }
      if (pkg == null && has(files, folder, "package.json")) {
        pkg = folder;
      }
      boolean isRepository = has(files, folder, ".git");
      if (isRepository || Paths.isRoot(folder)) {
        return new Roots(pkg, workspace, isRepository ? folder : null);
      }
    }
  }

  /** The workspace, or else the package. */
  public @Nullable String project() {
    return workspace != null ? workspace : pkg;
  }

  /** The highest folder whose configuration and .gitignore apply. */
  public @Nullable String top() {
    return repository != null ? repository : project();
  }

  private static boolean declaresWorkspace(FileSystem files, String folder, boolean nearest) {
    if (has(files, folder, "package.json")) {
      try {
        Json manifest =
            Json.parse(TextFile.read(files, Paths.child(folder, "package.json")).source());
        if (manifest.get("workspaces") != null) {
          return true;
        }
      } catch (InputException e) {
        if (nearest) {
          throw e;
        }
      }
    }
    return has(files, folder, "pnpm-workspace.yaml")
        || has(files, folder, "lerna.json")
        || has(files, folder, "rush.json");
  }

  private static boolean has(FileSystem files, String folder, String name) {
    return files.stat(Paths.child(folder, name)) != null;
  }
}
