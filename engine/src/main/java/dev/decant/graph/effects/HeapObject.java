package dev.decant.graph.effects;

import dev.decant.graph.effects.library.LibraryType;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.LoadSummary.Function;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that was made while some module loaded. */
final class HeapObject implements Ref {
  enum Kind {
    PLAIN,
    FUNCTION,
    /** Also a typed array. Like the four that follow, it has its elements in {@link #rest}. */
    ARRAY,
    /** Also a WeakMap. */
    MAP,
    /** Also a WeakSet. */
    SET,
    ITERATOR,
    PROMISE,
    /** An array or plain object of unknown shape, with no function in it at any depth. */
    DATA,
    /** Made by code that cannot be seen. */
    OPAQUE
  }

  /**
   * What a function or class runs.
   *
   * @param function null for a class without a constructor
   * @param fields for a class, the code that sets the fields of an instance
   */
  record Closure(Frame frame, @Nullable Function function, @Nullable Code fields) {
    /** The function with its code, which {@link #function} may lack. */
    @Nullable Function withCode() {
      return function == null ? null : frame.home.function(function.number());
    }
  }

  /** A call that is ready to be made: that of a bound function, or of a generator's body. */
  record BoundCall(Value target, Value self, Arguments arguments) {}

  final Kind kind;

  /** Null if it may be anyone's. */
  final @Nullable Evaluation owner;

  /** When its owner made it, by {@link Loops#tick}. */
  final int born;

  final Map<String, Cell> properties = new LinkedHashMap<>(4);

  /** What is stored under unknown keys. */
  final Cell rest = new Cell();

  final Cell prototype = new Cell();

  /** What unknown code that has this object can reach as well. A map has its keys here. */
  final Cell held;

  /** The opaque object that this one was found in, or else itself. */
  final HeapObject whole;

  @Nullable Closure closure;
  @Nullable BoundCall bound;

  /** For an opaque object, what a library's file says of it. */
  @Nullable LibraryType type;

  /** For an array that has not changed since it was made, the element in each place. */
  @Nullable List<Value> tuple;

  /** For a proxy, its handler. Its target is {@link #held}. */
  Value handler = Value.NONE;

  /** For a class, what its decorators may have made it call when it is constructed. */
  Value decoratorResults = Value.NONE;

  /** For a method, the object from whose prototype {@code super} reads. */
  Value home = Value.NONE;

  /** The first variable or property that held it, for messages. */
  String name = "";

  /** The keys below which functions that may run at any time write. */
  List<String> changingKeys = List.of();

  boolean frozen;

  /** Whether it is one of the {@link DetachedElements}, whose setters are the browser's. */
  boolean isElement;

  /** Whether its owner has given it an accessor. */
  boolean hasSetters;

  /** Whether a top-level variable holds it. */
  boolean declared;

  /** Whether it is a top-level function declaration, which exists before its module runs. */
  boolean hoisted;

  private @Nullable HeapObject inside;

  HeapObject(Kind kind, @Nullable Evaluation owner, int born) {
    this.kind = kind;
    this.owner = owner;
    this.born = born;
    this.held = new Cell();
    this.whole = this;
  }

  private HeapObject(Kind kind, @Nullable Evaluation owner, Cell held, @Nullable HeapObject whole) {
    this.kind = kind;
    this.owner = owner;
    this.born = whole == null ? 0 : whole.born;
    this.held = held;
    this.whole = whole == null ? this : whole;
  }

  /** An object that may be anyone's, and may be what the cell holds. */
  static HeapObject unknown(Cell held) {
    return new HeapObject(Kind.OPAQUE, null, held, null);
  }

  /** Whether its keys are unknown. */
  boolean isOpaque() {
    return kind == Kind.OPAQUE || kind == Kind.DATA;
  }

  boolean isCallable() {
    return kind == Kind.FUNCTION || kind == Kind.OPAQUE;
  }

  Cell property(String key) {
    Cell cell = properties.get(key);
    if (cell == null) {
      cell = new Cell();
      properties.put(key, cell);
    }
    return cell;
  }

  /**
   * Stands for everything in an opaque object, at any depth. Unseen code may have put anything
   * there, so only that of plain data is as new as the object.
   */
  HeapObject inside() {
    HeapObject known = inside;
    if (known == null) {
      known = new HeapObject(kind, kind == Kind.DATA ? owner : null, held, whole);
      known.inside = known;
      inside = known;
    }
    return known;
  }

  /** A member of an opaque object that its type lists. */
  HeapObject part(LibraryType partType) {
    // A method is the same for all objects of its type.
    HeapObject part =
        new HeapObject(kind, partType.signature() == null ? owner : null, held, whole);
    part.type = partType;
    return part;
  }

  void mayChange(List<String> keys) {
    for (String key : keys) {
      if (!changingKeys.contains(key)) {
        changingKeys = new ArrayList<>(changingKeys);
        changingKeys.add(key);
      }
    }
  }

  String describe() {
    if (name.isEmpty() && whole != this && !whole.name.isEmpty()) {
      return "a part of " + whole.name;
    }
    return name.isEmpty() ? "an object of another module" : name;
  }
}
