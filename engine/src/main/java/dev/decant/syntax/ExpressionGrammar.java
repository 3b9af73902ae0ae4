package dev.decant.syntax;

import dev.decant.text.Source;

/** Parses operators, by precedence climbing. Chains of them take a loop rather than the stack. */
abstract class ExpressionGrammar extends OperandGrammar {
  private static final int NULLISH = 1;
  private static final int LAST_LOGICAL = 3;
  private static final int RELATIONAL = 8;
  private static final int EXPONENT = 12;

  ExpressionGrammar(Source source) {
    super(source);
  }

  @Override
  final Node expression(int mode) {
    Node first = assignment(mode);
    if (token != ',') {
      return first;
    }
    Node sequence = around(Kind.SEQUENCE, Role.ITEM, first);
    while (eat(',')) {
      sequence.add(Role.ITEM, assignment(mode));
    }
    return finish(sequence);
  }

  /**
   * In {@code a = b ? c : d = e}, each operator waits for all that follows it. Those that wait are
   * stacked through their parent links, which are not yet needed.
   */
  @Override
  final Node assignment(int mode) {
    descend();
    Node waiting = null;
    Node operand = assignmentOperand(mode);
    while (token == '?' || token == '=' || token == Token.COMPOUND_ASSIGNMENT) {
      if (operand.kind == Kind.ARROW && !operand.isParenthesized()) {
        break;
      }
      Node operator = token == '?' ? conditionalHead(operand) : assignmentHead(operand);
      operator.parent = waiting;
      waiting = operator;
      operand = assignmentOperand(mode);
    }
    while (waiting != null) {
      Node outer = waiting.parent;
      Role role = waiting.kind == Kind.CONDITIONAL ? Role.ALTERNATE : Role.RIGHT;
      operand = finish(waiting.add(role, operand));
      waiting = outer;
    }
    ascend();
    return operand;
  }

  private Node conditionalHead(Node test) {
    next();
    Node node = around(Kind.CONDITIONAL, Role.TEST, test);
    node.add(Role.CONSEQUENT, assignment(BEFORE_COLON));
    expect(':');
    return node;
  }

  private Node assignmentHead(Node target) {
    if (token == '=') {
      toTarget(target);
    } else {
      toSimpleTarget(target);
    }
    return operator(around(Kind.ASSIGNMENT, Role.LEFT, target));
  }

  /** Takes the current token as the node's operator. */
  private Node operator(Node node) {
    node.text = value;
    next();
    return node;
  }

  private Node assignmentOperand(int mode) {
    if (token == '(' || token == '<' || token == Token.ASYNC) {
      Node arrow = arrow(mode);
      if (arrow != null) {
        return arrow;
      }
    } else if (token == Token.YIELD && isWithin(Flag.GENERATOR)) {
      return yieldExpression(mode);
    }
    int flags = annotations & Flag.NO_SIDE_EFFECTS;
    Node operand = unary();
    if (token == Token.ARROW && operand.kind == Kind.IDENTIFIER && !operand.isParenthesized()) {
      Node arrow = around(Kind.ARROW, Role.PARAMETER, operand.with(Flag.DECLARES));
      return arrowBody(arrow.with(flags), mode);
    }
    return binary(operand, 0, mode);
  }

  private boolean isWithin(int functionFlag) {
    return enclosingFunction != null && enclosingFunction.has(functionFlag);
  }

  private Node yieldExpression(int mode) {
    Node node = take(Kind.YIELD);
    if (!newlineBefore && eat('*')) {
      node.with(Flag.GENERATOR).add(Role.EXPRESSION, assignment(mode));
    } else if (!newlineBefore && atExpression()) {
      node.add(Role.EXPRESSION, assignment(mode));
    }
    return finish(node);
  }

  /** Extends {@code first} with the operators that bind more tightly than {@code floor}. */
  private Node binary(Node first, int floor, int mode) {
    Node left = first;
    for (int level = precedence(mode); level > floor; level = precedence(mode)) {
      if (token == Token.AS || token == Token.SATISFIES) {
        next();
        type();
        left = typed(left);
        continue;
      }
      Kind kind = level <= LAST_LOGICAL ? Kind.LOGICAL : Kind.BINARY;
      Node node = operator(around(kind, Role.LEFT, left));
      descend();
      Node right = binary(unary(), level == EXPONENT ? level - 1 : level, mode);
      ascend();
      boolean ambiguous =
          level == NULLISH
              ? isBareAndOr(left) || isBareAndOr(right)
              : level == EXPONENT && left.kind == Kind.UNARY && !left.isParenthesized();
      left = finish(node.add(Role.RIGHT, right));
      if (ambiguous) {
        fail(left, "these operators need parentheses to show which applies first");
      }
    }
    return left;
  }

  private static boolean isBareAndOr(Node node) {
    return node.kind == Kind.LOGICAL && !node.isParenthesized() && !node.text.equals("??");
  }

  /** How tightly the current token binds as a binary operator; 0 if it is none. */
  private int precedence(int mode) {
    if (token == '<' || token == '>') {
      joinAngles();
    }
    return switch (token) {
      case Token.NULLISH -> NULLISH;
      case Token.OR -> 2;
      case Token.AND -> LAST_LOGICAL;
      case '|' -> 4;
      case '^' -> 5;
      case '&' -> 6;
      case Token.EQUALITY -> 7;
      case '<', '>', Token.COMPARISON, Token.INSTANCEOF -> RELATIONAL;
      case Token.IN -> (mode & NO_IN) == 0 ? RELATIONAL : 0;
      case Token.AS, Token.SATISFIES -> typed && !newlineBefore ? RELATIONAL : 0;
      case Token.SHIFT -> 9;
      case '+', '-' -> 10;
      case '*', '/', '%' -> 11;
      case Token.POWER -> EXPONENT;
      default -> 0;
    };
  }

  private Node unary() {
    return switch (token) {
      case '!', '-', '+', '~', Token.TYPEOF, Token.VOID, Token.DELETE ->
          prefixed(operator(node(Kind.UNARY)));
      case Token.UPDATE -> update(prefixed(operator(node(Kind.UPDATE).with(Flag.PREFIX))));
      case Token.AWAIT -> atAwaitOperator() ? prefixed(take(Kind.AWAIT)) : postfix();
      case '<' -> jsx ? postfix() : cast();
      default -> postfix();
    };
  }

  private Node prefixed(Node node) {
    descend();
    node.add(Role.EXPRESSION, unary());
    ascend();
    return finish(node);
  }

  private Node postfix() {
    Node operand = chain();
    if (token != Token.UPDATE || newlineBefore) {
      return operand;
    }
    return update(finish(operator(around(Kind.UPDATE, Role.EXPRESSION, operand))));
  }

  private Node update(Node node) {
    toSimpleTarget(node.expression());
    return node;
  }

  private Node cast() {
    remedy = "correct the syntax; if this file holds JSX, its name must end in .tsx";
    Node node = take(Kind.TYPED);
    type();
    expect('>');
    return prefixed(node);
  }

  /** A script may call a variable {@code await}; at the top level, what follows tells. */
  private boolean atAwaitOperator() {
    if (isWithin(Flag.ASYNC)) {
      return true;
    }
    Mark mark = mark();
    next();
    boolean operandFollows = atExpression();
    boolean cannotBeVariable = operandFollows && isWord() && token != Token.OF && !newlineBefore;
    rewind(mark);
    if (enclosingFunction != null && cannotBeVariable) {
      fail(start, position, "`await` is used in a function that is not `async`");
    }
    return enclosingFunction == null && operandFollows;
  }
}
