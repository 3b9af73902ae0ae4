package dev.decant.syntax;

import dev.decant.text.Source;

/** Skips the types that have members or parameters: objects, tuples and functions. */
abstract class SignatureGrammar extends TypeGrammar {
  SignatureGrammar(Source source) {
    super(source);
  }

  abstract void parameters(Node function);

  @Override
  final void objectType() {
    int opened = open('{');
    boolean exact = flow && eat('|');
    if (flow && !exact) {
      eat(Token.OR); // {||}
    }
    while (before('}') && !atExactObjectEnd()) {
      typeMember();
      if (!eat(',') && !atExactObjectEnd()) {
        semicolon();
      }
    }
    if (exact) {
      expect('|');
    }
    close('}', opened);
  }

  private void typeMember() {
    if (flow && eat(Token.ELLIPSIS)) {
      if (token != ',' && token != ';' && token != '}' && !atExactObjectEnd()) {
        type();
      }
      return;
    }
    int outerVariables = typeVariables.size();
    typeMemberKey();
    if (token == '+' || token == '-') {
      next();
    }
    eat('?');
    if (token == '(' || token == '<') {
      methodSignature();
    } else {
      annotation();
    }
    truncate(typeVariables, outerVariables);
  }

  /** Skips the modifiers and the key, which a call signature lacks. */
  private void typeMemberKey() {
    while (token == '+' || token == '-' || isTypeMemberModifier()) {
      boolean word = isWord();
      next();
      if (word && !atKey() && !atVariance() && token != '@') {
        return;
      }
    }
    if (token == '[') {
      bracketedTypeKey();
    } else if (flow && eat('@')) {
      expect('@');
      name();
    } else if (atKey()) {
      next();
    } else if (token != '(' && token != '<') {
      expected("a property");
    }
  }

  private boolean isTypeMemberModifier() {
    return switch (token) {
      case Token.READONLY, Token.GET, Token.SET -> true;
      case Token.STATIC, Token.PROTO -> flow;
      case Token.IDENTIFIER -> flow && value.equals("writeonly");
      default -> false;
    };
  }

  final boolean atKey() {
    return switch (token) {
      case '[', Token.STRING, Token.NUMBER, Token.BIGINT, Token.PRIVATE_NAME -> true;
      default -> isWord();
    };
  }

  /** The key of an index signature, a mapped type or a computed property. */
  final void bracketedTypeKey() {
    next();
    int following = isWord() ? peek() : Token.END;
    if (following == ':') {
      next();
      annotation();
      eat(',');
    } else if (following == Token.IN) {
      String variable = value;
      next();
      next();
      type();
      typeVariables.add(variable);
      if (eat(Token.AS)) {
        type();
      }
    } else if (flow) {
      type();
    } else if (isIdentifier()) {
      typeReference(Flag.TYPEOF);
    } else {
      assignment(ANYWHERE);
    }
    expect(']');
  }

  /** Skips {@code <T>(a: A): R}. */
  final void methodSignature() {
    int outerVariables = typeParameters();
    signatureParameters();
    resultAnnotation(ANYWHERE);
    dropTypeParameters(outerVariables);
  }

  /** Skips {@code : R} after parameters, with Flow's {@code %checks}, if it is there. */
  final void resultAnnotation(int mode) {
    if (token != ':' || !typed) {
      return;
    }
    next();
    if (!flow || token != '%') {
      returnType(mode);
    }
    if (flow && eat('%')) {
      name();
      if (token == '(' && !newlineBefore) {
        assignment(ANYWHERE);
      }
    }
  }

  @Override
  final void tupleType() {
    int opened = open('[');
    while (before(']')) {
      if (atVariance() && peek() >= Token.IDENTIFIER) {
        next();
      }
      boolean inexact = eat(Token.ELLIPSIS) && flow && token == ']';
      if (!inexact) {
        labeledType();
        eat('?');
      }
      separator(']');
    }
    close(']', opened);
  }

  /** Skips {@code T}, {@code a: T} or {@code a?: T}, and returns whether there was a label. */
  private boolean labeledType() {
    boolean labeled = false;
    if (isWord() || token == Token.STRING) {
      Mark mark = mark();
      next();
      eat('?');
      labeled = eat(':');
      if (!labeled) {
        rewind(mark);
      }
    }
    type();
    return labeled;
  }

  @Override
  final void functionType(int mode) {
    int outerVariables = typeParameters();
    signatureParameters();
    arrowAndResult(mode);
    dropTypeParameters(outerVariables);
  }

  private void arrowAndResult(int mode) {
    expect(Token.ARROW, "`=>`");
    returnType(mode & ~NO_CONDITIONAL);
  }

  @Override
  final void parenthesizedType(int mode) {
    if (flow) {
      boolean couldBeGroup = flowParameters();
      if (!couldBeGroup || (token == Token.ARROW && (mode & NO_BARE_FUNCTION) == 0)) {
        arrowAndResult(mode);
      }
    } else if (skipParametersBeforeArrow()) {
      arrowAndResult(mode);
    } else {
      int opened = open('(');
      type();
      close(')', opened);
    }
  }

  private boolean skipParametersBeforeArrow() {
    Mark mark = guess();
    if (mark == null) {
      return false;
    }
    signatureParameters();
    if (token != Token.ARROW) {
      expected("`=>`");
    }
    return confirm(mark);
  }

  private void signatureParameters() {
    if (flow) {
      flowParameters();
    } else {
      parameters(node(Kind.FUNCTION_EXPRESSION));
    }
  }

  /** Flow's parameters need no names. Returns whether they were a lone type, as in {@code (A)}. */
  private boolean flowParameters() {
    int opened = open('(');
    boolean lone = token != ')';
    while (before(')')) {
      boolean rest = eat(Token.ELLIPSIS);
      boolean labeled = labeledType();
      lone &= !rest && !labeled && token == ')';
      separator(')');
    }
    close(')', opened);
    return lone;
  }

  @Override
  final void componentType() {
    int outerVariables = typeParameters();
    flowParameters();
    rendersClause();
    dropTypeParameters(outerVariables);
  }

  final void rendersClause() {
    if (token == Token.RENDERS) {
      descend();
      operatorType(NO_BARE_FUNCTION);
      ascend();
    }
  }
}
