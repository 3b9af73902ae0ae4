package dev.decant.graph.effects;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proxy is its target, or an object on which each kind of access runs all traps of that kind. */
final class Proxies {
  private static final List<String> READ_TRAPS =
      List.of(
          "get", "has", "ownKeys", "getOwnPropertyDescriptor", "getPrototypeOf", "isExtensible");
  private static final List<String> WRITE_TRAPS =
      List.of("set", "defineProperty", "deleteProperty", "setPrototypeOf", "preventExtensions");
  private static final List<String> CALL_TRAPS = List.of("apply", "construct");

  private final Evaluation evaluation;

  Proxies(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Null if the handler's traps cannot be seen. */
  @Nullable Value make(Value target, Value handler) {
    for (Ref ref : handler.refs()) {
      if (!(ref instanceof HeapObject object) || object.isOpaque() || !object.rest.value.isNone()) {
        return null;
      }
    }
    HeapObject proxy = evaluation.heap.make(HeapObject.Kind.OPAQUE);
    proxy.handler = handler;
    proxy.held.value = target;
    return target.or(Value.of(proxy));
  }

  Value read(HeapObject proxy) {
    return run(proxy, READ_TRAPS, Value.ANY_PRIMITIVE, Value.of(proxy));
  }

  void write(HeapObject proxy, Value value) {
    run(proxy, WRITE_TRAPS, Value.ANY_PRIMITIVE, value);
  }

  Value call(HeapObject proxy, Value self, Arguments arguments) {
    Value list = evaluation.heap.array(arguments.all());
    // apply gets the arguments third, and construct second.
    return run(proxy, CALL_TRAPS, self.or(list), list);
  }

  private Value run(HeapObject proxy, List<String> traps, Value second, Value third) {
    Value results = Value.ANY_PRIMITIVE;
    for (String trap : traps) {
      results =
          results.or(
              evaluation.coercion.callHook(
                  proxy.handler, trap, Arguments.of(proxy.held.value, second, third)));
    }
    return results;
  }
}
