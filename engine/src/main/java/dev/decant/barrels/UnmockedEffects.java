package dev.decant.barrels;

import dev.decant.graph.Module;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import dev.decant.mocks.LoadEffects;
import java.util.List;

/** A planner's view of effects, as the analysis of mocks needs it. */
record UnmockedEffects(SideEffectPolicy policy, LoadAnalysis analysis) implements LoadEffects {
  @Override
  public List<Module> effectfulFrom(Module module) {
    return policy.of(module).stream().map(Event::module).distinct().toList();
  }

  @Override
  public List<Read> readsOf(Module module) {
    return analysis.directReadsOf(module);
  }
}
