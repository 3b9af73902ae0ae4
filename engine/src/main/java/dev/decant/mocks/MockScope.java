package dev.decant.mocks;

import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The test runs in which a mock is active, and what they load. */
public final class MockScope {
  private final TestGraph graph;
  private final @Nullable List<Module> roots;
  private final List<Module> setups;
  private final Set<Module> replaced;
  private @Nullable LoadedModules loaded;
  private @Nullable LoadedModules loadedAtStart;

  /**
   * @param roots where the runs start, or null if that is unknown
   * @param replaced the modules that no import gives in any of the runs
   */
  MockScope(
      TestGraph graph, @Nullable List<Module> roots, List<Module> setups, Set<Module> replaced) {
    this.graph = graph;
    this.roots = roots;
    this.setups = setups;
    this.replaced = replaced;
  }

  public Set<Module> replaced() {
    return replaced;
  }

  public LoadedModules loaded() {
    if (loaded == null) {
      loaded = loadedWithout(Set.of());
    }
    return loaded;
  }

  /** What the runs would load if no import gave these modules either. */
  public LoadedModules loadedWithout(Set<Module> more) {
    if (roots == null) {
      return LoadedModules.ANY;
    }
    Set<Module> skipped = new LinkedHashSet<>(replaced);
    skipped.addAll(more);
    // Set-up files have loaded before a test's own mocks are known.
    LoadedModules early = graph.reachedFrom(setups, more);
    LoadedModules own = graph.reachedFrom(roots, skipped);
    own.known().addAll(early.known());
    return new LoadedModules(own.known(), own.isUnbounded() || early.isUnbounded());
  }

  /** What is loaded before the first test is run. */
  public LoadedModules loadedAtStart() {
    if (loadedAtStart == null) {
      List<Module> starts = new ArrayList<>(setups);
      starts.addAll(roots == null ? List.of() : roots);
      loadedAtStart = roots == null ? LoadedModules.ANY : graph.loadedWith(starts, replaced);
    }
    return loadedAtStart;
  }

  /** Whether a set-up file other than {@code file} has loaded the module by the time that runs. */
  public boolean isLoadedBefore(Module file, Module module) {
    List<Module> earlier = setups.contains(file) ? setups.subList(0, setups.indexOf(file)) : setups;
    return graph.loadedWith(earlier, Set.of()).mayInclude(module);
  }

  /** Whether a run has both this scope's mock and the other's. */
  public boolean overlaps(MockScope other) {
    return roots == null || other.roots == null || roots.stream().anyMatch(other.roots::contains);
  }
}
