package dev.decant.plugin;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.barrels.Outcome;
import dev.decant.text.Diagnostic;
import dev.decant.text.Place;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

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

  boolean areAbridged() {
    return runsTests && !verbose;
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

  void addReasons(Outcome outcome, UnaryOperator<Place> original) {
    Blocker blocker = outcome.blocker();
    if (blocker != null) {
      addReason("imports stay on a barrel: ", blocker, original);
    }
    for (Blocker effect : outcome.carried()) {
      addReason("importers of a barrel still load this: ", effect, original);
    }
  }

  private void addReason(String lead, Blocker blocker, UnaryOperator<Place> original) {
    if (verbose || (runsTests && concernsTests(blocker.rule()))) {
      Place place = original.apply(blocker.place());
      String cause = lead + blocker.cause();
      add(new Diagnostic(Diagnostic.Severity.NOTE, place.path(), place, cause, blocker.remedy()));
    }
  }

  /** These make a test load modules that it does not use, and such a module can make it fail. */
  private static boolean concernsTests(Rule rule) {
    return rule == Rule.MOCK || rule == Rule.SIDE_EFFECT;
  }
}
