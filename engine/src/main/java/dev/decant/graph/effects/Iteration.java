package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
import java.util.List;

/** ECMAScript's iteration protocol (7.4) on abstract values. */
final class Iteration {
  private static final String ITERATOR = "Symbol.iterator";

  private final Evaluation evaluation;

  Iteration(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** What iterating gives. An object that is not iterable is taken as one that is like an array. */
  Value elements(Value iterable) {
    Value.Union result = new Value.Union();
    for (Ref ref : iterable.refs()) {
      result.add(elements(ref));
    }
    return (iterable.mayBePrimitive() ? result.add(Value.ANY_PRIMITIVE) : result).value();
  }

  /** What an array pattern takes from one place. */
  Value element(Value iterable, int index) {
    Value.Union result = new Value.Union();
    for (Ref ref : iterable.refs()) {
      Value exact = evaluation.reads.tupleElement(ref, index);
      result.add(exact != null ? exact : elements(ref));
    }
    return result.value().widened();
  }

  private Value elements(Ref ref) {
    if (ref instanceof External external) {
      Value opened = evaluation.externals.open(external);
      return opened != null ? elements(opened) : evaluation.reads.get(ref, null);
    }
    if (!(ref instanceof HeapObject object)) {
      return evaluation.reads.get(ref, null);
    }
    if (!evaluation.reads.visible(object, ITERATOR).refs().isEmpty()) {
      return drain(evaluation.coercion.callHook(Value.of(object), ITERATOR, Arguments.of()));
    }
    return switch (object.kind) {
      case MAP -> entries(object);
      case ITERATOR -> advance(object);
      // An instance of a class that extends Map has keys too.
      case PLAIN ->
          object.held.value.isNone() ? evaluation.reads.contents(object) : entries(object);
      default -> evaluation.reads.contents(object);
    };
  }

  /** The pairs of a map. */
  Value entries(HeapObject map) {
    Value values = evaluation.reads.contents(map);
    return values.isNone()
        ? values
        : evaluation.heap.tuple(
            List.of(evaluation.heap.read(map.held).widened(), values.widened()));
  }

  /** Takes a step with a built-in iterator or a generator, which changes it. */
  Value advance(HeapObject iterator) {
    evaluation.writes.change(Value.of(iterator), null);
    return evaluation.heap.read(iterator.rest).or(evaluation.functions.resume(iterator));
  }

  private Value drain(Value iterator) {
    Value elements = Value.NONE;
    for (Ref ref : iterator.refs()) {
      if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.ITERATOR) {
        elements = elements.or(advance(object));
      } else {
        elements = elements.or(evaluation.loops.repeat(() -> step(Value.of(ref))));
        evaluation.coercion.callHook(Value.of(ref), "return", Arguments.of());
      }
    }
    return elements;
  }

  private Value step(Value iterator) {
    Value result =
        evaluation.calls.callBack(evaluation.reads.get(iterator, "next"), iterator, Arguments.of());
    evaluation.reads.get(result, "done");
    return evaluation.reads.get(result, "value");
  }
}
