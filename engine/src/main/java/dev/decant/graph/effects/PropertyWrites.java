package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Method;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * ECMAScript's [[Set]] and [[DefineOwnProperty]] on abstract values. A write is an effect exactly
 * when its target is not the load's own.
 */
final class PropertyWrites {
  private final Evaluation evaluation;

  PropertyWrites(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Assigns to a property, which may run a setter. A null key stands for any. */
  Value set(Value target, @Nullable String key, Value value) {
    for (Ref ref : target.refs()) {
      if (ref instanceof HeapObject object
          && object.isElement
          && !DetachedElements.isInert(key, value)) {
        evaluation.findings.effect(
            Effect.Kind.OTHER, "sets " + (key == null ? "a property" : key) + " on an element");
        evaluation.calls.handOver(value);
      }
      if (ref instanceof HeapObject object && !evaluation.stepLimit.abandonsCall()) {
        runSetters(object, key, value);
      }
    }
    if ("__proto__".equals(key)) {
      setPrototype(target, value);
    } else {
      // An assignment may be repeated or skipped, so nothing is concluded from what it stores.
      define(target, key, value.widened());
    }
    return target;
  }

  private void runSetters(HeapObject object, @Nullable String key, Value value) {
    if (!object.hasSetters && object.prototype.value.isNone() && object.owner == evaluation) {
      return;
    }
    for (Ref old :
        evaluation.reads.visible(object, key).or(evaluation.heap.read(object.rest)).refs()) {
      if (old instanceof Accessor accessor) {
        evaluation.calls.callBack(accessor.setter(), Value.of(object), Arguments.of(value));
      }
    }
  }

  void define(Value target, @Nullable String key, Value value) {
    for (HeapObject object : change(target, key)) {
      if (evaluation.stepLimit.abandonsCall()) {
        return;
      }
      if (!object.handler.isNone()) {
        evaluation.proxies.write(object, value);
      }
      evaluation.heap.store(object, key == null ? object.rest : object.property(key), value);
      if (object.owner == evaluation) {
        object.hasSetters |= value.hasAccessor();
        if (key != null) {
          SharedState.noteMethod(object, key, value);
        }
      }
    }
  }

  void setPrototype(Value target, Value prototype) {
    for (HeapObject object : change(target, null)) {
      evaluation.heap.store(object, object.prototype, prototype);
    }
  }

  /** Copies own properties, as a spread does. */
  void copy(Value source, Value target) {
    copy(source, target, /* assigns= */ false);
  }

  /** As {@code Object.assign}. */
  Value assign(Value target, Value sources) {
    change(target, null);
    copy(sources, target, /* assigns= */ true);
    return target;
  }

  private void copy(Value source, Value target, boolean assigns) {
    for (Ref ref : source.refs()) {
      if (ref instanceof HeapObject object && !object.isOpaque()) {
        evaluation.reads.noteRead(object, null);
        for (String key : new ArrayList<>(object.properties.keySet())) {
          put(
              target,
              key,
              evaluation.reads.throughGetters(evaluation.reads.own(object, key), object),
              assigns);
        }
        put(
            target,
            null,
            evaluation.reads.throughGetters(evaluation.heap.read(object.rest), object),
            assigns);
      } else {
        put(target, null, evaluation.reads.contents(Value.of(ref)), assigns);
      }
    }
  }

  private void put(Value target, @Nullable String key, Value value, boolean assigns) {
    if (value.isNone() || evaluation.stepLimit.abandonsCall()) {
      return;
    }
    if (assigns) {
      set(target, key, value);
    } else {
      define(target, key, value.widened());
    }
  }

  /** Notes a change to a value, and returns those of its objects whose contents are tracked. */
  List<HeapObject> change(Value target, @Nullable String key) {
    List<HeapObject> objects = new ArrayList<>(1);
    for (Ref ref : target.refs()) {
      evaluation.stepLimit.charge(1);
      if (ref instanceof HeapObject object) {
        objects.add(object);
        change(object, key);
      } else if (ref instanceof External external) {
        evaluation.sharedAccesses.write(external, key);
        String name = (key == null ? external : external.member(key)).describe();
        evaluation.findings.writes(
            external.isGlobal() ? Effect.Kind.WRITES_GLOBAL : Effect.Kind.WRITES_IMPORT,
            name,
            null);
      } else if (ref instanceof Namespace namespace) {
        evaluation.sharedAccesses.writeExports(namespace.module());
        evaluation.findings.writes(
            Effect.Kind.WRITES_IMPORT,
            "the exports of " + Paths.name(namespace.module().path()),
            null);
      } else if (ref instanceof Method method) {
        evaluation.findings.writes(
            Effect.Kind.WRITES_GLOBAL, "the built-in method " + method.name(), null);
      }
    }
    return objects;
  }

  private void change(HeapObject object, @Nullable String key) {
    Evaluation owner = object.owner;
    if (owner != evaluation) {
      evaluation.sharedAccesses.write(object, key);
      String member = key == null || object.name.isEmpty() ? "" : "." + key;
      evaluation.findings.writes(
          Effect.Kind.WRITES_IMPORT,
          object.describe() + member,
          owner == null ? null : owner.module);
    } else if (object.tuple != null) {
      object.tuple = null;
      evaluation.loops.noteGrowth(object.born, Value.NONE, Value.ANY_PRIMITIVE);
    }
  }
}
