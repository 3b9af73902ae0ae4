package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** ECMAScript's property descriptors (6.2.6), as {@code Object.defineProperty} takes them. */
final class Descriptors {
  private final Evaluation evaluation;

  Descriptors(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** The descriptor of an own property; a null key stands for any. */
  Value of(Value target, @Nullable String key) {
    evaluation.reads.keys(target);
    Value found = Value.NONE;
    for (Ref ref : target.refs()) {
      found =
          found.or(
              ref instanceof HeapObject object && !object.isOpaque()
                  ? evaluation.reads.visible(object, key).or(evaluation.heap.read(object.rest))
                  : evaluation.reads.get(ref, key));
    }
    return describing(found);
  }

  /** A descriptor for a property that holds this, with its getters not run. */
  Value describing(Value property) {
    HeapObject descriptor = evaluation.heap.make(HeapObject.Kind.PLAIN);
    descriptor.rest.value = Value.ANY_PRIMITIVE;
    for (Ref ref : property.refs()) {
      if (ref instanceof Accessor accessor) {
        evaluation.heap.store(descriptor, descriptor.property("get"), accessor.getter().widened());
        evaluation.heap.store(descriptor, descriptor.property("set"), accessor.setter().widened());
      } else {
        evaluation.heap.store(descriptor, descriptor.property("value"), Value.of(ref).widened());
      }
    }
    return Value.of(descriptor);
  }

  /** What a property that is defined by this descriptor holds. */
  Value described(Value descriptor) {
    Value value = evaluation.reads.get(descriptor, "value").widened();
    Value getter = evaluation.reads.get(descriptor, "get");
    Value setter = evaluation.reads.get(descriptor, "set");
    boolean isAccessor = !getter.refs().isEmpty() || !setter.refs().isEmpty();
    return isAccessor ? value.or(Value.of(new Accessor(getter, setter))) : value;
  }

  Value define(Value target, @Nullable String key, Value descriptor) {
    evaluation.writes.define(target, key, described(descriptor));
    return target;
  }

  Value defineAll(Value target, Value descriptors) {
    for (Ref ref : descriptors.refs()) {
      if (ref instanceof HeapObject object && !object.isOpaque() && object.rest.value.isNone()) {
        for (String key : new ArrayList<>(object.properties.keySet())) {
          define(target, key, evaluation.reads.get(object, key));
        }
      } else {
        define(target, null, evaluation.reads.get(ref, null));
      }
    }
    return target;
  }
}
