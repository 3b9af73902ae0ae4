package dev.decant.analysis.load;

import dev.decant.graph.Module;
import dev.decant.project.Change;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the lazy chunks of a program, and follows each call through the edits of {@code fix}. */
final class LazyChunks {
  private record Targets(String before, List<String> after) {}

  private final LoadModel model;
  private final Map<String, Change> changes;
  private final Map<Targets, List<Edge>> calls = new LinkedHashMap<>();
  private final Map<Targets, List<Entry>> entries = new HashMap<>();

  private LazyChunks(LoadModel model, Map<String, Change> changes) {
    this.model = model;
    this.changes = changes;
  }

  static List<LazyChunk> find(LoadModel model, Map<String, Change> changes) {
    return new LazyChunks(model, changes).find();
  }

  private List<LazyChunk> find() {
    List<String> roots = new ArrayList<>();
    model.entries().forEach(entry -> roots.addAll(entry.roots()));
    for (Module module : model.before().reachable(roots)) {
      for (Edge edge : model.before().edges(module)) {
        if (edge.isLazy()) {
          calls
              .computeIfAbsent(
                  new Targets(edge.to().path(), targetsAfter(edge)), key -> new ArrayList<>())
              .add(edge);
        }
      }
    }
    for (Entry entry : model.entries()) {
      Closure reached = model.before().closureWithLazy(entry.roots());
      calls.forEach(
          (targets, edges) -> {
            if (edges.stream().anyMatch(edge -> reached.contains(edge.from()))) {
              entries.computeIfAbsent(targets, key -> new ArrayList<>()).add(entry);
            }
          });
    }
    List<LazyChunk> chunks = new ArrayList<>();
    calls.forEach(
        (targets, edges) ->
            chunks.add(
                new LazyChunk(
                    targets.before(),
                    targets.after(),
                    edges,
                    entries.getOrDefault(targets, List.of()))));
    chunks.sort(Comparator.comparing(LazyChunk::path));
    return chunks;
  }

  private List<String> targetsAfter(Edge call) {
    Change change = changes.get(call.from().path());
    Set<String> targets = new LinkedHashSet<>();
    if (change != null && call.link() != null) {
      for (Edge edge : model.after().edges(model.after().module(change.path()))) {
        int origin = Edits.originalOffset(change.edits(), edge.place().span().start());
        if (edge.isLazy() && originOf(call, change).contains(origin)) {
          targets.add(edge.to().path());
        }
      }
    }
    return targets.isEmpty() ? List.of(call.to().path()) : new ArrayList<>(targets);
  }

  /** A call, or the edit that replaces it together with the code around it. */
  private static Span originOf(Edge call, Change change) {
    for (Edit edit : change.edits()) {
      if (edit.span().encloses(call.place().span())) {
        return edit.span();
      }
    }
    return call.place().span();
  }
}
