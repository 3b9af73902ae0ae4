package dev.decant.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The links that lead to each module from a project's files. They are read when first needed. */
public final class Importers {
  private final ModuleGraph graph;
  private final Supplier<List<String>> projectFiles;
  private @Nullable List<Module> modules;
  private @Nullable Map<Module, List<Link>> byTarget;

  public Importers(ModuleGraph graph, Supplier<List<String>> projectFiles) {
    this.graph = graph;
    this.projectFiles = projectFiles;
  }

  /** Every module of the project. */
  public List<Module> project() {
    if (modules == null) {
      modules = graph.load(projectFiles.get());
    }
    return modules;
  }

  /** The links that may load this module, at any time. */
  public List<Link> of(Module module) {
    if (byTarget == null) {
      byTarget = index();
    }
    return byTarget.getOrDefault(module, List.of());
  }

  private Map<Module, List<Link>> index() {
    Map<Module, List<Link>> links = new HashMap<>();
    for (Module importer : project()) {
      for (Link link : importer.links()) {
        for (Module target : link.runs() ? graph.choices(link) : List.<Module>of()) {
          links.computeIfAbsent(target, key -> new ArrayList<>(2)).add(link);
        }
      }
    }
    return links;
  }
}
