package dev.decant.rules;

import dev.decant.barrels.BarrelOptions;
import dev.decant.graph.Contents;
import dev.decant.graph.FileKinds;
import dev.decant.host.Host;
import dev.decant.resolve.Resolver;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.GeneratedModules;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Step;
import dev.decant.rules.model.Workbench;
import dev.decant.rules.plugins.TransformBarrels;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.List;
import java.util.function.Predicate;

/**
 * Runs a configuration's rules on files. It knows as much of the disk as its resolver does, so make
 * a new one with each new resolver. Threads may share it.
 *
 * <p>Give {@code apply(source).contents()} to the module graph, so that barrel rewriting sees the
 * program as the rules leave it, and join the edits of both with {@link Applied#followedBy}.
 */
public final class RuleRunner {
  private final List<Step> steps;
  private final Predicate<String> selected;
  private final Predicate<String> ignored;
  private final Workbench bench;

  /**
   * Reads and checks every rule, of every profile.
   *
   * @param selected accepts the files that may be rewritten at all
   * @throws InputException with the key and place of a mistake
   */
  public RuleRunner(
      RuleSettings settings,
      Variant variant,
      Host host,
      Resolver resolver,
      Predicate<String> selected) {
    boolean none = settings.isEmpty() && variant.profile() == null;
    this.steps = none ? List.of() : StepReader.read(settings, variant, host, resolver);
    this.selected = selected;
    TransformBarrels barrels = settings.barrelsPlugin();
    this.ignored =
        barrels == null
            ? specifier -> false
            : barrels.ignored(new Reading(host, host::environment, settings.paths(), true));
    Variant.Copy copy = variant.copy();
    String home = settings.rules().directory();
    GeneratedModules generated =
        new GeneratedModules(
            host.files(),
            Paths.child(copy == null ? home : copy.from(), GeneratedModules.FOLDER),
            Paths.child(copy == null ? home : copy.to(), GeneratedModules.FOLDER));
    this.bench = new Workbench(host, resolver, variant.inPlace(), generated);
  }

  public boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Whether any rule is for this file. Some, such as {@code external}, are for installed files. */
  public boolean appliesTo(String path) {
    for (Step step : steps) {
      if (step.covers(path)) {
        return !FileKinds.isDeclaration(path)
            && !Paths.isInside(bench.generated().seenAt(), path)
            && (Resolver.isInstalled(path) || selected.test(path));
      }
    }
    return false;
  }

  /** Asks the host for every package source, so that an asynchronous one can get them early. */
  public void prefetch() {
    steps.forEach(step -> step.rule().prefetch());
  }

  /** The options of barrel rewriting, with what {@code plugins} adds to them. */
  public BarrelOptions complete(BarrelOptions options) {
    return options.ignoringSpecifiers(ignored);
  }

  /** Parses the text once, and again after each rule that changes it. */
  public Applied apply(Source source) {
    if (!appliesTo(source.path())) {
      return unchanged(source, List.of());
    }
    Draft file;
    try {
      file = open(source);
    } catch (InputException e) {
      return new Applied(source, Contents.opaque(source, e.diagnostic()), List.of(), List.of());
    }
    for (Step step : steps) {
      if (step.covers(source.path())) {
        step.rule().apply(file);
        file.commit();
        if (Draft.hasError(file.diagnostics())) {
          return unchanged(source, file.diagnostics());
        }
      }
    }
    Contents contents = new Contents(file.source(), file.facts(), null, false, null);
    return new Applied(source, contents, file.edits(), file.diagnostics());
  }

  private Draft open(Source source) {
    try {
      return new Draft(bench, source, List.of());
    } catch (InputException asWritten) {
      for (Step step : steps) {
        try {
          List<Edit> repair =
              step.covers(source.path()) ? step.rule().repair(bench, source) : List.of();
          if (!repair.isEmpty()) {
            return new Draft(bench, source, repair);
          }
        } catch (InputException afterRepair) {
          throw asWritten;
        }
      }
      throw asWritten;
    }
  }

  private Applied unchanged(Source source, List<Diagnostic> diagnostics) {
    return new Applied(source, Contents.parse(source, bench.resolver()), List.of(), diagnostics);
  }
}
