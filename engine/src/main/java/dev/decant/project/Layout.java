package dev.decant.project;

import dev.decant.config.Config;
import dev.decant.config.ConfigFiles;
import dev.decant.host.FileSystem;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Where a run takes place. Every path is a real one.
 *
 * @param root all that is below it is context, and nothing outside it is written
 * @param top the repository, or else the root
 * @param targets the files and folders that the user named
 */
public record Layout(String root, String top, List<String> targets, Config config) {
  /**
   * Finds the project that holds {@code paths}.
   *
   * @param paths relative to {@code directory}; none means the directory itself
   * @param given the configuration, or null to look for one
   * @throws InputException if a path does not exist or the configuration is wrong
   */
  public static Layout locate(
      FileSystem files,
      String directory,
      List<String> paths,
      ConfigFiles configFiles,
      @Nullable Config given) {
    List<String> named = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    for (String path : paths.isEmpty() ? List.of(".") : paths) {
      named.add(Paths.join(directory, path));
      targets.add(realPath(files, Paths.join(directory, path)));
    }
    // The search follows the paths as named, so that a link cannot move the project elsewhere.
    String start = commonFolder(files, named);
    Roots roots = Roots.around(files, start);
    String root = roots.project();
    if (root == null) {
      root = Paths.isInside(directory, start) ? directory : start;
    }
    root = realPath(files, root);
    String top = roots.top() == null ? null : realPath(files, roots.top());
    Config config = given;
    if (config == null) {
      config = configFiles.find(realPath(files, start), top);
      if (config != null && Paths.isInside(config.directory(), root)) {
        root = config.directory();
      }
    }
    return new Layout(
        root,
        top != null && Paths.isInside(top, root) ? top : root,
        targets,
        config != null ? config : Config.defaults(root));
  }

  /**
   * The real path of something that the user named.
   *
   * @throws InputException with the nearest name that does exist, if it does not
   */
  public static String realPath(FileSystem files, String path) {
    String real = files.realPath(path);
    if (real != null) {
      return real;
    }
    String missing = path;
    Map<String, FileSystem.EntryKind> neighbours;
    while ((neighbours = files.list(Paths.parent(missing))) == null && !Paths.isRoot(missing)) {
      missing = Paths.parent(missing);
    }
    String name = Paths.name(missing);
    String nearest =
        neighbours == null ? null : Spelling.nearest(name, new TreeSet<>(neighbours.keySet()));
    String remedy =
        nearest == null || nearest.equals(name)
            ? null
            : "did you mean \"" + nearest + "\" for \"" + name + "\"?";
    throw new InputException(Diagnostic.fileError(path, "no such file or folder", remedy));
  }

  public static boolean isFolder(FileSystem files, String path) {
    FileSystem.Stat stat = files.stat(path);
    return stat != null && stat.kind() == FileSystem.EntryKind.DIRECTORY;
  }

  private static String commonFolder(FileSystem files, List<String> paths) {
    String common = paths.get(0);
    for (String path : paths) {
      while (!Paths.isInside(common, path) && !Paths.isRoot(common)) {
        common = Paths.parent(common);
      }
    }
    return isFolder(files, common) ? common : Paths.parent(common);
  }
}
