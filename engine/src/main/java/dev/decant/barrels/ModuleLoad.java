package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import org.jspecify.annotations.Nullable;

/**
 * A module that a rewritten import loads.
 *
 * @param via the link by which the original program reaches it
 * @param bareSpecifier how to import it, if it is loaded only for its effect
 * @param cause that effect
 */
record ModuleLoad(Link via, @Nullable String bareSpecifier, @Nullable Event cause) {
  ModuleLoad(Link via, @Nullable String bareSpecifier) {
    this(via, bareSpecifier, null);
  }

  Module module() {
    return via.target();
  }
}
