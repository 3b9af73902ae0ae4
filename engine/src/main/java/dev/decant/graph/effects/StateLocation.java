package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.effects.Ref.External;

/** An object that several modules may read and write, named alike whichever of them reaches it. */
sealed interface StateLocation {
  String ANY_KEY = "*";

  String describe(String key);

  /** The folder of the installed package that it belongs to, or empty. */
  default String installedIn() {
    return "";
  }

  static StateLocation of(External external) {
    if (!external.isGlobal()) {
      Module module = external.module();
      return new OfPackage(external.packageName(), module == null ? "" : module.installedIn());
    }
    return Prototype.at(external.path()) != null
        ? OfGlobal.BUILT_IN_PROTOTYPES
        : new OfGlobal(external.path());
  }

  /** The global object, or what a path leads to from there. */
  record OfGlobal(String path) implements StateLocation {
    /** All prototypes of the language as one, since a primitive's type is not tracked. */
    static final OfGlobal BUILT_IN_PROTOTYPES = new OfGlobal("prototype");

    @Override
    public String describe(String key) {
      if (path.isEmpty()) {
        return key.equals(ANY_KEY) ? "globalThis" : "the global " + key;
      }
      return key.equals(ANY_KEY) ? path : path + "." + key;
    }
  }

  /** Anything in a package whose code is not opened. */
  record OfPackage(String name, String installedIn) implements StateLocation {
    @Override
    public String describe(String key) {
      return "the state of '" + name + "'";
    }
  }

  /** An object that a module made. */
  record OfObject(HeapObject object) implements StateLocation {
    @Override
    public String describe(String key) {
      return object.describe() + (key.equals(ANY_KEY) || object.name.isEmpty() ? "" : "." + key);
    }

    @Override
    public String installedIn() {
      return object.owner == null ? "" : object.owner.module.installedIn();
    }
  }
}
