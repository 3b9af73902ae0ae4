package dev.decant.analysis.load;

import dev.decant.barrels.Outcome;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.resolve.Resolver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import through a barrel loads without need, were it the only import of a program.
 *
 * @param barrel the path of the file that a bundler takes for it
 * @param saved what it loads now and no longer loads after {@code fix}
 * @param left what a blocked import still loads beyond the modules that its names come from
 */
public record ImportCost(String barrel, Size saved, Size left) {
  /** Null if the import loads nothing, as one of types does. */
  public static @Nullable ImportCost of(Outcome outcome, LoadModel model) {
    Link link = linkOf(outcome, model.before());
    if (link == null) {
      return null;
    }
    // Needs are measured after the fix, since before it a module may lead back to its barrel.
    LoadGraph after = model.after();
    String barrel = link.target().path();
    Closure needed = after.closure(originsOf(outcome, link, after.graph()));
    Closure loaded =
        outcome.blocker() == null ? needed : needed.plus(after.closure(List.of(barrel)));
    Size saved = model.before().closure(link.target()).size().minus(loaded.size());
    boolean saves = outcome.rewritten() && saved.modules() > 0 && saved.bytes() > 0;
    return new ImportCost(barrel, saves ? saved : Size.NONE, loaded.minus(needed).size());
  }

  public Size total() {
    return saved.plus(left);
  }

  private static @Nullable Link linkOf(Outcome outcome, LoadGraph graph) {
    for (Edge edge : graph.edges(graph.module(outcome.place().path()))) {
      if (edge.place().span().equals(outcome.place().span())) {
        return edge.link();
      }
    }
    return null;
  }

  /** An import that names nothing takes the barrel as a whole, and needs all of it. */
  private static List<String> originsOf(Outcome outcome, Link link, ModuleGraph graph) {
    Module importer = graph.module(link.importer().path());
    Module barrel = graph.module(link.target().path());
    Resolver.Mode mode = ModuleGraph.modeOf(importer, link.request());
    List<String> origins = new ArrayList<>();
    for (Outcome.Name name : outcome.names()) {
      String specifier = name.specifier();
      Module origin =
          specifier != null
              ? graph.resolve(specifier, importer, mode)
              : originOf(name.name(), barrel, graph);
      if (origin != null && origin.isFile()) {
        origins.add(origin.path());
      }
    }
    return outcome.names().isEmpty() ? List.of(barrel.path()) : origins;
  }

  private static @Nullable Module originOf(String name, Module barrel, ModuleGraph graph) {
    Route route = graph.exports().route(barrel, name);
    return route == null || route.typeOnly() ? null : route.origin();
  }
}
