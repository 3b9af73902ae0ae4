package dev.decant.barrels;

import dev.decant.graph.Module;
import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A member of a cycle that, while it loads, needs a module which may not have finished. Hazards are
 * equal if they concern the same two modules.
 */
record Hazard(Module reader, Module owner, String name, Place place) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hazard hazard && reader == hazard.reader && owner == hazard.owner;
  }

  @Override
  public int hashCode() {
    return 31 * reader.hashCode() + owner.hashCode();
  }
}
