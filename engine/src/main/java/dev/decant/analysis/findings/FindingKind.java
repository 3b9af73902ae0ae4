package dev.decant.analysis.findings;

import static dev.decant.analysis.findings.Severity.ERROR;
import static dev.decant.analysis.findings.Severity.NOTE;
import static dev.decant.analysis.findings.Severity.WARNING;

import dev.decant.text.Setting;

/**
 * The kinds of finding. Those that fail by default are what fix mends, and the user's own budgets.
 */
public enum FindingKind {
  BARREL_IMPORT(ERROR, "An import goes through a barrel"),
  IMPORT_RULE(ERROR, "An import breaks a configured rule"),
  OVER_BUDGET(ERROR, "An entry loads more than its budget"),
  FULL_IMPORT(WARNING, "All of a large package is imported"),
  DEFEATED_LAZY_IMPORT(WARNING, "A lazy import names a module that is already loaded"),
  UNSAFE_CYCLE(WARNING, "An import cycle can read a binding before it is set"),
  AMBIGUOUS_EXPORT(WARNING, "Two stars export different things under one name"),
  DUPLICATE_PACKAGE(WARNING, "A package is loaded in several versions"),
  COMMONJS_OUTPUT(WARNING, "ES modules are compiled to CommonJS before bundling"),
  WRONG_SIDE_EFFECTS(WARNING, "A sideEffects field lets bundlers drop an effect"),
  UNUSED_BARREL(WARNING, "Nothing uses a barrel"),
  BLOCKED_IMPORT(NOTE, "An import must stay on its barrel"),
  HEAVY_PACKAGE(NOTE, "A heavy package is in an entry's first load"),
  FOLDER_IMPORT(NOTE, "A computed import takes in a whole folder"),
  SPLITTABLE_MODULE(NOTE, "Different chunks use different exports of one module"),
  COMMONJS_MODULE(NOTE, "A CommonJS module cannot be tree-shaken"),
  MISSING_SIDE_EFFECTS(NOTE, "A package with barrels has no sideEffects field"),
  IMPORT_CYCLE(NOTE, "Modules import each other"),
  NEW_BARREL(Severity.OFF, "A barrel is not among those that are allowed"),
  LARGE_BARREL(Severity.OFF, "A barrel passes on more names than are allowed");

  private final Severity defaultSeverity;
  private final String title;

  FindingKind(Severity defaultSeverity, String title) {
    this.defaultSeverity = defaultSeverity;
    this.title = title;
  }

  /** Its name in the configuration, the baseline and every format. */
  public String id() {
    return Setting.spell(this);
  }

  public Severity defaultSeverity() {
    return defaultSeverity;
  }

  /**
   * Whether its place is only one of many that show it, so that its subject alone identifies it.
   */
  boolean isProjectWide() {
    return switch (this) {
      case DUPLICATE_PACKAGE, HEAVY_PACKAGE, COMMONJS_MODULE, UNSAFE_CYCLE, IMPORT_CYCLE -> true;
      default -> false;
    };
  }

  public String title() {
    return title;
  }
}
