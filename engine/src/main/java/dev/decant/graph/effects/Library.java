package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Bound;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Method;
import dev.decant.syntax.effects.Mutators;
import org.jspecify.annotations.Nullable;

/** Judges the globals and packages whose code is not seen, by what is known of their names. */
final class Library {
  private final Load load;
  final Methods methods;
  private final Reflection reflection;

  Library(Load load) {
    this.load = load;
    methods = new Methods(load);
    reflection = new Reflection(load);
  }

  Value member(External object, @Nullable String key) {
    String path = object.path();
    if (object.isGlobal() && (path.equals("process.env") || path.equals("import.meta.env"))) {
      load.findings.readsEnvironment |= !"NODE_ENV".equals(key) && !"DEV".equals(key);
      return Value.ANY_PRIMITIVE;
    }
    if (key != null && isBuiltInMethod(object, key)) {
      return Value.of(new Method(key));
    }
    External member = object.member(key);
    boolean primitive =
        "length".equals(key)
            || (object.isGlobal() && KnownCalls.of(member) == KnownCalls.Use.HOLDS);
    return primitive ? Value.ANY_PRIMITIVE : Value.of(member);
  }

  private static boolean isBuiltInMethod(External object, String key) {
    if (Methods.isOfFunctions(key)) {
      return !object.path().equals("Reflect");
    }
    return object.isGlobal()
        && object.path().endsWith(".prototype")
        && (Methods.isOfCollections(key)
            || Methods.isOfObjects(key)
            || Methods.isOfPrimitives(key));
  }

  /** A member that an opaque object was not seen to get. */
  Value member(HeapObject opaque, String key) {
    if (key.equals("length")) {
      return Value.ANY_PRIMITIVE;
    }
    if (opaque.kind == HeapObject.Kind.OPAQUE) {
      boolean builtIn = Methods.isUnmistakable(key) || Methods.isOfFunctions(key);
      return Value.of(builtIn ? new Method(key) : opaque.inside());
    }
    if (Mutators.callsBackAtOnce(key) || key.equals("find")) {
      return Value.of(new Method(key));
    }
    KnownCalls.Use use = KnownCalls.ofBuilderMethod(key);
    if (use == KnownCalls.Use.CHANGES) {
      return Value.of(new Method("add"));
    }
    return use == KnownCalls.Use.ACTS
        ? load.heap.product(HeapObject.Kind.OPAQUE, Value.of(opaque))
        : Value.of(opaque.inside());
  }

  Value call(External callee, Value self, Arguments arguments, Calls.Site site) {
    Value modelled = callee.isGlobal() ? reflection.call(callee.path(), arguments) : null;
    if (modelled == null) {
      modelled = new CompilerHelpers(load, reflection).call(callee, arguments);
    }
    if (modelled != null) {
      return modelled;
    }
    KnownCalls.Use use = KnownCalls.of(callee);
    if (use == null && isMethodOfData(callee, self)) {
      return methods.call(callee.lastMember(), self, arguments, site);
    }
    Value all = arguments.all();
    return switch (use == null ? KnownCalls.Use.ACTS : use) {
      case MAKES -> load.heap.product(HeapObject.Kind.OPAQUE, all);
      case BUILDS -> build(Value.NONE, arguments);
      case RUNS -> {
        Value results = callVisible(all, Arguments.each(Value.NONE));
        yield load.heap.product(HeapObject.Kind.OPAQUE, all.or(results));
      }
      case COMPUTES -> {
        load.heap.contents(all);
        yield Value.ANY_PRIMITIVE;
      }
      case CHECKS, HOLDS -> Value.ANY_PRIMITIVE;
      case COLLECTS -> load.heap.collection(load.heap.elements(all));
      case ITERATES -> iterate(arguments);
      case DEFERS -> {
        load.findings.effect(Effect.Kind.CALL, describe(callee, site));
        yield load.heap.product(HeapObject.Kind.OPAQUE, all);
      }
      case ACTS, CHANGES ->
          load.loads.pureCalls.has(callee)
              ? load.calls.handOver(all)
              : load.calls.unknown(self, arguments, describe(callee, site));
    };
  }

  /** Whether it is a method of an array or string, and not a function that a module exports. */
  private static boolean isMethodOfData(External callee, Value self) {
    if (self.refs().isEmpty()) {
      return false;
    }
    String name = callee.lastMember();
    return callee.specifier().endsWith(".json")
        ? Methods.isOfCollections(name) || Methods.isOfPrimitives(name)
        : Methods.isUnmistakable(name);
  }

  private static Findings.Call describe(External callee, Calls.Site site) {
    if (callee.isGlobal()) {
      return site.describe(callee.path(), "", callee.entry());
    }
    String name = site.name().isEmpty() ? callee.describe() : site.name();
    return site.describe(name, " from '" + callee.specifier() + "'", callee.entry());
  }

  Value build(Value builder, Arguments arguments) {
    Value all = arguments.all();
    for (Ref ref : all.refs()) {
      if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.COLLECTION) {
        load.heap.readKeys(Value.of(object));
      }
    }
    return load.heap.product(HeapObject.Kind.BUILDER, builder.or(all));
  }

  private Value iterate(Arguments arguments) {
    Value element = load.heap.elements(arguments.get(0));
    Value callbacks = arguments.from(1).all();
    Value results = load.calls.callBack(callbacks, Value.UNDEFINED, Arguments.each(element));
    return load.heap.collection(element.or(results)).widened();
  }

  /** Calls those of the values that are seen to be functions. */
  Value callVisible(Value values, Arguments arguments) {
    Value results = Value.NONE;
    for (Ref ref : values.refs()) {
      if (ref instanceof Bound || (ref instanceof HeapObject object && object.closure != null)) {
        results = results.or(load.calls.callBack(Value.of(ref), Value.UNDEFINED, arguments));
      }
    }
    return results;
  }

  /** Turns a value into a primitive, which may run its own methods. */
  void convert(Value value) {
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.PLAIN) {
        Value converters = load.heap.get(object, "toString").or(load.heap.get(object, "valueOf"));
        load.calls.callBack(converters, Value.of(object), Arguments.of());
      } else if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.COLLECTION) {
        load.heap.readKeys(Value.of(object));
      }
    }
  }
}
