package dev.decant.analysis.findings;

/** How much a kind of finding matters, the most first. Only an error fails a check. */
public enum Severity {
  ERROR,
  WARNING,
  NOTE,
  /** Not even looked for. */
  OFF
}
