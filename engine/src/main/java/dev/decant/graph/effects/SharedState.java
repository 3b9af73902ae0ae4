package dev.decant.graph.effects;

import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.effects.LoadSummary.Function;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells which objects change after their module has loaded, so that it matters when they are read.
 */
final class SharedState {
  private SharedState() {}

  /** Notes a read from another module's object; a null key stands for all of it. */
  static void noteRead(HeapObject object, @Nullable String key, Findings findings) {
    if (object.owner == null) {
      return;
    }
    if (object.hoisted && !(key != null && Prototype.FUNCTION.has(key))) {
      // The function is there from the start, but what its module adds to it is not.
      findings.read(object.owner.module, object.name);
    }
    if (!"prototype".equals(key) && (changes(object, key) || awaitsContents(object))) {
      findings.readsState(key == null ? object.describe() : object.describe() + "." + key);
    }
  }

  /** What a method writes to {@code this} may change in its holder, and in all that inherits it. */
  static void noteMethod(HeapObject holder, String key, Value value) {
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject method && method.closure != null && isMethodName(key)) {
        Function function = method.closure.function();
        if (function != null && method.closure.fields() == null) {
          holder.mayChange(function.changingKeys());
        }
      }
    }
  }

  /** A function under any other name is a constructor, whose {@code this} is a new object. */
  private static boolean isMethodName(String key) {
    return switch (key) {
      case "", "constructor", "exports", "default" -> false;
      default -> !Character.isUpperCase(key.charAt(0));
    };
  }

  private static boolean changes(HeapObject object, @Nullable String key) {
    Ref next = object;
    for (int i = 0; i < PropertyReads.MAX_PROTOTYPES && next instanceof HeapObject holder; i++) {
      List<String> keys = holder.changingKeys;
      if (!keys.isEmpty()
          && (key == null || keys.contains(key) || keys.contains(LoadSummary.ANY_KEY))) {
        return true;
      }
      List<Ref> prototypes = holder.prototype.value.refs();
      next = prototypes.isEmpty() ? null : prototypes.get(0);
    }
    return false;
  }

  /** Whether it was declared and left empty, as a registry is for other modules to fill. */
  private static boolean awaitsContents(HeapObject object) {
    if (!object.declared
        || object.frozen
        || object.kind == HeapObject.Kind.FUNCTION
        || object.isOpaque()
        || !object.rest.value.isNone()
        || !object.prototype.value.isNone()) {
      return false;
    }
    for (Cell cell : object.properties.values()) {
      if (!cell.value.isNone()) {
        return false;
      }
    }
    return true;
  }
}
