package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.LoadSummary.Function;
import dev.decant.syntax.effects.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Notes the reads that unknown code may cause by calling what it was handed. It may call any
 * function that it can reach, and that function may do the same with all that it mentions. Each
 * object is visited once.
 */
final class Escapes {
  private final Evaluation evaluation;
  private final FreeVariables freeVariables;
  private final Set<Ref> seen = new HashSet<>();
  private final Deque<Ref> queue = new ArrayDeque<>();

  Escapes(Evaluation evaluation, FreeVariables freeVariables) {
    this.evaluation = evaluation;
    this.freeVariables = freeVariables;
  }

  void follow() {
    // Getters that run meanwhile may add to the list.
    for (int i = 0; i < evaluation.findings.escapes.size(); i++) {
      Findings.Escape escape = evaluation.findings.escapes.get(i);
      add(escape.value());
      while (!queue.isEmpty()) {
        Ref ref = queue.removeFirst();
        evaluation.findings.site = escape.site();
        evaluation.inspect(() -> visit(ref));
      }
    }
  }

  private void add(Value value) {
    for (Ref ref : value.refs()) {
      if (!(ref instanceof External) && seen.add(ref)) {
        queue.addLast(ref);
      }
    }
  }

  private void visit(Ref ref) {
    if (ref instanceof HeapObject object) {
      visit(object);
    } else if (ref instanceof Namespace namespace) {
      add(evaluation.imports.allExports(namespace.module()));
    } else if (ref instanceof Accessor accessor) {
      add(accessor.getter().or(accessor.setter()));
    }
  }

  private void visit(HeapObject object) {
    for (Cell cell : object.properties.values()) {
      add(evaluation.heap.read(cell));
    }
    add(evaluation.heap.read(object.rest));
    add(evaluation.heap.read(object.prototype));
    add(evaluation.heap.read(object.held));
    add(object.handler);
    if (object.bound != null) {
      add(object.bound.target().or(object.bound.self()).or(object.bound.arguments().all()));
    }
    HeapObject.Closure closure = object.closure;
    if (closure != null) {
      Function function = closure.function();
      if (function != null && function.arrow()) {
        add(closure.frame().self);
      }
      for (Code mention : freeVariables.of(closure)) {
        follow(mention, closure.frame());
      }
    }
  }

  private void follow(Code mention, Frame frame) {
    if (!mention.is(Op.MEMBER)) {
      add(evaluation.evaluator.evaluate(mention, frame));
      return;
    }
    for (Ref ref : evaluation.evaluator.evaluate(mention.part(0), frame).refs()) {
      add(
          ref instanceof Namespace
              ? evaluation.reads.get(ref, mention.part(1).text())
              : Value.of(ref));
    }
  }
}
