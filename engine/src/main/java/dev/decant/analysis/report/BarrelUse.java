package dev.decant.analysis.report;

import dev.decant.analysis.load.ImportCost;
import dev.decant.analysis.load.LoadModel;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.barrels.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An import through a barrel that loads something, and that the project can do something about. */
record BarrelUse(Outcome outcome, ImportCost cost) {
  /** In the order of their places. */
  static List<BarrelUse> of(List<Outcome> outcomes, LoadModel model) {
    List<BarrelUse> uses = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      boolean isSealed = !outcome.rewritten() && blockerOf(outcome) == null;
      ImportCost cost = isSealed ? null : ImportCost.of(outcome, model);
      if (cost != null) {
        uses.add(new BarrelUse(outcome, cost));
      }
    }
    uses.sort(Comparator.comparing(use -> use.outcome.place().path()));
    return uses;
  }

  /** The statement that keeps it, unless that is a package's business. */
  @Nullable Blocker blocker() {
    return blockerOf(outcome);
  }

  private static @Nullable Blocker blockerOf(Outcome outcome) {
    Blocker blocker = outcome.blocker();
    return blocker == null || blocker.rule() == Rule.PACKAGE ? null : blocker;
  }
}
