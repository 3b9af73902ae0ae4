package dev.decant.barrels;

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

  static Blocker caughtLoad(Link link) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        link.place(),
        "catches a failure to load the barrel, which any module behind it may cause",
        "load the module that is needed instead");
  }
}
