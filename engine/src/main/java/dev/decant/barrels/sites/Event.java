package dev.decant.barrels.sites;

import dev.decant.barrels.Blocker;
import dev.decant.graph.Module;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that loading a module may do to the rest of the program. Two events are equal if they
 * are the same part of the same module, whoever is blamed for them.
 */
public final class Event {
  private final Module module;
  private final int part;
  private final boolean onlyReads;
  private final Supplier<Blocker> blame;

  /**
   * Makes an event.
   *
   * @param part tells apart the effects that a CommonJS module has between its requires
   */
  public Event(Module module, int part, Supplier<Blocker> blame) {
    this(module, part, /* onlyReads= */ false, blame);
  }

  public Event(Module module, int part, boolean onlyReads, Supplier<Blocker> blame) {
    this.onlyReads = onlyReads;
    this.module = module;
    this.part = part;
    this.blame = blame;
  }

  /** The module whose loading makes it happen. */
  public Module module() {
    return module;
  }

  /** Whether it changes nothing, and matters only by what it may see. */
  public boolean onlyReads() {
    return onlyReads;
  }

  public Blocker blocker() {
    return blame.get();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Event event && module == event.module && part == event.part;
  }

  @Override
  public int hashCode() {
    return 31 * module.hashCode() + part;
  }
}
