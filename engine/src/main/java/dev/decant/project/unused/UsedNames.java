package dev.decant.project.unused;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a program's text asks of each barrel, directly or through stars. */
final class UsedNames {
  /** Among a barrel's names, it means that any of them may be used. */
  private static final String ALL = ImportedName.NAMESPACE;

  private final BarrelUsage usage;
  private final ModuleGraph graph;
  private final Map<String, Set<String>> byBarrel = new HashMap<>();

  /** The files at the paths in {@code deleted} use nothing. */
  UsedNames(BarrelUsage usage, ModuleGraph graph, Set<String> deleted) {
    this.usage = usage;
    this.graph = graph;
    for (Module barrel : usage.barrels()) {
      boolean isOpen = usage.asEntry(barrel) != null || usage.indirectUseOf(barrel.path()) != null;
      byBarrel.put(barrel.path(), new HashSet<>(isOpen ? List.of(ALL) : List.of()));
    }
    for (Module script : usage.scriptsOf(graph)) {
      for (Link link : deleted.contains(script.path()) ? List.<Link>of() : script.links()) {
        usage.reachedBy(link).forEach(path -> add(path, namesOf(link)));
      }
    }
    Deque<String> pending = new ArrayDeque<>(byBarrel.keySet());
    pending.removeIf(deleted::contains);
    while (!pending.isEmpty()) {
      passThroughStars(pending.remove(), pending);
    }
  }

  /** Null if any name may be used. */
  @Nullable Set<String> of(String barrel) {
    Set<String> names = byBarrel.get(barrel);
    return names == null || names.contains(ALL) ? null : names;
  }

  private void passThroughStars(String barrel, Deque<String> pending) {
    Module module = graph.module(barrel);
    List<String> names = new ArrayList<>(byBarrel.getOrDefault(barrel, Set.of()));
    names.removeIf(module.facts().exports()::containsKey);
    for (Link link : module.links()) {
      if (link.request().kind() == Request.Kind.REEXPORT_ALL) {
        for (String inner : usage.reachedBy(link)) {
          if (add(inner, offered(inner, names, module))) {
            pending.add(inner);
          }
        }
      }
    }
  }

  /** Leaves out the names that are known to come by another star. */
  private List<String> offered(String inner, List<String> names, Module outer) {
    Set<String> own = graph.exports().names(graph.module(inner));
    List<String> offered = new ArrayList<>(names);
    offered.removeIf(name -> !own.contains(name) && graph.exports().route(outer, name) != null);
    return offered;
  }

  private boolean add(String barrel, List<String> names) {
    return byBarrel.computeIfAbsent(barrel, key -> new HashSet<>()).addAll(names);
  }

  private List<String> namesOf(Link link) {
    Request request = link.request();
    List<String> names = request.takenNames();
    if (request.kind() == Request.Kind.REEXPORT_ALL
        && !byBarrel.containsKey(link.importer().path())) {
      names.add(ALL);
    }
    // Once compiled to CommonJS, a module without a default export is its own.
    if (names.contains("default") && !link.target().facts().exports().containsKey("default")) {
      names.add(ALL);
    }
    return names;
  }
}
