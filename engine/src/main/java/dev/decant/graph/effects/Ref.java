package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.effects.library.Libraries;
import dev.decant.graph.effects.library.LibraryType;
import dev.decant.syntax.facts.ImportedName;
import org.jspecify.annotations.Nullable;

/** One of the things, other than a primitive, that a {@link Value} may be. */
sealed interface Ref permits HeapObject, Ref.External, Ref.Namespace, Ref.Accessor, Ref.Method {
  /**
   * A global, or something of another package. It is known by its name until its code is needed.
   *
   * @param specifier the module, or empty for a global
   * @param path the members that lead to it, such as {@code Object.assign}, with {@code *} for an
   *     unknown one; empty for the global object, and for a module or its default export
   * @param type what a library's file says of it
   * @param module what the specifier leads to, if that is one script for every host
   * @param export the module's name for it; null for what lies below an export
   */
  record External(
      String specifier,
      String path,
      @Nullable LibraryType type,
      @Nullable Module module,
      @Nullable String export)
      implements Ref {
    /** Keeps a loop that follows links from making ever more paths. */
    private static final int MAX_PATH_LENGTH = 120;

    /** Something of which only the name is known. */
    static External named(String specifier) {
      return new External(specifier, "", null, null, null);
    }

    boolean isGlobal() {
      return specifier.isEmpty();
    }

    boolean isNamespace() {
      return ImportedName.NAMESPACE.equals(export);
    }

    External member(@Nullable String key) {
      String exported = isNamespace() ? key : null;
      if (path.isEmpty() && key != null && isAliasOfRoot(key)) {
        return new External(specifier, path, type, module, isNamespace() ? key : export);
      }
      String name = key == null ? "*" : key;
      String longer =
          path.isEmpty() ? name : path.length() > MAX_PATH_LENGTH ? path : path + "." + name;
      return new External(
          specifier, longer, type == null ? null : type.member(name), module, exported);
    }

    private boolean isAliasOfRoot(String name) {
      return switch (name) {
        case "globalThis", "window", "self", "global" -> isGlobal();
        case "default", ImportedName.NAMESPACE -> !isGlobal();
        default -> false;
      };
    }

    /** The specifier without a path into the package, and without {@code node:}. */
    String packageName() {
      String name = Libraries.packageName(specifier);
      return name.startsWith("node:") ? name.substring("node:".length()) : name;
    }

    /** How {@code pureCalls} names it. */
    String entry() {
      return entry(specifier);
    }

    String entry(String moduleName) {
      return isGlobal() ? path : moduleName + "#" + (path.isEmpty() ? "default" : path);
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

  /** A method of the language, such as {@code Array.prototype.map}. */
  record Method(Prototype prototype, String name) implements Ref {}
}
