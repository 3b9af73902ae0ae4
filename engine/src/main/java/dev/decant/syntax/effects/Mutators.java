package dev.decant.syntax.effects;

/** The names of built-in methods that matter before their receiver is known. */
public final class Mutators {
  private Mutators() {}

  /** Whether the method of an array, map, set or iterator changes its receiver. */
  public static boolean changesReceiver(String method) {
    return switch (method) {
      case "push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin" ->
          true;
      case "set", "add", "delete", "clear", "next" -> true;
      default -> false;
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
  public static boolean callsBackAtOnce(String method) {
    return switch (method) {
      case "forEach", "map", "flatMap", "filter", "reduce", "some", "every", "findIndex" -> true;
      default -> false;
    };
  }
}
