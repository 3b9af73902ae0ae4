package dev.decant.syntax.effects;

/**
 * The names of built-in methods that hint at a change before their receiver is known. No call is
 * taken to be harmless for its name.
 */
final class Mutators {
  private Mutators() {}

  /** Whether the method of an array, map, set, iterator or date changes its receiver. */
  static boolean changesReceiver(String method) {
    return switch (method) {
      case "push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin" ->
          true;
      case "set", "add", "delete", "clear", "next", "append" -> true;
      case "setTime",
          "setFullYear",
          "setMonth",
          "setDate",
          "setHours",
          "setMinutes",
          "setSeconds" ->
          true;
      default -> method.startsWith("setUTC");
    };
  }

  /** Whether the function of {@code Object} or {@code Reflect} changes its first argument. */
  static boolean changesArgument(String function) {
    return switch (function) {
      case "assign", "defineProperty", "defineProperties", "set", "deleteProperty" -> true;
      default -> false;
    };
  }

  /** Whether the method is done with its callback when it returns. */
  static boolean callsBackAtOnce(String method) {
    return switch (method) {
      case "forEach", "map", "flatMap", "filter", "reduce", "some", "every", "findIndex" -> true;
      default -> false;
    };
  }
}
