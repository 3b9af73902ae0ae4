package dev.decant.project.unused;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.Change;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.project.entries.EntryPoints;
import dev.decant.text.Diagnostic;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Marks and sweeps the program as it will be after a plan's edits. Every file but the pure barrels
 * is in use, and so is whatever a file in use refers to.
 */
public final class UnusedBarrels {
  private final Project project;
  private final ModuleGraph graph;

  /** The pure barrels that nothing has been seen to use yet. */
  private final Set<Module> unused = new LinkedHashSet<>();

  private UnusedBarrels(Project project, Plan plan) {
    Map<String, Source> edited = new HashMap<>();
    for (Change change : plan.changes()) {
      edited.put(change.path(), change.newSource());
    }
    this.project = project;
    this.graph = project.graph().with(edited);
  }

  /** The plan with its deletions, or with a warning that says why there can be none. */
  public static Plan addTo(Plan plan, Project project) {
    project.progress().report("Looking for unused barrels", 0, 0);
    return new UnusedBarrels(project, plan).sweep(plan);
  }

  private Plan sweep(Plan plan) {
    graph.load(project.files().scripts());
    EntryPoints entryPoints = new EntryPoints(project);
    for (String path : project.files().selected()) {
      Module module = graph.module(path);
      if (PureBarrel.test(module)
          && entryPoints.loaderOf(module) == EntryPoints.Loader.NOBODY
          && !project.config().barrels().ignore().matches(path)) {
        unused.add(module);
      }
    }
    if (unused.isEmpty()) {
      return plan;
    }
    References references = new References(project, graph, unused);
    Diagnostic doubt = references.follow();
    if (unused.isEmpty()) {
      return plan;
    }
    return doubt != null ? plan.withMessages(List.of(doubt)) : plan.withDeletions(outermostFirst());
  }

  /** Then a run that is cut short leaves no barrel that exports from a missing one. */
  private List<TextFile> outermostFirst() {
    Map<Module, Integer> importers = new HashMap<>();
    for (Module barrel : unused) {
      barrel.links().forEach(link -> importers.merge(link.target(), 1, Integer::sum));
    }
    List<Module> order = new ArrayList<>(unused);
    order.removeIf(importers::containsKey);
    for (int i = 0; i < order.size(); i++) {
      for (Link link : order.get(i).links()) {
        if (importers.merge(link.target(), -1, Integer::sum) == 0
            && unused.contains(link.target())) {
          order.add(link.target());
        }
      }
    }
    Set<Module> withCycles = new LinkedHashSet<>(order);
    withCycles.addAll(unused);
    List<TextFile> files = new ArrayList<>();
    for (Module barrel : withCycles) {
      files.add(project.fileOf(project.graph().module(barrel.path()).source()));
    }
    return files;
  }
}
