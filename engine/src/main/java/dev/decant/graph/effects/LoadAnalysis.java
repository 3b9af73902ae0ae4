package dev.decant.graph.effects;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What modules do and read while they load. Lazy and memoised; for use from one thread. */
public final class LoadAnalysis {
  /** What is kept of a module's run. */
  private record Verdict(
      List<Effect> effects, List<Read> reads, List<SharedRead> sharedReads, boolean awaits) {}

  /** The version of the program that is asked about. */
  private final ModuleGraph graph;

  private final Evaluations evaluations;
  private final FreeVariables freeVariables;
  private final Map<Module, Verdict> verdicts;
  private final Map<Module, List<Read>> reads;
  private final Map<Module, Footprint> footprints;
  private final Map<Module, Footprint> roughFootprints;

  /**
   * @param pureCalls the calls that the user vouches for, each written {@code name}, {@code a.b} or
   *     {@code package#name}
   */
  public LoadAnalysis(ModuleGraph graph, List<String> pureCalls) {
    this.graph = graph;
    this.evaluations = new Evaluations(graph, new PureCalls(pureCalls));
    this.freeVariables = new FreeVariables();
    this.verdicts = new HashMap<>();
    this.reads = new HashMap<>();
    this.footprints = new HashMap<>();
    this.roughFootprints = new HashMap<>();
  }

  private LoadAnalysis(ModuleGraph graph, LoadAnalysis earlier) {
    this.graph = graph;
    this.evaluations = earlier.evaluations;
    this.freeVariables = earlier.freeVariables;
    this.verdicts = earlier.verdicts;
    this.reads = earlier.reads;
    this.footprints = earlier.footprints;
    this.roughFootprints = earlier.roughFootprints;
  }

  /**
   * The same answers for a version of the program that differs only in the paths by which its
   * import statements reach the same bindings. Places stay those of the original text.
   */
  public LoadAnalysis carriedTo(ModuleGraph later) {
    return new LoadAnalysis(later, this);
  }

  private Module original(Module module) {
    return graph == evaluations.graph ? module : evaluations.graph.module(module.path());
  }

  private List<Read> carried(List<Read> found) {
    return graph == evaluations.graph
        ? found
        : found.stream()
            .map(read -> new Read(read.place(), read.name(), graph.module(read.owner().path())))
            .toList();
  }

  private Effect carried(Effect effect) {
    Module changed = effect.changedModule();
    return changed == null
        ? effect
        : new Effect(
            effect.place(),
            effect.kind(),
            effect.cause(),
            effect.callee(),
            graph.module(changed.path()));
  }

  /**
   * The first effect of each top-level statement that may have one, in source order. Loading the
   * modules that it asks for is not among them.
   */
  public List<Effect> effectsOf(Module module) {
    List<Effect> effects = verdict(module).effects();
    return graph == evaluations.graph ? effects : effects.stream().map(this::carried).toList();
  }

  /** Whether it has a top-level {@code await}. */
  public boolean awaits(Module module) {
    return verdict(module).awaits();
  }

  /** Whether a tested entry says that loading what the link names has no effect. */
  public boolean loadsHarmlessly(Link link) {
    return evaluations.library(link).loadsHarmlessly();
  }

  /**
   * The bindings of other modules that may be read while this one loads, each once: by its own
   * code, by the functions that it calls, and by those that it hands to unknown code.
   */
  public List<Read> readsOf(Module module) {
    return carried(
        inspect(
            module,
            reads,
            evaluation -> {
              new Escapes(evaluation, freeVariables).follow();
              return evaluation.findings.reads();
            }));
  }

  /** The reads of {@link #readsOf} that do not rest on what unknown code may call. */
  public List<Read> directReadsOf(Module module) {
    return carried(verdict(module).reads());
  }

  /** What it reads of the globals, the environment and other modules' objects. */
  public List<SharedRead> sharedReadsOf(Module module) {
    return verdict(module).sharedReads();
  }

  /**
   * The statement by which loading {@code writer} may change an export of {@code origin}, at any
   * depth. {@link ImportedName#NAMESPACE} asks about the exports object itself.
   */
  public @Nullable Effect changeOf(Module writer, Module origin, String name) {
    return effectsOf(writer).isEmpty() ? null : findChange(writer, original(origin), name);
  }

  private @Nullable Effect findChange(Module writer, Module origin, String name) {
    Footprint footprint = footprint(writer);
    Span site =
        name.equals(ImportedName.NAMESPACE)
            ? footprint.changeOfExports(origin)
            : footprint.change(origin, partsOf(writer, origin, name));
    return site == null ? null : footprint.effectAt(site);
  }

  private Set<StateLocation> partsOf(Module importer, Module origin, String name) {
    // A run that is never started, so that looking leaves no trace in the importer's own.
    Evaluation observer = new Evaluation(evaluations, original(importer));
    Cell export = new Cell();
    observer.inspect(() -> export.value = observer.imports.export(origin, name));
    return new Reachability(observer, freeVariables).add(export.value);
  }

  /**
   * The footprint of a module that exports nothing, with its calls into packages taken for unknown
   * code. Entries and scripts call large packages, and opening those would cost more than the rest.
   */
  Footprint roughFootprint(Module module) {
    return roughFootprints.computeIfAbsent(
        original(module), key -> new Footprint(evaluations.runApart(key), freeVariables));
  }

  Footprint footprint(Module module) {
    return inspect(module, footprints, evaluation -> new Footprint(evaluation, freeVariables));
  }

  private Verdict verdict(Module module) {
    Verdict verdict = verdicts.get(original(module));
    return verdict != null ? verdict : inspect(module, verdicts, LoadAnalysis::verdictOf);
  }

  private static Verdict verdictOf(Evaluation evaluation) {
    SharedAccesses accesses = evaluation.sharedAccesses;
    return new Verdict(
        evaluation.findings.effects(),
        evaluation.findings.reads(),
        accesses.reads(),
        evaluation.findings.awaits);
  }

  private <T> T inspect(Module asked, Map<Module, T> answers, Function<Evaluation, T> question) {
    Module module = original(asked);
    T answer = answers.get(module);
    if (answer == null) {
      Evaluation evaluation = evaluations.complete(module);
      // Some questions go on evaluating, which adds to the findings.
      if (answers != verdicts && !verdicts.containsKey(module)) {
        verdicts.put(module, verdictOf(evaluation));
      }
      answer = question.apply(evaluation);
      // What has an effect is soon asked for its footprint.
      if (evaluation.findings.effects().isEmpty() || module.isInstalled()) {
        evaluations.release(evaluation);
      }
      answers.put(module, answer);
    }
    return answer;
  }
}
