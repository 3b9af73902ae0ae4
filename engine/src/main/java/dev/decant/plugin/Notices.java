package dev.decant.plugin;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.graph.Module;
import dev.decant.graph.effects.Effect;
import dev.decant.text.Diagnostic;
import dev.decant.text.Place;
import dev.decant.text.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a build's user is told about one file. A notice names only the statement to blame, never the
 * import that met it, so that an adapter can say each one once.
 */
final class Notices {
  private final boolean verbose;
  private final boolean runsTests;
  private final Set<Diagnostic> notices = new LinkedHashSet<>();

  Notices(Setup setup) {
    this.verbose = setup.verbose();
    this.runsTests = setup.host().mockFiles() != null;
  }

  List<Diagnostic> list() {
    return List.copyOf(notices);
  }

  void add(Diagnostic diagnostic) {
    notices.add(diagnostic);
  }

  /** The host may well make sense of a file that we cannot, so this is no error. */
  void addPassedOver(Diagnostic problem) {
    add(passedOver(problem));
  }

  static Diagnostic passedOver(Diagnostic problem) {
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        problem.path(),
        problem.place(),
        "Decant leaves this file as it is: " + problem.cause(),
        problem.remedy());
  }

  void addBlocker(Blocker blocker, UnaryOperator<Place> original) {
    if (verbose || (runsTests && concernsTests(blocker.rule()))) {
      note(
          original.apply(blocker.place()),
          "imports stay on a barrel: " + blocker.cause(),
          blocker.remedy());
    }
  }

  boolean wantsEffects() {
    return verbose || runsTests;
  }

  /** A module that is loaded although nothing is taken from it. */
  void addCarried(Module module, List<Effect> effects, UnaryOperator<Place> original) {
    Effect first = effects.isEmpty() ? null : effects.get(0);
    note(
        first == null ? module.place(Span.at(0)) : original.apply(first.place()),
        "this module is loaded wherever its barrel was: "
            + (first == null ? "it may have an effect" : first.cause()),
        "if no importer relies on that, list it under \"pure\" or free it with \"sideEffects\" in"
            + " package.json");
  }

  private void note(Place place, String cause, @Nullable String remedy) {
    add(new Diagnostic(Diagnostic.Severity.NOTE, place.path(), place, cause, remedy));
  }

  /** These make a test load modules that it does not use, and such a module can make it fail. */
  private static boolean concernsTests(Rule rule) {
    return rule == Rule.MOCK || rule == Rule.SIDE_EFFECT;
  }
}
