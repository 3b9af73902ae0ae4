package dev.decant.graph.effects;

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
    /** An array, map, set, promise or iterator. Its elements are all in {@link #rest}. */
    COLLECTION,
    FUNCTION,
    /** Made by code that cannot be seen. */
    OPAQUE,
    /** As OPAQUE, but calling it or its methods only builds another, as with a schema. */
    BUILDER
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

  final Kind kind;

  /** Null if nothing is known of it. */
  final @Nullable Load owner;

  final Map<String, Cell> properties = new LinkedHashMap<>(4);

  /** What is stored under unknown keys. */
  final Cell rest = new Cell();

  final Cell prototype = new Cell();

  /** What unknown code that has this object can reach as well. */
  final Cell held;

  @Nullable Closure closure;

  /** For a method, the object from whose prototype {@code super} reads. */
  Value home = Value.NONE;

  /** The first variable or property that held it, for messages. */
  String name = "";

  /** The keys below which functions that may run at any time write. */
  List<String> changingKeys = List.of();

  boolean frozen;

  /** Whether a top-level variable holds it. */
  boolean declared;

  /** Whether it is a top-level function declaration, which exists before its module runs. */
  boolean hoisted;

  private @Nullable HeapObject inside;

  HeapObject(Kind kind, @Nullable Load owner) {
    this(kind, owner, new Cell());
  }

  HeapObject(Kind kind, @Nullable Load owner, Cell held) {
    this.kind = kind;
    this.owner = owner;
    this.held = held;
  }

  boolean isOpaque() {
    return kind == Kind.OPAQUE || kind == Kind.BUILDER;
  }

  Cell property(String key) {
    Cell cell = properties.get(key);
    if (cell == null) {
      cell = new Cell();
      properties.put(key, cell);
    }
    return cell;
  }

  /** Stands for everything in an opaque object, at any depth. */
  HeapObject inside() {
    HeapObject known = inside;
    if (known == null) {
      known = new HeapObject(kind, owner, held);
      known.name = name;
      known.inside = known;
      inside = known;
    }
    return known;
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
    return name.isEmpty() ? "an object of another module" : name;
  }
}
