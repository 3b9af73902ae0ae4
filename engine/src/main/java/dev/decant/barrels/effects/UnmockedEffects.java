package dev.decant.barrels.effects;

import dev.decant.barrels.sites.Event;
import dev.decant.graph.Module;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import dev.decant.mocks.LoadEffects;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A planner's view of effects, as the analysis of mocks needs it. */
public final class UnmockedEffects implements LoadEffects {
  private final SideEffectPolicy policy;
  private final LoadAnalysis analysis;
  private final Map<Module, Set<Module>> effectful = new HashMap<>();

  public UnmockedEffects(SideEffectPolicy policy, LoadAnalysis analysis) {
    this.policy = policy;
    this.analysis = analysis;
  }

  @Override
  public Set<Module> effectfulFrom(Module module) {
    Set<Module> found = effectful.get(module);
    if (found == null) {
      found = new LinkedHashSet<>();
      for (Event event : module.isInstalled() ? List.<Event>of() : policy.of(module)) {
        found.add(event.module());
      }
      effectful.put(module, found);
    }
    return found;
  }

  @Override
  public List<Read> readsOf(Module module) {
    return analysis.directReadsOf(module);
  }
}
