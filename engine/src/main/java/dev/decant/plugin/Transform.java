package dev.decant.plugin;

import dev.decant.barrels.Outcome;
import dev.decant.graph.Module;
import dev.decant.resolve.DeclaredEffects;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.rules.Applied;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Place;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The work on one text: rules, then barrels, and the account of what came of it. */
final class Transform {
  private final Setup setup;
  private final Snapshot snapshot;
  private final ImportScanner scanner;
  private final Source source;
  private final String path;
  private final Set<Input> inputs = new LinkedHashSet<>(List.of(Input.CONFIGURATION, Input.RULES));
  private final Notices notices;

  Transform(Setup setup, Snapshot snapshot, ImportScanner scanner, Source source) {
    this.setup = setup;
    this.snapshot = snapshot;
    this.scanner = scanner;
    this.source = source;
    this.path = source.path();
    this.notices = new Notices(setup);
  }

  /** Leaves the imports whose specifiers are {@code kept} as they are. */
  Answer run(Set<String> kept) {
    boolean ruled = snapshot.rules().appliesTo(path);
    if (!ruled && !importsBarrel(source.text())) {
      return answer(List.of(), List.of());
    }
    Applied applied = snapshot.apply(source);
    applied.diagnostics().forEach(notices::add);
    Diagnostic problem = applied.contents().problem();
    if (problem != null) {
      notices.addPassedOver(problem);
    }
    if (problem != null
        || applied.hasErrors()
        || (ruled && !importsBarrel(applied.contents().source().text()))) {
      return answer(applied.edits(), List.of());
    }
    return rewrite(applied, snapshot.plan(path, applied.contents(), kept));
  }

  /** Glances at each file that the text mentions, and notes those as inputs. */
  private boolean importsBarrel(String text) {
    if (!setup.rewritesBarrelsIn(path)) {
      return false;
    }
    boolean found = false;
    for (ImportScanner.Mention mention : scanner.mentions(text)) {
      Resolver.Mode mode = path.endsWith(".cts") ? Resolver.Mode.REQUIRE : mention.mode();
      Resolution resolution = snapshot.tracker().peek(mention.specifier(), path, mode);
      String script = Snapshot.scriptOf(resolution);
      if (script != null) {
        found |= examine(script);
      } else if (resolution instanceof Resolution.Unresolved) {
        // The file may be yet to come.
        snapshot.graph().resolver().resolve(mention.specifier(), path, mode);
        inputs.add(Input.lookups(path));
      }
    }
    return found;
  }

  private boolean examine(String script) {
    inputs.add(Input.text(script));
    if (!snapshot.mayBeBarrel(script)) {
      return false;
    }
    inputs.add(Input.module(script));
    Module module = snapshot.graph().module(script);
    Diagnostic problem = module.problem();
    if (problem != null && !module.isInstalled()) {
      notices.addPassedOver(problem);
    }
    return !module.contents().opaque();
  }

  private Answer rewrite(Applied applied, Snapshot.Planned planned) {
    inputs.add(Input.lookups(path));
    if (setup.host().mockFiles() != null) {
      inputs.add(Input.MOCKS);
      inputs.add(Input.TESTS);
    }
    List<Answer.BarrelImport> imports = new ArrayList<>();
    Assumptions assumptions = new Assumptions(planned, scanner);
    for (Outcome outcome : planned.rewrite().outcomes()) {
      if (!standsApart(outcome.barrel())) {
        inputs.add(Input.module(path));
        inputs.add(Input.PROJECT);
      }
      notices.addReasons(outcome, place -> originalPlace(place, applied));
      imports.add(
          new Answer.BarrelImport(
              applied.originalPlace(outcome.place().span()).span(),
              outcome.specifier(),
              outcome.barrel(),
              outcome.rewritten(),
              outcome.rewritten() ? assumptions.of(outcome) : List.of()));
    }
    return answer(applied.followedBy(planned.rewrite().edits()), imports);
  }

  /**
   * Whether the rest of the project has no bearing on an import of this barrel. An installed one is
   * in no cycle with it, and one without effects does not care what was loaded before.
   */
  private boolean standsApart(String barrel) {
    return Resolver.isInstalled(barrel)
        && snapshot.graph().resolver().sideEffectsOf(barrel) == DeclaredEffects.NONE_IN_PACKAGE;
  }

  private Place originalPlace(Place place, Applied applied) {
    return place.source() == applied.contents().source()
        ? applied.originalPlace(place.span())
        : snapshot.originalPlace(place);
  }

  private Answer answer(List<Edit> edits, List<Answer.BarrelImport> imports) {
    // Most answers rest on no lookup, and can leave the cost of telling them to one that does.
    if (inputs.contains(Input.lookups(path))) {
      snapshot.tracker().tellLookups();
    }
    return new Answer(edits, imports, notices.list(), notices.areAbridged(), List.copyOf(inputs));
  }
}
