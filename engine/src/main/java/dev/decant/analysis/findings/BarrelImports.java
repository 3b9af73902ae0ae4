package dev.decant.analysis.findings;

import dev.decant.analysis.load.ImportCost;
import dev.decant.analysis.load.Size;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Outcome;
import dev.decant.project.Change;
import dev.decant.text.Json;
import dev.decant.text.Place;
import dev.decant.text.Setting;
import dev.decant.text.Span;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The imports that {@code fix} rewrites, or must leave. They cost what direct imports would not
 * load.
 */
final class BarrelImports {
  private static final String RUN_FIX = "\"decant fix\" ";

  private final InspectedProject inspected;

  BarrelImports(InspectedProject inspected) {
    this.inspected = inspected;
  }

  List<Finding> rewritten() {
    List<Finding> findings = new ArrayList<>();
    for (Outcome outcome : inspected.plan.outcomes()) {
      if (outcome.rewritten()) {
        findings.add(rewritten(outcome));
      }
    }
    return findings;
  }

  /** What the user asked to have ignored is no news, and a package is not theirs to change. */
  List<Finding> blocked() {
    List<Finding> findings = new ArrayList<>();
    for (Outcome outcome : inspected.plan.outcomes()) {
      Blocker blocker = outcome.blocker();
      if (blocker != null
          && blocker.rule() != Blocker.Rule.IGNORED
          && blocker.rule() != Blocker.Rule.PACKAGE) {
        findings.add(blocked(outcome, blocker));
      }
    }
    return findings;
  }

  /** One for each file that changes though none of its barrel imports does. */
  List<Finding> changedByRules() {
    Set<String> explained = new HashSet<>();
    for (Outcome outcome : inspected.plan.outcomes()) {
      if (outcome.rewritten()) {
        explained.add(outcome.place().path());
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (Change change : inspected.plan.changes()) {
      if (!explained.contains(change.path())) {
        Place place = new Place(change.file().source(), change.edits().get(0).span());
        findings.add(
            new Finding(
                FindingKind.IMPORT_RULE,
                place,
                "",
                "a configured rule rewrites this import",
                Size.NONE,
                RUN_FIX + "applies the rule",
                List.of()));
      }
    }
    return findings;
  }

  private Finding rewritten(Outcome outcome) {
    Set<String> specifiers = new LinkedHashSet<>();
    for (Outcome.Name name : outcome.names()) {
      if (name.specifier() != null) {
        specifiers.add(name.specifier());
      }
    }
    String remedy =
        specifiers.isEmpty() ? "imports directly" : "imports from " + Words.some(specifiers);
    Place barrel = inspected.project.graph().module(outcome.barrel()).place(Span.at(0));
    return new Finding(
        FindingKind.BARREL_IMPORT,
        outcome.place(),
        outcome.specifier(),
        "imports through the barrel " + Json.quote(outcome.specifier()),
        cost(outcome, ImportCost::saved),
        RUN_FIX + remedy + " instead",
        List.of(new Finding.Related(barrel, "the barrel")));
  }

  private Finding blocked(Outcome outcome, Blocker blocker) {
    String remedy = blocker.remedy();
    return new Finding(
        FindingKind.BLOCKED_IMPORT,
        outcome.place(),
        outcome.specifier(),
        "stays on the barrel "
            + Json.quote(outcome.specifier())
            + " ("
            + Setting.spell(blocker.rule())
            + " at "
            + inspected.show(blocker.place().path())
            + ":"
            + blocker.place().line()
            + ")",
        cost(outcome, ImportCost::left),
        remedy != null
            ? remedy
            : "change the statement to blame, or accept the import with a \"// decant-ignore\""
                + " comment",
        List.of(new Finding.Related(blocker.place(), blocker.cause())));
  }

  private Size cost(Outcome outcome, Function<ImportCost, Size> part) {
    ImportCost cost = ImportCost.of(outcome, inspected.model());
    return cost == null ? Size.NONE : part.apply(cost);
  }
}
