package dev.decant.barrels.sites;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.graph.effects.Effect;
import dev.decant.graph.order.Hazard;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Span;

/** Every reason to leave an import, in the words that users read. */
public final class Blockers {
  private Blockers() {}

  /** For an effect that a bare import could keep. */
  public static Blocker orPreserve(Blocker blocker) {
    String remedy = blocker.remedy() + "; or use --side-effects preserve";
    return new Blocker(blocker.rule(), blocker.place(), blocker.cause(), remedy);
  }

  public static Blocker ignoredImport(Link link) {
    return new Blocker(Rule.IGNORED, link.place(), "is marked to be ignored", null);
  }

  public static Blocker ignoredBarrel(Module barrel) {
    return new Blocker(Rule.IGNORED, start(barrel), "the configuration ignores this barrel", null);
  }

  public static Blocker suppressedTypeError(Link link) {
    return new Blocker(
        Rule.IGNORED,
        link.place(),
        "the comment above suppresses a type error, and would not cover the new statements",
        "remove the comment");
  }

  public static Blocker directive(Module barrel, String directive) {
    int offset = Math.max(0, barrel.source().text().indexOf(directive) - 1);
    return new Blocker(
        Rule.BOUNDARY,
        barrel.place(new Span(offset, offset + directive.length() + 2)),
        "'" + directive + "' makes this barrel a boundary",
        "move the directive to the modules that need it");
  }

  public static Blocker hostChooses(Link link) {
    return new Blocker(
        Rule.BOUNDARY, link.place(), "the platform or a condition decides what this loads", null);
  }

  public static Blocker wholeModule(Link link) {
    return new Blocker(
        Rule.WHOLE_MODULE,
        link.place(),
        "uses the barrel as a whole, not only fixed members of it",
        "import the names that are needed");
  }

  public static Blocker severalModules(Link link) {
    return new Blocker(
        Rule.WHOLE_MODULE,
        link.place(),
        "needs several modules, and one call can stand for only one of them here",
        "destructure the names in a declaration of their own");
  }

  public static Blocker notPassedOn(RequestedName requested) {
    Route route = requested.route();
    Module barrel = requested.link().target();
    if (route == null || route.export() == null) {
      return new Blocker(
          Rule.BINDING,
          requested.link().place(),
          name(barrel) + " has no single export that is clearly " + requested.name(),
          null);
    }
    return new Blocker(
        Rule.BINDING,
        route.origin().place(route.export().span()),
        "the barrel itself makes " + requested.name() + ", so it must load",
        barrel.isInstalled() ? null : "move it to a module of its own");
  }

  public static Blocker typeUsedAsValue(RequestedName requested) {
    return new Blocker(
        Rule.BINDING,
        requested.link().place(),
        requested.name() + " is exported only as a type, but is imported as a value",
        null);
  }

  public static Blocker usesThis(RequestedName requested) {
    return new Blocker(
        Rule.BINDING,
        requested.link().importer().place(requested.uses().get(0).span()),
        requested.name() + " is called as a method of the barrel, and may use it as `this`",
        "import it by name");
  }

  public static Blocker interop(Hop hop) {
    return new Blocker(
        Rule.BINDING,
        hop.place(),
        "the importer's module system would give this name another value, or none",
        null);
  }

  public static Blocker computedExports(Hop hop) {
    return new Blocker(
        Rule.BINDING, hop.place(), "this barrel may replace its exports as it runs", null);
  }

  public static Blocker conditionalExport(Hop hop) {
    return new Blocker(
        Rule.BINDING, hop.place(), "loads its module lazily or under a condition", null);
  }

  public static Blocker copiedValue(Hop hop) {
    return new Blocker(
        Rule.BINDING,
        hop.place(),
        "copies a value that may change later, which a direct import would see",
        null);
  }

  public static Blocker frozenExports(Link link) {
    return new Blocker(
        Rule.BINDING,
        link.place(),
        name(link.target()) + " has an export that changes, and Node copies it at the first import",
        "make it an ES module, or export a function that returns the value");
  }

