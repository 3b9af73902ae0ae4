package dev.decant.syntax.constants;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Role;
import dev.decant.text.Json;
import dev.decant.text.Source;
import dev.decant.text.Span;
import org.jspecify.annotations.Nullable;

/** Literals, and the operators on primitive values. Each answer is null if it is unknown. */
final class Primitives {
  /** No path or URL is longer, and constants that name each other can double at each step. */
  private static final int MAX_LENGTH = 10_000;

  private final ConstantEvaluator evaluator;
  private final LibraryFunctions library;

  Primitives(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
    this.library = new LibraryFunctions(evaluator);
  }

  /** The value of a term whose names have been followed. */
  @Nullable Constant of(Term term) {
    Node node = term.node();
    return switch (node.kind()) {
      case STRING -> Constant.literal(Json.of(node.text()));
      // Only `Object.keys` and `Object.entries` make a value of a key.
      case NAME -> node.role() == Role.KEY ? Constant.literal(Json.of(node.text())) : null;
      case TEMPLATE -> template(term);
      case BOOLEAN -> Constant.literal(Json.of(node.text().equals("true")));
      case JSX_ATTRIBUTE -> Constant.literal(Json.of(true)); // It has no value.
      case NULL -> Constant.literal(Json.NULL);
      case NUMBER -> number(node.text());
      case IDENTIFIER, MEMBER -> node.isGlobal("undefined") ? Constant.literal(null) : name(term);
      case CALL -> call(term);
      case UNARY -> unary(node.text(), operand(term, Role.EXPRESSION));
      case BINARY -> binary(term);
      case LOGICAL -> logical(term);
      case CONDITIONAL -> conditional(term);
      default -> null;
    };
  }

  /** See {@link ConstantEvaluator#outcome}. The answer is a boolean. */
  @Nullable Constant outcome(Term test) {
    Node node = test.node();
    if (node.is(Kind.UNARY) && node.text().equals("!")) {
      return unary("!", evaluator.outcome(test.at(node.expression())));
    }
    if (!node.is(Kind.LOGICAL) || node.text().equals("??")) {
      return unary("!", unary("!", evaluator.constant(test)));
    }
    Constant right = evaluator.outcome(test.at(node.right()));
    Constant left = evaluator.outcome(test.at(node.left()));
    if (left == null) {
      return right != null && right.shortCircuits(node.text()) ? right : null;
    }
    return left.shortCircuits(node.text()) ? left : after(left, right);
  }

  /** ECMAScript's ToString, for strings and for the numbers that Java prints alike. */
  static @Nullable String toText(Constant value) {
    return value.json() instanceof Json.Num number && number.value() == (int) number.value()
        ? Integer.toString((int) number.value())
        : value.string();
  }

  private @Nullable Constant operand(Term term, Role role) {
    return evaluator.constant(term.at(term.node().get(role)));
  }

  private @Nullable Constant name(Term term) {
    String name = evaluator.names.of(term);
    Constant defined = name == null ? null : evaluator.externals.defined(name);
    return defined != null ? defined : text(library.variable(name, term), false);
  }

  private @Nullable Constant call(Term call) {
    Term result = evaluator.result(call);
    return result != null ? evaluator.constant(result) : text(library.call(call), false);
  }

  private static @Nullable Constant text(@Nullable String text, boolean defined) {
    return text == null || text.length() > MAX_LENGTH ? null : new Constant(Json.of(text), defined);
  }

  private static @Nullable Constant number(String text) {
    boolean decimal = text.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'));
    boolean octal = text.length() > 1 && text.charAt(0) == '0' && text.charAt(1) != '.';
    return decimal && !octal ? Constant.literal(Json.of(Double.parseDouble(text))) : null;
  }

  private @Nullable Constant template(Term template) {
    if (template.node().firstChild() == null) {
      return Constant.literal(Json.of(template.node().text()));
    }
    String source = template.source().text();
    StringBuilder text = new StringBuilder();
    boolean defined = false;
    int from = template.node().start() + 1;
    for (Node item : template.node().items()) {
      Constant constant = evaluator.constant(template.at(item));
      String value = constant == null ? null : toText(constant);
      Span span = item.outerSpan();
      int open = source.lastIndexOf("${", span.start() - 1);
      int close = source.indexOf('}', span.end());
      if (constant == null
          || value == null
          || !source.substring(open + 2, span.start()).strip().isEmpty()
          || !source.substring(span.end(), close).strip().isEmpty()) {
        return null;
      }
      text.append(cooked(source.substring(from, open))).append(value);
      defined |= constant.defined();
      from = close + 1;
    }
    return text(text + cooked(source.substring(from, template.node().end() - 1)), defined);
  }

  private static String cooked(String raw) {
    return raw.contains("\\") || raw.contains("\r")
        ? Parser.parseExpression(new Source("template.js", "`" + raw + "`")).text()
        : raw;
  }

  private static @Nullable Constant unary(String operator, @Nullable Constant operand) {
    if (operand == null) {
      return null;
    }
    return switch (operator) {
      case "!" -> new Constant(Json.of(!operand.isTruthy()), operand.defined());
      case "typeof" -> new Constant(Json.of(operand.type()), operand.defined());
      case "void" -> new Constant(null, operand.defined());
      default -> null;
    };
  }

  private @Nullable Constant binary(Term term) {
    Constant a = operand(term, Role.LEFT);
    Constant b = a == null ? null : operand(term, Role.RIGHT);
    if (a == null || b == null) {
      return null;
    }
    String operator = term.node().text();
    boolean defined = a.defined() || b.defined();
    if (operator.equals("+")) {
      return text(concatenate(a, b), defined);
    }
    Boolean result =
        switch (operator) {
          case "===", "!==" -> a.code().equals(b.code()) == operator.equals("===");
          case "==", "!=" -> looselyEqual(a, b, operator.equals("=="));
          default -> ordered(operator, a.json(), b.json());
        };
    return result == null ? null : new Constant(Json.of(result), defined);
  }

  private static @Nullable String concatenate(Constant a, Constant b) {
    String left = toText(a);
    String right = toText(b);
    boolean isSum = a.string() == null && b.string() == null;
    return left == null || right == null || isSum ? null : left + right;
  }

  private static @Nullable Boolean looselyEqual(Constant a, Constant b, boolean wanted) {
    if (a.isNullish() || b.isNullish()) {
      return (a.isNullish() && b.isNullish()) == wanted;
    }
    return a.type().equals(b.type()) ? a.code().equals(b.code()) == wanted : null;
  }

  private static @Nullable Boolean ordered(String operator, @Nullable Json a, @Nullable Json b) {
    if (!(a instanceof Json.Num left) || !(b instanceof Json.Num right)) {
      return null;
    }
    return switch (operator) {
      case "<" -> left.value() < right.value();
      case "<=" -> left.value() <= right.value();
      case ">" -> left.value() > right.value();
      case ">=" -> left.value() >= right.value();
      default -> null;
    };
  }

  private @Nullable Constant logical(Term term) {
    Constant left = operand(term, Role.LEFT);
    return left == null || left.shortCircuits(term.node().text())
        ? left
        : after(left, operand(term, Role.RIGHT));
  }

  private @Nullable Constant conditional(Term term) {
    Constant test = operand(term, Role.TEST);
    return test == null
        ? null
        : after(test, operand(term, test.isTruthy() ? Role.CONSEQUENT : Role.ALTERNATE));
  }

  /** A value that was chosen by a test. */
  private static @Nullable Constant after(Constant test, @Nullable Constant value) {
    return value == null ? null : new Constant(value.json(), test.defined() || value.defined());
  }
}
