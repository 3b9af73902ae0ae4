package dev.decant.barrels.sites;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.graph.Module;
import dev.decant.graph.Route.Hop;
import dev.decant.text.Json;
import dev.decant.text.Span;

/** The reasons for which source code does not get a path that would resolve. */
public final class PathBlockers {
  private PathBlockers() {}

  public static Blocker innerPath(Hop hop, String packageName) {
    return new Blocker(
        Rule.NO_SPECIFIER,
        hop.place(),
        "this is an inner path of " + packageName + ", which should not spread to other files",
        "to allow it, list " + Json.quote(packageName) + " under \"barrels.deep\"");
  }

  public static Blocker otherProject(Module barrel) {
    return new Blocker(
        Rule.NO_SPECIFIER,
        barrel.place(Span.at(0)),
        "this barrel is in another project, which offers no deeper path that holds once it is built",
        "add subpaths to that project's \"exports\", or an alias that ends in /*");
  }

  public static Blocker buildOutput(Module barrel) {
    return new Blocker(
        Rule.NO_SPECIFIER,
        barrel.place(Span.at(0)),
        "this barrel is the output of a build, and may no longer match its source",
        null);
  }
}
