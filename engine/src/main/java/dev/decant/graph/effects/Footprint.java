package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.text.Span;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that loading one module may change outside itself. */
final class Footprint {
  private final Evaluation evaluation;
  private final SharedAccesses accesses;
  private final Map<StateLocation, Set<String>> writtenKeys = new HashMap<>();

  /** What unknown code can reach, each with the code that lets it. */
  private final Map<StateLocation, Span> exposed = new LinkedHashMap<>();

  /**
   * The folders of the packages that are written to by name, and of those handed to unknown code.
   */
  private final Map<String, Span> writtenPackages = new HashMap<>();

  private final Map<String, Span> exposedPackages = new HashMap<>();

  Footprint(Evaluation evaluation, FreeVariables freeVariables) {
    this.evaluation = evaluation;
    accesses = evaluation.sharedAccesses;
    for (SharedAccesses.Write write : accesses.writes) {
      writtenKeys.computeIfAbsent(write.location(), location -> new HashSet<>()).add(write.key());
      if (write.location() instanceof StateLocation.OfPackage) {
        writtenPackages.putIfAbsent(write.location().installedIn(), write.site());
      }
    }
    Reachability reachability = new Reachability(evaluation, freeVariables);
    for (Findings.Escape escape : List.copyOf(accesses.exposed)) {
      for (StateLocation location : reachability.add(escape.value())) {
        exposed.putIfAbsent(location, escape.site());
        if (location instanceof StateLocation.OfPackage) {
          exposedPackages.putIfAbsent(location.installedIn(), escape.site());
        }
      }
    }
    writtenPackages.remove("");
    exposedPackages.remove("");
  }

  Set<StateLocation> locations() {
    Set<StateLocation> all = new HashSet<>(writtenKeys.keySet());
    all.addAll(exposed.keySet());
    return all;
  }

  boolean runsUnknownCode() {
    return accesses.runsUnknownCode;
  }

  Interference on(SharedRead read) {
    StateLocation location = read.location;
    Set<String> written = writtenKeys.getOrDefault(location, Set.of());
    // What the language and the platform define is taken to be replaced only by name.
    boolean isStandard =
        location instanceof StateLocation.OfGlobal global
            && !read.isOfGlobal()
            && !global.path().equals("process.env");
    if ((isStandard ? !Collections.disjoint(written, read.keys) : overlap(written, read.keys))
        || writtenPackages.containsKey(location.installedIn())) {
      return Interference.SEEN;
    }
    boolean possible =
        location instanceof StateLocation.OfGlobal
            ? (read.isOfGlobal() && accesses.runsUnknownCode) || exposed.containsKey(location)
            : exposed.containsKey(location) || exposedPackages.containsKey(location.installedIn());
    return possible ? Interference.POSSIBLE : Interference.NONE;
  }

  private static boolean overlap(Set<String> written, Set<String> read) {
    for (String key : written) {
      if (key.equals(StateLocation.ANY_KEY)
          || read.contains(key)
          || read.contains(StateLocation.ANY_KEY)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The code that may change an export.
   *
   * @param parts the export's value, and all that is in it
   */
  @Nullable Span change(Module origin, Set<StateLocation> parts) {
    for (SharedAccesses.Write write : accesses.writes) {
      if (parts.contains(write.location()) || mayBeStateOf(origin, write.location())) {
        return write.site();
      }
    }
    for (Map.Entry<StateLocation, Span> exposure : exposed.entrySet()) {
      if (parts.contains(exposure.getKey())) {
        return exposure.getValue();
      }
    }
    Span site = accesses.variableWrites.get(origin);
    site = site != null ? site : accesses.exportsWrites.get(origin);
    site = site != null ? site : writtenPackages.get(origin.installedIn());
    return site != null ? site : exposedPackages.get(origin.installedIn());
  }

  /** Whether it is data that the module's functions may use, or cannot be told from such data. */
  private boolean mayBeStateOf(Module origin, StateLocation location) {
    if (!(location instanceof StateLocation.OfObject of)) {
      return false;
    }
    HeapObject object = of.object();
    return object.owner == null
        ? object.kind != HeapObject.Kind.DATA
        : object.owner.module == origin && !object.isCallable();
  }

  @Nullable Span changeOfExports(Module origin) {
    return accesses.exportsWrites.get(origin);
  }

  /** The effect of the statement that has this code. */
  Effect effectAt(Span site) {
    for (Effect effect : evaluation.findings.effects()) {
      if (effect.place().span().equals(site)) {
        return effect;
      }
    }
    return new Effect(
        evaluation.module.place(site),
        Effect.Kind.WRITES_IMPORT,
        "changes a value that it imports",
        null,
        null);
  }
}
