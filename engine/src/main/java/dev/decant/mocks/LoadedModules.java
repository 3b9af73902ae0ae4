package dev.decant.mocks;

import dev.decant.graph.Module;
import java.util.Set;

/**
 * The modules whose own code some tests may run. Of an installed package, only the file by which it
 * is entered is listed.
 *
 * @param isUnbounded whether any other module may be among them too
 */
public record LoadedModules(Set<Module> known, boolean isUnbounded) {
  static final LoadedModules ANY = new LoadedModules(Set.of(), true);

  public boolean mayInclude(Module module) {
    return isUnbounded || known.contains(module);
  }
}
