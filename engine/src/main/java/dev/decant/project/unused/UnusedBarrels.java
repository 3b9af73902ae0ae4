package dev.decant.project.unused;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Span;
import dev.decant.text.TextFile;
import dev.decant.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Marks and sweeps the program as it will be after a plan's edits. Every file but the pure barrels
 * is in use, and so is whatever a file in use refers to.
 */
public final class UnusedBarrels {
  private final BarrelUsage usage;
  private final Project project;
  private final ModuleGraph graph;

  /** The pure barrels that nothing has been seen to use yet. */
  private final Set<Module> unused = new LinkedHashSet<>();

  /** The barrels that stay where the user may not expect it, by the reason. */
  private final Map<BarrelReference, List<String>> spared = new LinkedHashMap<>();

  private UnusedBarrels(BarrelUsage usage, Plan plan) {
    this.usage = usage;
    this.project = usage.project();
    this.graph = project.graph().with(plan.newSources());
  }

  /** The plan with its deletions, and with messages that say why other barrels stay. */
  public static Plan addTo(Plan plan, BarrelUsage usage) {
    usage.project().progress().report("Looking for unused barrels", 0, 0);
    UnusedBarrels search = new UnusedBarrels(usage, plan);
    search.mark();
    Diagnostic doubt = search.unused.isEmpty() ? null : usage.doubt("no barrel is deleted");
    Plan explained = plan.withMessages(search.notes());
    return doubt != null
        ? explained.withMessages(List.of(doubt))
        : explained.withDeletions(search.outermostFirst());
  }

  private void mark() {
    List<Module> scripts = usage.scriptsOf(graph);
    for (String path : usage.selected()) {
      Module barrel = graph.module(path);
      BarrelReference reason =
          PureBarrel.test(barrel)
              ? usage.asEntry(barrel)
              : new BarrelReference(
                  barrel.place(Span.at(0)), "there is more than re-exports in", null);
      if (reason == null) {
        unused.add(barrel);
      } else if (!project.selection().isAll()) {
        spare(barrel, reason);
      }
    }
    scripts.removeIf(unused::contains);
    follow(scripts);
    // Outermost first, so that a barrel which a spared one re-exports needs no note of its own.
    for (Module barrel : importersFirst()) {
      BarrelReference reference =
          unused.contains(barrel) ? usage.indirectUseOf(barrel.path()) : null;
      if (reference != null) {
        unused.remove(barrel);
        spare(barrel, reference);
        follow(List.of(barrel));
      }
    }
  }

  private void follow(List<Module> used) {
    Deque<Module> pending = new ArrayDeque<>(used);
    while (!pending.isEmpty() && !unused.isEmpty()) {
      for (Link link : pending.remove().links()) {
        for (String path : usage.reachedBy(link)) {
          Module barrel = graph.module(path);
          if (!unused.remove(barrel)) {
            continue;
          }
          pending.add(barrel);
          if (link.target() != barrel || !project.selection().isAll()) {
            spare(barrel, referenceBy(link, barrel));
          }
        }
      }
    }
  }

  private BarrelReference referenceBy(Link link, Module barrel) {
    Place place = link.importer().place(link.request().literal());
    Request.Kind kind = link.request().kind();
    if (link.target() != barrel) {
      return new BarrelReference(place, "some tool may resolve this to", null);
    }
    return kind == Request.Kind.REEXPORT || kind == Request.Kind.REEXPORT_ALL
        ? new BarrelReference(
            place,
            "this still re-exports",
            project.run().flattens() ? null : "--flatten takes a re-export past a barrel")
        : new BarrelReference(place, "this still imports", null);
  }

  private void spare(Module barrel, BarrelReference reason) {
    String name = Paths.relative(project.run().directory(), barrel.path());
    spared.computeIfAbsent(reason, key -> new ArrayList<>()).add(name);
  }

  private List<Diagnostic> notes() {
    List<Diagnostic> notes = new ArrayList<>();
    spared.forEach(
        (reason, names) -> {
          String cause =
              reason.clause()
                  + (" " + Words.some(names))
                  + (names.size() == 1 ? ", so it is not deleted" : ", so they are not deleted");
          Place place = reason.place();
          notes.add(
              new Diagnostic(
                  Diagnostic.Severity.NOTE, place.path(), place, cause, reason.remedy()));
        });
    return notes;
  }

  /** Then a run that is cut short leaves no barrel that exports from a missing one. */
  private List<TextFile> outermostFirst() {
    List<TextFile> files = new ArrayList<>();
    for (Module barrel : importersFirst()) {
      files.add(project.fileOf(project.graph().module(barrel.path()).source()));
    }
    return files;
  }

  private Set<Module> importersFirst() {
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
    return withCycles;
  }
}
