package dev.decant.analysis.why;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.project.Layout;
import dev.decant.resolve.Resolver;
import dev.decant.text.Paths;
import java.util.function.Predicate;

/** Reads what a user names as the end of a chain. */
public final class Target {
  private Target() {}

  /**
   * The modules that {@code name} stands for: a file, all in a folder, all of an installed package
   * in any version, or whatever it resolves to as a specifier.
   *
   * @param directory where a relative path starts
   * @throws InputException if it is none of these
   */
  public static Predicate<Module> named(
      String name, String directory, Module importer, ModuleGraph graph) {
    FileSystem files = graph.host().files();
    String path = files.realPath(Paths.join(directory, name));
    if (path != null) {
      return module -> Paths.isInside(path, module.path());
    }
    Module resolved = graph.resolve(name, importer, Resolver.Mode.IMPORT);
    if (isPackageName(name) && (resolved.isInstalled() || !resolved.isFile())) {
      return module -> module.installedIn().endsWith("/node_modules/" + name);
    }
    String file =
        resolved.isFile() ? resolved.path() : Layout.realPath(files, Paths.join(directory, name));
    return module -> module.path().equals(file);
  }

  private static boolean isPackageName(String name) {
    int slash = name.indexOf('/');
    boolean isWhole =
        name.startsWith("@") ? slash > 1 && slash == name.lastIndexOf('/') : slash < 0;
    return isWhole && !name.startsWith(".");
  }
}
