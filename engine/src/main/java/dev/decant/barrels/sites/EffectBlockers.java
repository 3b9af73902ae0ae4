package dev.decant.barrels.sites;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.PatchedExports;
import dev.decant.graph.order.Hazard;
import dev.decant.text.Span;
import java.util.List;

/**
 * The reasons to leave an import that come from what other code does, in the words that users read.
 */
public final class EffectBlockers {
  private static final String NODE_MODULES = "/node_modules/";

  private EffectBlockers() {}

  public static Blocker patchedExport(Module module, String name, PatchedExports.Patch patch) {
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

  public static Blocker earlyRead(Hazard hazard) {
    return new Blocker(
        Rule.CYCLE,
        hazard.place(),
        "may read " + hazard.name() + " before it is set, and would then get another value",
        "break the cycle between "
            + Blockers.name(hazard.reader())
            + " and "
            + Blockers.name(hazard.owner()));
  }

  public static Blocker hugeCycle(List<Module> members) {
    return new Blocker(
        Rule.CYCLE,
        members.get(0).place(Span.at(0)),
        "is in an import cycle of " + members.size() + " modules, too many to check the order of",
        "break up the cycle");
  }

  /** Blames the effect itself, so that all the imports that it holds are counted together. */
  public static Blocker packageEffect(Link link, Blocker effect) {
    String folder = link.target().installedIn();
    String name = folder.substring(folder.lastIndexOf(NODE_MODULES) + NODE_MODULES.length());
    return new Blocker(
        Rule.SIDE_EFFECT,
        effect.place(),
        effect.cause() + " (when the package " + name + " loads)",
        "if no importer relies on that, list \"" + name + "\" under \"pure\"");
  }

  public static Blocker unknownModule(Link link) {
    String specifier = link.request().specifier();
    if (link.target().isFile()) {
      return new Blocker(
          Rule.SIDE_EFFECT,
          link.place(),
          "imports " + specifier + ", a kind of file that may run code",
          "if it is harmless, list that file under \"pure\"");
    }
    String name = specifier.startsWith(".") ? "its path" : '"' + specifier + '"';
    return new Blocker(
        Rule.SIDE_EFFECT,
        link.place(),
        "imports " + specifier + ", which does not resolve and so may do anything",
        "install it or add its alias under \"resolve\"; or if it is harmless, list "
            + name
            + " under \"pure\"");
  }

  public static Blocker caughtLoad(Link link) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        link.place(),
        "catches a failure to load the barrel, which any module behind it may cause",
        "load the module that is needed instead");
  }
}
