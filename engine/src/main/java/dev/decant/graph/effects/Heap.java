package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Method;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes properties for one load, and notices when they are another module's. */
final class Heap {
  static final int MAX_PROTOTYPES = 32;

  private final Load load;

  /** What this load has put into cells that it does not own. */
  private final Map<Cell, Value> foreignWrites = new HashMap<>(0);

  private final Value unknown = Value.of(new HeapObject(HeapObject.Kind.OPAQUE, null));

  Heap(Load load) {
    this.load = load;
  }

  /** Something that may belong to anyone and do anything. */
  Value unknown() {
    return unknown;
  }

  HeapObject make(HeapObject.Kind kind) {
    return new HeapObject(kind, load);
  }

  Value collection(Value elements) {
    HeapObject collection = make(HeapObject.Kind.COLLECTION);
    collection.rest.value = elements;
    return Value.of(collection);
  }

  /** An object made by unseen code from these values. */
  Value product(HeapObject.Kind kind, Value held) {
    HeapObject product = make(kind);
    product.held.value = held;
    return Value.of(product);
  }

  Value read(Cell cell) {
    Value written = foreignWrites.isEmpty() ? null : foreignWrites.get(cell);
    return written == null ? cell.value : cell.value.or(written);
  }

  void addForeign(Cell cell, Value value) {
    Value written = foreignWrites.getOrDefault(cell, Value.NONE).or(value);
    load.budget.charge(written.refs().size());
    foreignWrites.put(cell, written);
  }

  /** A property; a null key stands for any. */
  Value get(Value object, @Nullable String key) {
    Value.Union result = new Value.Union();
    if (object.mayBePrimitive()
        && (object.refs().isEmpty() || object.primitive() != Value.Primitive.UNDEFINED)) {
      result.add(Value.ANY_PRIMITIVE);
    }
    for (Ref ref : object.refs()) {
      result.add(get(ref, key));
    }
    return result.value();
  }

  Value get(Ref ref, @Nullable String key) {
    if (load.budget.abandonsCall()) {
      return unknown;
    }
    if (ref instanceof HeapObject object) {
      Value value = key == null ? contents(object).widened() : get(object, key);
      load.budget.charge(1 + value.refs().size());
      return value;
    }
    if (ref instanceof External external) {
      return load.library.member(external, key);
    }
    if (ref instanceof Namespace namespace) {
      Module module = namespace.module();
      return key == null ? load.imports.allExports(module) : load.imports.export(module, key);
    }
    return key != null && Methods.isOfFunctions(key)
        ? Value.of(new Method(key))
        : Value.ANY_PRIMITIVE;
  }

  private Value get(HeapObject object, String key) {
    if (object.kind == HeapObject.Kind.COLLECTION && Methods.isOfCollections(key)) {
      return Value.of(new Method(key));
    }
    if (object.kind == HeapObject.Kind.FUNCTION && key.equals("prototype")) {
      makePrototype(object);
    }
    boolean foreign = object.owner != load;
    Value own = own(object, key);
    if (own.isNone()) {
      Value inherited = inherited(object, key, 0);
      if (!inherited.isNone()) {
        return throughGetters(inherited.or(read(object.rest)), object);
      }
    }
    if (foreign) {
      SharedState.noteRead(object, key, load.findings);
    }
    Value found = own.or(read(object.rest));
    if (own.isNone() || (foreign && own.isNullish())) {
      found = found.or(missing(object, key, found));
    }
    boolean exact = !foreign && !load.calls.calledUnknownCode() && read(object.rest).isNone();
    return named(
        throughGetters(exact || found.refs().size() > 0 ? found : found.widened(), object),
        object,
        key);
  }

  private Value own(HeapObject object, String key) {
    Cell cell = object.properties.get(key);
    return cell == null ? Value.NONE : read(cell);
  }

  private void makePrototype(HeapObject function) {
    if (function.property("prototype").value.isNone()) {
      HeapObject prototype = new HeapObject(HeapObject.Kind.PLAIN, function.owner);
      prototype.property("constructor").value = Value.of(function);
      function.property("prototype").value = Value.of(prototype);
    }
  }

