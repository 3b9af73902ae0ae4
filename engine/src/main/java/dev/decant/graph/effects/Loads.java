package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Runs a module only when it is asked about or its values are needed. A run is kept only if another
 * has seen its values, which is true of few.
 */
final class Loads {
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
  private final Map<Module, Load> loads = new HashMap<>();

  Loads(ModuleGraph graph, PureCalls pureCalls) {
    this.graph = graph;
    this.pureCalls = pureCalls;
  }

  /** The module's finished run. Call {@link #release} when done with it. */
  Load complete(Module module) {
    Load known = loads.get(module);
    if (known != null) {
      return known;
    }
    Load root = start(module);
    Deque<Load> running = new ArrayDeque<>();
    running.push(root);
    while (!running.isEmpty()) {
      try {
        running.getFirst().resume();
        running.pop();
      } catch (Pending pending) {
        Load needed = start(pending.module);
        needed.shared = true;
        running.push(needed);
      }
    }
    return root;
  }

  /** The load of a module that has run or, in a cycle, is running. */
  Load require(Module module) {
    Load load = loads.get(module);
    if (load == null) {
      throw new Pending(module);
    }
    load.shared = true;
    return load;
  }

  void release(Load load) {
    if (!load.shared) {
      loads.remove(load.module);
    }
  }

  private Load start(Module module) {
    Load load = new Load(this, module);
    loads.put(module, load);
    return load;
  }
}
