package dev.decant;

/** What to do about a module that a rewrite would skip or reorder, and that may have an effect. */
public enum SideEffects {
  /** Leave the import, and name the statement to blame. The default of check and fix. */
  ANALYZE,
  /** Rewrite the import, and keep the effect with a bare import. The default of transform. */
  PRESERVE,
  /** As {@link #ANALYZE}, and whatever no {@code sideEffects} field frees has an effect. */
  STRICT,
  /** Skip the module: you vouch for it. */
  NONE
}
