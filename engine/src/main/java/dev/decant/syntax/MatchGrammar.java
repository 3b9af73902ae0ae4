package dev.decant.syntax;

import dev.decant.text.Source;

/** Parses Flow's {@code match}. Of a pattern, only the variables are kept. */
abstract class MatchGrammar extends ExpressionGrammar {
  /** Where the latest expression statement starts. A match there has statements for bodies. */
  int statementStart = -1;

  MatchGrammar(Source source) {
    super(source);
  }

  abstract Node statement();

  @Override
  final Node match(Node call) {
    boolean isStatement = call.start == statementStart;
    Node match = new Node(Kind.MATCH, call.start).add(Role.TEST, subject(call));
    int opened = open('{');
    while (before('}')) {
      match.add(Role.ITEM, matchCase(isStatement));
      if (isStatement) {
        eat(',');
      } else {
        separator('}');
      }
    }
    close('}', opened);
    return finish(match);
  }

  private Node subject(Node call) {
    Node first = call.callee().next;
    Node last = call.last;
    if (first == null || last == null) {
      fail(call, "`match` needs a value");
      return hole();
    }
    if (first.next == null) {
      return first;
    }
    Node sequence = new Node(Kind.SEQUENCE, first.outerStart).endAt(last.outerEnd);
    for (Node argument : call.items()) {
      sequence.add(Role.ITEM, argument);
    }
    return sequence;
  }

  private Node matchCase(boolean isStatement) {
    Node matchCase = node(Kind.MATCH_CASE);
    pattern(matchCase);
    if (eat(Token.IF)) {
      int opened = open('(');
      matchCase.add(Role.TEST, expression(ANYWHERE));
      close(')', opened);
    }
    expect(Token.ARROW, "`=>`");
    return finish(matchCase.add(Role.BODY, isStatement ? statement() : assignment(ANYWHERE)));
  }

  private void pattern(Node matchCase) {
    descend();
    eat('|');
    do {
      alternative(matchCase);
    } while (eat('|'));
    if (eat(Token.AS)) {
      eat(Token.CONST);
      matchCase.add(Role.ITEM, declaredIdentifier());
    }
    ascend();
  }

  private void alternative(Node matchCase) {
    switch (token) {
      case Token.STRING, Token.NUMBER, Token.BIGINT, Token.TRUE, Token.FALSE, Token.NULL -> next();
      case '+', '-' -> {
        next();
        expect(token == Token.BIGINT ? Token.BIGINT : Token.NUMBER, "a number");
      }
      case Token.CONST, Token.LET, Token.VAR -> {
        next();
        matchCase.add(Role.ITEM, declaredIdentifier());
      }
      case '(' -> elements(matchCase, ')');
      case '[' -> elements(matchCase, ']');
      case '{' -> elements(matchCase, '}');
      default -> constantOrInstance(matchCase);
    }
  }

  private void constantOrInstance(Node matchCase) {
    Node constant = isIdentifier() ? identifier() : missing("a pattern");
    while (token == '.' || token == '[') {
      constant = token == '[' ? computedMember(constant) : member(constant);
    }
    if (!constant.text.equals("_")) {
      matchCase.add(Role.ITEM, constant);
    }
    if (token == '{') {
      elements(matchCase, '}');
    }
  }

  private void elements(Node matchCase, char closer) {
    int opened = start;
    next();
    while (before(closer)) {
      if (closer == '}' && peek() == ':') {
        next();
        next();
      }
      if (!eat(Token.ELLIPSIS) || before(closer)) {
        pattern(matchCase);
      }
      separator(closer);
    }
    close(closer, opened);
  }
}