  /** The property as the prototypes of {@code object} have it, with getters not yet run. */
  private Value inherited(HeapObject object, String key, int depth) {
    Value found = Value.NONE;
    for (Ref ref : read(object.prototype).refs()) {
      if (!(ref instanceof HeapObject prototype) || prototype.isOpaque()) {
        found = found.or(get(ref, key));
      } else if (depth < MAX_PROTOTYPES && (depth < 2 || load.budget.spend())) {
        Value own = own(prototype, key);
        found = found.or(own.isNone() ? inherited(prototype, key, depth + 1) : own);
        found = found.or(read(prototype.rest));
      }
    }
    return found;
  }

  private Value missing(HeapObject object, String key, Value underUnknownKeys) {
    if (object.isOpaque()) {
      return load.library.member(object, key);
    }
    boolean function = object.kind == HeapObject.Kind.FUNCTION;
    if (Methods.isOfObjects(key) || (function && Methods.isOfFunctions(key))) {
      return Value.of(new Method(key));
    }
    if (key.equals("constructor")) {
      return Value.of(External.global("Object"));
    }
    if (key.equals("__proto__")) {
      return prototypeOf(Value.of(object));
    }
    if (!underUnknownKeys.isNone() || isBuiltInProperty(object, key)) {
      return Value.ANY_PRIMITIVE;
    }
    if (object.owner != load) {
      // A third module may have added it.
      return unknown;
    }
    return object.kind == HeapObject.Kind.PLAIN ? Value.UNDEFINED : Value.ANY_PRIMITIVE;
  }

  private static boolean isBuiltInProperty(HeapObject object, String key) {
    return object.kind != HeapObject.Kind.PLAIN
        && (key.equals("length")
            || key.equals("size")
            || key.equals("name")
            || key.equals("displayName"));
  }

  private Value throughGetters(Value found, HeapObject receiver) {
    if (!hasAccessor(found)) {
      return found;
    }
    Value.Union result =
        new Value.Union().add(new Value(found.primitive(), found.text(), List.of()));
    for (Ref ref : found.refs()) {
      if (ref instanceof Accessor accessor) {
        result.add(load.calls.callBack(accessor.getter(), Value.of(receiver), Arguments.of()));
      } else {
        result.add(ref);
      }
    }
    return result.value();
  }

  static boolean hasAccessor(Value value) {
    for (Ref ref : value.refs()) {
      if (ref instanceof Accessor) {
        return true;
      }
    }
    return false;
  }

