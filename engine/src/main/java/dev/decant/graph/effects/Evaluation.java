package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.effects.LoadSummary.Step;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One module's run. It owns all that is made meanwhile, also by other modules' functions. */
final class Evaluation {
  final Evaluations evaluations;
  final Module module;

  /** An outline, perhaps, until the code of one of its functions is needed. */
  LoadSummary summary;

  final Findings findings;
  final Frame topLevel;
  final StepLimit stepLimit = new StepLimit(this);
  final Loops loops = new Loops(this);
  final Heap heap = new Heap(this);
  final PropertyReads reads = new PropertyReads(this);
  final PropertyWrites writes = new PropertyWrites(this);
  final Proxies proxies = new Proxies(this);
  final Coercion coercion = new Coercion(this);
  final Iteration iteration = new Iteration(this);
  final Scopes scopes = new Scopes(this);
  final Imports imports = new Imports(this);
  final Externals externals = new Externals(this);
  final Evaluator evaluator = new Evaluator(this);
  final LiteralValues literals = new LiteralValues(this);
  final Calls calls = new Calls(this);
  final Functions functions = new Functions(this);
  final SharedAccesses sharedAccesses = new SharedAccesses(this);

  private final Map<String, Integer> topLevelNames = new HashMap<>();
  private int nextStep;

  /** Whether another run may hold values of this one. */
  boolean shared;

  boolean opensPackages = true;

  Evaluation(Evaluations evaluations, Module module) {
    this.evaluations = evaluations;
    this.module = module;
    summary = module.summary();
    findings = new Findings(this);
    Value exports = heap.plain();
    topLevel = Frame.topLevel(this, isEsm() ? Value.UNDEFINED : exports);
    HeapObject record = heap.make(HeapObject.Kind.PLAIN);
    record.property("exports").value = exports;
    // The rest of it, such as module.hot, is the host's.
    record.prototype.value = externals.global("module");
    if (!summary.variables().isEmpty()) {
      scopes.write(LoadSummary.MODULE, Value.of(record), topLevel);
      scopes.write(LoadSummary.EXPORTS, exports, topLevel);
    }
  }

  LoadSummary.Function function(int number) {
    if (summary.isOutline()) {
      summary = module.contents().summarise();
    }
    return summary.functions().get(number);
  }

  boolean isEsm() {
    return module.facts().format() == ModuleFacts.Format.ESM;
  }

  /** Runs the statements that are left. */
  void resume() {
    for (; nextStep < summary.steps().size(); nextStep++) {
      Step step = summary.steps().get(nextStep);
      begin(step.span());
      evaluator.evaluate(step.code(), topLevel);
      findings.endStatement();
    }
  }

  /** Forgets where the last statement was, since it may have been abandoned midway. */
  void begin(Span statement) {
    findings.beginStatement(statement);
    stepLimit.reset();
    functions.reset();
    loops.reset();
    topLevel.reset();
  }

  /** Takes a step outside the module's own run, first running the modules that it needs. */
  void inspect(Runnable step) {
    Span site = findings.site;
    while (true) {
      try {
        begin(site);
        step.run();
        return;
      } catch (Evaluations.Pending pending) {
        evaluations.complete(pending.module).shared = true;
      }
    }
  }

  boolean isComplete() {
    return nextStep == summary.steps().size();
  }

  /** The index of a variable of the module's scope. */
  @Nullable Integer variableNamed(String name) {
    if (topLevelNames.isEmpty()) {
      for (int i = 0; i < summary.topLevelCount(); i++) {
        topLevelNames.put(summary.variables().get(i).name(), i);
      }
    }
    return topLevelNames.get(name);
  }
}
