package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Bound;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Mutators;
import dev.decant.syntax.effects.Op;
import org.jspecify.annotations.Nullable;

/** The built-in methods of functions, collections, objects and primitives. */
final class Methods {
  /** What a method that leaves a collection alone gives. */
  private enum Gives {
    PRIMITIVE,
    ELEMENT,
    COPY,
    ENTRIES,
    RESULTS,
    ACCUMULATOR
  }

  private final Load load;

  Methods(Load load) {
    this.load = load;
  }

  static boolean isOfFunctions(String name) {
    return name.equals("call") || name.equals("apply") || name.equals("bind");
  }

  static boolean isOfObjects(String name) {
    return switch (name) {
      case "hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable", "toString", "valueOf" -> true;
      default -> false;
    };
  }

  static boolean isOfCollections(String name) {
    return Mutators.changesReceiver(name) || gives(name) != null;
  }

  /** Whether a method of this name, whatever object has it, can be taken to be the built-in one. */
  static boolean isUnmistakable(String name) {
    return switch (name) {
      case "includes", "indexOf", "lastIndexOf", "slice", "concat", "flat", "at" -> true;
      default -> Mutators.callsBackAtOnce(name) || isOfObjects(name) || isOfStringsOnly(name);
    };
  }

  private static boolean isVisible(Value value) {
    for (Ref ref : value.refs()) {
      if (!(ref instanceof HeapObject object) || object.isOpaque()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOfStringsOnly(String name) {
    return switch (name) {
      case "split", "startsWith", "endsWith", "substring", "substr", "charAt", "charCodeAt" -> true;
      case "toLowerCase", "toUpperCase", "trim", "trimStart", "trimEnd", "padStart", "padEnd" ->
          true;
      case "toFixed", "replaceAll", "localeCompare", "codePointAt" -> true;
      default -> false;
    };
  }

  static boolean isOfPrimitives(String name) {
    return switch (name) {
      case "replace", "match", "matchAll", "search", "repeat", "normalize", "test", "exec" -> true;
      case "includes", "indexOf", "lastIndexOf", "slice", "concat", "at", "toString" -> true;
      default -> isOfStringsOnly(name);
    };
  }

  private static @Nullable Gives gives(String name) {
    return switch (name) {
      case "forEach", "some", "every", "findIndex", "findLastIndex" -> Gives.PRIMITIVE;
      case "includes", "indexOf", "lastIndexOf", "join", "has" -> Gives.PRIMITIVE;
      case "get", "at", "find", "findLast", "deref" -> Gives.ELEMENT;
      case "filter", "slice", "concat", "flat", "keys", "values", "subarray", "with" -> Gives.COPY;
      case "toSorted", "toReversed", "toSpliced", "toArray", "Symbol.iterator" -> Gives.COPY;
      case "union", "intersection", "difference" -> Gives.COPY;
      case "entries" -> Gives.ENTRIES;
      case "map", "flatMap", "then", "catch", "finally" -> Gives.RESULTS;
      case "reduce", "reduceRight" -> Gives.ACCUMULATOR;
      default -> null;
    };
  }

  private static boolean takesCallback(String name) {
    return switch (name) {
      case "forEach", "some", "every", "filter", "sort", "toSorted" -> true;
      case "find", "findLast", "findIndex", "findLastIndex" -> true;
      default -> gives(name) == Gives.RESULTS;
    };
  }

  Value call(String name, Value self, Arguments arguments, Calls.Site site) {
    if (isOfFunctions(name)) {
      return callFunction(name, self, arguments, site);
    }
    if (Mutators.changesReceiver(name)) {
      return mutate(name, self, arguments);
    }
    if (Mutators.callsBackAtOnce(name) && arguments.get(0).refs().isEmpty() && !isVisible(self)) {
      // Without a callback it is no array's method, as in Vue.filter('name', f).
      return load.calls.unknown(self, arguments, site.describe(site.name(), "", site.name()));
    }
    Gives gives = gives(name);
    if (gives == null) {
      if (name.equals("hasOwnProperty")) {
        load.heap.readKeys(self);
      }
      return callOnPrimitive(name, arguments);
    }
    Value result = read(name, gives, self, arguments);
    // Strings share some of these methods.
    return isOfPrimitives(name) ? result.widened() : result;
  }

  Value callOnPrimitive(@Nullable String name, Arguments arguments) {
    return switch (name == null ? "" : name) {
      case "split", "match", "matchAll", "exec" -> load.heap.collection(Value.ANY_PRIMITIVE);
      case "replace", "replaceAll" -> {
        load.library.callVisible(arguments.get(1), Arguments.each(Value.NONE));
        yield Value.ANY_PRIMITIVE;
      }
      default -> Value.ANY_PRIMITIVE;
    };
  }

  private Value callFunction(String name, Value function, Arguments arguments, Calls.Site site) {
    Value self = arguments.get(0);
    if (name.equals("bind")) {
      return Value.of(new Bound(function, self, arguments.from(1)));
    }
    Arguments passed =
        name.equals("call")
            ? arguments.from(1)
            : Arguments.each(load.heap.elements(arguments.get(1)));
    Code callee = site.callee();
    Calls.Site inner =
        callee != null && callee.is(Op.MEMBER) ? new Calls.Site(callee.part(0), false) : site;
    return load.calls.call(function, self, passed, inner);
  }

  private Value mutate(String name, Value self, Arguments arguments) {
    Value added = name.equals("delete") || name.equals("sort") ? Value.NONE : arguments.all();
    // A map is iterated in pairs.
    load.heap.define(
        self, null, name.equals("set") ? added.or(load.heap.collection(added)) : added);
    return switch (name) {
      case "push", "unshift", "delete", "clear" -> Value.ANY_PRIMITIVE;
      case "pop", "shift" -> load.heap.contents(self).widened();
      case "splice", "next" -> load.heap.collection(load.heap.contents(self));
      case "sort" -> {
        load.calls.callBack(
            arguments.get(0), Value.UNDEFINED, Arguments.each(load.heap.contents(self)));
        yield self;
      }
      default -> self;
    };
  }

  private Value read(String name, Gives gives, Value self, Arguments arguments) {
    Value element = load.heap.contents(self).widened();
    Value results = takesCallback(name) ? callBack(name, element, self, arguments) : Value.NONE;
    return switch (gives) {
      case PRIMITIVE -> Value.ANY_PRIMITIVE;
      case ELEMENT -> name.equals("get") ? flattened(element) : element;
      case COPY -> load.heap.collection(copied(name, element, arguments));
      case ENTRIES -> load.heap.collection(element.or(load.heap.collection(element)));
      case RESULTS -> load.heap.collection(name.equals("map") ? results : flattened(results));
      case ACCUMULATOR -> reduce(element, self, arguments);
    };
  }

  private Value callBack(String name, Value element, Value self, Arguments arguments) {
    if (name.equals("then")) {
      return load.calls.callBack(arguments.all(), Value.UNDEFINED, Arguments.of(element));
    }

    Arguments passed =
        Arguments.of(element, name.equals("toSorted") ? element : Value.ANY_PRIMITIVE, self);
    // As in a loop, the second call sees what the first one stored.
    Value first = load.calls.callBack(arguments.get(0), arguments.get(1), passed);
    return name.equals("forEach")
        ? load.calls.callBack(arguments.get(0), arguments.get(1), passed)
        : first;
  }

  private Value copied(String name, Value element, Arguments arguments) {
    return switch (name) {
      case "flat", "values" -> flattened(element);
      case "concat", "union", "with", "toSpliced" -> element.or(flattened(arguments.all()));
      default -> element;
    };
  }

  /** The values, and the elements of those that are collections. */
  Value flattened(Value values) {
    Value.Union all = new Value.Union().add(values);
    for (Ref ref : values.refs()) {
      if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.COLLECTION) {
        all.add(load.heap.contents(Value.of(object)));
      }
    }
    return all.value();
  }

  private Value reduce(Value element, Value self, Arguments arguments) {
    Value total = arguments.fixed().size() > 1 ? arguments.get(1).widened() : element;
    for (int pass = 0; pass < 2; pass++) {
      Arguments passed = Arguments.of(total, element, Value.ANY_PRIMITIVE, self);
      total = total.or(load.calls.callBack(arguments.get(0), Value.UNDEFINED, passed));
    }
    return total;
  }
}
