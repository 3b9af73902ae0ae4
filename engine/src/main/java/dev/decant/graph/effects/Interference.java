package dev.decant.graph.effects;

/** Whether loading one module may change what another reads. */
public enum Interference {
  NONE,
  /** It runs unknown code that can reach what is read. */
  POSSIBLE,
  /** Its own code, or code that it is seen to call, writes there. */
  SEEN
}
