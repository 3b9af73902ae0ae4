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

  private final Evaluation evaluation;

  BuiltInMethods(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Value call(Method method, Value self, Arguments arguments, Calls.Site site) {
    String name = method.name();
    return switch (method.prototype()) {
      case OBJECT -> ofObject(name, self, arguments);
      case FUNCTION -> ofFunction(name, self, arguments, site);
      case PRIMITIVE -> ofPrimitive(name, self, arguments);
      case ARRAY -> new ArrayMethods(evaluation, self, arguments).call(name);
      case MAP, SET, ITERATOR, PROMISE -> onEachReceiver(method, self, arguments, site);
    };
  }

  private Value onEachReceiver(Method method, Value self, Arguments arguments, Calls.Site site) {
    Value results = Value.NONE;
    for (Ref ref : self.refs()) {
      if (!(ref instanceof HeapObject object) || object.isOpaque()) {
        return evaluation.calls.unknown(self, arguments, site.describe());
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
        evaluation.coercion.callHook(self, "Symbol.toStringTag", Arguments.of());
        for (Ref ref : self.refs()) {
          if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.ARRAY) {
            evaluation.coercion.convert(evaluation.reads.contents(object));
          }
        }
      }
      case "isPrototypeOf" -> {}
      default -> {
        evaluation.coercion.convert(arguments.all());
        evaluation.reads.keys(self);
      }
    }
    return Value.ANY_PRIMITIVE;
  }

  private Value ofFunction(String name, Value function, Arguments arguments, Calls.Site site) {
    Value self = arguments.get(0);
    if (name.equals("bind")) {
      return evaluation.heap.bind(function, self, arguments.from(1));
    }
    Arguments passed =
        name.equals("call")
            ? arguments.from(1)
            : Arguments.each(evaluation.iteration.elements(arguments.get(1)));
    Code callee = site.callee();
    Calls.Site inner =
        callee != null && callee.is(Op.MEMBER) ? new Calls.Site(callee.part(0), false) : site;
    return evaluation.calls.call(function, self, passed, inner);
  }

  private Value ofPrimitive(String name, Value self, Arguments arguments) {
    evaluation.coercion.convert(self.or(arguments.all()));
    Value pattern = evaluation.externals.opened(arguments.get(0));
    Value results = Value.ANY_PRIMITIVE;
    for (int i = 0; i < PATTERN_HOOKS.size() && !pattern.refs().isEmpty(); i++) {
      results =
          results.or(
              evaluation.coercion.callHook(
                  pattern, PATTERN_HOOKS.get(i), Arguments.each(arguments.all())));
    }
    for (Ref ref : pattern.refs()) {
      if (ref instanceof HeapObject object && evaluation.externals.isStickyRegExp(object)) {
        evaluation.writes.change(Value.of(object), "lastIndex");
      }
    }
    if (name.startsWith("replace") && !arguments.get(1).refs().isEmpty()) {
      Value replacer = arguments.get(1);
      evaluation.loops.repeat(
          () -> evaluation.calls.callBack(replacer, Value.UNDEFINED, Arguments.each(Value.NONE)));
    }
    return switch (name) {
      case "split", "match" -> results.or(evaluation.heap.array(Value.ANY_PRIMITIVE));
      case "matchAll" ->
          evaluation.heap.collection(
              HeapObject.Kind.ITERATOR, evaluation.heap.array(Value.ANY_PRIMITIVE));
      default -> results;
    };
  }

  private Value ofMap(String name, HeapObject map, Arguments arguments) {
    Value self = Value.of(map);
    return switch (name) {
      case "set" -> {
        evaluation.writes.define(self, null, arguments.get(1).widened());
        evaluation.heap.store(map, map.held, arguments.get(0).widened());
        yield self;
      }
      case "delete", "clear" -> change(self);
      case "has" -> has(self);
      case "get" -> values(map).widened();
      case "values" -> iterator(values(map));
      case "keys" -> iterator(has(self).or(evaluation.heap.read(map.held)));
      case "forEach" -> forEach(values(map), evaluation.heap.read(map.held), self, arguments);
      default -> iterator(evaluation.iteration.entries(map));
    };
  }

  private Value ofSet(String name, HeapObject set, Arguments arguments) {
    Value self = Value.of(set);
    return switch (name) {
      case "add" -> {
        evaluation.writes.define(self, null, arguments.get(0).widened());
        yield self;
      }
      case "delete", "clear" -> change(self);
      case "has" -> has(self);
      case "forEach" -> forEach(values(set), values(set), self, arguments);
      case "keys", "values", "Symbol.iterator" -> iterator(values(set));
      case "entries" -> iterator(evaluation.heap.array(values(set)));
      default -> {
        // The other operand may be any object that is like a set (24.2.1.2).
        Value other = arguments.get(0);
        evaluation.coercion.callHook(other, "has", Arguments.of(values(set)));
        Value keys =
            evaluation.iteration.elements(
                evaluation.coercion.callHook(other, "keys", Arguments.of()));
        Value both = values(set).or(keys).or(evaluation.reads.contents(other));
        yield name.startsWith("is")
            ? Value.ANY_PRIMITIVE
            : evaluation.heap.collection(HeapObject.Kind.SET, both);
      }
    };
  }

  private Value values(HeapObject collection) {
    evaluation.reads.noteRead(collection, null);
    return evaluation.heap.read(collection.rest);
  }

  private Value change(Value collection) {
    evaluation.writes.change(collection, null);
    return Value.ANY_PRIMITIVE;
  }

  private Value has(Value collection) {
    evaluation.reads.keys(collection);
    return Value.ANY_PRIMITIVE;
  }

  private Value iterator(Value elements) {
    return evaluation.heap.collection(HeapObject.Kind.ITERATOR, elements);
  }

  private Value forEach(Value value, Value key, Value self, Arguments arguments) {
    Arguments passed = Arguments.of(value.widened(), key.widened(), self);
    evaluation.loops.repeat(
        () -> evaluation.calls.callBack(arguments.get(0), arguments.get(1), passed));
    return Value.UNDEFINED;
  }

  private Value ofIterator(String name, HeapObject iterator) {
    return switch (name) {
      case "Symbol.iterator" -> Value.of(iterator);
      case "toArray" -> evaluation.heap.array(evaluation.iteration.advance(iterator));
      default -> evaluation.heap.record(evaluation.iteration.advance(iterator));
    };
  }

  /** The callbacks are followed for what they read, though they run after loading. */
  private Value ofPromise(HeapObject promise, Arguments arguments) {
    Value value = evaluation.heap.read(promise.rest).widened();
    Value results =
        evaluation.calls.callBack(arguments.all(), Value.UNDEFINED, Arguments.of(value));
    evaluation.findings.defers();
    return evaluation.heap.collection(
        HeapObject.Kind.PROMISE, value.or(evaluation.coercion.resolve(results)));
  }
}
