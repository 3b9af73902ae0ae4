package dev.decant.analysis.findings;

import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.Size;
import dev.decant.analysis.why.Taken;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Span;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Modules with exports that only one lazy chunk uses, while others must load them too. Each costs
 * the code, and the imports, that only those exports need.
 */
final class SplittableModules {
  private static final double WORTH_SPLITTING = 2_000;

  private final InspectedProject inspected;

  /** The exports of each covered module, by the chunk that uses them. */
  private final Map<Module, Map<String, Set<String>>> uses = new LinkedHashMap<>();

  private final Set<Module> takenWhole = new HashSet<>();

  SplittableModules(InspectedProject inspected) {
    this.inspected = inspected;
  }

  List<Finding> find() {
    List<Finding> findings = new ArrayList<>();
    Chunks chunks =
        inspected.isBundled() && !inspected.model().entries().isEmpty()
            ? new Chunks(inspected)
            : null;
    if (chunks == null || !chunks.hasLazyOnes()) {
      return findings;
    }
    for (Module module : inspected.program()) {
      for (Edge edge : module.isInstalled() ? List.<Edge>of() : inspected.load().edges(module)) {
        record(edge, chunks.ownerOf(edge.isLazy() ? edge.to() : module));
      }
    }
    uses.forEach(
        (module, namesByChunk) -> {
          Finding finding =
              namesByChunk.size() > 1 && !takenWhole.contains(module)
                  ? weigh(module, namesByChunk)
                  : null;
          if (finding != null) {
            findings.add(finding);
          }
        });
    return findings;
  }

  private void record(Edge edge, String chunk) {
    Link link = edge.link();
    // A re-export uses nothing: the route of whoever imports the name leads through it.
    if (edge.to().isInstalled()
        || (link != null
            && (link.request().kind() == Request.Kind.REEXPORT
                || link.request().kind() == Request.Kind.REEXPORT_ALL))) {
      return;
    }
    Taken taken = link == null ? null : Taken.by(link.request());
    if (taken == null || taken.whole()) {
      takenWhole.add(edge.to());
      return;
    }
    for (String name : taken.names()) {
      Route route = inspected.load().graph().exports().route(edge.to(), name);
      if (route != null
          && route.export() != null
          && !route.typeOnly()
          && inspected.covers(route.origin())) {
        uses.computeIfAbsent(route.origin(), key -> new TreeMap<>())
            .computeIfAbsent(chunk, key -> new TreeSet<>())
            .add(route.name());
      }
    }
  }

  private @Nullable Finding weigh(Module module, Map<String, Set<String>> namesByChunk) {
    Map<String, String> owners = new TreeMap<>();
    namesByChunk.forEach(
        (chunk, names) ->
            names.forEach(name -> owners.merge(name, chunk, (a, b) -> Chunks.SEVERAL)));
    Set<String> movable = new TreeSet<>(owners.keySet());
    movable.removeIf(
        name ->
            Chunks.FIRST_LOAD.equals(owners.get(name)) || Chunks.SEVERAL.equals(owners.get(name)));
    if (movable.isEmpty()
        || module.facts().format() != ModuleFacts.Format.ESM
        || FileKinds.isComponent(module.path())) {
      return null;
    }
    Size size = exclusive(module, owners);
    if (size.bytes() < WORTH_SPLITTING) {
      return null;
    }
    String name = movable.iterator().next();
    Export export = module.facts().exports().get(name);
    return new Finding(
        FindingKind.SPLITTABLE_MODULE,
        module.place(export == null ? Span.at(0) : export.span()),
        "",
        "only the lazy chunk of "
            + inspected.show(Objects.requireNonNull(owners.get(name)))
            + " uses "
            + Json.quote(name)
            + ", but all who use this module load it"
            + (movable.size() == 1
                ? ""
                : "; the same goes for " + Words.count(movable.size() - 1, "more export")),
        size,
        "move such exports to modules of their own; \"decant split\" can do that",
        List.of());
  }

  /** The statements that one lazy chunk alone needs, and all that only they import. */
  private Size exclusive(Module module, Map<String, String> owners) {
    Map<Span, String> statements = StatementOwners.of(module, owners);
    statements
        .values()
        .removeIf(owner -> owner.equals(Chunks.FIRST_LOAD) || owner.equals(Chunks.SEVERAL));
    double bytes = 0;
    for (Span span : statements.keySet()) {
      bytes += span.end() - span.start();
    }
    List<Edge> imports = new ArrayList<>(inspected.load().edges(module));
    imports.removeIf(edge -> !statements.containsKey(edge.place().span()));
    return new Size(0, bytes).plus(inspected.heldOnlyBy(imports));
  }
}
