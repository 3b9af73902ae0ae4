package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Method;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Op;
import java.util.List;

/** The methods that {@link Prototype} lists, but for those of arrays. */
final class BuiltInMethods {
  /** What a string's method asks of a pattern that is an object. */
  private static final List<String> PATTERN_HOOKS =
      List.of("Symbol.match", "Symbol.matchAll", "Symbol.replace", "Symbol.search", "Symbol.split");

  private final Load load;

  BuiltInMethods(Load load) {
    this.load = load;
  }

  Value call(Method method, Value self, Arguments arguments, Calls.Site site) {
    String name = method.name();
    return switch (method.prototype()) {
      case OBJECT -> ofObject(name, self, arguments);
      case FUNCTION -> ofFunction(name, self, arguments, site);
      case PRIMITIVE -> ofPrimitive(name, self, arguments);
      case ARRAY -> new ArrayMethods(load, self, arguments).call(name);
      case MAP, SET, ITERATOR, PROMISE -> onEachReceiver(method, self, arguments, site);
    };
  }

  private Value onEachReceiver(Method method, Value self, Arguments arguments, Calls.Site site) {
    Value results = Value.NONE;
    for (Ref ref : self.refs()) {
      if (!(ref instanceof HeapObject object) || object.isOpaque()) {
        return load.calls.unknown(self, arguments, site.describe());
      }
      results =
          results.or(
              switch (method.prototype()) {
                case MAP -> ofMap(method.name(), object, arguments);
                case SET -> ofSet(method.name(), object, arguments);
                case ITERATOR -> ofIterator(method.name(), object);
                default -> ofPromise(object, arguments);
              });
    }
    return results;
  }

  private Value ofObject(String name, Value self, Arguments arguments) {
    switch (name) {
      case "valueOf" -> {
        return self;
      }
      case "toString" -> {
        load.coercion.callHook(self, "Symbol.toStringTag", Arguments.of());
        for (Ref ref : self.refs()) {
          if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.ARRAY) {
            load.coercion.convert(load.reads.contents(object));
          }
        }
      }
      case "isPrototypeOf" -> {}
      default -> {
        load.coercion.convert(arguments.all());
        load.reads.keys(self);
      }
    }
    return Value.ANY_PRIMITIVE;
  }

  private Value ofFunction(String name, Value function, Arguments arguments, Calls.Site site) {
    Value self = arguments.get(0);
    if (name.equals("bind")) {
      return load.heap.bind(function, self, arguments.from(1));
    }
    Arguments passed =
        name.equals("call")
            ? arguments.from(1)
            : Arguments.each(load.iteration.elements(arguments.get(1)));
    Code callee = site.callee();
    Calls.Site inner =
        callee != null && callee.is(Op.MEMBER) ? new Calls.Site(callee.part(0), false) : site;
    return load.calls.call(function, self, passed, inner);
  }

  private Value ofPrimitive(String name, Value self, Arguments arguments) {
    load.coercion.convert(self.or(arguments.all()));
    Value pattern = load.externals.opened(arguments.get(0));
    Value results = Value.ANY_PRIMITIVE;
    for (int i = 0; i < PATTERN_HOOKS.size() && !pattern.refs().isEmpty(); i++) {
      results =
          results.or(
              load.coercion.callHook(
                  pattern, PATTERN_HOOKS.get(i), Arguments.each(arguments.all())));
    }
    for (Ref ref : pattern.refs()) {
      if (ref instanceof HeapObject object && load.externals.isStickyRegExp(object)) {
        load.writes.change(Value.of(object), "lastIndex");
      }
    }
    if (name.startsWith("replace") && !arguments.get(1).refs().isEmpty()) {
      Value replacer = arguments.get(1);
      load.loops.repeat(
          () -> load.calls.callBack(replacer, Value.UNDEFINED, Arguments.each(Value.NONE)));
    }
    return switch (name) {
      case "split", "match" -> results.or(load.heap.array(Value.ANY_PRIMITIVE));
      case "matchAll" ->
          load.heap.collection(HeapObject.Kind.ITERATOR, load.heap.array(Value.ANY_PRIMITIVE));
      default -> results;
    };
  }

  private Value ofMap(String name, HeapObject map, Arguments arguments) {
    Value self = Value.of(map);
    return switch (name) {
      case "set" -> {
        load.writes.define(self, null, arguments.get(1).widened());
        load.heap.store(map, map.held, arguments.get(0).widened());
        yield self;
      }
      case "delete", "clear" -> change(self);
      case "has" -> has(self);
      case "get" -> values(map).widened();
      case "values" -> iterator(values(map));
      case "keys" -> iterator(has(self).or(load.heap.read(map.held)));
      case "forEach" -> forEach(values(map), load.heap.read(map.held), self, arguments);
      default -> iterator(load.iteration.entries(map));
    };
  }

  private Value ofSet(String name, HeapObject set, Arguments arguments) {
    Value self = Value.of(set);
    return switch (name) {
      case "add" -> {
        load.writes.define(self, null, arguments.get(0).widened());
        yield self;
      }
      case "delete", "clear" -> change(self);
      case "has" -> has(self);
      case "forEach" -> forEach(values(set), values(set), self, arguments);
      case "keys", "values", "Symbol.iterator" -> iterator(values(set));
      case "entries" -> iterator(load.heap.array(values(set)));
      default -> {
        // The other operand may be any object that is like a set (24.2.1.2).
        Value other = arguments.get(0);
        load.coercion.callHook(other, "has", Arguments.of(values(set)));
        Value keys = load.iteration.elements(load.coercion.callHook(other, "keys", Arguments.of()));
        Value both = values(set).or(keys).or(load.reads.contents(other));
        yield name.startsWith("is")
            ? Value.ANY_PRIMITIVE
            : load.heap.collection(HeapObject.Kind.SET, both);
      }
    };
  }

  private Value values(HeapObject collection) {
    load.reads.noteRead(collection, null);
    return load.heap.read(collection.rest);
  }

  private Value change(Value collection) {
    load.writes.change(collection, null);
    return Value.ANY_PRIMITIVE;
  }

  private Value has(Value collection) {
    load.reads.keys(collection);
    return Value.ANY_PRIMITIVE;
  }

  private Value iterator(Value elements) {
    return load.heap.collection(HeapObject.Kind.ITERATOR, elements);
  }

  private Value forEach(Value value, Value key, Value self, Arguments arguments) {
    Arguments passed = Arguments.of(value.widened(), key.widened(), self);
    load.loops.repeat(() -> load.calls.callBack(arguments.get(0), arguments.get(1), passed));
    return Value.UNDEFINED;
  }

  private Value ofIterator(String name, HeapObject iterator) {
    return switch (name) {
      case "Symbol.iterator" -> Value.of(iterator);
      case "toArray" -> load.heap.array(load.iteration.advance(iterator));
      default -> load.heap.record(load.iteration.advance(iterator));
    };
  }

  /** The callbacks are followed for what they read, though they run after loading. */
  private Value ofPromise(HeapObject promise, Arguments arguments) {
    Value value = load.heap.read(promise.rest).widened();
    Value results = load.calls.callBack(arguments.all(), Value.UNDEFINED, Arguments.of(value));
    load.findings.defers();
    return load.heap.collection(HeapObject.Kind.PROMISE, value.or(load.coercion.resolve(results)));
  }
}
