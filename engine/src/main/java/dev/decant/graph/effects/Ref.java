package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.syntax.facts.ImportedName;
import org.jspecify.annotations.Nullable;

/** One of the things, other than a primitive, that a {@link Value} may be. */
sealed interface Ref
    permits HeapObject, Ref.External, Ref.Namespace, Ref.Accessor, Ref.Method, Ref.Bound {
  /**
   * A global, or something of a module that is not opened.
   *
   * @param specifier the module, or empty for a global
   * @param path the members that lead to it, such as {@code Object.assign}, with {@code *} for an
   *     unknown one; empty for the global object, and for a module or its default export
   */
  record External(String specifier, String path) implements Ref {
    /** Keeps a loop that follows links from making ever more paths. */
    private static final int MAX_PATH_LENGTH = 120;

    static External global(String name) {
      return new External("", "").member(name);
    }

    boolean isGlobal() {
      return specifier.isEmpty();
    }

    External member(@Nullable String key) {
      String name = key == null ? "*" : key;
      if (path.isEmpty()) {
        return isAliasOfRoot(name) ? this : new External(specifier, name);
      }
      return path.length() > MAX_PATH_LENGTH ? this : new External(specifier, path + "." + name);
    }

    private boolean isAliasOfRoot(String name) {
      return switch (name) {
        case "globalThis", "window", "self", "global" -> isGlobal();
        case "default", ImportedName.NAMESPACE -> !isGlobal();
        default -> false;
      };
    }

    String lastMember() {
      return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The specifier without a path into the package, and without {@code node:}. */
    String packageName() {
      int slash =
          specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
      String name = slash < 0 ? specifier : specifier.substring(0, slash);
      return name.startsWith("node:") ? name.substring("node:".length()) : name;
    }

    /** How {@code pureCalls} names it. */
    String entry() {
      return isGlobal() ? path : specifier + "#" + (path.isEmpty() ? "default" : path);
    }

    String describe() {
      if (path.isEmpty()) {
        return isGlobal() ? "globalThis" : "'" + specifier + "'";
      }
      if (isGlobal()) {
        return path.contains(".") ? path : "the global " + path;
      }
      return path + " of '" + specifier + "'";
    }
  }

  /** What {@code import * as} or {@code require} gives. */
  record Namespace(Module module) implements Ref {}

  /** Stands in a property for its getter and setter. */
  record Accessor(Value getter, Value setter) implements Ref {}

  /** A built-in method, such as {@code map}. */
  record Method(String name) implements Ref {}

  /** What {@code bind} gives. */
  record Bound(Value target, Value self, Arguments arguments) implements Ref {
    // By identity, since these nest without limit.
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }
}
