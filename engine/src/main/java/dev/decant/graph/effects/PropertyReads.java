package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.graph.effects.library.LibraryType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ECMAScript's [[Get]] and [[OwnPropertyKeys]] on abstract values. */
final class PropertyReads {
  static final int MAX_PROTOTYPES = 32;

  private final Evaluation evaluation;

  PropertyReads(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** A property; a null key stands for any. */
  Value get(Value object, @Nullable String key) {
    Value result = Value.NONE;
    if (object.refs().isEmpty()) {
      return object.mayBePrimitive() ? ofPrimitive(object, key) : result;
    }
    if (object.mayBePrimitive() && object.primitive() != Value.Primitive.UNDEFINED) {
      result = Value.ANY_PRIMITIVE;
    }
    Value.Union all = new Value.Union().add(result);
    for (Ref ref : object.refs()) {
      all.add(get(ref, key));
    }
    return all.value();
  }

  private Value ofPrimitive(Value primitive, @Nullable String key) {
    if (key == null || key.equals("length") || primitive.isNullish()) {
      return Value.ANY_PRIMITIVE;
    }
    return builtIn(Prototype.PRIMITIVE, key).widened();
  }

  Value get(Ref ref, @Nullable String key) {
    if (evaluation.stepLimit.abandonsCall()) {
      return evaluation.heap.unknown();
    }
    if (ref instanceof HeapObject object) {
      Value value = key == null ? anyProperty(object).widened() : get(object, key);
      evaluation.stepLimit.charge(1 + value.refs().size());
      return value;
    }
    if (ref instanceof External external) {
      return evaluation.externals.member(external, key);
    }
    if (ref instanceof Namespace namespace) {
      Module module = namespace.module();
      return key == null
          ? evaluation.imports.allExports(module)
          : evaluation.imports.export(module, key);
    }
    return key == null ? evaluation.heap.unknown() : builtIn(Prototype.FUNCTION, key).widened();
  }

  /** The element in one place of an array. */
  Value element(Value array, int index) {
    Value.Union result = new Value.Union();
    for (Ref ref : array.refs()) {
      Value exact = tupleElement(ref, index);
      result.add(exact != null ? exact : get(ref, null));
    }
    return result.value().widened();
  }

  /** Null unless it is an array that has not changed. */
  @Nullable Value tupleElement(Ref ref, int index) {
    if (!(ref instanceof HeapObject array)
        || array.tuple == null
        || evaluation.heap.isOverwritten(array.rest)) {
      return null;
    }
    List<Value> tuple = array.tuple;
    noteRead(array, null);
    return index < tuple.size() ? tuple.get(index) : Value.UNDEFINED;
  }

  private Value get(HeapObject object, String key) {
    if (!object.handler.isNone()) {
      return evaluation.proxies.read(object);
    }
    if (object.kind == HeapObject.Kind.FUNCTION && key.equals("prototype")) {
      makePrototype(object);
    }
    boolean foreign = object.owner != evaluation;
    Value rest = isNamedLikeAnElement(object, key) ? evaluation.heap.read(object.rest) : Value.NONE;
    Value own = own(object, key);
    if (own.isNone()) {
      Value inherited = inherited(object, key, 0);
      if (!inherited.isNone()) {
        evaluation.sharedAccesses.read(object, key);
        return throughGetters(inherited.or(rest), object);
      }
      Value method = object.isOpaque() ? Value.NONE : Prototype.of(object.kind).method(key);
      if (!method.isNone()) {
        return throughGetters(method.or(rest), object);
      }
    }
    noteRead(object, key);
    Value found = own.or(rest);
    if (own.isNone() || (foreign && own.isNullish())) {
      found = found.or(missing(object, key, found));
    }
    boolean exact = !foreign && !evaluation.calls.calledUnknownCode() && rest.isNone();
    return named(
        throughGetters(exact || !found.refs().isEmpty() ? found : found.widened(), object),
        object,
        key);
  }

  /** Whether what is stored under unknown keys may be under this one. */
  private static boolean isNamedLikeAnElement(HeapObject object, String key) {
    return switch (object.kind) {
      case PLAIN, FUNCTION, DATA, OPAQUE -> true;
      case ARRAY -> !key.equals("length") && !Prototype.ARRAY.has(key);
      case MAP, SET, ITERATOR, PROMISE -> false;
    };
  }

  Value own(HeapObject object, String key) {
    Cell cell = object.properties.get(key);
    return cell == null ? Value.NONE : evaluation.heap.read(cell);
  }

  private static void makePrototype(HeapObject function) {
    if (function.property("prototype").value.isNone()) {
      HeapObject prototype = new HeapObject(HeapObject.Kind.PLAIN, function.owner, function.born);
      prototype.property("constructor").value = Value.of(function);
      function.property("prototype").value = Value.of(prototype);
    }
  }

  /** The property as the prototypes of {@code object} have it, with getters not yet run. */
  private Value inherited(HeapObject object, String key, int depth) {
    Value found = Value.NONE;
    for (Ref ref : evaluation.heap.read(object.prototype).refs()) {
      if (!(ref instanceof HeapObject prototype) || prototype.isOpaque()) {
        found = found.or(get(ref, key));
      } else if (depth < MAX_PROTOTYPES && (depth < 2 || evaluation.stepLimit.spend())) {
        evaluation.sharedAccesses.read(prototype, key);
        Value own = own(prototype, key);
        found = found.or(own.isNone() ? inherited(prototype, key, depth + 1) : own);
        found = found.or(evaluation.heap.read(prototype.rest));
      }
    }
    return found;
  }

  /**
   * What the object and its prototypes are seen to have under a key, with getters not yet run. A
   * null key stands for any.
   */
  Value visible(HeapObject object, @Nullable String key) {
    return visible(object, key, 0);
  }

  private Value visible(HeapObject object, @Nullable String key, int depth) {
    Value found = key == null ? stored(object) : own(object, key);
    if ((key == null || found.isNone())
        && depth < MAX_PROTOTYPES
        && (depth < 2 || evaluation.stepLimit.spend())) {
      for (Ref ref : evaluation.heap.read(object.prototype).refs()) {
        if (ref instanceof HeapObject prototype) {
          found = found.or(visible(prototype, key, depth + 1));
        }
      }
    }
    return found;
  }

  private Value missing(HeapObject object, String key, Value underUnknownKeys) {
    if (object.isOpaque()) {
      return ofOpaque(object, key);
    }
    if (key.equals("__proto__")) {
      return prototypeOf(Value.of(object));
    }
    if (object.kind == HeapObject.Kind.ARRAY && key.equals("buffer")) {
      // A typed array's bytes: a write to them changes it, and other views that may share them.
      return evaluation.heap.unknown().or(Value.of(object));
    }
    Value builtIn = builtIn(Prototype.of(object.kind), key);
    if (!builtIn.isNone()) {
      return builtIn;
    }
    if (!underUnknownKeys.isNone() || isBuiltInProperty(object, key)) {
      return Value.ANY_PRIMITIVE;
    }
    if (object.owner != evaluation) {
      // A third module may have added it.
      return evaluation.heap.unknown();
    }
    return object.kind == HeapObject.Kind.PLAIN ? Value.UNDEFINED : Value.ANY_PRIMITIVE;
  }

  /** What the language's own prototype has under a key. */
  private Value builtIn(Prototype prototype, String key) {
    if (key.equals("constructor")) {
      return evaluation.externals.global(prototype.constructor());
    }
    if (key.equals("__proto__")) {
      return evaluation.externals.prototype(prototype);
    }
    Value method = prototype.method(key);
    if (method.isNone()) {
      boolean isOftenExtended = prototype == Prototype.ARRAY || prototype == Prototype.PRIMITIVE;
      evaluation.sharedAccesses.readBuiltInPrototype(key, isOftenExtended && !key.equals("length"));
    }
    return method;
  }

  private Value ofOpaque(HeapObject object, String key) {
    if (object.kind == HeapObject.Kind.DATA) {
      boolean isInherited = key.equals("constructor") || key.equals("__proto__");
      return isInherited
          ? evaluation.heap.unknown()
          : Prototype.ARRAY.method(key).or(Value.of(object.inside())).widened();
    }
    LibraryType type = object.type;
    LibraryType member = type == null ? null : type.member(key);
    if (member != null) {
      return member.isPrimitive() ? Value.ANY_PRIMITIVE : Value.of(object.part(member));
    }
    boolean isFunction = type != null && type.signature() != null;
    return isFunction && Prototype.FUNCTION.has(key)
        ? Prototype.FUNCTION.method(key)
        : Value.of(object.inside());
  }

  private static boolean isBuiltInProperty(HeapObject object, String key) {
    return object.kind != HeapObject.Kind.PLAIN
        && (key.equals("length")
            || key.equals("size")
            || key.equals("name")
            || key.equals("displayName"));
  }

  Value throughGetters(Value found, HeapObject receiver) {
    if (!found.hasAccessor()) {
      return found;
    }
    Value.Union result =
        new Value.Union().add(new Value(found.primitive(), found.text(), List.of()));
    for (Ref ref : found.refs()) {
      if (ref instanceof Accessor accessor) {
        result.add(
            evaluation.calls.callBack(accessor.getter(), Value.of(receiver), Arguments.of()));
      } else {
        result.add(ref);
      }
    }
    return result.value();
  }

  private static Value named(Value value, HeapObject parent, String key) {
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject child
          && child.name.isEmpty()
          && child.owner == parent.owner
          && !parent.name.isEmpty()
          && !parent.isOpaque()) {
        child.name = parent.name.equals("exports") ? key : parent.name + "." + key;
      }
    }
    return value;
  }

  /** The value under a key that is not known, which may be an inherited one. */
  private Value anyProperty(HeapObject object) {
    Value found = contents(object);
    for (Ref ref : evaluation.heap.read(object.prototype).refs()) {
      Value inherited =
          ref instanceof HeapObject prototype && !prototype.isOpaque()
              ? visible(prototype, null)
              : evaluation.heap.unknown();
      found = found.or(throughGetters(inherited, object));
    }
    return found;
  }

  /** The values of all own properties and elements. */
  Value contents(Value value) {
    Value.Union result = new Value.Union();
    if (value.mayBePrimitive() && !value.isNullish()) {
      result.add(Value.ANY_PRIMITIVE);
    }
    for (Ref ref : value.refs()) {
      result.add(ref instanceof HeapObject object ? contents(object) : get(ref, null));
    }
    return result.value();
  }

  Value contents(HeapObject object) {
    if (evaluation.stepLimit.abandonsCall()) {
      return evaluation.heap.unknown();
    }
    if (!object.handler.isNone()) {
      return evaluation.proxies.read(object);
    }
    noteRead(object, null);
    Value all = stored(object);
    return throughGetters(
        object.isOpaque() ? all.or(Value.of(object.inside())).widened() : all, object);
  }

  private Value stored(HeapObject object) {
    if (object.properties.isEmpty()) {
      return evaluation.heap.read(object.rest);
    }
    Value.Union all = new Value.Union().add(evaluation.heap.read(object.rest));
    for (Cell cell : object.properties.values()) {
      evaluation.stepLimit.charge(1 + cell.value.refs().size());
      all.add(evaluation.heap.read(cell));
    }
    return all.value();
  }

  /** Looks at which keys the value has, which runs no getter. */
  void keys(Value value) {
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object && !object.handler.isNone()) {
        evaluation.proxies.read(object);
      } else if (ref instanceof HeapObject object) {
        noteRead(object, null);
      } else if (ref instanceof Namespace namespace) {
        evaluation.imports.readKeys(namespace.module());
      } else if (ref instanceof External external) {
        evaluation.sharedAccesses.read(external, null);
      }
    }
  }

  void noteRead(HeapObject object, @Nullable String key) {
    if (object.owner != evaluation) {
      evaluation.sharedAccesses.read(object, key);
      SharedState.noteRead(object, key, evaluation.findings);
    }
  }

  Value prototypeOf(Value value) {
    if (value.refs().isEmpty()) {
      return value.isNone() || value.isNullish()
          ? Value.NONE
          : evaluation.externals.prototype(Prototype.PRIMITIVE);
    }
    Value.Union result = new Value.Union();
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object && !object.isOpaque()) {
        Value prototype = evaluation.heap.read(object.prototype);
        result.add(
            prototype.isNone()
                ? evaluation.externals.prototype(Prototype.of(object.kind))
                : prototype);
      } else {
        result.add(get(ref, "__proto__"));
      }
    }
    return result.value();
  }
}
