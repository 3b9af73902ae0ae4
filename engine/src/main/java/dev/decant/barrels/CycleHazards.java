package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The reads that depend on the order in which one cycle starts: of a member's binding, or of an
 * outside module's that the reader reaches only through other members.
 */
final class CycleHazards {
  private final Set<Module> members;
  private final Function<Module, List<Module>> imports;
  private final Map<Module, List<Hazard>> byReader = new LinkedHashMap<>();
  private final Map<Module, List<Hazard>> earlyByEntry = new HashMap<>();

  /** The outside modules that some member reads without importing them. */
  private final Set<Module> distantOwners = new HashSet<>();

  private final Traces<Module> distantOwnersLoaded = new Traces<>(this::steps);

  CycleHazards(List<Module> cycle, Function<Module, List<Module>> imports, LoadAnalysis analysis) {
    this.members = new HashSet<>(cycle);
    this.imports = imports;
    for (Module reader : cycle) {
      byReader.put(reader, candidates(reader, analysis));
    }
    byReader.values().forEach(hazards -> hazards.removeIf(this::isLoadedByReader));
    byReader.values().removeIf(List::isEmpty);
  }

  boolean isEmpty() {
    return byReader.isEmpty();
  }

  Hazard first() {
    return byReader.values().iterator().next().get(0);
  }

  /** Those that go wrong if the cycle is entered by this member. */
  List<Hazard> earlyFrom(Module entry) {
    return earlyByEntry.computeIfAbsent(entry, this::run);
  }

  private List<Hazard> candidates(Module reader, LoadAnalysis analysis) {
    Set<Hazard> found = new LinkedHashSet<>();
    for (Read read : analysis.readsOf(reader)) {
      Module owner = read.owner();
      if (members.contains(owner) || isDistant(reader, owner)) {
        found.add(new Hazard(reader, owner, read.name(), read.place()));
      }
    }
    // A require hands over whatever its target has exported so far.
    for (Link link : reader.loadedLinks()) {
      Module target = link.target();
      if (!link.request().isStatement()
          && target != reader
          && members.contains(target)
          && imports.apply(reader).contains(target)) {
        found.add(new Hazard(reader, target, link.request().specifier(), link.place()));
      }
    }
    for (Hazard hazard : found) {
      if (!members.contains(hazard.owner())) {
        distantOwners.add(hazard.owner());
      }
    }
    return new ArrayList<>(found);
  }

  private boolean isDistant(Module reader, Module owner) {
    return owner.installedIn().equals(reader.installedIn())
        && !imports.apply(reader).contains(owner);
  }

  /** An import that leaves the cycle has finished, with all that it loads, when the reader runs. */
  private boolean isLoadedByReader(Hazard hazard) {
    return distantOwners.contains(hazard.owner())
        && imports.apply(hazard.reader()).stream()
            .filter(imported -> !members.contains(imported))
            .anyMatch(outsider -> distantOwnersLoaded.of(outsider).contains(hazard.owner()));
  }

  private List<Traces.Step<Module>> steps(Module outsider) {
    List<Traces.Step<Module>> steps = new ArrayList<>();
    imports.apply(outsider).forEach(imported -> steps.add(new Traces.Enter<>(imported)));
    if (distantOwners.contains(outsider)) {
      steps.add(new Traces.Emit<>(outsider));
    }
    return steps;
  }

  private List<Hazard> run(Module entry) {
    List<Hazard> early = new ArrayList<>();
    Set<Module> finished = new HashSet<>();
    Loading loading =
        new Loading(
            entry,
            module -> members.contains(module) ? imports.apply(module) : List.of(),
            module -> members.contains(module) || !distantOwners.isEmpty());
    for (Module module = loading.next(); module != null; module = loading.next()) {
      for (Hazard hazard : byReader.getOrDefault(module, List.of())) {
        if (!finished.contains(hazard.owner())) {
          early.add(hazard);
        }
      }
      finished.addAll(members.contains(module) ? List.of(module) : distantOwnersLoaded.of(module));
    }
    return early;
  }
}
