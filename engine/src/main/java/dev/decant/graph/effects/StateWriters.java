package dev.decant.graph.effects;

import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which of some modules may, while they load, change what another reads. For one thread. */
public final class StateWriters {
  private final Map<Module, Footprint> footprints = new HashMap<>();
  private final Map<StateLocation, List<Module>> byLocation = new HashMap<>();
  private final Map<String, List<Module>> byPackage = new HashMap<>();
  private final List<Module> runningUnknownCode = new ArrayList<>();

  public StateWriters(LoadAnalysis analysis, List<Module> modules) {
    for (Module module : modules) {
      if (module.facts().exports().isEmpty() && module.facts().exportsAreKnown()) {
        add(module, analysis.roughFootprint(module));
      } else if (!analysis.effectsOf(module).isEmpty()) {
        add(module, analysis.footprint(module));
      }
    }
  }

  private void add(Module writer, Footprint footprint) {
    footprints.put(writer, footprint);
    for (StateLocation location : footprint.locations()) {
      byLocation.computeIfAbsent(location, key -> new ArrayList<>()).add(writer);
      if (location instanceof StateLocation.OfPackage && !location.installedIn().isEmpty()) {
        byPackage.computeIfAbsent(location.installedIn(), key -> new ArrayList<>()).add(writer);
      }
    }
    if (footprint.runsUnknownCode()) {
      runningUnknownCode.add(writer);
    }
  }

  /** A module that interferes with the read at least this surely, among those that count. */
  public @Nullable Module find(SharedRead read, Interference atLeast, Predicate<Module> counts) {
    List<List<Module>> candidates =
        List.of(
            byLocation.getOrDefault(read.location, List.of()),
            byPackage.getOrDefault(read.location.installedIn(), List.of()),
            read.isOfGlobal() && atLeast != Interference.SEEN ? runningUnknownCode : List.of());
    for (List<Module> writers : candidates) {
      for (Module writer : writers) {
        if (Objects.requireNonNull(footprints.get(writer)).on(read).compareTo(atLeast) >= 0
            && counts.test(writer)) {
          return writer;
        }
      }
    }
    return null;
  }
}
