package dev.decant.syntax;

import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tools of the recursive descent: matching tokens, making nodes, looking ahead and guessing.
 *
 * <p>The grammar is a chain of classes, one for each job, that ends in {@link ModuleGrammar}. It
 * makes a single object, so a production reaches the current token with one field read; that
 * counts, because most runs are over before a JIT compiler could remove any indirection. A class
 * declares as abstract the productions that it needs from those after it.
 */
abstract class Grammar extends Lexer {
  /** A place to come back to. */
  static final class Mark {
    private final int token;
    private final int start;
    private final int position;
    private final int previousEnd;
    private final boolean newlineBefore;
    private final String value;
    private final int annotations;
    private final int comments;
    private final int typeUses;
    private final int typeVariables;
    private final boolean guessFailed;

    private Mark(Grammar grammar) {
      token = grammar.token;
      start = grammar.start;
      position = grammar.position;
      previousEnd = grammar.previousEnd;
      newlineBefore = grammar.newlineBefore;
      value = grammar.value;
      annotations = grammar.annotations;
      comments = grammar.comments.size();
      typeUses = grammar.typeUses.size();
      typeVariables = grammar.typeVariables.size();
      guessFailed = grammar.guessFailed;
    }
  }

  // Where an expression stands: the `mode` that productions hand down.
  static final int ANYWHERE = 0;

  /** In the head of a {@code for}, where {@code in} is no operator. */
  static final int NO_IN = 1;

  /** Between {@code ?} and {@code :}, where a colon need not start a return type. */
  static final int BEFORE_COLON = 2;

  final List<Node> typeUses = new ArrayList<>();

  /** The type parameters in scope, innermost last. */
  final List<String> typeVariables = new ArrayList<>();

  boolean typescript;
  boolean flow;

  /** TypeScript or Flow. */
  boolean typed;

  boolean jsx;

  /** Whether bodies and initializers may be left out, as under {@code declare}. */
  boolean ambient;

  /** The function whose body is being parsed, or the field or static block that acts as one. */
  @Nullable Node enclosingFunction;

  /** Whether a line break comes before the token that {@link #peek} last returned. */
  boolean peekedNewline;

  private int depth;
  private int nodes;

  /** Where guesses inside other guesses failed. Never retrying them keeps parsing polynomial. */
  private @Nullable Set<Integer> failedGuesses;

  Grammar(Source source) {
    super(source);
  }

  abstract Node expression(int mode);

  abstract Node assignment(int mode);

  final boolean isWord() {
    return token >= Token.IDENTIFIER;
  }

  final boolean isIdentifier() {
    return token >= Token.IDENTIFIER && token < Token.RESERVED;
  }

  static boolean isIdentifier(int token) {
    return token >= Token.IDENTIFIER && token < Token.RESERVED;
  }

  final boolean eat(int wanted) {
    if (token != wanted) {
      return false;
    }
    next();
    return true;
  }

  final void expect(char wanted) {
    if (token == wanted) {
      next();
    } else {
      expected(quoted(wanted));
    }
  }

  final void expect(int wanted, String description) {
    if (!eat(wanted)) {
      expected(description);
    }
  }

  private static String quoted(char punctuation) {
    // Guesses fail often, and most of them here, so the common cases build no string.
    return switch (punctuation) {
      case '(' -> "`(`";
      case ')' -> "`)`";
      case '>' -> "`>`";
      default -> "`" + punctuation + "`";
    };
  }

  /** Whether a list goes on, rather than ending at {@code closer}. */
  final boolean before(char closer) {
    return token != closer && token != Token.END;
  }

  /** Takes the comma after an item, unless the list ends here. */
  final void separator(char closer) {
    if (token == ',') {
      next();
    } else if (before(closer)) {
      expected(guesses > 0 ? "`,`" : "`,` or " + quoted(closer));
    }
  }

  /** Takes an opening bracket and returns its place, for {@link #close}. */
  final int open(char opener) {
    int place = start;
    expect(opener);
    return place;
  }

