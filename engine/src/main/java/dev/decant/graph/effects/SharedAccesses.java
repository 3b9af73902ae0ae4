package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.library.LibraryType;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Records where one load reads and writes what it does not own. */
final class SharedAccesses {
  /**
   * A write to something of another module's or of none.
   *
   * @param key {@link StateLocation#ANY_KEY} if it is not known
   */
  record Write(StateLocation location, String key, Span site) {}

  private record ReadKind(StateLocation location, boolean ofGlobal) {}

  private final Evaluation evaluation;
  private final Map<ReadKind, SharedRead> reads = new LinkedHashMap<>(0);

  final Set<Write> writes = new LinkedHashSet<>(0);

  /** The modules whose variables are assigned to, each with the first code that does so. */
  final Map<Module, Span> variableWrites = new HashMap<>(0);

  /** The modules whose exports object is written to. */
  final Map<Module, Span> exportsWrites = new HashMap<>(0);

  /** The values that unknown code may change, since it was given them. */
  final List<Findings.Escape> exposed = new ArrayList<>(0);

  boolean runsUnknownCode;

  SharedAccesses(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  List<SharedRead> reads() {
    return List.copyOf(reads.values());
  }

  void read(HeapObject object, @Nullable String key) {
    HeapObject whole = object.whole;
    boolean isFixed =
        whole.frozen || (whole.kind == HeapObject.Kind.FUNCTION && "prototype".equals(key));
    if (whole.owner != evaluation
        && !isFixed
        && (whole.owner != null || whole.kind == HeapObject.Kind.DATA)) {
      read(new StateLocation.OfObject(whole), whole.isOpaque() ? null : key, false);
    }
  }

  void read(External object, @Nullable String key) {
    StateLocation location = StateLocation.of(object);
    if (!object.isGlobal()) {
      if (object.type() == null) {
        read(location, null, false);
      }
    } else if (key == null || !object.member(key).path().isEmpty()) {
      LibraryType member = key == null ? null : object.member(key).type();
      boolean isEnvironment =
          object.path().equals("process.env")
              ? !"NODE_ENV".equals(key)
              : object.path().equals("process.cwd");
      Prototype prototype = Prototype.at(object.path());
      boolean isExtension =
          prototype != null && key != null && !prototype.has(key) && !key.equals("constructor");
      read(
          location,
          key,
          isEnvironment
              || isExtension
              || (member == null && isOwnGlobal(object.member(key).path())));
    }
  }

  /** Whether the path starts at a global that neither the language nor the platform defines. */
  private boolean isOwnGlobal(String path) {
    int dot = path.indexOf('.');
    String name = dot < 0 ? path : path.substring(0, dot);
    return !name.equals("import")
        && !PlatformGlobals.has(name)
        && evaluation.externals.globalObject().member(name).type() == null;
  }

  /**
   * Notes a look for a key that the language does not define, but that a module may add.
   *
   * @param mayBePolyfilled whether unknown code counts among those, as it does for arrays' methods
   */
  void readBuiltInPrototype(String key, boolean mayBePolyfilled) {
    read(StateLocation.OfGlobal.BUILT_IN_PROTOTYPES, key, mayBePolyfilled);
  }

  private void read(StateLocation location, @Nullable String key, boolean ofGlobal) {
    ReadKind kind = new ReadKind(location, ofGlobal);
    SharedRead read = reads.get(kind);
    if (read == null) {
      read = new SharedRead(location, evaluation.module.place(evaluation.findings.site), ofGlobal);
      reads.put(kind, read);
    }
    read.keys.add(key == null ? StateLocation.ANY_KEY : key);
  }

  void write(HeapObject object, @Nullable String key) {
    write(new StateLocation.OfObject(object.whole), object.isOpaque() ? null : key);
    if (object.owner == null) {
      // It may be anything that unseen code was given.
      note(evaluation.heap.read(object.held));
    }
  }

  void write(External object, @Nullable String key) {
    int unknownKey = object.isGlobal() ? object.path().indexOf('*') : -1;
    if (unknownKey >= 0) {
      write(
          new StateLocation.OfGlobal(object.path().substring(0, Math.max(0, unknownKey - 1))),
          null);
    } else {
      write(StateLocation.of(object), object.isGlobal() ? key : null);
    }
  }

  private void write(StateLocation location, @Nullable String key) {
    if (evaluation.findings.vouched == 0) {
      writes.add(
          new Write(location, key == null ? StateLocation.ANY_KEY : key, evaluation.findings.site));
    }
  }

  void writeVariable(Module owner) {
    if (evaluation.findings.vouched == 0) {
      variableWrites.putIfAbsent(owner, evaluation.findings.site);
    }
  }

  void writeExports(Module owner) {
    if (evaluation.findings.vouched == 0) {
      exportsWrites.putIfAbsent(owner, evaluation.findings.site);
    }
  }

  /** Notes that unknown code runs, and is given these values. */
  void expose(Value values) {
    runsUnknownCode |= evaluation.findings.vouched == 0;
    note(values);
  }

  private void note(Value values) {
    if (evaluation.findings.vouched == 0 && !values.refs().isEmpty()) {
      exposed.add(new Findings.Escape(evaluation.findings.site, values));
    }
  }
}
