package dev.decant.syntax;

import dev.decant.text.Source;

/** Parses literals and other primary expressions, with the member accesses and calls on them. */
abstract class OperandGrammar extends JsxGrammar {
  OperandGrammar(Source source) {
    super(source);
  }

  /** Turns what was read as a call of {@code match} into Flow's construct of that name. */
  abstract Node match(Node call);

  @Override
  final Node chain() {
    boolean pure = (annotations & Flag.PURE) != 0;
    Node chain = suffixes(primary(), true);
    if (pure) {
      markPure(chain);
    }
    return chain;
  }

  /** The annotation belongs to the last call of the chain that follows it. */
  private static void markPure(Node chain) {
    Node node = chain.withoutTypes();
    while (node.kind == Kind.MEMBER) {
      node = node.object().withoutTypes();
    }
    if (node.kind == Kind.CALL || node.kind == Kind.NEW || node.kind == Kind.TAGGED_TEMPLATE) {
      node.with(Flag.PURE);
    }
  }

  private Node primary() {
    return switch (token) {
      case Token.IDENTIFIER -> leaf(Kind.IDENTIFIER);
      case Token.STRING -> leaf(Kind.STRING);
      case Token.NUMBER -> leaf(Kind.NUMBER);
      case Token.BIGINT -> leaf(Kind.BIGINT);
      case Token.TRUE, Token.FALSE -> leaf(Kind.BOOLEAN);
      case Token.NULL -> leaf(Kind.NULL);
      case Token.THIS -> leaf(Kind.THIS);
      case Token.SUPER -> leaf(Kind.SUPER);
      case '(' -> parenthesized();
      case '[' -> array();
      case '{' -> objectLiteral();
      case '`' -> template(false);
      case '/', Token.COMPOUND_ASSIGNMENT -> regex();
      case '<' -> jsx ? jsxExpression() : missing("an expression");
      case Token.FUNCTION -> function(Kind.FUNCTION_EXPRESSION, false);
      case Token.CLASS, '@' -> classTail(node(Kind.CLASS_EXPRESSION), false);
      case Token.NEW -> newExpression();
      case Token.IMPORT -> importExpression();
      case Token.PRIVATE_NAME -> peek() == Token.IN ? leaf(Kind.NAME) : missing("an expression");
      default -> {
        if (atAsyncFunction()) {
          yield function(Kind.FUNCTION_EXPRESSION, false);
        }
        yield isIdentifier() ? leaf(Kind.IDENTIFIER) : missing("an expression");
      }
    };
  }

  /** Whether an expression can start with the current token. */
  final boolean atExpression() {
    return switch (token) {
      case '(', '[', '{', '`', '/', '<', '+', '-', '!', '~', '@', Token.UPDATE -> true;
      case Token.STRING, Token.NUMBER, Token.BIGINT, Token.PRIVATE_NAME -> true;
      case Token.COMPOUND_ASSIGNMENT -> at(start) == '/';
      case Token.IN, Token.INSTANCEOF -> false;
      default -> isWord();
    };
  }

  private Node regex() {
    if (at(start) != '/') {
      return missing("an expression");
    }
    scanRegex();
    return leaf(Kind.REGEX);
  }

  private Node parenthesized() {
    int opened = open('(');
    Node inner = expression(ANYWHERE);
    if (flow && token == ':') {
      annotation();
      inner = finish(around(Kind.TYPED, Role.EXPRESSION, inner));
    }
    close(')', opened);
    inner.outerStart = opened;
    inner.outerEnd = previousEnd;
    return inner;
  }

  private Node array() {
    Node array = take(Kind.ARRAY);
    while (before(']')) {
      array.add(Role.ITEM, token == ',' ? hole() : spreadOrAssignment());
      separator(']');
    }
    close(']', array.start);
    return finish(array);
  }

  @Override
  final Node spreadOrAssignment() {
    if (token != Token.ELLIPSIS) {
      return assignment(ANYWHERE);
    }
    return finish(take(Kind.SPREAD).add(Role.EXPRESSION, assignment(ANYWHERE)));
  }

  private Node template(boolean tagged) {
    Node template = node(Kind.TEMPLATE);
    while (scanTemplateText(template.start)) {
      next();
      template.add(Role.ITEM, expression(ANYWHERE));
      if (token != '}') {
        expected("`}`");
      }
    }
    if (template.first == null && !guessFailed) {
      int from = template.start + 1;
      template.text = tagged ? text.substring(from, position - 1) : decode(from, position - 1);
    }
    next();
    return finish(template);
  }

