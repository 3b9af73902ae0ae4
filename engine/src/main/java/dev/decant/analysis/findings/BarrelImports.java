package dev.decant.analysis.findings;

import dev.decant.analysis.load.Closure;
import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.Size;
import dev.decant.analysis.why.Taken;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Outcome;
import dev.decant.graph.Link;
import dev.decant.graph.Route;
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
import org.jspecify.annotations.Nullable;
/** The imports that {@code fix} rewrites, or must leave. They cost what direct imports would not load. */
final class BarrelImports {
  private static final String RUN_FIX = "\"decant fix\" ";

  private final Survey survey;

  BarrelImports(Survey survey) {
    this.survey = survey;
  }

  List<Finding> rewritten() {
    List<Finding> findings = new ArrayList<>();
    for (Outcome outcome : survey.plan.outcomes()) {
      if (outcome.rewritten()) {
        findings.add(rewritten(outcome));
      }
    }
    return findings;
  }

  /** What the user asked to have ignored is no news, and a package is not theirs to change. */
  List<Finding> blocked() {
    List<Finding> findings = new ArrayList<>();
    for (Outcome outcome : survey.plan.outcomes()) {
      Blocker blocker = outcome.blocker();
      if (blocker != null && blocker.rule() != Blocker.Rule.IGNORED && blocker.rule() != Blocker.Rule.PACKAGE) {
        findings.add(blocked(outcome, blocker));
      }
    }
    return findings;
  }

  /** One for each file that changes though none of its barrel imports does. */
  List<Finding> changedByRules() {
    Set<String> explained = new HashSet<>();
    for (Outcome outcome : survey.plan.outcomes()) {
      if (outcome.rewritten()) {
        explained.add(outcome.place().path());
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (Change change : survey.plan.changes()) {
      if (!explained.contains(change.path())) {
        Place place = new Place(change.file().source(), change.edits().get(0).span());
        findings.add(new Finding(FindingKind.IMPORT_RULE, place, "", "a configured rule rewrites this import", Size.NONE, RUN_FIX + "applies the rule", List.of()));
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
    String remedy = specifiers.isEmpty() ? "imports directly" : "imports from " + Words.some(specifiers);
    Place barrel = survey.project.graph().module(outcome.barrel()).place(Span.at(0));
    return new Finding(
        FindingKind.BARREL_IMPORT,
        outcome.place(),
        outcome.specifier(),
        "imports through the barrel " + Json.quote(outcome.specifier()),
        saving(outcome, specifiers),
        RUN_FIX + remedy + " instead",
        List.of(new Finding.Related(barrel, "the barrel")));
  }

  private Finding blocked(Outcome outcome, Blocker blocker) {
    String remedy = blocker.remedy();
    return new Finding(
        FindingKind.BLOCKED_IMPORT,
        outcome.place(),
        outcome.specifier(),
        "stays on the barrel " + Json.quote(outcome.specifier()) + " (" + Setting.spell(blocker.rule()) + " at " + survey.show(blocker.place().path()) + ":" + blocker.place().line() + ")",
        waste(outcome),
        remedy != null ? remedy : "change the statement to blame, or accept the import with a \"// decant-ignore\" comment",
        List.of(new Finding.Related(blocker.place(), blocker.cause())));
  }

  /** What the import loads now, less what it loads after {@code fix}. */
  private Size saving(Outcome outcome, Set<String> specifiers) {
    Link link = linkOf(outcome);
    if (link == null) {
      return Size.NONE;
    }
    LoadGraph after = survey.model().after();
    List<String> kept = new ArrayList<>();
    for (Edge edge : after.edges(after.module(link.importer().path()))) {
      String specifier = edge.link() == null ? "" : edge.link().request().specifier();
      if (specifiers.contains(specifier) || specifier.equals(outcome.specifier())) {
        kept.add(edge.to().path());
      }
    }
    return excess(survey.load().closure(link.target()), after.closure(kept));
  }

  /** What the import still loads after {@code fix}, less what the origins of its names need. */
  private Size waste(Outcome outcome) {
    Link link = linkOf(outcome);
    if (link == null) {
      return Size.NONE;
    }
    LoadGraph after = survey.model().after();
    List<String> origins = new ArrayList<>();
    for (String name : Taken.by(link.request()).names()) {
      Route route = survey.load().graph().exports().route(link.target(), name);
      if (route != null && !route.typeOnly() && route.origin().isFile()) {
        origins.add(route.origin().path());
      }
    }
    return excess(after.closure(List.of(link.target().path())), after.closure(origins));
  }

  /** Null if the import loads nothing, as one of types does. */
  private @Nullable Link linkOf(Outcome outcome) {
    LoadGraph load = survey.load();
    for (Edge edge : load.edges(load.module(outcome.place().path()))) {
      if (edge.place().span().equals(outcome.place().span())) {
        return edge.link();
      }
    }
    return null;
  }

  private static Size excess(Closure loaded, Closure needed) {
    Size excess = loaded.size().minus(needed.size());
    return excess.modules() > 0 && excess.bytes() > 0 ? excess : Size.NONE;
  }
}
