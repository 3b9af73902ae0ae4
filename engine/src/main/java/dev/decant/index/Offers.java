package dev.decant.index;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The exports of a folder's files under the names that its index gives them, each name once. */
final class Offers {
  final List<Diagnostic> messages = new ArrayList<>();

  /** The files that were read for them. */
  final Set<String> sources = new HashSet<>();

  private final ModuleGraph graph;
  private final List<String> oldIndexes;
  private final Map<String, Offer> byName = new LinkedHashMap<>();

  Offers(ModuleGraph graph, List<String> oldIndexes) {
    this.graph = graph;
    this.oldIndexes = oldIndexes;
  }

  List<Offer> all() {
    return new ArrayList<>(byName.values());
  }

  void addExportsOf(Members.Member member) {
    String real = graph.host().files().realPath(member.path());
    Module module = graph.module(real == null ? member.path() : real);
    sources.add(module.path());
    if (FileKinds.isMdx(module.path())) { // It is offered like an asset, by its default alone.
      String name = Names.ofDefault(member.stem(), "", /* component= */ false);
      add(new Offer(member, "default", name, false, null, module.place(Span.at(0))));
      return;
    }
    Diagnostic problem = module.problem();
    if (problem != null) {
      messages.add(problem);
      return;
    }
    Set<String> names = graph.exports().names(module);
    for (String name : names) {
      if (!name.equals("default")) {
        addName(member, module, name, name);
      }
    }
    Export export = module.facts().exports().get("default");
    String declared = export instanceof Export.Own own ? own.binding() : "";
    String name = Names.ofDefault(member.stem(), declared, FileKinds.isComponent(module.path()));
    if (hasImplicitDefault(module, names)) {
      add(new Offer(member, "default", name, false, null, module.place(Span.at(0))));
    } else if (export != null) {
      addName(member, module, "default", name);
    }
    warnOfUnknownStars(module);
  }

  void add(Offer offer) {
    Offer rival = byName.get(offer.name());
    if (rival == null) {
      byName.put(offer.name(), offer);
    } else if (rival.isSameAs(offer)) {
      if (offer.distance() < rival.distance() && (rival.typeOnly() || !offer.typeOnly())) {
        byName.remove(offer.name());
        byName.put(offer.name(), offer);
      }
    } else if (rival.member().equals(offer.member())) {
      messages.add(
          Diagnostic.warning(
              offer.place(),
              "the default export is left out of the index, since the file also exports "
                  + offer.name(),
              "rename one of them"));
    } else {
      String other = Paths.relative(Paths.parent(offer.place().path()), rival.place().path());
      messages.add(
          Diagnostic.error(
              offer.place(),
              "name clash: " + other + ":" + rival.place().line() + " also exports " + offer.name(),
              "rename one of them, or leave a file out with --ignore; the index was not written"));
    }
  }

  private void addName(Members.Member member, Module module, String imported, String name) {
    Route route = graph.exports().route(module, imported);
    if (route == null) {
      return; // Two of its stars offer the name, so it does not export it.
    }
    sources.add(route.origin().path());
    for (Hop hop : route.hops()) {
      sources.add(hop.barrel().path());
      if (oldIndexes.contains(hop.barrel().path())) {
        return;
      }
    }
    Export export = module.facts().exports().get(imported);
    if (export instanceof Export.Own own
        && module.facts().format() == Format.COMMONJS
        && !own.visibleToNode()) {
      return;
    }
    Span span = export != null ? export.span() : route.hops().get(0).span();
    add(new Offer(member, imported, name, route.typeOnly(), route, module.place(span)));
  }

  private static boolean hasImplicitDefault(Module module, Set<String> names) {
    ModuleFacts facts = module.facts();
    return module.kind() != Module.Kind.SCRIPT
        || FileKinds.isComponent(module.path())
        || (facts.format() == Format.COMMONJS && names.isEmpty() && !facts.exportsAreKnown());
  }

  private void warnOfUnknownStars(Module module) {
    for (ModuleFacts.Star star : module.facts().stars()) {
      Link link = module.link(star.request());
      sources.add(link.target().path());
      if (!link.target().facts().exportsAreKnown()) {
        messages.add(
            Diagnostic.warning(
                link.place(),
                "the names behind this star are unknown, and are left out of the index",
                null));
      }
    }
  }
}
