package dev.decant.rules.model;

/** One step in the rewriting of a file. It keeps no state, so threads may share it. */
public interface Rule {
  void apply(Draft file);
}
