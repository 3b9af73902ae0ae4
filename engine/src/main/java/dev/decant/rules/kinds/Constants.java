package dev.decant.rules.kinds;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out the expressions that defined names make constant. */
final class Constants {
  /** Deeper expressions count as unknown, which keeps the recursion and long chains cheap. */
  private static final int MAX_DEPTH = 48;

  /**
   * A primitive value.
   *
   * @param json null for JavaScript's undefined
   * @param defined whether it rests on a defined name, and not on literals alone
   */
  record Value(@Nullable Json json, boolean defined) {
    boolean isNullish() {
      return json == null || json instanceof Json.Null;
    }

    boolean isTruthy() {
      return !isNullish() && !List.of("false", "0", "\"\"").contains(key());
    }

    /** Equal for strictly equal values. */
    String key() {
      return json == null ? "undefined" : json.compact();
    }

    String type() {
      if (isNullish()) {
        return json == null ? "undefined" : "object";
      }
      return json instanceof Json.Str ? "string" : json instanceof Json.Num ? "number" : "boolean";
    }
  }

  private final Map<String, Optional<Json>> definitions;

  /** Bounds the work on one expression, as constants that name each other can double it. */
  private int budget;

  Constants(Map<String, Optional<Json>> definitions) {
    this.definitions = definitions;
  }

  /** The value of a node that is itself a defined name. */
  @Nullable Value definitionOf(Node node) {
    return node.has(Flag.WRITTEN | Flag.JSX_TAG | Flag.DECLARES) ? null : definition(pathOf(node));
  }

  private @Nullable Value definition(@Nullable String path) {
    return path != null && definitions.containsKey(path)
        ? new Value(definitions.get(path).orElse(null), true)
        : null;
  }

  /** The dotted path from a global or from {@code import.meta}. */
  private static @Nullable String pathOf(Node start) {
    String path = "";
    Node node = start;
    for (int depth = 0; node.is(Kind.MEMBER) && depth < MAX_DEPTH; depth++) {
      path = "." + node.keyName() + path;
      node = node.object().withoutTypes();
    }
    if (node.is(Kind.IMPORT_META)) {
      return "import.meta" + path;
    }
    return node.isGlobal(node.text()) ? node.text() + path : null;
  }

  /** The value of an expression that has no effects and rests on a defined name. */
  @Nullable Value valueOf(Node node) {
    budget = MAX_DEPTH * MAX_DEPTH;
    Value value = evaluate(node, 0);
    return value != null && value.defined() ? value : null;
  }

  /** Whether a test passes, which may be known though its value is not: {@code a() && OFF}. */
  @Nullable Boolean outcomeOf(Node test) {
    return outcome(test, 0);
  }

  private @Nullable Boolean outcome(Node test, int depth) {
    Node node = test.withoutTypes();
    Value value = valueOf(node);
    if (value != null || depth > MAX_DEPTH) {
      return value == null ? null : value.isTruthy();
    }
    if (node.is(Kind.UNARY) && node.text().equals("!")) {
      Boolean inner = outcome(node.expression(), depth + 1);
      return inner == null ? null : !inner;
    }
    if (!node.is(Kind.LOGICAL) || node.text().equals("??")) {
      return null;
    }
    Boolean decisive = node.text().equals("||");
    Boolean right = outcome(node.right(), depth + 1);
    Boolean left = outcome(node.left(), depth + 1);
    if (decisive.equals(left) || decisive.equals(right)) {
      return decisive;
    }
    return left == null ? null : right;
  }

  private @Nullable Value evaluate(Node typed, int depth) {
    Node node = typed.withoutTypes();
    if (depth > MAX_DEPTH || budget-- < 0) {
      return null;
    }
    return switch (node.kind()) {
      case STRING, TEMPLATE -> node.stringValue() == null ? null : literal(Json.of(node.text()));
      case BOOLEAN -> literal(Json.of(node.text().equals("true")));
      case NULL -> literal(Json.NULL);
      case NUMBER -> number(node.text());
      case MEMBER -> definitionOf(node);
      case IDENTIFIER -> variable(node, depth);
      case UNARY -> unary(node.text(), evaluate(node.expression(), depth + 1));
      case BINARY ->
          compare(node.text(), evaluate(node.left(), depth + 1), evaluate(node.right(), depth + 1));
      case LOGICAL -> logical(node, depth);
      default -> null;
    };
  }

  private static Value literal(@Nullable Json json) {
    return new Value(json, false);
  }

  private static @Nullable Value number(String text) {
    boolean decimal = text.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'));
    boolean octal = text.length() > 1 && text.charAt(0) == '0' && text.charAt(1) != '.';
    return decimal && !octal ? literal(Json.of(Double.parseDouble(text))) : null;
  }

  /** Also follows {@code const dev = ...} and {@code const { MODE } = import.meta.env}. */
  private @Nullable Value variable(Node identifier, int depth) {
    Binding binding = identifier.binding();
    if (binding == null || binding.isAmbient()) {
      return identifier.isGlobal("undefined") ? literal(null) : definitionOf(identifier);
    }
    if (binding.form() != Binding.Form.CONST) {
      return null;
    }
    Node owner = binding.declarations().get(0).parent();
    boolean destructured = owner.is(Kind.PROPERTY);
    Node declarator = destructured ? owner.parent().parent() : owner;
    Node init = declarator.is(Kind.DECLARATOR) ? declarator.init() : null;
    if (init == null) {
      return null;
    }
    return destructured
        ? definition(pathOf(init.withoutTypes()) + "." + owner.keyName())
        : evaluate(init, depth + 1);
  }

  private static @Nullable Value unary(String operator, @Nullable Value operand) {
    if (operand == null) {
      return null;
    }
    return switch (operator) {
      case "!" -> new Value(Json.of(!operand.isTruthy()), operand.defined());
      case "typeof" -> new Value(Json.of(operand.type()), operand.defined());
      case "void" -> new Value(null, operand.defined());
      default -> null;
    };
  }

  private static @Nullable Value compare(String operator, @Nullable Value a, @Nullable Value b) {
    if (a == null || b == null) {
      return null;
    }
    Boolean result =
        switch (operator) {
          case "===", "!==" -> a.key().equals(b.key()) == operator.equals("===");
          case "==", "!=" -> looselyEqual(a, b, operator.equals("=="));
          default -> ordered(operator, a.json(), b.json());
        };
    return result == null ? null : new Value(Json.of(result), a.defined() || b.defined());
  }

  private static @Nullable Boolean looselyEqual(Value a, Value b, boolean wanted) {
    if (a.isNullish() || b.isNullish()) {
      return (a.isNullish() && b.isNullish()) == wanted;
    }
    return a.type().equals(b.type()) ? a.key().equals(b.key()) == wanted : null;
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

  private @Nullable Value logical(Node node, int depth) {
    Value left = evaluate(node.left(), depth + 1);
    if (left == null || shortCircuits(node.text(), left)) {
      return left;
    }
    Value right = evaluate(node.right(), depth + 1);
    return right == null ? null : new Value(right.json(), left.defined() || right.defined());
  }

  static boolean shortCircuits(String operator, Value left) {
    return operator.equals("??") ? !left.isNullish() : left.isTruthy() == operator.equals("||");
  }
}
