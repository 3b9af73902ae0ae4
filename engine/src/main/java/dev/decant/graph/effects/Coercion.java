package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods that the language calls by itself, as ECMAScript's ToPrimitive does (7.1.1). */
final class Coercion {
  private static final List<String> CONVERTERS =
      List.of("Symbol.toPrimitive", "toString", "valueOf", "Symbol.toStringTag");

  private final Evaluation evaluation;

  Coercion(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Turns a value into a primitive. */
  void convert(Value value) {
    if (!value.refs().isEmpty()) {
      convert(value, new HashSet<>());
    }
  }

  private void convert(Value value, Set<Ref> seen) {
    for (Ref ref : value.refs()) {
      if (ref instanceof External external) {
        evaluation.sharedAccesses.read(external, null);
      } else if (ref instanceof HeapObject object
          && seen.add(object)
          && evaluation.stepLimit.enter()) {
        for (String converter : CONVERTERS) {
          callHook(object, converter, Arguments.of(Value.ANY_PRIMITIVE));
        }
        if (object.kind == HeapObject.Kind.ARRAY) {
          convert(evaluation.reads.contents(object), seen);
        } else if (object.isOpaque()) {
          evaluation.reads.keys(Value.of(object));
        }
        evaluation.stepLimit.leave();
      }
    }
  }

  /** The property that a value names, or null if that is not known. */
  @Nullable String key(Value value) {
    String key = value.asKey();
    if (key == null) {
      convert(value);
    }
    return key;
  }

  /** Calls the method of this name on those objects that are seen to have one. */
  Value callHook(Value value, String name, Arguments arguments) {
    Value results = Value.NONE;
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object) {
        results = results.or(callHook(object, name, arguments));
      }
    }
    return results;
  }

  private Value callHook(HeapObject object, String name, Arguments arguments) {
    Value hook = evaluation.reads.throughGetters(evaluation.reads.visible(object, name), object);
    return hook.refs().isEmpty()
        ? Value.NONE
        : evaluation.calls.callBack(hook, Value.of(object), arguments);
  }

  /** What a promise that is resolved with this value comes to hold (27.2.1.3.2). */
  Value resolve(Value value) {
    Value result = value;
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.PROMISE) {
        result = result.or(evaluation.heap.read(object.rest));
      } else if (ref instanceof HeapObject object
          && !evaluation.reads.visible(object, "then").refs().isEmpty()) {
        callHook(object, "then", Arguments.each(evaluation.heap.unknown()));
        evaluation.findings.defers();
      }
    }
    return result.widened();
  }
}
