package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Finds the objects that can be reached from some values: through properties, and through what the
 * load's own functions mention. What another module's functions change is told by {@link
 * SharedState}.
 */
final class Reachability {
  private final Evaluation evaluation;
  private final FreeVariables freeVariables;
  private final Set<Ref> seen = new HashSet<>();
  private final Deque<Ref> queue = new ArrayDeque<>();

  Reachability(Evaluation evaluation, FreeVariables freeVariables) {
    this.evaluation = evaluation;
    this.freeVariables = freeVariables;
  }

  /** What the value leads to, less what earlier ones did. */
  Set<StateLocation> add(Value value) {
    Set<StateLocation> found = new LinkedHashSet<>();
    enqueue(value);
    while (!queue.isEmpty()) {
      Ref ref = queue.removeFirst();
      if (ref instanceof HeapObject object && !object.frozen) {
        found.add(new StateLocation.OfObject(object.whole));
      } else if (ref instanceof External external && external.type() == null) {
        found.add(StateLocation.of(external));
      }
      evaluation.inspect(() -> visit(ref));
    }
    return found;
  }

  private void enqueue(Value value) {
    for (Ref ref : value.refs()) {
      if (seen.add(ref)) {
        queue.addLast(ref);
      }
    }
  }

  private void visit(Ref ref) {
    if (ref instanceof Namespace namespace) {
      enqueue(evaluation.imports.allExports(namespace.module()));
    } else if (ref instanceof HeapObject object) {
      for (Cell cell : object.properties.values()) {
        enqueue(evaluation.heap.read(cell));
      }
      enqueue(evaluation.heap.read(object.rest));
      enqueue(evaluation.heap.read(object.held));
      if (object.bound != null) {
        enqueue(object.bound.target().or(object.bound.self()).or(object.bound.arguments().all()));
      }
      HeapObject.Closure closure = object.closure;
      if (closure != null && object.owner == evaluation) {
        for (Code mention : freeVariables.of(closure)) {
          boolean isObject = mention.is(Op.MEMBER) && !freeVariables.onlyReadsMember(mention);
          enqueue(
              evaluation.evaluator.evaluate(isObject ? mention.part(0) : mention, closure.frame()));
        }
      }
    }
  }
}
