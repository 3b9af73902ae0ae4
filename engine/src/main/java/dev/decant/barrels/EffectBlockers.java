package dev.decant.barrels;

import dev.decant.graph.order.Hazard;
import dev.decant.text.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import dev.decant.barrels.Blocker.Rule;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.PatchedExports;

/**
 * The reasons to leave an import that come from what other code does, in the words that users read.
 */
final class EffectBlockers {
  private EffectBlockers() {}

  static Blocker patchedExport(Module module, String name, PatchedExports.Patch patch) {
    String exports = "the exports of " + Blockers.name(module);
    return patch.certain()
        ? new Blocker(
            Rule.BINDING,
            patch.place(),
            "writes to " + exports + ", so a direct import may give another " + name,
            "make the change in the module that defines " + name)
        : new Blocker(
            Rule.BINDING,
            patch.place(),
            "hands on " + exports + ", and other code may replace " + name + " there",
            "hand on a copy, or only the members that are needed");
  }

  static Blocker earlyRead(Hazard hazard) {
    return new Blocker(
        Rule.CYCLE,
        hazard.place(),
        "may read " + hazard.name() + " before it is set, and would then get another value",
        "break the cycle between " + Blockers.name(hazard.reader()) + " and " + Blockers.name(hazard.owner()));
  }

  static Blocker hugeCycle(List<Module> members) {
    return new Blocker(
        Rule.CYCLE,
        members.get(0).place(Span.at(0)),
        "is in an import cycle of " + members.size() + " modules, too many to check the order of",
        "break up the cycle");
  }

  static Blocker caughtLoad(Link link) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        link.place(),
        "catches a failure to load the barrel, which any module behind it may cause",
        "load the module that is needed instead");
  }
}
