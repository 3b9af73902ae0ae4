package dev.decant.barrels.sites;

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
public record ModuleLoad(Link via, @Nullable String bareSpecifier, @Nullable Event cause) {
  public ModuleLoad(Link via, @Nullable String bareSpecifier) {
    this(via, bareSpecifier, null);
  }

  public Module module() {
    return via.target();
  }
}
