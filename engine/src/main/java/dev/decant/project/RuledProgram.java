package dev.decant.project;

import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.Outcome;
import dev.decant.graph.Contents;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.rules.Applied;
import dev.decant.rules.RuleRunner;
import dev.decant.rules.Variant;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Place;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A project as its rules leave it, which is what barrel rewriting works on. */
final class RuledProgram {
  private final RuleRunner rules;
  private final boolean inPlace;
  private final ModuleGraph graph;
  private final Map<String, Applied> applied = new ConcurrentHashMap<>();

  /** The rules apply to the files that {@code rewritten} accepts; the rest stay as written. */
  RuledProgram(
      ModuleGraph written,
      SourceReader reader,
      RuleRunner rules,
      Variant variant,
      Predicate<String> rewritten) {
    this.rules = rules;
    this.inPlace = variant.inPlace();
    Function<String, Contents> read =
        path ->
            rewritten.test(path) && rules.appliesTo(path)
                ? reader.read(path, this::apply)
                : written.module(path).contents();
    this.graph =
        rules.isEmpty() ? written : new ModuleGraph(written.host(), written.resolver(), read);
  }

  private Contents apply(Source source) {
    Applied result = rules.apply(source);
    applied.put(source.path(), result);
    return result.contents();
  }

  RuleRunner rules() {
    return rules;
  }

  ModuleGraph graph() {
    return graph;
  }

  Module load(String path) {
    Module module = graph.module(path);
    module.loadedLinks();
    return module;
  }

  /** Adds what there is to say about a file, and returns whether it is fit to be rewritten. */
  boolean report(Module module, List<Diagnostic> messages) {
    Diagnostic problem = module.problem();
    if (problem != null) {
      // Plugins extend the syntax of MDX, so a document that Decant cannot read may well be right.
      boolean mayBeRight = FileKinds.isMdx(module.path()) && problem.place() != null;
      messages.add(mayBeRight ? asWarning(problem) : problem);
      return false;
    }
    Applied result = applied.get(module.path());
    if (result != null) {
      messages.addAll(result.diagnostics());
    }
    return result == null || !result.hasErrors();
  }

  private static Diagnostic asWarning(Diagnostic problem) {
    String cause = "this document is left as it is: " + problem.cause();
    return new Diagnostic(
        Diagnostic.Severity.WARNING, problem.path(), problem.place(), cause, problem.remedy());
  }

  /** What stands in for barrel rewriting where that is off. */
  List<FileRewrite> untouched(List<String> paths) {
    List<FileRewrite> rewrites = new ArrayList<>();
    paths.forEach(
        path -> rewrites.add(new FileRewrite(graph.module(path).source(), List.of(), List.of())));
    return rewrites;
  }

  /** The same results with the rules' edits in them, on the files as they are written. */
  List<FileRewrite> fromOriginals(List<FileRewrite> rewrites) {
    return applied.isEmpty() ? rewrites : graph.host().map(rewrites, this::fromOriginal);
  }

  private FileRewrite fromOriginal(FileRewrite rewrite) {
    List<Outcome> outcomes = new Relocation(this::placed).ofAll(rewrite.outcomes());
    Applied first = applied.get(rewrite.source().path());
    if (first == null) {
      return new FileRewrite(rewrite.source(), rewrite.edits(), outcomes);
    }
    Source original = first.original();
    List<Edit> edits = first.followedBy(rewrite.edits());
    if (inPlace && !rewrite.edits().isEmpty()) {
      // An import that has gone past a barrel may now match a rule, and one run must do it all.
      Applied second =
          rules.apply(new Source(original.path(), Edits.apply(original.text(), edits)));
      edits = Edits.compose(original.text(), edits, second.edits());
    }
    return new FileRewrite(original, edits, outcomes);
  }

  /** The place in the file as it is written. */
  Place placed(Place place) {
    Applied result = applied.get(place.path());
    return result == null || result.edits().isEmpty() ? place : result.originalPlace(place.span());
  }
}
