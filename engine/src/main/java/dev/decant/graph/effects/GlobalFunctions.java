package dev.decant.graph.effects;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a function of the language that no signature describes well enough, since it matters
 * where each value goes.
 */
final class GlobalFunctions {
  private final Evaluation evaluation;
  private final Value self;
  private final Arguments arguments;
  private final Value first;
  private final Value second;

  GlobalFunctions(Evaluation evaluation, Value self, Arguments arguments) {
    this.evaluation = evaluation;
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
    Heap heap = evaluation.heap;
    return switch (path) {
      case "document.createElement" -> DetachedElements.create(heap, arguments);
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
      case "Buffer.from" ->
          view(heap.product(evaluation.evaluations.libraries.builtIn("Buffer"), Value.NONE));
      case "Map", "WeakMap" -> map();
      case "Set", "WeakSet" -> heap.collection(HeapObject.Kind.SET, elementsOf(first));
      case "Promise" -> promise();
      case "Promise.resolve" -> promiseOf(first);
      case "Promise.all", "Promise.race", "Promise.any" -> {
        Value results = evaluation.coercion.resolve(elementsOf(first));
        yield promiseOf(results.or(heap.array(results)));
      }
      case "Proxy" -> evaluation.proxies.make(first, second);
      case "RegExp" -> {
        evaluation.coercion.convert(arguments.all());
        boolean hasNoFlags = second.isNullish() && first.refs().isEmpty();
        yield evaluation.externals.regExp(hasNoFlags ? "" : second.asKey());
      }
      case "JSON.parse" -> second.refs().isEmpty() ? parse() : null;
      case "JSON.stringify" -> stringify();
      // The old way to the global object.
      case "Function" ->
          "return this".equals(first.asKey())
              ? heap.bind(
                  evaluation.externals.global("Object"),
                  Value.UNDEFINED,
                  Arguments.of(Value.of(evaluation.externals.globalObject())))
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
    Heap heap = evaluation.heap;
    PropertyReads reads = evaluation.reads;
    Descriptors descriptors = new Descriptors(evaluation);
    return switch (path) {
      case "Object.assign" -> evaluation.writes.assign(first, arguments.from(1).all());
      case "Object.freeze", "Object.seal", "Object.preventExtensions" -> freeze();
      case "Object.create" -> descriptors.defineAll(create(), second);
      case "Object.defineProperty", "Reflect.defineProperty" ->
          descriptors.define(first, key(), arguments.get(2));
      case "Object.defineProperties" -> descriptors.defineAll(first, second);
      case "Object.getPrototypeOf", "Reflect.getPrototypeOf" -> reads.prototypeOf(first).widened();
      case "Object.setPrototypeOf", "Reflect.setPrototypeOf" -> {
        evaluation.writes.setPrototype(first, second);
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
        evaluation.coercion.convert(second);
        reads.keys(first);
        yield Value.ANY_PRIMITIVE;
      }
      case "Object.values" -> heap.array(reads.contents(first));
      case "Object.entries" ->
          heap.array(heap.tuple(List.of(Value.ANY_PRIMITIVE, reads.contents(first).widened())));
      case "Object.fromEntries" -> {
        Value entries = elementsOf(first);
        evaluation.coercion.convert(reads.element(entries, 0));
        yield heap.record(reads.element(entries, 1));
      }
      case "Object.groupBy" -> {
        evaluation.coercion.convert(mapElements());
        yield heap.record(heap.array(elementsOf(first)));
      }
      case "Object.getOwnPropertyDescriptor", "Reflect.getOwnPropertyDescriptor" ->
          descriptors.of(first, key()).widened();
      case "Object.getOwnPropertyDescriptors" -> heap.record(descriptors.of(first, null));
      case "Reflect.get" -> reads.get(first, key());
      case "Reflect.set", "Reflect.deleteProperty" ->
          evaluation
              .writes
              .set(first.or(arguments.from(3).all()), key(), arguments.get(2))
              .widened();
      case "Reflect.apply" ->
          evaluation.calls.callBack(first, second, Arguments.each(elementsOf(arguments.get(2))));
      case "Reflect.construct" ->
          evaluation.calls.call(
              first, Value.UNDEFINED, Arguments.each(elementsOf(second)), Calls.Site.CONSTRUCTION);
      default -> null;
    };
  }

  private @Nullable String key() {
    return evaluation.coercion.key(second);
  }

  private Value elementsOf(Value iterable) {
    return iterable.isNullish() ? Value.NONE : evaluation.iteration.elements(iterable);
  }

  private Value mapElements() {
    Value elements = elementsOf(first).widened();
    if (second.refs().isEmpty()) {
      return elements;
    }
    Arguments passed = Arguments.of(elements, Value.ANY_PRIMITIVE);
    Value results =
        evaluation.loops.repeat(() -> evaluation.calls.callBack(second, arguments.get(2), passed));
    return second.mayBePrimitive() ? results.or(elements) : results;
  }

  /** A view shares the bytes of the buffer that it is given, and copies anything else. */
  private Value view(Value copy) {
    evaluation.coercion.convert(elementsOf(first).or(arguments.from(1).all()));
    Value result = copy;
    for (Ref ref : first.refs()) {
      if (!(ref instanceof HeapObject object)
          || (object.kind == HeapObject.Kind.OPAQUE && object.owner != evaluation)) {
        result = result.or(Value.of(ref));
      }
    }
    return result;
  }

  private Value map() {
    HeapObject map = evaluation.heap.make(HeapObject.Kind.MAP);
    Value entries = elementsOf(first);
    if (!entries.isNone()) {
      map.held.value = evaluation.reads.element(entries, 0);
      map.rest.value = evaluation.reads.element(entries, 1);
    }
    return Value.of(map);
  }

  private Value promise() {
    Value results = evaluation.heap.array(Value.ANY_PRIMITIVE);
    Value resolve = evaluation.heap.bind(Prototype.ARRAY.method("push"), results, Arguments.of());
    // A rejection that nothing handles ends the program.
    evaluation.calls.callBack(
        first, Value.UNDEFINED, Arguments.of(resolve, evaluation.heap.unknown()));
    return promiseOf(evaluation.reads.contents(results));
  }

  private Value promiseOf(Value value) {
    return evaluation.heap.collection(HeapObject.Kind.PROMISE, evaluation.coercion.resolve(value));
  }

  private Value parse() {
    evaluation.coercion.convert(first);
    return Value.of(evaluation.heap.make(HeapObject.Kind.DATA)).widened();
  }

  private Value stringify() {
    Value parts = LibraryCall.readDeeply(evaluation, first);
    Value replaced =
        evaluation.coercion.callHook(parts, "toJSON", Arguments.of(Value.ANY_PRIMITIVE));
    if (!second.refs().isEmpty()) {
      replaced =
          replaced.or(
              evaluation.loops.repeat(
                  () -> evaluation.calls.callBack(second, parts, Arguments.each(parts))));
    }
    LibraryCall.readDeeply(evaluation, replaced);
    return Value.ANY_PRIMITIVE;
  }

  private Value freeze() {
    for (Ref ref : first.refs()) {
      if (ref instanceof HeapObject object && object.owner == evaluation) {
        object.frozen = true;
      } else if (!(ref instanceof HeapObject object && object.frozen)) {
        evaluation.writes.change(Value.of(ref), null);
      }
    }
    return first;
  }

  private Value create() {
    Value object = evaluation.heap.plain();
    if (!first.refs().isEmpty()) {
      evaluation.writes.setPrototype(object, first);
    }
    return object;
  }
}
