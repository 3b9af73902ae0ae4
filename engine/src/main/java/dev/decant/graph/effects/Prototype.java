package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Method;
import org.jspecify.annotations.Nullable;

/** The prototypes of the language whose methods are modelled. Any other method is unknown code. */
enum Prototype {
  OBJECT("hasOwnProperty isPrototypeOf propertyIsEnumerable toString valueOf"),
  FUNCTION("apply bind call"),
  /** Those of strings, numbers, booleans, symbols and big integers. */
  PRIMITIVE(
      "at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf"
          + " localeCompare match matchAll normalize padEnd padStart repeat replace replaceAll"
          + " search slice split startsWith substr substring toExponential toFixed"
          + " toLocaleLowerCase toLocaleString toLocaleUpperCase toLowerCase toPrecision toString"
          + " toUpperCase trim trimEnd trimLeft trimRight trimStart valueOf"),
  /** With those of typed arrays. */
  ARRAY(
      "at concat copyWithin entries every fill filter find findIndex findLast findLastIndex"
          + " flat flatMap forEach includes indexOf join keys lastIndexOf map pop push reduce"
          + " reduceRight reverse set shift slice some sort splice subarray toReversed toSorted"
          + " toSpliced unshift values with Symbol.iterator"),
  MAP("clear delete entries forEach get has keys set values Symbol.iterator"),
  SET(
      "add clear delete difference entries forEach has intersection isDisjointFrom isSubsetOf"
          + " isSupersetOf keys symmetricDifference union values Symbol.iterator"),
  ITERATOR("next return toArray Symbol.iterator"),
  PROMISE("catch finally then");

  private final String names;

  Prototype(String names) {
    this.names = " " + names + " ";
  }

  boolean has(String method) {
    return method.indexOf(' ') < 0 && names.contains(" " + method + " ");
  }

  static boolean anyHas(String method) {
    for (Prototype prototype : values()) {
      if (prototype.has(method)) {
        return true;
      }
    }
    return false;
  }

  /** The method of this name, its own or inherited from {@code Object.prototype}, or none. */
  Value method(String name) {
    if (has(name)) {
      return Value.of(new Method(this, name));
    }
    return OBJECT.has(name) ? Value.of(new Method(OBJECT, name)) : Value.NONE;
  }

  static Prototype of(HeapObject.Kind kind) {
    return switch (kind) {
      case PLAIN, OPAQUE -> OBJECT;
      case FUNCTION -> FUNCTION;
      case ARRAY, DATA -> ARRAY;
      case MAP -> MAP;
      case SET -> SET;
      case ITERATOR -> ITERATOR;
      case PROMISE -> PROMISE;
    };
  }

  /** The one that a global with this path is, if any. */
  static @Nullable Prototype at(String path) {
    return switch (path) {
      case "Object.prototype" -> OBJECT;
      case "Function.prototype" -> FUNCTION;
      case "String.prototype", "Number.prototype", "Boolean.prototype" -> PRIMITIVE;
      case "Array.prototype" -> ARRAY;
      case "Map.prototype", "WeakMap.prototype" -> MAP;
      case "Set.prototype", "WeakSet.prototype" -> SET;
      case "Promise.prototype" -> PROMISE;
      default -> null;
    };
  }

  /** The global whose {@code prototype} this is. */
  String constructor() {
    return switch (this) {
      case OBJECT -> "Object";
      case FUNCTION -> "Function";
      case PRIMITIVE -> "String";
      case ARRAY -> "Array";
      case MAP -> "Map";
      case SET -> "Set";
      case ITERATOR -> "Iterator";
      case PROMISE -> "Promise";
    };
  }
}
