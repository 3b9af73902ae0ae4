package dev.decant.barrels;

import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Loads a program on paper: gives its modules in the order in which their bodies would run. */
final class Loading {
  private final Function<Module, List<Module>> imports;
  private final Predicate<Module> follows;
  private final Set<Module> started = new LinkedHashSet<>();
  private final List<Module> path = new ArrayList<>();
  private final List<Iterator<Module>> remaining = new ArrayList<>();

  /** Starts at {@code entry}, and enters only the modules that {@code follows} accepts. */
  Loading(Module entry, Function<Module, List<Module>> imports, Predicate<Module> follows) {
    this.imports = imports;
    this.follows = follows;
    start(entry);
  }

  /** The next module to run, or null when all have. */
  @Nullable Module next() {
    while (!path.isEmpty()) {
      int top = path.size() - 1;
      if (!remaining.get(top).hasNext()) {
        remaining.remove(top);
        return path.remove(top);
      }
      Module imported = remaining.get(top).next();
      if (!started.contains(imported) && follows.test(imported)) {
        start(imported);
      }
    }
    return null;
  }

  /** The modules that are waiting for their imports, outermost first. */
  List<Module> waiting() {
    return path;
  }

  /** Every module entered so far, in that order. */
  Set<Module> started() {
    return started;
  }

  private void start(Module module) {
    started.add(module);
    path.add(module);
    remaining.add(imports.apply(module).iterator());
  }
}
