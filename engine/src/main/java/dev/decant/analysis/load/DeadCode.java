package dev.decant.analysis.load;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The branches of one file that a production build drops before it follows their requests, such as
 * React's {@code if (process.env.NODE_ENV !== 'production')}.
 */
final class DeadCode {
  private static final List<String> CLUES = List.of("NODE_ENV", "meta.env", "(false", "0 && ");

  private enum Truth {
    YES,
    NO,
    UNKNOWN;

    static Truth of(boolean value) {
      return value ? YES : NO;
    }

    Truth not() {
      return this == UNKNOWN ? this : of(this == NO);
    }
  }

  private final Source source;
  private @Nullable List<Span> branches;

  DeadCode(Source source) {
    this.source = source;
  }

  /** The file's tree is long gone, so the first call parses it again if the text gives a clue. */
  boolean holds(Span span) {
    if (branches == null) {
      branches = CLUES.stream().anyMatch(source.text()::contains) ? findBranches() : List.of();
    }
    return branches.stream().anyMatch(branch -> branch.encloses(span));
  }

  private List<Span> findBranches() {
    List<Span> found = new ArrayList<>();
    Parser.parse(source)
        .root()
        .walk(
            node -> {
              boolean dead = isDead(node);
              if (dead) {
                found.add(node.span());
              }
              return !dead;
            });
    return found;
  }

  private static boolean isDead(Node node) {
    return switch (node.role()) {
      case CONSEQUENT -> truthOfTest(node.parent()) == Truth.NO;
      case ALTERNATE -> truthOfTest(node.parent()) == Truth.YES;
      case RIGHT ->
          node.parent().is(Kind.LOGICAL)
              && isSettled(node.parent(), truth(node.parent().left(), 0));
      default -> false;
    };
  }

  private static Truth truthOfTest(Node choice) {
    Node test = choice.test();
    return test == null ? Truth.UNKNOWN : truth(test, 0);
  }

  private static boolean isSettled(Node logical, Truth operand) {
    return operand == (logical.text().equals("&&") ? Truth.NO : Truth.YES);
  }

  private static Truth truth(Node node, int depth) {
    if (depth > 8) {
      return Truth.UNKNOWN;
    }
    return switch (node.kind()) {
      case BOOLEAN -> Truth.of(node.text().equals("true"));
      case NUMBER -> node.text().equals("0") ? Truth.NO : Truth.UNKNOWN;
      case UNARY ->
          node.text().equals("!") ? truth(node.expression(), depth + 1).not() : Truth.UNKNOWN;
      case LOGICAL ->
          truthOfLogical(node, truth(node.left(), depth + 1), truth(node.right(), depth + 1));
      case BINARY -> truthOfComparison(node);
      case MEMBER ->
          isSetting(node, "DEV") ? Truth.NO : isSetting(node, "PROD") ? Truth.YES : Truth.UNKNOWN;
      default -> Truth.UNKNOWN;
    };
  }

  private static Truth truthOfLogical(Node logical, Truth left, Truth right) {
    if (logical.text().equals("??")) {
      return Truth.UNKNOWN;
    }
    if (isSettled(logical, left)) {
      return left;
    }
    return left != Truth.UNKNOWN || isSettled(logical, right) ? right : Truth.UNKNOWN;
  }

  private static Truth truthOfComparison(Node comparison) {
    String operator = comparison.text();
    String left = stringOf(comparison.left());
    String right = stringOf(comparison.right());
    if (left == null
        || right == null
        || !(operator.startsWith("==") || operator.startsWith("!="))) {
      return Truth.UNKNOWN;
    }
    return Truth.of(left.equals(right) == operator.startsWith("=="));
  }

  private static @Nullable String stringOf(Node node) {
    return isSetting(node, "NODE_ENV") ? "production" : node.stringValue();
  }

  /**
   * Whether it reads this key of {@code process.env}, or for Vite's, of {@code import.meta.env}.
   */
  private static boolean isSetting(Node node, String key) {
    if (!isMember(node, key) || !isMember(node.object(), "env")) {
      return false;
    }
    Node owner = node.object().object();
    return key.equals("NODE_ENV") ? owner.isGlobal("process") : owner.is(Kind.IMPORT_META);
  }

  private static boolean isMember(Node node, String key) {
    return node.is(Kind.MEMBER) && key.equals(node.keyName());
  }
}