  public static Blocker readBeforeEffect(RequestedName requested) {
    return new Blocker(
        Rule.BINDING,
        requested.link().place(),
        "reads " + requested.name() + " after the barrel's effects, which may change it",
        null);
  }

  public static Blocker unfitForCall(Hop hop) {
    return new Blocker(
        Rule.BINDING,
        hop.place(),
        "leads to a module that this form of call cannot load in the barrel's place",
        null);
  }

  public static Blocker noSpecifier(Link from, Hop hop) {
    if (hop.target() == from.importer()) {
      return new Blocker(
          Rule.NO_SPECIFIER, from.place(), "imports the file's own export", "use it directly");
    }
    if (hop.barrel().isInstalled()) {
      return sealedPackage(hop.barrel());
    }
    return new Blocker(
        Rule.NO_SPECIFIER,
        start(hop.barrel()),
        "the importer has no path to the modules behind this barrel",
        "list them in their package's \"exports\", and that package among its dependencies");
  }

  public static Blocker sealedPackage(Module barrel) {
    return new Blocker(
        Rule.PACKAGE,
        start(barrel),
        "the package has no deeper path that gives the same module, with its types, in every build",
        null);
  }

  public static Blocker effect(Module module, Effect effect) {
    String what = module.isInstalled() ? "this package" : "this file";
    String call = effect.callee() == null ? "" : " or the call \"" + effect.callee() + '"';
    return new Blocker(
        Rule.SIDE_EFFECT,
        effect.place(),
        effect.cause(),
        "if no importer relies on that, list " + what + call + " under \"pure\"");
  }

  public static Blocker barrelEffect(Effect effect) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        effect.place(),
        effect.cause() + ", so this barrel must load",
        "move the statement to the module that it concerns");
  }

  public static Blocker bareImport(Link link) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        link.place(),
        "imports " + link.request().specifier() + " for its effect",
        "move the import to an entry point");
  }

  public static Blocker declaredEffect(Place place, Module module) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        place,
        "a \"sideEffects\" field says that " + name(module) + " has an effect",
        "if it is harmless, list it under \"pure\"");
  }

  public static Blocker undeclared(Module module) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        start(module),
        "no \"sideEffects\" field frees this module",
        "add the field to its package.json");
  }

  public static Blocker conditionalEffect(Link link) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        link.place(),
        "may load a module that has an effect",
        "if that is harmless, list the module under \"pure\"");
  }

  public static Blocker unreadable(Module module) {
    Diagnostic problem = module.problem();
    Place place = problem == null ? null : problem.place();
    return new Blocker(
        Rule.UNREADABLE,
        place != null ? place : start(module),
        "what this module does is unknown" + (problem == null ? "" : ": " + problem.cause()),
        "if it is harmless, list it under \"pure\"");
  }

  public static Blocker cascade(Link stylesheet) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        stylesheet.place(),
        "this stylesheet would move in the cascade, and the importer cannot name it",
        null);
  }

  public static Blocker loadsStylesheet(Link link) {
    return new Blocker(
        Rule.SIDE_EFFECT,
        link.place(),
        "loads a stylesheet, which other components may rely on",
        null);
  }

  public static Blocker cycle(Hazard hazard) {
    return new Blocker(
        Rule.CYCLE,
        hazard.place(),
        "needs "
            + hazard.name()
            + " while its import cycle loads, and the barrel sets the order that allows it",
        "break the cycle between " + name(hazard.reader()) + " and " + name(hazard.owner()));
  }

  public static Blocker requireCycle(Link link) {
    return new Blocker(
        Rule.CYCLE,
        link.place(),
        "is part of a require cycle, where it may see an unfinished barrel",
        "require the module behind the barrel");
  }

  private static Place start(Module module) {
    return module.place(Span.at(0));
  }

  /** The file's name, with its folder's if the name alone says little. */
  public static String name(Module module) {
    String name = Paths.name(module.path());
    return name.startsWith("index.") ? Paths.name(Paths.parent(module.path())) + "/" + name : name;
  }
}
