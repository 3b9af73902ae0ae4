package dev.decant.graph.effects;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.library.Libraries;
import dev.decant.graph.effects.library.LibraryModule;
import dev.decant.host.FileSystem;
import dev.decant.text.Paths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Runs a module only when it is asked about or its values are needed. A run is kept only if another
 * has seen its values, which is true of few.
 */
final class Evaluations {
  /**
   * Abandons a statement that needs a module which has not run. The statement runs again
   * afterwards, so a chain of modules, however long, takes no stack.
   */
  static final class Pending extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Module module;

    Pending(Module module) {
      this.module = module;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  final ModuleGraph graph;
  final PureCalls pureCalls;
  final Libraries libraries;

  /** Something that may belong to anyone and do anything. */
  final Value unknown = Value.of(HeapObject.unknown(new Cell()));

  private final Map<Module, Evaluation> evaluations = new HashMap<>();
  private final Map<Module, HeapObject> data = new HashMap<>();
  private final Map<Module, Boolean> small = new HashMap<>();

  Evaluations(ModuleGraph graph, PureCalls pureCalls) {
    this.graph = graph;
    this.pureCalls = pureCalls;
    libraries = new Libraries(graph.host());
  }

  /** What a library's file says of the link's target. An alias to the project's code has none. */
  LibraryModule library(Link link) {
    Module target = link.target();
    boolean isPackage = target.isInstalled() || !target.isFile();
    return libraries.module(
        target.kind() == Module.Kind.BUILTIN
            ? target.path()
            : isPackage ? link.request().specifier() : "");
  }

  /** The value of a module that is only data. */
  HeapObject data(Module module) {
    HeapObject object = data.get(module);
    if (object == null) {
      object = new HeapObject(HeapObject.Kind.DATA, null, 0);
      object.name = Paths.name(module.path());
      data.put(module, object);
    }
    return object;
  }

  /** Whether a package's file is worth opening to judge a call into it. */
  boolean isSmall(Module module) {
    Boolean known = small.get(module);
    if (known == null) {
      FileSystem.Stat stat = graph.host().files().stat(module.path());
      known = stat != null && stat.size() <= Externals.MAX_OPENED_SIZE;
      small.put(module, known);
    }
    return known;
  }

  /** The module's finished run. Call {@link #release} when done with it. */
  Evaluation complete(Module module) {
    Evaluation known = evaluations.get(module);
    if (known != null) {
      return known;
    }
    return finish(start(module));
  }

  /** A run that no other sees, and that opens no package. */
  Evaluation runApart(Module module) {
    Evaluation evaluation = new Evaluation(this, module);
    evaluation.opensPackages = false;
    return finish(evaluation);
  }

  private Evaluation finish(Evaluation root) {
    Deque<Evaluation> running = new ArrayDeque<>();
    running.push(root);
    while (!running.isEmpty()) {
      try {
        running.getFirst().resume();
        running.pop();
      } catch (Pending pending) {
        Evaluation needed = start(pending.module);
        needed.shared = true;
        running.push(needed);
      }
    }
    return root;
  }

  /** The load of a module that has run or, in a cycle, is running. */
  Evaluation require(Module module) {
    Evaluation evaluation = evaluations.get(module);
    if (evaluation == null) {
      throw new Pending(module);
    }
    evaluation.shared = true;
    return evaluation;
  }

  void release(Evaluation evaluation) {
    if (!evaluation.shared) {
      evaluations.remove(evaluation.module);
    }
  }

  private Evaluation start(Module module) {
    Evaluation evaluation = new Evaluation(this, module);
    evaluations.put(module, evaluation);
    return evaluation;
  }
}
