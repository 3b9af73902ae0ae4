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
  private final Load load;
  private final Mentions mentions;
  private final Set<Ref> seen = new HashSet<>();
  private final Deque<Ref> queue = new ArrayDeque<>();

  Escapes(Load load, Mentions mentions) {
    this.load = load;
    this.mentions = mentions;
  }

  void follow() {
    // Getters that run meanwhile may add to the list.
    for (int i = 0; i < load.findings.escapes.size(); i++) {
      Findings.Escape escape = load.findings.escapes.get(i);
      add(escape.value());
      while (!queue.isEmpty()) {
        Ref ref = queue.removeFirst();
        load.findings.site = escape.site();
        load.inspect(() -> visit(ref));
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
      add(load.imports.allExports(namespace.module()));
    } else if (ref instanceof Accessor accessor) {
      add(accessor.getter().or(accessor.setter()));
    }
  }

  private void visit(HeapObject object) {
    for (Cell cell : object.properties.values()) {
      add(load.heap.read(cell));
    }
    add(load.heap.read(object.rest));
    add(load.heap.read(object.prototype));
    add(load.heap.read(object.held));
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
      for (Code mention : mentions.of(closure)) {
        follow(mention, closure.frame());
      }
    }
  }

  private void follow(Code mention, Frame frame) {
    if (!mention.is(Op.MEMBER)) {
      add(load.evaluator.evaluate(mention, frame));
      return;
    }
    for (Ref ref : load.evaluator.evaluate(mention.part(0), frame).refs()) {
      add(ref instanceof Namespace ? load.reads.get(ref, mention.part(1).text()) : Value.of(ref));
    }
  }
}
