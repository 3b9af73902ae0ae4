package dev.decant.syntax;

import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** Parses classes, decorators and object literals, whose members have much in common. */
abstract class ClassGrammar extends FunctionGrammar {
  private static final int METHOD_FLAGS = Flag.ASYNC | Flag.GENERATOR | Flag.GETTER | Flag.SETTER;

  ClassGrammar(Source source) {
    super(source);
  }

  /** An operand with its member accesses and calls. */
  abstract Node chain();

  abstract Node decoratorExpression();

  abstract Node spreadOrAssignment();

  @Override
  final void decorators(Node owner) {
    descend();
    while (token == '@') {
      Node decorator = take(Kind.DECORATOR).add(Role.EXPRESSION, decoratorExpression());
      owner.add(Role.DECORATOR, finish(decorator));
    }
    ascend();
  }

  /** Completes a class, which may already hold the decorators written before {@code export}. */
  final Node classTail(Node node, boolean needsName) {
    descend();
    decorators(node);
    if (typed) {
      eat(Token.ABSTRACT);
    }
    expect(Token.CLASS, "`class`");
    if (needsName || (isIdentifier() && !(typed && token == Token.IMPLEMENTS))) {
      node.add(Role.ID, declaredIdentifier());
    }
    int outerVariables = typeParameters();
    if (flow && ambient) {
      heritageTypes(Token.EXTENDS);
      heritageTypes(Token.MIXINS);
      heritageTypes(Token.IMPLEMENTS);
      objectType();
    } else {
      heritage(node);
      classBody(node);
    }
    dropTypeParameters(outerVariables);
    ascend();
    return finish(node);
  }

  private void heritage(Node node) {
    if (eat(Token.EXTENDS)) {
      Node superclass = chain();
      // Before a line break, the type arguments were taken for an instantiation expression.
      boolean instantiated = superclass.kind == Kind.TYPED && !superclass.isParenthesized();
      node.add(Role.SUPERCLASS, instantiated ? superclass.expression() : superclass);
      if (typed && token == '<') {
        typeArguments();
      }
    }
    if (typed) {
      heritageTypes(Token.IMPLEMENTS);
    }
  }

  private void classBody(Node node) {
    int opened = open('{');
    while (before('}')) {
      Node member = eat(';') ? null : classMember();
      if (member != null) {
        node.add(Role.ITEM, member);
      }
    }
    close('}', opened);
  }

  /** Returns null for an index signature, which is all type. */
  private @Nullable Node classMember() {
    Node member = node(Kind.FIELD);
    if (token == '@') {
      decorators(member);
    }
    if (token == Token.STATIC && peek() == '{') {
      next();
      member.kind = Kind.STATIC_BLOCK;
      return initializer(member);
    }
    if (classModifiers(member) == null) {
      if (atVariance()) {
        next();
      }
      if (typed && token == '[' && atIndexSignature()) {
        bracketedTypeKey();
        annotation();
        semicolon();
        return null;
      }
      methodModifiersAndKey(member);
    }
    if (typed && (token == '?' || token == '!')) {
      next();
    }
    if (atMethod(member)) {
      return method(member, true);
    }
    annotation();
    if (eat('=')) {
      initializer(member);
    }
    semicolon();
    return finish(member);
  }

  private Node initializer(Node member) {
    Node outer = enclosingFunction;
    enclosingFunction = member;
    if (member.kind == Kind.STATIC_BLOCK) {
      member.add(Role.BODY, functionBlock());
    } else {
      member.add(Role.VALUE, assignment(ANYWHERE));
    }
    enclosingFunction = outer;
    return finish(member);
  }

  /** Takes the modifiers. If the last of them turns out to be the key, adds and returns it. */
  private @Nullable Node classModifiers(Node member) {
    while (atClassModifier()) {
      int modifier = token;
      Node word = leaf(Kind.NAME);
      boolean keyFollows = atKey() || token == '*' || atVariance();
      if (!keyFollows || (newlineBefore && modifier != Token.STATIC)) {
        member.add(Role.KEY, word);
        return word;
      }
      if (modifier == Token.STATIC) {
        member.with(Flag.STATIC);
      } else if (modifier == Token.DECLARE || modifier == Token.ABSTRACT) {
        member.with(Flag.AMBIENT);
      }
    }
    return null;
  }

  private boolean atClassModifier() {
    return switch (token) {
      case Token.STATIC, Token.ACCESSOR -> true;
      case Token.PUBLIC, Token.PROTECTED, Token.PRIVATE, Token.OVERRIDE -> typescript;
      case Token.READONLY, Token.DECLARE, Token.ABSTRACT -> typed;
      default -> false;
    };
  }

  private boolean atIndexSignature() {
    Mark mark = mark();
    next();
    boolean found = isIdentifier() && peek() == ':';
    rewind(mark);
    return found;
  }

  /** Takes {@code async}, {@code get}, {@code set} and {@code *}; adds and returns the key. */
  private Node methodModifiersAndKey(Node member) {
    int modifier = token;
    if (modifier == Token.ASYNC || modifier == Token.GET || modifier == Token.SET) {
      Node word = leaf(Kind.NAME);
      boolean async = modifier == Token.ASYNC;
      if (async ? newlineBefore || (!atKey() && token != '*') : !atKey()) {
        member.add(Role.KEY, word);
        return word;
      }
      member.with(async ? Flag.ASYNC : modifier == Token.GET ? Flag.GETTER : Flag.SETTER);
    }
    if (eat('*')) {
      member.with(Flag.GENERATOR);
    }
    return key(member);
  }

  private boolean atMethod(Node member) {
    return token == '(' || token == '<' || member.has(METHOD_FLAGS);
  }

  @Override
  final Node objectLiteral() {
    Node object = take(Kind.OBJECT);
    while (before('}')) {
      object.add(Role.ITEM, token == Token.ELLIPSIS ? spreadOrAssignment() : property());
      separator('}');
    }
    close('}', object.start);
    return finish(object);
  }

  private Node property() {
    Node property = node(Kind.PROPERTY);
    boolean variable = isIdentifier();
    Node key = methodModifiersAndKey(property);
    if (atMethod(property)) {
      return method(property, false);
    }
    if (variable && token != ':') {
      // The default in {a = 1} is refused by the binder, unless this has become a pattern by then.
      return shorthand(property, key, 0);
    }
    expect(':');
    return finish(property.add(Role.VALUE, assignment(ANYWHERE)));
  }
}
