package dev.decant.barrels.order;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.EffectBlockers;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Module;
import dev.decant.graph.order.CycleReads;
import dev.decant.graph.order.Hazard;
import dev.decant.graph.order.Replay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** No read comes too early that did not before, and one that silently did still does. */
final class CycleReadCheck implements CycleCheck {
  private final CycleReads reads;
  private final BitSet silent = new BitSet();
  private final Replay replay;
  private final Replay.Run before = new Replay.Run();
  private final Replay.Run after = new Replay.Run();
  private @Nullable Module entryOfBefore;
  private double comparisons;

  CycleReadCheck(CycleReads reads, List<Hazard> silent, RewrittenGraph rewritten) {
    this.reads = reads;
    silent.forEach(hazard -> this.silent.set(hazard.number()));
    this.replay =
        reads.newReplay(
            member -> {
              List<Object> nodes = new ArrayList<>();
              member
                  .loadedLinks()
                  .forEach(link -> nodes.addAll(rewritten.fork(link, reads::nodesOf)));
              return nodes;
            });
  }

  @Override
  public @Nullable Blocker fault(Module entry, Predicate<Site> isRewritten) {
    List<Hazard> hazards = reads.hazards();
    replay.load(entry, fork -> isRewritten.test(((SiteFork) fork).site()), after);
    for (int i = 0; i < hazards.size(); i++) {
      boolean early = reads.isEarly(i, after);
      if (early ? !wasEarly(i, entry) : silent.get(hazards.get(i).number()) && wasEarly(i, entry)) {
        comparisons += i;
        return early ? Blockers.cycle(hazards.get(i)) : EffectBlockers.earlyRead(hazards.get(i));
      }
    }
    comparisons += hazards.size();
    return null;
  }

  private boolean wasEarly(int index, Module entry) {
    if (entryOfBefore != entry) {
      entryOfBefore = entry;
      replay.load(entry, before);
    }
    return reads.isEarly(index, before);
  }

  @Override
  public double steps() {
    return replay.steps() + comparisons;
  }
}
