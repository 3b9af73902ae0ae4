package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.graph.effects.Ref.Bound;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Method;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** The built-in functions that read, write or call what they are given. */
final class Reflection {
  private final Load load;

  Reflection(Load load) {
    this.load = load;
  }

  /** The result of calling the global with this path, or null if it is none of these. */
  @Nullable Value call(String path, Arguments arguments) {
    Heap heap = load.heap;
    Value first = arguments.get(0);
    Value second = arguments.get(1);
    return switch (path) {
      case "Object" -> first.mayBePrimitive() ? first.or(plain()) : first;
      case "Object.assign" -> assign(first, arguments.from(1).all());
      case "Object.freeze", "Object.seal", "Object.preventExtensions" -> freeze(first);
      case "Object.create" -> defineAll(create(first), second);
      case "Object.defineProperty", "Reflect.defineProperty" ->
          define(first, second.asKey(), arguments.get(2));
      case "Object.defineProperties" -> defineAll(first, second);
      case "Object.getPrototypeOf", "Reflect.getPrototypeOf" -> heap.prototypeOf(first).widened();
      case "Object.setPrototypeOf", "Reflect.setPrototypeOf" -> {
        heap.setPrototype(first, second);
        yield first;
      }
      case "Object.keys",
          "Object.getOwnPropertyNames",
          "Object.getOwnPropertySymbols",
          "Reflect.ownKeys" -> {
        heap.readKeys(first);
        yield heap.collection(Value.ANY_PRIMITIVE);
      }
      case "Object.values" -> heap.collection(heap.contents(first));
      case "Object.entries" -> heap.collection(heap.collection(heap.contents(first).widened()));
      case "Object.fromEntries" -> set(plain(), null, heap.elements(heap.elements(first)));
      case "Object.getOwnPropertyDescriptor" -> set(plain(), null, heap.get(first, second.asKey()));
      case "Object.getOwnPropertyDescriptors" ->
          set(plain(), null, set(plain(), "value", heap.contents(first)));
      case "Array", "Array.of", "Promise.resolve", "WeakRef" ->
          heap.collection(arguments.all().widened());
      case "Map", "WeakMap" -> heap.collection(load.library.methods.flattened(elementsOf(first)));
      case "Set", "WeakSet" -> heap.collection(elementsOf(first));
      case "Promise" -> {
        Value promise = heap.collection(Value.ANY_PRIMITIVE);
        Value resolve = Value.of(new Bound(Value.of(new Method("push")), promise, Arguments.of()));
        load.calls.callBack(first, Value.UNDEFINED, Arguments.of(resolve, resolve));
        yield promise;
      }
      case "Proxy" -> proxy(first, second);
      case "Reflect.get" -> heap.get(first, second.asKey());
      case "Reflect.set", "Reflect.deleteProperty" -> set(first, second.asKey(), arguments.get(2));
      case "Reflect.apply" -> load.calls.callBack(first, second, spread(arguments.get(2)));
      case "Reflect.construct" ->
          load.calls.call(first, Value.UNDEFINED, spread(second), new Calls.Site(null, true));
      case "Function" -> "return this".equals(first.asKey()) ? globalGetter() : null;
      default -> null;
    };
  }

  Value plain() {
    return Value.of(load.heap.make(HeapObject.Kind.PLAIN));
  }

  private Value elementsOf(Value iterable) {
    return iterable.isNullish() ? Value.NONE : load.heap.elements(iterable);
  }

  Arguments spread(Value array) {
    return Arguments.each(load.heap.elements(array));
  }

  Value set(Value target, @Nullable String key, Value value) {
    load.heap.set(target, key, value);
    return target;
  }

  Value assign(Value target, Value sources) {
    load.heap.change(target, null);
    load.heap.copy(sources, target);
    return target;
  }

  private Value freeze(Value target) {
    for (Ref ref : target.refs()) {
      if (ref instanceof HeapObject object && object.owner == load) {
        object.frozen = true;
      } else if (!(ref instanceof HeapObject object && object.frozen)) {
        load.heap.change(Value.of(ref), null);
      }
    }
    return target;
  }

  private Value create(Value prototype) {
    Value object = plain();
    if (!prototype.refs().isEmpty()) {
      load.heap.setPrototype(object, prototype);
    }
    return object;
  }

  Value define(Value target, @Nullable String key, Value descriptor) {
    Value value = load.heap.get(descriptor, "value").widened();
    Value getter = load.heap.get(descriptor, "get");
    Value setter = load.heap.get(descriptor, "set");
    boolean accessor = !getter.refs().isEmpty() || !setter.refs().isEmpty();
    load.heap.define(
        target, key, accessor ? value.or(Value.of(new Accessor(getter, setter))) : value);
    return target;
  }

  private Value defineAll(Value target, Value descriptors) {
    for (Ref ref : descriptors.refs()) {
      if (ref instanceof HeapObject object && !object.isOpaque() && object.rest.value.isNone()) {
        for (String key : new ArrayList<>(object.properties.keySet())) {
          define(target, key, load.heap.get(object, key));
        }
      } else {
        define(target, null, load.heap.get(ref, null));
      }
    }
    return target;
  }

  /** The target, or an object whose every property runs the traps. */
  private Value proxy(Value target, Value handler) {
    Arguments passed = Arguments.of(target, Value.ANY_PRIMITIVE);
    Value get = Value.of(new Bound(load.heap.get(handler, "get"), handler, passed));
    Value set = Value.of(new Bound(load.heap.get(handler, "set"), handler, passed));
    HeapObject traps = load.heap.make(HeapObject.Kind.PLAIN);
    traps.rest.value = Value.of(new Accessor(get, set));
    Value proxy = target.or(Value.of(traps));
    Value apply = load.heap.get(handler, "apply").or(load.heap.get(handler, "construct"));
    return apply.refs().isEmpty()
        ? proxy
        : proxy.or(load.heap.product(HeapObject.Kind.OPAQUE, handler.or(target)));
  }

  /** {@code Function('return this')} is the old way to the global object. */
  private static Value globalGetter() {
    Arguments global = Arguments.of(Value.of(External.global("globalThis")));
    return Value.of(new Bound(Value.of(External.global("Object")), Value.UNDEFINED, global));
  }
}