  private static Value named(Value value, HeapObject parent, String key) {
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject child
          && child.name.isEmpty()
          && child.owner == parent.owner
          && !parent.name.isEmpty()) {
        child.name = parent.name.equals("exports") ? key : parent.name + "." + key;
      }
    }
    return value;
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

  private Value contents(HeapObject object) {
    if (load.budget.abandonsCall()) {
      return unknown;
    }
    noteKeysRead(object);
    Value.Union all = new Value.Union().add(read(object.rest));
    for (Cell cell : object.properties.values()) {
      load.budget.charge(1 + cell.value.refs().size());
      all.add(read(cell));
    }
    if (object.isOpaque()) {
      all.add(object.inside());
    }
    return throughGetters(all.value(), object);
  }

  /** Looks at which keys the value has, which runs no getter. */
  void readKeys(Value value) {
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object) {
        noteKeysRead(object);
      } else if (ref instanceof Namespace namespace) {
        load.imports.readKeys(namespace.module());
      }
    }
  }

  private void noteKeysRead(HeapObject object) {
    if (object.owner != load) {
      SharedState.noteRead(object, null, load.findings);
    }
  }

  /** What iterating gives. */
  Value elements(Value iterable) {
    Value.Union result = new Value.Union();
    for (Ref ref : iterable.refs()) {
      Value source = Value.of(ref);
      if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.PLAIN) {
        Value method = own(object, "Symbol.iterator").or(inherited(object, "Symbol.iterator", 0));
        source = method.isNone() ? source : iterate(method, source);
      }
      result.add(contents(source));
    }
    return (iterable.mayBePrimitive() ? result.add(Value.ANY_PRIMITIVE) : result).value();
  }

  /** An object whose contents are what a hand-written iterator gives. */
  private Value iterate(Value method, Value iterable) {
    Value iterator = load.calls.callBack(method, iterable, Arguments.of());
    return load.calls.callBack(get(iterator, "next"), iterator, Arguments.of());
  }

  Value prototypeOf(Value value) {
    Value.Union result = new Value.Union();
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object && !object.isOpaque()) {
        Value prototype = read(object.prototype);
        result.add(prototype.isNone() ? Value.of(External.global("Object.prototype")) : prototype);
      } else {
        result.add(get(ref, "__proto__"));
      }
    }
    return result.value();
  }

  void setPrototype(Value value, Value prototype) {
    for (HeapObject object : change(value, null)) {
      add(object, object.prototype, prototype);
    }
  }

  /** Assigns to a property, which may run a setter. */
  void set(Value target, @Nullable String key, Value value) {
    for (Ref ref : target.refs()) {
      if (key != null
          && ref instanceof HeapObject object
          && !object.isOpaque()
          && !load.budget.abandonsCall()) {
        Value existing = own(object, key).or(inherited(object, key, 0));
        for (Ref old : existing.or(read(object.rest)).refs()) {
          if (old instanceof Accessor accessor) {
            load.calls.callBack(accessor.setter(), Value.of(object), Arguments.of(value));
          }
        }
      }
    }
    // An assignment may be repeated or skipped, so nothing is concluded from what it stores.
    define(target, key, value.widened());
  }

  void define(Value target, @Nullable String key, Value value) {
    for (HeapObject object : change(target, key)) {
      add(object, key == null ? object.rest : object.property(key), value);
      if (object.owner == load && key != null) {
        SharedState.noteMethod(object, key, value);
      }
    }
  }

  /** Copies own properties, as a spread does. */
  void copy(Value source, Value target) {
    for (Ref ref : source.refs()) {
      if (ref instanceof HeapObject object && !object.isOpaque()) {
        noteKeysRead(object);
        for (String key : new ArrayList<>(object.properties.keySet())) {
          copy(object, own(object, key), target, key);
        }
        copy(object, read(object.rest), target, null);
      } else {
        define(target, null, get(ref, null));
      }
    }
  }

  private void copy(HeapObject source, Value value, Value target, @Nullable String key) {
    if (!value.isNone() && !load.budget.abandonsCall()) {
      define(target, key, throughGetters(value, source).widened());
    }
  }

  private void add(HeapObject object, Cell cell, Value value) {
    if (load.budget.abandonsCall()) {
      return;
    }
    load.budget.charge(1 + cell.value.refs().size() + value.refs().size());
    if (object.owner == load) {
      cell.value = cell.value.or(value);
    } else {
      addForeign(cell, value);
    }
  }

  /** Notes a change to a value, and returns those of its objects whose contents are tracked. */
  List<HeapObject> change(Value target, @Nullable String key) {
    String member = key == null ? "" : "." + key;
    List<HeapObject> objects = new ArrayList<>(1);
    for (Ref ref : target.refs()) {
      load.budget.charge(1);
      if (ref instanceof HeapObject object) {
        objects.add(object);
        if (object.owner != load) {
          writesTo(
              Effect.Kind.WRITES_IMPORT, object.describe() + (object.name.isEmpty() ? "" : member));
        }
      } else if (ref instanceof External external) {
        writesTo(
            external.isGlobal() ? Effect.Kind.WRITES_GLOBAL : Effect.Kind.WRITES_IMPORT,
            (key == null ? external : external.member(key)).describe());
      } else if (ref instanceof Namespace namespace) {
        writesTo(
            Effect.Kind.WRITES_IMPORT, "the exports of " + Paths.name(namespace.module().path()));
      }
    }
    return objects;
  }

  private void writesTo(Effect.Kind kind, String target) {
    load.findings.effect(kind, "writes to " + target);
  }
}
