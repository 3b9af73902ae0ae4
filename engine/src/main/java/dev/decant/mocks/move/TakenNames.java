package dev.decant.mocks.move;

import dev.decant.graph.Importers;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.mocks.LoadedModules;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of a module's exports the code of some tests asks for, directly or through barrels. */
final class TakenNames {
  private final ModuleGraph graph;
  private final Importers importers;
  private final LoadedModules loaded;

  TakenNames(ModuleGraph graph, Importers importers, LoadedModules loaded) {
    this.graph = graph;
    this.importers = importers;
    this.loaded = loaded;
  }

  /**
   * Each name with the first link that takes it.
   *
   * @param avoided a barrel through which taking does not count
   */
  Map<String, Link> of(Module module, @Nullable Module avoided) {
    Map<String, Link> taken = new LinkedHashMap<>();
    Set<Module> seen = new HashSet<>(List.of(module));
    Deque<Module> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (Link link : importers.of(pending.remove())) {
        Module importer = link.importer();
        boolean forwards = forwards(link);
        if (forwards && importer != avoided && seen.add(importer)) {
          pending.add(importer);
        }
        boolean uses = !forwards || (!isReexport(link) && !importer.facts().onlyForwards());
        if (uses && loaded.mayInclude(importer)) {
          namesOf(link, module, avoided).forEach(name -> taken.putIfAbsent(name, link));
        }
      }
    }
    return taken;
  }

  private static boolean isReexport(Link link) {
    Request.Kind kind = link.request().kind();
    return kind == Request.Kind.REEXPORT || kind == Request.Kind.REEXPORT_ALL;
  }

  private static boolean forwards(Link link) {
    ModuleFacts facts = link.importer().facts();
    return facts.stars().stream().anyMatch(star -> star.request() == link.index())
        || facts.exports().values().stream()
            .anyMatch(
                export ->
                    export instanceof Export.Forwarded next && next.request() == link.index());
  }

  private List<String> namesOf(Link link, Module module, @Nullable Module avoided) {
    List<String> asked = link.request().takenNames();
    for (ImportedName name : link.request().names()) {
      if (!link.importer().erasure().keeps(link.request(), name)) {
        asked.remove(name.imported());
      }
    }
    if (asked.remove(ImportedName.NAMESPACE)) {
      asked.addAll(graph.exports().names(link.target()));
    }
    if (link.target() == module) {
      return asked;
    }
    List<String> names = new ArrayList<>();
    for (String name : asked) {
      Route route = graph.exports().route(link.target(), name);
      for (Route.Hop hop : route == null ? List.<Route.Hop>of() : route.hops()) {
        if (hop.barrel() == avoided) {
          break;
        }
        if (hop.target() == module) {
          boolean isWhole = hop.imported().equals(ImportedName.NAMESPACE);
          names.addAll(isWhole ? graph.exports().names(module) : List.of(hop.imported()));
        }
      }
    }
    return names;
  }
}
