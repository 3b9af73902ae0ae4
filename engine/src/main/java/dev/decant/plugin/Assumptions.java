package dev.decant.plugin;

import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.Outcome;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.plugin.Answer.Assumption;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import dev.decant.text.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the steps of resolution on which the rewrites of one file rest. */
final class Assumptions {
  private final Module importer;
  private final ModuleGraph graph;
  private final FileRewrite rewrite;
  private final ImportScanner scanner;

  Assumptions(Snapshot.Planned planned, ImportScanner scanner) {
    this.importer = planned.module();
    this.graph = planned.graph();
    this.rewrite = planned.rewrite();
    this.scanner = scanner;
  }

  List<Assumption> of(Outcome outcome) {
    Set<Assumption> all = new LinkedHashSet<>();
    Link link = linkOf(outcome);
    Resolver.Mode mode = ModuleGraph.modeOf(importer, link.request());
    add(link, all);
    for (Outcome.Name name : outcome.names()) {
      String specifier = name.specifier();
      if (specifier != null) {
        addHops(link.target(), name.name(), add(specifier, mode, all), all);
      }
    }
    addedBareImports(outcome).forEach(specifier -> add(specifier, mode, all));
    return List.copyOf(all);
  }

  /** They keep effects and stylesheets, and show only in the new text. */
  private Set<String> addedBareImports(Outcome outcome) {
    Set<String> specifiers = new LinkedHashSet<>();
    Span span = outcome.place().span();
    for (Edit edit : rewrite.edits()) {
      if (edit.span().start() < span.end() && span.start() <= edit.span().end()) {
        scanner
            .mentions(edit.replacement())
            .forEach(mention -> specifiers.add(mention.specifier()));
      }
    }
    specifiers.remove(outcome.specifier());
    outcome.names().forEach(name -> specifiers.remove(name.specifier()));
    return specifiers;
  }

  private Link linkOf(Outcome outcome) {
    List<Request> requests = importer.facts().requests();
    int index = 0;
    while (!requests.get(index).span().equals(outcome.place().span())) {
      index++;
    }
    return importer.link(index);
  }

  private void addHops(Module barrel, String name, Module landing, Set<Assumption> all) {
    Route route = graph.exports().route(barrel, name);
    for (Hop hop : route == null ? List.<Hop>of() : route.hops()) {
      add(hop.link(), all);
      if (hop.target() == landing) {
        return;
      }
    }
  }

  private static void add(Link link, Set<Assumption> all) {
    Resolver.Mode mode = ModuleGraph.modeOf(link.importer(), link.request());
    add(link.importer(), link.request().specifier(), mode, link.target(), all);
  }

  private Module add(String specifier, Resolver.Mode mode, Set<Assumption> all) {
    Module target = graph.resolve(specifier, importer, mode);
    add(importer, specifier, mode, target, all);
    return target;
  }

  /** What is no file keeps the specifier that its barrel used, so there is nothing to confirm. */
  private static void add(
      Module from, String specifier, Resolver.Mode mode, Module target, Set<Assumption> all) {
    if (target.isFile() && !FileKinds.isDeclaration(target.path())) {
      all.add(new Assumption(from.path(), specifier, mode, target.path()));
    }
  }
}
