package dev.decant.analysis.load;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.host.FileSystem;
import dev.decant.project.Layout;
import dev.decant.project.Project;
import dev.decant.project.entries.EntryPoints;
import dev.decant.resolve.PackageJson;
import dev.decant.text.Diagnostic;
import dev.decant.text.Glob;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a project starts to load, each list sorted by path.
 *
 * @param program what its users load
 */
record Entries(List<Entry> program, List<Entry> tests) {
  /** Those in the paths that the run covers or, if there is none, all of the project's. */
  static Entries find(Project project) {
    Entries all = new Finder(project).find();
    List<Entry> program = covered(all.program, project.layout());
    return new Entries(
        program.isEmpty() ? all.program : program, covered(all.tests, project.layout()));
  }

  /**
   * The entries that the user names, and no others.
   *
   * @param named absolute paths of scripts or pages, or globs of them
   * @throws InputException if one of them leads to no script
   */
  static Entries of(Project project, List<String> named) {
    Map<String, Entry> entries = new TreeMap<>();
    for (String name : named) {
      for (String path : filesOf(name, project.graph().host().files())) {
        List<String> roots =
            HtmlPage.isPage(path) ? HtmlPage.scripts(project.graph(), path, true) : List.of(path);
        if (roots.isEmpty()) {
          throw error(path, "no script tag of this page leads to a file", "name the script itself");
        }
        entries.put(
            path, new Entry(HtmlPage.isPage(path) ? Entry.Kind.PAGE : Entry.Kind.APP, path, roots));
      }
    }
    return new Entries(new ArrayList<>(entries.values()), List.of());
  }

  private static List<String> filesOf(String name, FileSystem files) {
    boolean isPattern = Glob.isPattern(name) && files.stat(name) == null;
    List<String> paths =
        new ArrayList<>(
            isPattern
                ? Wildcards.expand(files, name, name)
                : List.of(Layout.realPath(files, name)));
    paths.removeIf(
        path -> !(isSource(path) || HtmlPage.isPage(path)) || Layout.isFolder(files, path));
    if (paths.isEmpty()) {
      throw isPattern
          ? error(name, "no script or HTML page matches this entry", null)
          : error(
              name,
              "an entry must be a script or an HTML page",
              "name such a file, or a glob of them");
    }
    return paths;
  }

  private static InputException error(String path, String cause, @Nullable String remedy) {
    return new InputException(Diagnostic.fileError(path, cause, remedy));
  }

  private static boolean isSource(String path) {
    return FileKinds.isScript(path) && !FileKinds.isDeclaration(path);
  }

  private static List<Entry> covered(List<Entry> entries, Layout layout) {
    List<Entry> covered = new ArrayList<>(entries);
    covered.removeIf(
        entry -> layout.targets().stream().noneMatch(target -> isInside(target, entry)));
    return covered;
  }

  private static boolean isInside(String folder, Entry entry) {
    return Paths.isInside(folder, entry.path()) || Paths.isInside(folder, entry.roots().get(0));
  }

  private static final class Finder {
    private static final List<String> LIBRARY_FIELDS = List.of("exports", "main", "module");

    private final Project project;
    private final List<Entry> program = new ArrayList<>();
    private final List<Entry> tests = new ArrayList<>();
    private final Set<String> startedByPages = new HashSet<>();
    private final Set<String> packagesWithPages = new HashSet<>();
    private final Set<Module> importedByProgram = new HashSet<>();
    private final Set<Module> importedByTests = new HashSet<>();

    Finder(Project project) {
      this.project = project;
    }

    Entries find() {
      project.files().all().stream().filter(HtmlPage::isPage).forEach(this::addPage);
      List<String> sources = new ArrayList<>(project.files().scripts());
      sources.removeIf(path -> !isSource(path));
      EntryPoints entryPoints = new EntryPoints(project);
      Map<Module, EntryPoints.Loader> loaders = new LinkedHashMap<>();
      for (Module module : project.graph().load(sources)) {
        EntryPoints.Loader loader = entryPoints.loaderOf(module);
        loaders.put(module, loader);
        if (loader != EntryPoints.Loader.TOOL) {
          Set<Module> imported =
              loader == EntryPoints.Loader.TEST_RUNNER ? importedByTests : importedByProgram;
          module.links().forEach(link -> imported.add(link.target()));
        }
      }
      loaders.forEach(this::addScript);
      if (program.isEmpty()) {
        loaders.values().removeIf(loader -> loader != EntryPoints.Loader.MANIFEST_PERHAPS);
        loaders.keySet().removeAll(importedByProgram);
        loaders.keySet().forEach(module -> addScript(module, EntryPoints.Loader.MANIFEST));
      }
      program.sort(Comparator.comparing(Entry::path));
      return new Entries(program, tests);
    }

    private void addPage(String path) {
      boolean classicToo =
          Paths.name(path).startsWith("index.") || project.config().entries().matches(path);
      List<String> roots = HtmlPage.scripts(project.graph(), path, classicToo);
      // A page of plain scripts, such as a coverage report, has no imports to measure.
      if (roots.stream()
          .anyMatch(root -> !project.graph().module(root).facts().requests().isEmpty())) {
        program.add(new Entry(Entry.Kind.PAGE, path, roots));
        startedByPages.addAll(roots);
        packagesWithPages.add(packageOf(path));
      }
    }

    private String packageOf(String path) {
      PackageJson manifest = project.graph().resolver().packageOf(path);
      return manifest == null ? "" : manifest.directory();
    }

    /**
     * A file that is only named like an entry or a test is none if the project imports it. Nor does
     * a framework load anything in an app that starts from a page.
     */
    private void addScript(Module module, EntryPoints.Loader loader) {
      boolean isWanted =
          switch (loader) {
            case CONFIGURATION, MANIFEST -> true;
            case FRAMEWORK ->
                !importedByProgram.contains(module)
                    && !packagesWithPages.contains(packageOf(module.path()));
            case TEST_RUNNER ->
                !importedByProgram.contains(module) && !importedByTests.contains(module);
            case MANIFEST_PERHAPS, TOOL, NOBODY -> false;
          };
      if (isWanted && !startedByPages.contains(module.path())) {
        Entry entry = new Entry(kindOf(module, loader), module.path(), List.of(module.path()));
        (entry.kind() == Entry.Kind.TEST ? tests : program).add(entry);
      }
    }

    /** An app's index is also what its package.json leads to, but only by default. */
    private Entry.Kind kindOf(Module module, EntryPoints.Loader loader) {
      if (loader == EntryPoints.Loader.TEST_RUNNER) {
        return Entry.Kind.TEST;
      }
      PackageJson manifest = project.graph().resolver().packageOf(module.path());
      boolean isOffered =
          loader == EntryPoints.Loader.MANIFEST
              && manifest != null
              && LIBRARY_FIELDS.stream().anyMatch(manifest.json().members()::containsKey);
      return isOffered ? Entry.Kind.LIBRARY : Entry.Kind.APP;
    }
  }
}
