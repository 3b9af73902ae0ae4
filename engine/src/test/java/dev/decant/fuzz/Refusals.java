package dev.decant.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.text.DiagnosticPrinter;
import dev.decant.text.InputException;
import dev.decant.text.Source;
import dev.decant.text.Span;

final class Refusals {
  private static final DiagnosticPrinter PRINTER = new DiagnosticPrinter("/", false);

  private Refusals() {}

  /** A refusal must point into the text, and be fit to print. */
  static void check(InputException refusal, Source source) {
    Span span = refusal.diagnostic().place().span();
    assertThat(span.end()).isBetween(span.start(), source.text().length());
    assertThat(PRINTER.print(refusal.diagnostic())).contains(": error: ");
  }
}
