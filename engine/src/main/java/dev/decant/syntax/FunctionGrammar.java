package dev.decant.syntax;

import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** Parses functions, methods, arrow functions and Flow's components. */
abstract class FunctionGrammar extends PatternGrammar {
  FunctionGrammar(Source source) {
    super(source);
  }

  /** A block that may start with directives. */
  abstract Node functionBlock();

  abstract void decorators(Node owner);

  /** Parses a function from {@code async}, {@code function} or Flow's {@code hook} on. */
  final Node function(Kind kind, boolean needsName) {
    Node function = node(kind).with(annotations & Flag.NO_SIDE_EFFECTS);
    if (eat(Token.ASYNC)) {
      function.with(Flag.ASYNC);
    }
    next();
    if (eat('*')) {
      function.with(Flag.GENERATOR);
    }
    if (needsName || isIdentifier()) {
      function.add(Role.ID, declaredIdentifier());
    }
    if (flow && ambient) {
      methodSignature();
      semicolon();
      return finish(function);
    }
    return signatureAndBody(function, kind == Kind.FUNCTION_DECLARATION);
  }

  final boolean atAsyncFunction() {
    return token == Token.ASYNC && peekOnLine() == Token.FUNCTION;
  }

  /** Completes a member whose key has been read as a method. */
  final Node method(Node member, boolean mayBeOverload) {
    member.kind = Kind.METHOD;
    Node function =
        node(Kind.FUNCTION_EXPRESSION).with(member.flags & (Flag.ASYNC | Flag.GENERATOR));
    return finish(member.add(Role.VALUE, signatureAndBody(function, mayBeOverload)));
  }

  private Node signatureAndBody(Node function, boolean mayBeOverload) {
    Node outer = enclosingFunction;
    enclosingFunction = function;
    int outerVariables = typeParameters();
    parameters(function);
    resultAnnotation(ANYWHERE);
    if (token != '{' && typescript && (mayBeOverload || ambient)) {
      semicolon();
    } else {
      function.add(Role.BODY, functionBlock());
    }
    dropTypeParameters(outerVariables);
    enclosingFunction = outer;
    return finish(function);
  }

  @Override
  final void parameters(Node function) {
    descend();
    int opened = open('(');
    if (typed && eat(Token.THIS)) {
      annotation();
      separator(')');
    }
    while (before(')')) {
      Node parameter = token == '@' ? decoratedParameter() : parameter();
      function.add(Role.PARAMETER, parameter);
      separator(')');
      if (parameter.kind == Kind.REST) {
        break;
      }
    }
    close(')', opened);
    ascend();
  }

  private Node decoratedParameter() {
    Node decorated = node(Kind.DECORATED_PARAMETER);
    decorators(decorated);
    return finish(decorated.add(Role.EXPRESSION, parameter()));
  }

  private Node parameter() {
    int flags = 0;
    while (typescript && atParameterModifier()) {
      flags = Flag.PARAMETER_PROPERTY;
      next();
    }
    Node target = token == Token.ELLIPSIS ? rest() : bindingTarget().with(flags);
    if (typed) {
      eat('?');
      annotation();
    }
    return target.kind == Kind.REST ? target : withDefault(target);
  }

  private boolean atParameterModifier() {
    return switch (token) {
      case Token.PUBLIC, Token.PROTECTED, Token.PRIVATE, Token.READONLY, Token.OVERRIDE ->
          peek() >= Token.IDENTIFIER;
      default -> false;
    };
  }

  /** Parses an arrow function that starts with a bracket or {@code async}, if one is here. */
  final @Nullable Node arrow(int mode) {
    Mark mark = mayStartArrow() ? guess() : null;
    if (mark == null) {
      return null;
    }
    Node arrow = node(Kind.ARROW).with(annotations & Flag.NO_SIDE_EFFECTS);
    int outerVariables = typeVariables.size();
    boolean hasReturnType = arrowHead(arrow);
    // In `a ? (b) : c => d`, the colon starts a return type only if another colon follows.
    boolean doubtful = hasReturnType && (mode & BEFORE_COLON) != 0;
    if (doubtful) {
      arrowBody(arrow, mode);
      if (token != ':') {
        abandonGuess();
      }
    }
    if (!confirm(mark)) {
      return null;
    }
    if (!doubtful) {
      arrowBody(arrow, mode);
    }
    dropTypeParameters(outerVariables);
    return arrow;
  }

  private boolean mayStartArrow() {
    if (token == '(') {
      int c = at(position);
      return c != '(' && c != '!' && c != '"' && c != '\'' && !Chars.isDigit(c);
    }
    if (token == '<') {
      return typed;
    }
    int following = peekOnLine();
    return following == '(' || following == '<' || isIdentifier(following);
  }

  /** Parses up to the arrow, and returns whether there was a return type. */
  private boolean arrowHead(Node arrow) {
    if (eat(Token.ASYNC)) {
      arrow.with(Flag.ASYNC);
    }
    boolean hasReturnType = false;
    if (isIdentifier()) {
      arrow.add(Role.PARAMETER, declaredIdentifier());
    } else {
      typeParameters();
      parameters(arrow);
      hasReturnType = typed && token == ':';
      resultAnnotation(NO_BARE_FUNCTION);
    }
    if (token != Token.ARROW) {
      abandonGuess();
    }
    return hasReturnType;
  }

  /** Completes an arrow function from its {@code =>} on. */
  final Node arrowBody(Node arrow, int mode) {
    if (newlineBefore) {
      fail(start, position, "`=>` must be on the same line as the end of the parameters");
    }
    next();
    Node outer = enclosingFunction;
    enclosingFunction = arrow;
    arrow.add(Role.BODY, token == '{' ? functionBlock() : assignment(mode));
    enclosingFunction = outer;
    return finish(arrow);
  }

  /** Flow's {@code component A(b: B, 'c-d' as e: E) renders F {}}. */
  final Node component() {
    Node function = take(Kind.FUNCTION_DECLARATION).add(Role.ID, declaredIdentifier());
    if (ambient) {
      componentType();
      semicolon();
      return finish(function);
    }
    Node outer = enclosingFunction;
    enclosingFunction = function;
    int outerVariables = typeParameters();
    int opened = open('(');
    while (before(')')) {
      if ((isWord() || token == Token.STRING) && peek() == Token.AS) {
        next();
        next();
      }
      function.add(Role.PARAMETER, parameter());
      separator(')');
    }
    close(')', opened);
    rendersClause();
    function.add(Role.BODY, functionBlock());
    dropTypeParameters(outerVariables);
    enclosingFunction = outer;
    return finish(function);
  }
}
