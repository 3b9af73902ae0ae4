package dev.decant.project;

import dev.decant.config.ConfigFiles;
import dev.decant.graph.FileKinds;
import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolver;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of a project, each list sorted.
 *
 * @param all of every kind
 * @param scripts the source and declaration files among them
 * @param selected the source files that this run may rewrite
 * @param complete false if some folder could not be listed
 */
public record ProjectFiles(
    List<String> all,
    List<String> scripts,
    List<String> selected,
    boolean complete,
    List<Diagnostic> messages) {

  static ProjectFiles find(Host host, FileCache cache, Layout layout) {
    return new Finder(host, cache, layout).find();
  }

  public boolean contains(String path) {
    return Collections.binarySearch(all, path) >= 0;
  }

  private static final class Finder {
    private final FileSystem files;
    private final Layout layout;
    private final FileWalk walk;
    private final List<String> all = new ArrayList<>();
    private final List<String> named = new ArrayList<>();
    private final List<Diagnostic> messages = new ArrayList<>();

    Finder(Host host, FileCache cache, Layout layout) {
      this.files = host.files();
      this.layout = layout;
      this.walk = new FileWalk(host, cache);
    }

    ProjectFiles find() {
      addAll(walk.below(layout.top(), layout.root()));
      for (String target : layout.targets()) {
        String refusal = refusal(target);
        if (refusal != null) {
          warn(target, "skipped, as " + refusal, null);
        } else {
          named.addAll(filesOf(target));
        }
      }
      List<String> selected = select();
      for (String folder : walk.unlisted()) {
        if (isNamed(folder)) {
          messages.add(FileWalk.cannotList(folder));
        }
      }
      List<String> scripts = new ArrayList<>(all);
      scripts.removeIf(path -> !FileKinds.holdsImports(path));
      return new ProjectFiles(all, scripts, selected, walk.unlisted().isEmpty(), messages);
    }

    private @Nullable String refusal(String target) {
      if (Resolver.isInstalled(Paths.child(target, ""))) {
        return "nothing in node_modules is ever written";
      }
      if (!Paths.isInside(layout.root(), target)) {
        return "a link leads to it from inside the project, and it lies outside";
      }
      if (Layout.isFolder(files, target)) {
        return null;
      }
      if (FileKinds.isDeclaration(target)) {
        return "declaration files are never written";
      }
      return FileKinds.holdsImports(target) ? null : "it is not a JavaScript or TypeScript file";
    }

    /** What the user names is taken even if .gitignore hid it from the walk of the root. */
    private List<String> filesOf(String target) {
      if (!Layout.isFolder(files, target)) {
        int index = Collections.binarySearch(all, target);
        if (index < 0) {
          all.add(-index - 1, target);
        }
        return List.of(target);
      }
      if (below(target).isEmpty()) {
        addAll(walk.below(layout.top(), target));
      }
      return below(target);
    }

    private List<String> below(String folder) {
      String prefix = Paths.child(folder, "");
      int from = -Collections.binarySearch(all, prefix) - 1;
      return all.subList(from, -Collections.binarySearch(all, prefix + Character.MAX_VALUE) - 1);
    }

    private void addAll(List<String> paths) {
      all.addAll(paths);
      Collections.sort(all);
    }

    private List<String> select() {
      Collections.sort(named);
      List<String> selected = new ArrayList<>();
      String previous = null;
      for (String path : named) {
        if (path.equals(previous) || !layout.config().selects(path)) {
          continue;
        }
        previous = path;
        if (FileKinds.holdsImports(path) && !FileKinds.isDeclaration(path)) {
          selected.add(path);
        }
        if (isUnusedConfig(path)) {
          warn(
              path,
              "this configuration does not apply, since the run covers more than its folder",
              "run decant in its folder, or move its settings to the root");
        }
      }
      return selected;
    }

    private boolean isUnusedConfig(String path) {
      String inUse = layout.config().directory();
      return ConfigFiles.NAMES.contains(Paths.name(path))
          && !Paths.isInside(Paths.parent(path), inUse);
    }

    private boolean isNamed(String path) {
      return layout.targets().stream().anyMatch(target -> Paths.isInside(target, path));
    }

    private void warn(String path, String cause, @Nullable String remedy) {
      messages.add(new Diagnostic(Diagnostic.Severity.WARNING, path, null, cause, remedy));
    }
  }
}
