package dev.decant.analysis.findings;

import dev.decant.analysis.load.Closure;
import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.LoadModel;
import dev.decant.analysis.load.Platform;
import dev.decant.analysis.load.Size;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.project.entries.EntryPoints;
import dev.decant.resolve.PackageJson;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What several kinds of finding need to know about a project. Each part is made on first use. */
final class InspectedProject {
  final Project project;

  /** What {@code fix} would do in the covered files. */
  final Plan plan;

  private final Plan wholePlan;
  final FindingSettings settings;
  private final Coverage coverage;
  private final String directory;

  private @Nullable LoadModel model;
  private @Nullable LoadAnalysis analysis;
  private @Nullable EntryPoints entryPoints;
  private @Nullable List<Module> sources;
  private @Nullable List<Module> program;
  private @Nullable List<Edge> coveredEdges;
  private @Nullable Closure firstLoads;
  private @Nullable Map<Module, List<Edge>> importers;

  InspectedProject(
      Project project, Plan plan, Coverage coverage, FindingSettings settings, String directory) {
    this.project = project;
    this.plan = coverage.narrow(plan, project);
    this.wholePlan = plan;
    this.coverage = coverage;
    this.settings = settings;
    this.directory = directory;
  }

  LoadModel model() {
    if (model == null) {
      model = new LoadModel(project, wholePlan, List.of());
    }
    return model;
  }

  /** The program as it is. Every module that a survey hands out is of this graph. */
  LoadGraph load() {
    return model().before();
  }

  LoadAnalysis analysis() {
    if (analysis == null) {
      analysis = new LoadAnalysis(load().graph(), project.config().pure().calls());
    }
    return analysis;
  }

  /** Chunks and tree shaking mean nothing to a program that Node runs as it is. */
  boolean isBundled() {
    return model().platform() != Platform.NODE;
  }

  /** The source files that the check is about. */
  List<Module> sources() {
    if (sources == null) {
      sources = new ArrayList<>();
      for (String path : project.files().selected()) {
        if (coverage.isChanged(path)) {
          sources.add(load().module(path));
        }
      }
    }
    return sources;
  }

  boolean covers(Module module) {
    return Collections.binarySearch(project.files().selected(), module.path()) >= 0
        && coverage.isChanged(module.path());
  }

  /** Whether the check is about this file of settings, such as a manifest, in its own right. */
  boolean coversSettings(String path) {
    return coverage.covers(path) && !project.config().exclude().matches(path);
  }

  /**
   * All that users may come to load: what the entries lead to or, without any, what the sources do.
   */
  List<Module> program() {
    if (program == null) {
      List<String> roots = entryRoots();
      if (roots.isEmpty()) {
        roots.addAll(project.files().scripts());
        roots.removeIf(path -> !isShipped(load().module(path)));
      }
      program = load().reachable(roots);
    }
    return program;
  }

  /** False for tests, stories, declarations and the configuration of tools. */
  boolean isShipped(Module script) {
    if (entryPoints == null) {
      entryPoints = new EntryPoints(project);
    }
    EntryPoints.Loader loader = entryPoints.loaderOf(script);
    return loader != EntryPoints.Loader.TEST_RUNNER
        && loader != EntryPoints.Loader.TOOL
        && !FileKinds.isDeclaration(script.path());
  }

  /** The edges of the program that start in a covered file, by path and position. */
  List<Edge> coveredEdges() {
    if (coveredEdges == null) {
      List<Module> covered = new ArrayList<>(program());
      covered.removeIf(module -> !covers(module));
      covered.sort(Comparator.comparing(Module::path));
      List<Edge> edges = new ArrayList<>();
      covered.forEach(module -> edges.addAll(load().edges(module)));
      coveredEdges = edges;
    }
    return coveredEdges;
  }

  /** What one entry or another loads before any lazy import. */
  Closure firstLoads() {
    if (firstLoads == null) {
      firstLoads = load().closure(entryRoots());
    }
    return firstLoads;
  }

  /** The edges of the program that lead to this module and are not lazy. */
  List<Edge> importers(Module module) {
    if (importers == null) {
      importers = new HashMap<>();
      for (Module importer : program()) {
        for (Edge edge : load().edges(importer)) {
          if (!edge.isLazy()) {
            importers.computeIfAbsent(edge.to(), key -> new ArrayList<>(2)).add(edge);
          }
        }
      }
    }
    return importers.getOrDefault(module, List.of());
  }

  /** The modules that nothing imports but these edges, and others of those modules. */
  Size heldOnlyBy(List<Edge> edges) {
    Map<Module, Integer> cut = new HashMap<>();
    Deque<Edge> pending = new ArrayDeque<>(edges);
    Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Size size = Size.NONE;
    while (!pending.isEmpty()) {
      Edge edge = pending.pop();
      if (!edge.isLazy()
          && seen.add(edge)
          && cut.merge(edge.to(), 1, Integer::sum) == importers(edge.to()).size()) {
        size = size.plus(sizeOf(edge.to()));
        pending.addAll(load().edges(edge.to()));
      }
    }
    return size;
  }

  Size sizeOf(Module module) {
    return new Size(1, load().bytes(module));
  }

  Size sizeOf(Collection<Module> modules) {
    Size size = Size.NONE;
    for (Module module : modules) {
      size = size.plus(sizeOf(module));
    }
    return size;
  }

  @Nullable PackageJson packageOf(Module module) {
    return load().graph().resolver().packageOf(module.path());
  }

  /** The name under which a module's package is installed; empty for the project's own. */
  static String packageName(Module module) {
    String folder = module.installedIn();
    return folder.isEmpty()
        ? ""
        : folder.substring(folder.lastIndexOf("/node_modules/") + "/node_modules/".length());
  }

  /** A file of settings; null if it cannot be read. */
  @Nullable Source read(String path) {
    try {
      return TextFile.read(project.graph().host().files(), path).source();
    } catch (InputException e) {
      return null;
    }
  }

  /** A path as the user would type it. */
  String show(String path) {
    return Paths.relative(directory, path);
  }

  String show(Module module) {
    return show(module.path());
  }

  /** A path that is the same wherever the command is run. */
  String identify(Module module) {
    return Paths.relative(project.layout().root(), module.path());
  }

  private List<String> entryRoots() {
    List<String> roots = new ArrayList<>();
    model().entries().forEach(entry -> roots.addAll(entry.roots()));
    return roots;
  }
}
