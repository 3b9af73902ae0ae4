package dev.decant.syntax;

import dev.decant.text.Source;

/** Parses a file in the dialect that its name implies. */
public final class Parser {
  private Parser() {}

  /** Throws {@link dev.decant.text.InputException} at the first syntax error. */
  public static Program parse(Source source) {
    throw new UnsupportedOperationException("the grammar is not written yet");
  }
}