  private Node newExpression() {
    Node node = take(Kind.NEW);
    if (eat('.')) {
      return metaProperty(node, Kind.NEW_TARGET, "target");
    }
    descend();
    node.add(Role.CALLEE, suffixes(primary(), false));
    ascend();
    return token == '(' ? arguments(node) : finish(node);
  }

  private Node importExpression() {
    Node node = take(Kind.IMPORT_CALL);
    if (eat('.')) {
      if (token != Token.DEFER && token != Token.SOURCE) {
        return metaProperty(node, Kind.IMPORT_META, "meta");
      }
      node.with(token == Token.DEFER ? Flag.DEFER_PHASE : Flag.SOURCE_PHASE);
      next();
    }
    if (arguments(node).first == null) {
      fail(node, "`import()` needs a specifier");
    }
    return node;
  }

  private Node metaProperty(Node node, Kind kind, String property) {
    if (!isWord() || !value.equals(property)) {
      expected("`" + property + "`");
    }
    next();
    node.kind = kind;
    return finish(node);
  }

  private Node arguments(Node call) {
    int opened = open('(');
    while (before(')')) {
      call.add(Role.ITEM, spreadOrAssignment());
      separator(')');
    }
    close(')', opened);
    return finish(call);
  }

  /** Square brackets end a decorator, since they may start the key of what it decorates. */
  @Override
  final Node decoratorExpression() {
    Node node = token == '(' ? parenthesized() : identifier();
    while (true) {
      if (token == '.') {
        node = member(node);
      } else if (token == '(') {
        node = call(node);
      } else if (typed && token == '<') {
        typeArguments();
      } else if (!typed || !eat('!')) {
        return node;
      }
    }
  }

  private Node suffixes(Node operand, boolean allowCalls) {
    Node node = operand;
    while (true) {
      Node longer =
          switch (token) {
            case '.' -> member(node);
            case '(' -> allowCalls ? call(node) : node;
            case '[' -> computedMember(node);
            case Token.QUESTION_DOT -> allowCalls ? optionalSuffix(node) : node;
            case '`' ->
                finish(
                    around(Kind.TAGGED_TEMPLATE, Role.CALLEE, node)
                        .add(Role.EXPRESSION, template(true)));
            case '!' -> typed && !newlineBefore && eat('!') ? typed(node) : node;
            case '<' -> typed ? instantiation(node) : node;
            default -> node;
          };
      if (longer == node && (previousEnd == node.outerEnd || !atArguments(allowCalls))) {
        return node;
      }
      node = longer;
    }
  }

  private boolean atArguments(boolean allowCalls) {
    return token == '`' || (allowCalls && token == '(');
  }

  final Node typed(Node expression) {
    return finish(around(Kind.TYPED, Role.EXPRESSION, expression));
  }

  /** Parses {@code .key}. */
  final Node member(Node object) {
    next();
    return memberNamed(object);
  }

  private Node memberNamed(Node object) {
    Node key = token == Token.PRIVATE_NAME ? leaf(Kind.NAME) : name();
    return finish(around(Kind.MEMBER, Role.OBJECT, object).add(Role.KEY, key));
  }

  final Node computedMember(Node object) {
    int opened = open('[');
    Node member = around(Kind.MEMBER, Role.OBJECT, object).add(Role.KEY, expression(ANYWHERE));
    close(']', opened);
    return finish(member.with(Flag.COMPUTED));
  }

  private Node call(Node callee) {
    Node call = arguments(around(Kind.CALL, Role.CALLEE, callee));
    boolean isMatch =
        flow
            && token == '{'
            && !newlineBefore
            && callee.kind == Kind.IDENTIFIER
            && callee.text.equals("match");
    return isMatch ? match(call) : call;
  }

  private Node optionalSuffix(Node object) {
    next();
    if (typed && token == '<') {
      typeArguments();
    }
    Node node =
        token == '(' ? call(object) : token == '[' ? computedMember(object) : memberNamed(object);
    return node.with(Flag.OPTIONAL);
  }

  /** Takes type arguments, unless the {@code <} compares. Those of a call make no node. */
  private Node instantiation(Node operand) {
    Mark mark = at(position) == '=' ? null : guess();
    if (mark == null) {
      return operand;
    }
    typeArguments();
    if (!canFollowTypeArguments()) {
      abandonGuess();
    }
    return confirm(mark) && !atArguments(true) ? typed(operand) : operand;
  }

  private boolean canFollowTypeArguments() {
    return switch (token) {
      case '(', '`' -> true;
      case '+', '-', '<', '>' -> false;
      case '=', Token.EQUALITY -> start > previousEnd;
      case Token.AS, Token.SATISFIES -> true;
      default -> newlineBefore || !atExpression();
    };
  }
}
