package dev.decant.barrels;

/** What to do about a module that would be skipped or reordered and may have an effect. */
public enum SideEffectsMode {
  /** Leave the import and name the statement to blame. */
  ANALYZE,
  /** Rewrite the import, and keep the effect in its order with a bare import. */
  PRESERVE,
  /** As {@link #ANALYZE}, and whatever no {@code sideEffects} field frees has an effect. */
  STRICT,
  /** Skip it: the user vouches for it. */
  NONE
}
