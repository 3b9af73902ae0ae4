package dev.decant.graph.effects;

import java.util.List;

/** One call of a method of {@code Array.prototype} (ECMAScript 23.1.3), or of a typed array's. */
final class ArrayMethods {
  private final Evaluation evaluation;
  private final Value self;
  private final Arguments arguments;

  ArrayMethods(Evaluation evaluation, Value self, Arguments arguments) {
    this.evaluation = evaluation;
    this.self = self;
    this.arguments = arguments;
  }

  Value call(String name) {
    constructSpecies();
    Heap heap = evaluation.heap;
    return switch (name) {
      case "push", "unshift" -> add(arguments.all(), Value.ANY_PRIMITIVE);
      case "set" -> add(evaluation.iteration.elements(arguments.get(0)), Value.UNDEFINED);
      case "fill" -> withIndexes(1, add(arguments.get(0), self));
      case "reverse", "copyWithin" -> withIndexes(0, add(Value.NONE, self));
      case "pop", "shift" -> add(Value.NONE, elements().widened());
      case "splice" -> withLeadingIndexes(2, add(arguments.from(2).all(), heap.array(elements())));
      case "sort" -> add(Value.NONE, sort(self));
      case "toSorted" -> sort(heap.array(elements()));
      case "at" -> withIndexes(0, elements().widened());
      case "subarray" -> withIndexes(0, self);
      case "slice", "toReversed" -> withIndexes(0, heap.array(elements()));
      case "with" -> withLeadingIndexes(1, heap.array(elements().or(arguments.get(1))));
      case "toSpliced" -> withLeadingIndexes(2, heap.array(elements().or(arguments.from(2).all())));
      case "concat" -> heap.array(elements().or(flattened(arguments.all())));
      case "flat" -> withIndexes(0, heap.array(flatten(elements())));
      case "includes", "indexOf", "lastIndexOf" -> {
        evaluation.reads.contents(self);
        yield withIndexes(1, Value.ANY_PRIMITIVE);
      }
      case "join" -> {
        evaluation.coercion.convert(elements().or(arguments.all()));
        yield Value.ANY_PRIMITIVE;
      }
      case "keys" -> {
        evaluation.reads.keys(self);
        yield iterator(Value.ANY_PRIMITIVE);
      }
      case "entries" -> iterator(heap.tuple(List.of(Value.ANY_PRIMITIVE, elements())));
      case "values", "Symbol.iterator" -> iterator(elements());
      case "map" -> heap.array(callBack());
      case "flatMap" -> heap.array(flattened(callBack()));
      case "reduce", "reduceRight" -> reduce();
      default -> search(name);
    };
  }

  /** Methods that make an array make one of the receiver's class (ArraySpeciesCreate). */
  private void constructSpecies() {
    for (Ref ref : self.refs()) {
      if (ref instanceof HeapObject object && !evaluation.functions.isConstructing(object)) {
        Value type = evaluation.reads.visible(object, "constructor");
        if (!type.refs().isEmpty()) {
          evaluation.calls.call(
              type, Value.UNDEFINED, Arguments.of(Value.ANY_PRIMITIVE), Calls.Site.CONSTRUCTION);
        }
      }
    }
  }

  private Value elements() {
    return evaluation.reads.contents(self);
  }

  private Value add(Value added, Value result) {
    evaluation.writes.define(self, null, added.isNone() ? added : added.widened());
    return result;
  }

  /** Gives the result, once the arguments from {@code first} on have been turned into numbers. */
  private Value withIndexes(int first, Value result) {
    evaluation.coercion.convert(arguments.from(first).all());
    return result;
  }

  private Value withLeadingIndexes(int count, Value result) {
    for (int i = 0; i < count; i++) {
      evaluation.coercion.convert(arguments.get(i));
    }
    return result;
  }

  /** The methods that only ask their callback about each element. */
  private Value search(String name) {
    callBack();
    return switch (name) {
      case "filter" -> evaluation.heap.array(elements());
      case "find", "findLast" -> elements().widened();
      default -> Value.ANY_PRIMITIVE;
    };
  }

  private Value iterator(Value elements) {
    return evaluation.heap.collection(HeapObject.Kind.ITERATOR, elements);
  }

  private Value sort(Value result) {
    if (arguments.get(0).refs().isEmpty()) {
      evaluation.coercion.convert(elements());
    } else if (!isEmpty()) {
      evaluation.loops.repeat(
          () ->
              evaluation.calls.callBack(
                  arguments.get(0), Value.UNDEFINED, Arguments.each(elements())));
    }
    return result;
  }

  /** Whether it surely has no element, so that no callback is called. */
  private boolean isEmpty() {
    for (Ref ref : self.refs()) {
      if (!(ref instanceof HeapObject object) || object.owner != evaluation) {
        return false;
      }
    }
    return !evaluation.calls.calledUnknownCode() && elements().isNone();
  }

  private Value callBack() {
    if (isEmpty()) {
      return Value.NONE;
    }
    return evaluation.loops.repeat(
        () ->
            evaluation.calls.callBack(
                arguments.get(0),
                arguments.get(1),
                Arguments.of(elements().widened(), Value.ANY_PRIMITIVE, self)));
  }

  private Value reduce() {
    Cell total = new Cell();
    int born = evaluation.loops.tick();
    total.value =
        (arguments.fixed().size() > 1 ? arguments.get(1) : elements().or(arguments.more()))
            .widened();
    if (!isEmpty()) {
      evaluation.loops.repeat(
          () -> {
            Arguments passed =
                Arguments.of(total.value, elements().widened(), Value.ANY_PRIMITIVE, self);
            evaluation.heap.storeOwn(
                born, total, evaluation.calls.callBack(arguments.get(0), Value.UNDEFINED, passed));
            return Value.NONE;
          });
    }
    return total.value;
  }

  /** The values, with each that may be an array giving its elements. */
  private Value flattened(Value values) {
    Value.Union all = new Value.Union().add(values.primitivePart());
    for (Ref ref : values.refs()) {
      boolean isArray = ref instanceof HeapObject object && object.kind == HeapObject.Kind.ARRAY;
      if (!isArray) {
        all.add(ref);
      }
      if (isArray || !(ref instanceof HeapObject object) || object.isOpaque()) {
        all.add(evaluation.reads.contents(Value.of(ref)));
      }
    }
    return all.value();
  }

  /** As {@code flat} gives them, to the depth that its argument may name. */
  private Value flatten(Value elements) {
    Value all = flattened(elements);
    for (int size = -1;
        !arguments.all().isNone() && all.refs().size() > size && evaluation.stepLimit.spend(); ) {
      size = all.refs().size();
      all = all.or(flattened(all));
    }
    return all;
  }
}
