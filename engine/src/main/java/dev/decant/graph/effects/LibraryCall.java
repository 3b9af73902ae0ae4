package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.graph.effects.library.Signature;
import dev.decant.graph.effects.library.Signature.ArgumentUse;
import java.util.List;

/** One call of a listed function, which does to its arguments what its signature says. */
final class LibraryCall {
  private final Evaluation evaluation;
  private final Signature signature;
  private final Value self;
  private final Arguments arguments;
  private Value callbackResults = Value.NONE;

  LibraryCall(Evaluation evaluation, Signature signature, Value self, Arguments arguments) {
    this.evaluation = evaluation;
    this.signature = signature;
    this.self = self;
    this.arguments = arguments;
  }

  Value make(Findings.Call description) {
    if (signature.hasEffect()) {
      evaluation.findings.effect(Effect.Kind.CALL, description);
    }
    if (signature.writesReceiver()) {
      for (HeapObject object : evaluation.writes.change(self, null)) {
        evaluation.heap.store(object, object.held, arguments.all());
      }
    }
    int count = arguments.fixed().size();
    for (int i = 0; i < count; i++) {
      use(arguments.get(i), signature.argument(i), i);
    }
    // After a spread, any argument may be in any place.
    for (int i = count;
        !arguments.more().isNone() && (i == count || i < signature.arguments().size());
        i++) {
      use(arguments.more(), signature.argument(i), i);
    }
    return result();
  }

  private void use(Value argument, ArgumentUse use, int index) {
    if (argument.refs().isEmpty()) {
      return;
    }
    switch (use) {
      case KEEPS -> {}
      case CONVERTS -> evaluation.coercion.convert(argument);
      case READS -> evaluation.coercion.convert(readDeeply(evaluation, argument));
      case CALLS -> {
        readDeeply(evaluation, argument);
        callBack(argument, index);
      }
      case CALLS_ALL -> callBack(readDeeply(evaluation, argument), index);
      case WRITES -> write(argument, index);
    }
  }

  /** Reads plain data at any depth, and returns the value with all that is inside it. */
  static Value readDeeply(Evaluation evaluation, Value value) {
    Value.Union parts = new Value.Union().add(value.widened());
    // The union's list grows while it is walked.
    List<Ref> found = parts.value().refs();
    for (int i = 0; i < found.size() && !evaluation.stepLimit.abandonsCall(); i++) {
      if (!(found.get(i) instanceof HeapObject object)) {
        Ref ref = found.get(i);
        if (ref instanceof Namespace) {
          parts.add(evaluation.reads.get(ref, null));
        } else {
          evaluation.reads.keys(Value.of(ref));
        }
      } else if (object.kind == HeapObject.Kind.OPAQUE && object.handler.isNone()) {
        evaluation.reads.keys(Value.of(object));
      } else if (object.kind != HeapObject.Kind.FUNCTION) {
        parts.add(evaluation.reads.contents(object));
        if (object.kind == HeapObject.Kind.MAP) {
          parts.add(evaluation.heap.read(object.held));
        }
      }
    }
    return parts.value();
  }

  private Value otherArguments(int index) {
    Value others = arguments.more();
    for (int i = 0; i < arguments.fixed().size(); i++) {
      others = i == index ? others : others.or(arguments.get(i));
    }
    return others;
  }

  private void callBack(Value callbacks, int index) {
    Value others = otherArguments(index);
    Value passed =
        signature.passes() != null
            ? evaluation.heap.product(signature.passes(), others)
            : others.isNone() ? evaluation.heap.unknown() : partsOf(others);
    callbackResults =
        callbackResults.or(
            evaluation.loops.repeat(
                () ->
                    evaluation.calls.callBack(callbacks, Value.UNDEFINED, Arguments.each(passed))));
  }

  private void write(Value target, int index) {
    Value added = evaluation.reads.contents(otherArguments(index));
    for (HeapObject object : evaluation.writes.change(readDeeply(evaluation, target), null)) {
      // A class is given metadata, which its own code does not read as a property.
      boolean isClass =
          object.kind == HeapObject.Kind.FUNCTION || object.properties.containsKey("constructor");
      evaluation.heap.store(object, isClass ? object.held : object.rest, added.widened());
    }
  }

  /** The value and all that may be inside it, also where that cannot be seen. */
  private Value partsOf(Value value) {
    Value parts = readDeeply(evaluation, value);
    Value.Union all = new Value.Union().add(parts);
    for (Ref ref : parts.refs()) {
      if (ref instanceof External || (ref instanceof HeapObject object && object.isCallable())) {
        all.add(evaluation.reads.contents(Value.of(ref)));
      }
    }
    return all.value();
  }

  private Value result() {
    Heap heap = evaluation.heap;
    Value inputs = arguments.all().or(callbackResults);
    return switch (signature.returns()) {
      case PRIMITIVE -> Value.ANY_PRIMITIVE;
      case OBJECT, TYPED -> heap.product(signature.returnType(), inputs.or(receiver()));
      case DATA -> Value.of(heap.make(HeapObject.Kind.DATA)).widened();
      case ARRAY -> nestedArrays(partsOf(inputs));
      case RECORD -> {
        Value parts = partsOf(inputs);
        yield heap.record(parts.or(nestedArrays(parts)));
      }
      case ARGUMENT -> arguments.get(0).widened();
      case RECEIVER -> self;
      case PART -> partsOf(inputs);
      case SHARED, SHARED_TYPED -> {
        HeapObject shared = HeapObject.unknown(new Cell());
        shared.held.value = inputs.or(receiver());
        shared.type = signature.returnType();
        yield Value.of(shared);
      }
    };
  }

  /** The receiver, if it is one that the result may lead back to. */
  private Value receiver() {
    Value.Union objects = new Value.Union();
    for (Ref ref : self.refs()) {
      if (ref instanceof HeapObject) {
        objects.add(ref);
      }
    }
    return objects.value();
  }

  /** An array of these values and of more such arrays, as grouping gives. */
  private Value nestedArrays(Value parts) {
    HeapObject array = evaluation.heap.make(HeapObject.Kind.ARRAY);
    array.rest.value = parts.or(Value.of(array));
    return Value.of(array);
  }
}
