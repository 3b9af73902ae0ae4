package dev.decant.analysis.findings;

import dev.decant.analysis.load.Closure;
import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.Entry;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.Size;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls of {@code import()} that do not load what their authors think. */
final class LazyImports {
  /** Fewer files than this are a choice, not a folder. */
  private static final int FOLDER = 3;

  private final InspectedProject inspected;

  LazyImports(InspectedProject inspected) {
    this.inspected = inspected;
  }

  /** Each costs its target and what only that imports. */
  List<Finding> defeated() {
    List<Finding> findings = new ArrayList<>();
    for (Edge call : inspected.coveredEdges()) {
      Link link = call.link();
      Entry start = link != null && call.isLazy() ? startThatLoads(call) : null;
      if (link != null && start != null && !Frameworks.includes(call.to())) {
        Closure loaded = inspected.load().closure(start.roots());
        inspected.importers(call.to()).stream()
            .filter(edge -> loaded.contains(edge.from()))
            .findFirst()
            .ifPresent(rival -> findings.add(defeated(link, start, rival)));
      }
    }
    return findings;
  }

  /** An entry that makes the call, or else the caller, that has the target from the start. */
  private @Nullable Entry startThatLoads(Edge call) {
    LoadGraph load = inspected.load();
    if (!inspected.isBundled() || inspected.importers(call.to()).isEmpty()) {
      return null;
    }
    if (inspected.firstLoads().contains(call.to())) {
      for (Entry entry : inspected.model().entries()) {
        if (load.closure(entry.roots()).contains(call.to())
            && load.closureWithLazy(entry.roots()).contains(call.from())) {
          return entry;
        }
      }
    }
    String caller = call.from().path();
    return load.closure(call.from()).contains(call.to())
        ? new Entry(Entry.Kind.APP, caller, List.of(caller))
        : null;
  }

  private Finding defeated(Link call, Entry start, Edge rival) {
    Module target = call.target();
    LoadGraph after = inspected.model().after();
    boolean mended = !after.closure(start.roots()).contains(after.module(target.path()));
    String specifier = call.request().specifier();
    return new Finding(
        FindingKind.DEFEATED_LAZY_IMPORT,
        call.place(),
        specifier,
        Json.quote(specifier)
            + " is not lazy: "
            + inspected.show(start.path())
            + " loads it from the start, by the import at "
            + inspected.show(rival.from())
            + ":"
            + rival.place().line(),
        inspected.heldOnlyBy(inspected.importers(target)),
        mended
            ? "\"decant fix\" removes the static path to it"
            : "remove the static import, or make it lazy too; \"decant why --loads\" shows the"
                + " whole path",
        List.of(new Finding.Related(rival.place(), "the static import")));
  }

  /** Each costs what its matches add to their importer. */
  List<Finding> ofFolders() {
    Map<Place, List<Edge>> matches = new LinkedHashMap<>();
    for (Edge edge : inspected.coveredEdges()) {
      if (edge.link() == null && !edge.runsAtLoad()) {
        matches.computeIfAbsent(edge.place(), key -> new ArrayList<>()).add(edge);
      }
    }
    List<Finding> findings = new ArrayList<>();
    matches.forEach(
        (call, edges) -> {
          String glob =
              edges.size() >= FOLDER && inspected.isBundled() ? globOfFolder(edges.get(0)) : null;
          if (glob != null) {
            findings.add(ofFolder(glob, edges));
          }
        });
    return findings;
  }

  /**
   * {@code import.meta.glob} and {@code require.context} are asked for by those who want a folder.
   */
  private static @Nullable String globOfFolder(Edge edge) {
    String call = edge.place().source().slice(edge.place().span());
    if (call.startsWith("import.") || call.startsWith("require.")) {
      return null;
    }
    for (ModuleFacts.ComputedRequest request : edge.from().facts().computedRequests()) {
      if (request.call().equals(edge.place().span())
          && Paths.withoutExtension(Paths.name(request.glob())).equals("*")) {
        return request.glob();
      }
    }
    return null;
  }

  private Finding ofFolder(String glob, List<Edge> edges) {
    Edge first = edges.get(0);
    List<String> paths = new ArrayList<>();
    edges.forEach(edge -> paths.add(edge.to().path()));
    Size added =
        first.isLazy()
            ? inspected.load().closure(paths).minus(inspected.load().closure(first.from())).size()
            : inspected.heldOnlyBy(edges);
    return new Finding(
        FindingKind.FOLDER_IMPORT,
        first.place(),
        glob,
        "a bundler takes in all "
            + Words.count(edges.size(), "file")
            + " that match "
            + Json.quote(glob),
        added,
        "if only some are meant, list their imports in a table, or give them a suffix and name it"
            + " here",
        List.of());
  }
}
