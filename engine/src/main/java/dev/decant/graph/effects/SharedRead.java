package dev.decant.graph.effects;

import dev.decant.text.Place;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A look, while a module loads, at something that is not its own: a global, an environment variable
 * or another module's object. It is no effect, but may not move past a write to the same thing.
 */
public final class SharedRead {
  final StateLocation location;

  /** The keys that are read, with {@link StateLocation#ANY_KEY} for all. */
  final Set<String> keys = new LinkedHashSet<>(2);

  private final Place place;
  private final boolean ofGlobal;

  SharedRead(StateLocation location, Place place, boolean ofGlobal) {
    this.location = location;
    this.place = place;
    this.ofGlobal = ofGlobal;
  }

  /** The top-level code that first leads to the read. */
  public Place place() {
    return place;
  }

  /**
   * Whether any unknown code may change it. The language's own objects are taken to be left alone.
   */
  public boolean isOfGlobal() {
    return ofGlobal;
  }

  /** What is read, such as {@code process.env.REGION}. */
  public String description() {
    return location.describe(keys.iterator().next());
  }
}
