package dev.decant.rules.model;

/** One step in the rewriting of a file. It keeps no state, so threads may share it. */
public interface Rule {
  void apply(Draft file);

  /** Asks the host for what {@link #apply} would have to wait for, and keeps nothing. */
  default void prefetch() {}
}
