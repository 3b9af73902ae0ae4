package dev.decant.graph.effects;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a function of the language that no signature describes well enough, since it matters
 * where each value goes.
 */
final class GlobalFunctions {
  private final Load load;
  private final Value self;
  private final Arguments arguments;
  private final Value first;
  private final Value second;

  GlobalFunctions(Load load, Value self, Arguments arguments) {
    this.load = load;
    this.self = self;
    this.arguments = arguments;
    first = arguments.get(0);
    second = arguments.get(1);
  }

  /** The result of calling the global with this path, or null if it is none of these. */
  @Nullable Value call(String path) {
    if (path.startsWith("Object.") || path.startsWith("Reflect.")) {
      return reflect(path);
    }
    if (isCalledOnSubclass(path)) {
      return null;
    }
    Heap heap = load.heap;
    return switch (path) {
      case "Object" -> first.mayBePrimitive() ? first.or(heap.plain()) : first;
      case "Array", "Array.of" -> heap.array(arguments.all().widened());
      case "Array.from",
          "Uint8Array.from",
          "Uint16Array.from",
          "Uint32Array.from",
          "Int32Array.from",
          "Float32Array.from",
          "Float64Array.from" ->
          heap.array(mapElements());
      case "Int8Array",
          "Uint8Array",
          "Uint8ClampedArray",
          "Int16Array",
          "Uint16Array",
          "Int32Array",
          "Uint32Array",
          "Float32Array",
          "Float64Array",
          "BigInt64Array",
          "BigUint64Array" ->
          view(heap.array(Value.ANY_PRIMITIVE));
      case "Buffer.from" -> view(heap.product(load.loads.libraries.builtIn("Buffer"), Value.NONE));
      case "Map", "WeakMap" -> map();
      case "Set", "WeakSet" -> heap.collection(HeapObject.Kind.SET, elementsOf(first));
      case "Promise" -> promise();
      case "Promise.resolve" -> promiseOf(first);
      case "Promise.all", "Promise.race", "Promise.any" -> {
        Value results = load.coercion.resolve(elementsOf(first));
        yield promiseOf(results.or(heap.array(results)));
      }
      case "Proxy" -> load.proxies.make(first, second);
      case "RegExp" -> {
        load.coercion.convert(arguments.all());
        boolean hasNoFlags = second.isNullish() && first.refs().isEmpty();
        yield load.externals.regExp(hasNoFlags ? "" : second.asKey());
      }
      case "JSON.parse" -> second.refs().isEmpty() ? parse() : null;
      case "JSON.stringify" -> stringify();
      // The old way to the global object.
      case "Function" ->
          "return this".equals(first.asKey())
              ? heap.bind(
                  load.externals.global("Object"),
                  Value.UNDEFINED,
                  Arguments.of(Value.of(load.externals.globalObject())))
              : null;
      default -> null;
    };
  }

