package dev.decant.resolve;

/** What the {@code sideEffects} field of its package says about a file. */
public enum DeclaredEffects {
  /** There is no such field. */
  UNDECLARED,
  /** The field is false, or lists only stylesheets and not this file. */
  NONE_IN_PACKAGE,
  /** The field lists other scripts, which this file may import. */
  NONE_IN_FILE,
  /** The field is true, or lists this file. */
  DECLARED
}
