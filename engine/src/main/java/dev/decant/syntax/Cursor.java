package dev.decant.syntax;

import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;

/**
 * The parser's place in the text, and what happens when it cannot go on.
 *
 * <p>A failure normally throws. During a guess (is this an arrow function?) it instead jumps to the
 * end of the input, where every production returns at once, because exceptions are slow in the
 * JavaScript build. Hence every loop of the grammar must stop at {@link Token#END}.
 */
abstract class Cursor {
  private static final String REMEDY = "correct the syntax; until then the file is left as it is";
  private static final int MAX_QUOTED_LENGTH = 30;

  final Source source;
  final String text;

  /** Where the code ends, which in a component file is before the text does. */
  int limit;

  int token;
  int start;

  /** The end of the current token, where scanning goes on. */
  int position;

  int previousEnd;
  boolean newlineBefore;

  /** The current word, operator, number or decoded string. */
  String value = "";

  /** How many guesses are open. */
  int guesses;

  boolean guessFailed;

  /** What to advise if the parse fails. */
  String remedy = REMEDY;

  // The failed guess that came furthest. If all readings fail, it is likely the one meant.
  private int furthestStart = -1;
  private int furthestEnd;
  private String furthestExpectation = "";

  Cursor(Source source) {
    this.source = source;
    this.text = source.text();
  }

  /** The character at {@code index}, or 0 past the end of the code. */
  final int at(int index) {
    return index < limit ? text.charAt(index) : 0;
  }

  final void fail(int from, int to, String cause) {
    if (guesses == 0) {
      throw error(source, from, Math.min(to, limit), cause, remedy);
    }
    abandonGuess();
  }

  final void fail(Node node, String cause) {
    fail(node.start, node.end, cause);
  }

  /** Fails at the current token, which is not what the grammar needs. */
  final void expected(String expectation) {
    if (!guessFailed && (start > furthestStart || (start == furthestStart && guesses == 0))) {
      furthestStart = start;
      furthestEnd = position;
      furthestExpectation = expectation;
    }
    if (guesses == 0) {
      String cause = "expected " + furthestExpectation + " but found " + describeFurthest();
      fail(furthestStart, furthestEnd, cause);
    }
    abandonGuess();
  }

  final void abandonGuess() {
    guessFailed = true;
    token = Token.END;
    start = limit;
    position = limit;
  }

  private String describeFurthest() {
    if (furthestStart >= limit) {
      return limit == text.length() ? "the end of the file" : "the end of the script";
    }
    int end = Math.min(furthestEnd, source.lineSpan(furthestStart).end());
    return end - furthestStart > MAX_QUOTED_LENGTH
        ? "`" + text.substring(furthestStart, furthestStart + MAX_QUOTED_LENGTH) + "...`"
        : "`" + text.substring(furthestStart, end) + "`";
  }

  static InputException error(Source source, int from, int to, String cause) {
    return error(source, from, to, cause, REMEDY);
  }

  static InputException error(Source source, int from, int to, String cause, String remedy) {
    return new InputException(
        Diagnostic.error(new Place(source, new Span(from, to)), cause, remedy));
  }
}