  /** {@code List.of(1)} constructs a List. */
  private boolean isCalledOnSubclass(String path) {
    for (Ref ref : self.refs()) {
      if (ref instanceof HeapObject object && object.closure != null && path.contains(".")) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Value reflect(String path) {
    Heap heap = load.heap;
    PropertyReads reads = load.reads;
    Descriptors descriptors = new Descriptors(load);
    return switch (path) {
      case "Object.assign" -> load.writes.assign(first, arguments.from(1).all());
      case "Object.freeze", "Object.seal", "Object.preventExtensions" -> freeze();
      case "Object.create" -> descriptors.defineAll(create(), second);
      case "Object.defineProperty", "Reflect.defineProperty" ->
          descriptors.define(first, key(), arguments.get(2));
      case "Object.defineProperties" -> descriptors.defineAll(first, second);
      case "Object.getPrototypeOf", "Reflect.getPrototypeOf" -> reads.prototypeOf(first).widened();
      case "Object.setPrototypeOf", "Reflect.setPrototypeOf" -> {
        load.writes.setPrototype(first, second);
        yield first;
      }
      case "Object.keys",
          "Object.getOwnPropertyNames",
          "Object.getOwnPropertySymbols",
          "Reflect.ownKeys" -> {
        reads.keys(first);
        yield heap.array(Value.ANY_PRIMITIVE);
      }
      case "Object.hasOwn",
          "Reflect.has",
          "Object.isFrozen",
          "Object.isSealed",
          "Object.isExtensible" -> {
        load.coercion.convert(second);
        reads.keys(first);
        yield Value.ANY_PRIMITIVE;
      }
      case "Object.values" -> heap.array(reads.contents(first));
      case "Object.entries" ->
          heap.array(heap.tuple(List.of(Value.ANY_PRIMITIVE, reads.contents(first).widened())));
      case "Object.fromEntries" -> {
        Value entries = elementsOf(first);
        load.coercion.convert(reads.element(entries, 0));
        yield heap.record(reads.element(entries, 1));
      }
      case "Object.groupBy" -> {
        load.coercion.convert(mapElements());
        yield heap.record(heap.array(elementsOf(first)));
      }
      case "Object.getOwnPropertyDescriptor", "Reflect.getOwnPropertyDescriptor" ->
          descriptors.of(first, key()).widened();
      case "Object.getOwnPropertyDescriptors" -> heap.record(descriptors.of(first, null));
      case "Reflect.get" -> reads.get(first, key());
      case "Reflect.set", "Reflect.deleteProperty" ->
          load.writes.set(first.or(arguments.from(3).all()), key(), arguments.get(2)).widened();
      case "Reflect.apply" ->
          load.calls.callBack(first, second, Arguments.each(elementsOf(arguments.get(2))));
      case "Reflect.construct" ->
          load.calls.call(
              first, Value.UNDEFINED, Arguments.each(elementsOf(second)), Calls.Site.CONSTRUCTION);
      default -> null;
    };
  }

  private @Nullable String key() {
    return load.coercion.key(second);
  }

  private Value elementsOf(Value iterable) {
    return iterable.isNullish() ? Value.NONE : load.iteration.elements(iterable);
  }

  private Value mapElements() {
    Value elements = elementsOf(first).widened();
    if (second.refs().isEmpty()) {
      return elements;
    }
    Arguments passed = Arguments.of(elements, Value.ANY_PRIMITIVE);
    Value results = load.loops.repeat(() -> load.calls.callBack(second, arguments.get(2), passed));
    return second.mayBePrimitive() ? results.or(elements) : results;
  }

  /** A view shares the bytes of the buffer that it is given, and copies anything else. */
  private Value view(Value copy) {
    load.coercion.convert(elementsOf(first).or(arguments.from(1).all()));
    Value result = copy;
    for (Ref ref : first.refs()) {
      if (!(ref instanceof HeapObject object)
          || (object.kind == HeapObject.Kind.OPAQUE && object.owner != load)) {
        result = result.or(Value.of(ref));
      }
    }
    return result;
  }

  private Value map() {
    HeapObject map = load.heap.make(HeapObject.Kind.MAP);
    Value entries = elementsOf(first);
    if (!entries.isNone()) {
      map.held.value = load.reads.element(entries, 0);
      map.rest.value = load.reads.element(entries, 1);
    }
    return Value.of(map);
  }

  private Value promise() {
    Value results = load.heap.array(Value.ANY_PRIMITIVE);
    Value resolve = load.heap.bind(Prototype.ARRAY.method("push"), results, Arguments.of());
    // A rejection that nothing handles ends the program.
    load.calls.callBack(first, Value.UNDEFINED, Arguments.of(resolve, load.heap.unknown()));
    return promiseOf(load.reads.contents(results));
  }

  private Value promiseOf(Value value) {
    return load.heap.collection(HeapObject.Kind.PROMISE, load.coercion.resolve(value));
  }

  private Value parse() {
    load.coercion.convert(first);
    return Value.of(load.heap.make(HeapObject.Kind.DATA)).widened();
  }

  private Value stringify() {
    Value parts = LibraryCall.readDeeply(load, first);
    Value replaced = load.coercion.callHook(parts, "toJSON", Arguments.of(Value.ANY_PRIMITIVE));
    if (!second.refs().isEmpty()) {
      replaced =
          replaced.or(
              load.loops.repeat(() -> load.calls.callBack(second, parts, Arguments.each(parts))));
    }
    LibraryCall.readDeeply(load, replaced);
    return Value.ANY_PRIMITIVE;
  }

  private Value freeze() {
    for (Ref ref : first.refs()) {
      if (ref instanceof HeapObject object && object.owner == load) {
        object.frozen = true;
      } else if (!(ref instanceof HeapObject object && object.frozen)) {
        load.writes.change(Value.of(ref), null);
      }
    }
    return first;
  }

  private Value create() {
    Value object = load.heap.plain();
    if (!first.refs().isEmpty()) {
      load.writes.setPrototype(object, first);
    }
    return object;
  }
}