  final void close(char closer, int opened) {
    if (token == Token.END && guesses == 0) {
      fail(opened, opened + 1, "this " + quoted(text.charAt(opened)) + " is never closed");
    }
    expect(closer);
  }

  final boolean atStatementEnd() {
    return token == ';' || token == '}' || token == Token.END || newlineBefore;
  }

  final void semicolon() {
    if (token == ';') {
      next();
    } else if (!atStatementEnd()) {
      expected("`;`");
    }
  }

  /** A node that starts at the current token. */
  final Node node(Kind kind) {
    return counted(kind, start);
  }

  /** A node that starts with the current token, which is taken. */
  final Node take(Kind kind) {
    Node node = counted(kind, start);
    next();
    return node;
  }

  /** A node that starts with its first child. */
  final Node around(Kind kind, Role role, Node child) {
    return counted(kind, child.outerStart).add(role, child);
  }

  /** Ends a node with the last token taken. */
  final Node finish(Node node) {
    return node.endAt(previousEnd);
  }

  /** Takes the current token as a node with its text. */
  final Node leaf(Kind kind) {
    Node node = counted(kind, start).endAt(position);
    node.text = value;
    next();
    return node;
  }

  private Node counted(Kind kind, int from) {
    if (++nodes > Parser.MAX_NODES) {
      throw Parser.tooLarge(source, start);
    }
    return new Node(kind, from);
  }

  /** A second node for a word that plays two roles, as in {@code {a}}. */
  static Node twin(Node word, Kind kind) {
    Node node = new Node(kind, word.start).endAt(word.end);
    node.text = word.text;
    return node;
  }

  /** Fails, and during a guess returns a stand-in that is thrown away with it. */
  final Node missing(String expectation) {
    expected(expectation);
    return node(Kind.HOLE);
  }

  final Node identifier() {
    return isIdentifier() ? leaf(Kind.IDENTIFIER) : missing("a name");
  }

  final Node declaredIdentifier() {
    return identifier().with(Flag.DECLARES);
  }

  final Node name() {
    return isWord() ? leaf(Kind.NAME) : missing("a name");
  }

  final Node string() {
    return token == Token.STRING ? leaf(Kind.STRING) : missing("a string");
  }

  /** Counts a level of recursion. Every cycle of productions passes through here. */
  final void descend() {
    if (++depth > Parser.MAX_NESTING) {
      throw Parser.tooDeep(source, start, Parser.MAX_NESTING);
    }
  }

  final void ascend() {
    depth--;
  }

  /** The token after the current one. */
  final int peek() {
    Mark mark = mark();
    next();
    int peeked = token;
    peekedNewline = newlineBefore;
    rewind(mark);
    return peeked;
  }

  /** The token after the current one, or END if that is on another line. */
  final int peekOnLine() {
    int peeked = peek();
    return peekedNewline ? Token.END : peeked;
  }

  final Mark mark() {
    return new Mark(this);
  }

  final void rewind(Mark mark) {
    token = mark.token;
    start = mark.start;
    position = mark.position;
    previousEnd = mark.previousEnd;
    newlineBefore = mark.newlineBefore;
    value = mark.value;
    annotations = mark.annotations;
    guessFailed = mark.guessFailed;
    truncate(comments, mark.comments);
    truncate(typeUses, mark.typeUses);
    truncate(typeVariables, mark.typeVariables);
  }

  static void truncate(List<?> list, int size) {
    for (int i = list.size() - 1; i >= size; i--) {
      list.remove(i);
    }
  }

  /** Starts a guess, to be ended by {@link #confirm}; null if it has failed here before. */
  final @Nullable Mark guess() {
    if (failedGuesses != null && failedGuesses.contains(start)) {
      return null;
    }
    guesses++;
    return mark();
  }

  /** Returns whether the guess held. If not, the parser is back where the guess began. */
  final boolean confirm(Mark mark) {
    guesses--;
    if (!guessFailed) {
      return true;
    }
    rewind(mark);
    if (guesses > 0) {
      if (failedGuesses == null) {
        failedGuesses = new HashSet<>();
      }
      failedGuesses.add(start);
    }
    return false;
  }
}
