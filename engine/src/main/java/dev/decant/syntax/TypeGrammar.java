package dev.decant.syntax;

import dev.decant.text.Source;

/** Skips the types of TypeScript and Flow, and records in {@link #typeUses} what they refer to. */
abstract class TypeGrammar extends Grammar {
  /** After the {@code extends} of a conditional type, where another cannot start. */
  static final int NO_CONDITIONAL = 1;

  /** In an arrow function's return type, where Flow's {@code A => B} would swallow the arrow. */
  static final int NO_BARE_FUNCTION = 2;

  TypeGrammar(Source source) {
    super(source);
  }

  abstract void objectType();

  abstract void tupleType();

  /** A parenthesized type, or a function type that starts with its parameters. */
  abstract void parenthesizedType(int mode);

  /** A function type from its type parameters on. */
  abstract void functionType(int mode);

  /** Flow's {@code component(...)} from its type parameters on. */
  abstract void componentType();

  abstract Node objectLiteral();

  /** Skips {@code : T}, if it is there. */
  final void annotation() {
    if (token == ':' && typed) {
      next();
      type();
    }
  }

  final void type() {
    type(ANYWHERE);
  }

  final void type(int mode) {
    descend();
    unionType(mode);
    while (token == Token.EXTENDS && !newlineBefore && (mode & NO_CONDITIONAL) == 0) {
      int outerVariables = typeVariables.size();
      next();
      type(NO_CONDITIONAL);
      expect('?');
      type();
      truncate(typeVariables, outerVariables);
      expect(':');
      unionType(mode);
    }
    ascend();
  }

  /** A type, or a predicate such as {@code a is T} or {@code asserts a}. */
  final void returnType(int mode) {
    if (token == Token.ASSERTS || (flow && token == Token.IMPLIES)) {
      int subject = peekOnLine();
      if ((isIdentifier(subject) && subject != Token.IS) || subject == Token.THIS) {
        next();
        next();
        if (!newlineBefore && eat(Token.IS)) {
          type(mode);
        }
        return;
      }
    }
    if (isWord() && Chars.isSpace(at(position)) && peekOnLine() == Token.IS) {
      next();
      next();
    }
    type(mode);
  }

  private void unionType(int mode) {
    do {
      if (token == '|') {
        next();
      }
      eat('&');
      operatorType(mode);
      if (flow && token == Token.ARROW && (mode & NO_BARE_FUNCTION) == 0) {
        next();
        returnType(mode);
      }
    } while (token == '&' || (token == '|' && !atExactObjectEnd()));
  }

  final boolean atExactObjectEnd() {
    return token == '|' && at(position) == '}';
  }

  final void operatorType(int mode) {
    while (atTypeOperator()) {
      boolean renders = token == Token.RENDERS;
      next();
      if (renders) {
        eat('*');
      }
    }
    if (token == Token.INFER && isIdentifier(peek())) {
      inferredType(mode);
      return;
    }
    primaryType(mode);
    while (!newlineBefore && (token == '[' || (flow && token == Token.QUESTION_DOT))) {
      eat(Token.QUESTION_DOT);
      expect('[');
      if (token != ']') {
        type();
      }
      expect(']');
    }
  }

  private boolean atTypeOperator() {
    return switch (token) {
      case '?', Token.NULLISH, Token.RENDERS -> flow;
      case Token.KEYOF, Token.READONLY -> true;
      case Token.UNIQUE -> peekOnLine() == Token.IDENTIFIER;
      default -> false;
    };
  }

  private void inferredType(int mode) {
    next();
    typeVariables.add(value);
    next();
    Mark mark = token == Token.EXTENDS ? guess() : null;
    if (mark != null) {
      next();
      type(NO_CONDITIONAL);
      if (token == '?' && (mode & NO_CONDITIONAL) == 0) {
        abandonGuess();
      }
      confirm(mark);
    }
  }

  private void primaryType(int mode) {
    switch (token) {
      case Token.STRING, Token.NUMBER, Token.BIGINT, Token.TRUE, Token.FALSE -> next();
      case Token.NULL, Token.VOID, Token.THIS, Token.CONST -> next();
      case '{' -> objectType();
      case '[' -> tupleType();
      case '(' -> parenthesizedType(mode);
      case '<' -> functionType(mode);
      case '`' -> templateType();
      case Token.IMPORT -> typeReference(0);
      case Token.TYPEOF -> typeQuery();
      case Token.NEW -> {
        next();
        functionType(mode);
      }
      case '-' -> {
        next();
        expect(token == Token.BIGINT ? Token.BIGINT : Token.NUMBER, "a number");
      }
      default -> {
        if (token == Token.ABSTRACT && peek() == Token.NEW) {
          next();
          primaryType(mode);
        } else if (!flow || !flowType(mode)) {
          typeReference(0);
        }
      }
    }
  }

  /** Skips a type of a form that only Flow has, if one starts here. */
  private boolean flowType(int mode) {
    if (token == Token.INTERFACE) {
      next();
      heritageTypes(Token.EXTENDS);
      objectType();
      return true;
    }
    if ((token == Token.COMPONENT || token == Token.HOOK) && (peek() == '(' || peek() == '<')) {
      boolean component = token == Token.COMPONENT;
      next();
      if (component) {
        componentType();
      } else {
        functionType(mode);
      }
      return true;
    }
    return eat('*');
  }

  private void templateType() {
    int opened = start;
    while (scanTemplateText(opened)) {
      next();
      type();
      if (token != '}') {
        expected("`}`");
      }
    }
    next();
  }

  private void typeQuery() {
    next();
    int parentheses = 0;
    while (flow && eat('(')) {
      parentheses++;
    }
    typeReference(Flag.TYPEOF);
    for (; parentheses > 0; parentheses--) {
      expect(')');
    }
  }

  /** Skips a clause such as {@code implements A, B<C>}, if it is there. */
  final void heritageTypes(int keyword) {
    if (eat(keyword)) {
      do {
        typeReference(0);
      } while (eat(','));
    }
  }

  /** Records {@code a.b.C<T>} or {@code import('a').C<T>}. */
  final void typeReference(int flags) {
    int index = typeUses.size();
    Node use = token == Token.IMPORT ? importType() : typeName(flags);
    boolean free = token == '.' || flags != 0 || !isBuiltInOrVariable(use.text);
    boolean recorded = free && !use.is(Kind.THIS);
    use.with(Flag.IN_TYPE | flags);
    while (eat('.')) {
      Node key = token == Token.PRIVATE_NAME ? leaf(Kind.NAME) : name();
      use = finish(around(Kind.MEMBER, Role.OBJECT, use).add(Role.KEY, key));
      use.with(Flag.IN_TYPE | flags);
    }
    if (recorded) {
      typeUses.add(index, use);
    }
    if (token == '<' && !newlineBefore) {
      typeArguments();
    }
  }

  private Node typeName(int flags) {
    if (token == Token.THIS && flags != 0) {
      return leaf(Kind.THIS);
    }
    return isIdentifier() ? leaf(Kind.IDENTIFIER) : missing("a type");
  }

  private boolean isBuiltInOrVariable(String name) {
    return switch (name) {
      case "any", "bigint", "boolean", "number", "string", "symbol" -> true;
      case "never", "object", "undefined", "unknown" -> true;
      default -> typeVariables.contains(name);
    };
  }

  private Node importType() {
    Node node = take(Kind.IMPORT_TYPE);
    expect('(');
    node.add(Role.SOURCE, string());
    if (eat(',') && token == '{') {
      objectLiteral();
      eat(',');
    }
    expect(')');
    return finish(node);
  }

  final void typeArguments() {
    expect('<');
    if (typescript && token == '>') {
      expected("a type");
    }
    while (before('>')) {
      type();
      separator('>');
    }
    expect('>');
  }

  /**
   * Skips {@code <T>}, if it is there, and brings its names into scope. The caller passes the
   * result to {@link #dropTypeParameters} where that scope ends.
   */
  final int typeParameters() {
    if (!typed) {
      return 0;
    }
    int outerVariables = typeVariables.size();
    if (eat('<')) {
      int firstUse = typeUses.size();
      do {
        typeParameter();
        separator('>');
      } while (before('>'));
      expect('>');
      forgetForwardUses(firstUse);
    }
    return outerVariables;
  }

  final void dropTypeParameters(int outerVariables) {
    if (typed) {
      truncate(typeVariables, outerVariables);
    }
  }

  private void typeParameter() {
    while (token == Token.CONST
        || token == Token.IN
        || (token == Token.OUT && isIdentifier(peek()))
        || atVariance()) {
      next();
    }
    typeVariables.add(identifier().text);
    if (eat(Token.EXTENDS) || (flow && eat(':'))) {
      type();
    }
    if (eat('=')) {
      type();
    }
  }

  final boolean atVariance() {
    return flow && (token == '+' || token == '-');
  }

  /** In {@code <A extends B, B>}, the first {@code B} looked like a use of an outer name. */
  private void forgetForwardUses(int firstUse) {
    for (int i = typeUses.size() - 1; i >= firstUse; i--) {
      Node use = typeUses.get(i);
      if (use.is(Kind.IDENTIFIER) && !use.has(Flag.TYPEOF) && typeVariables.contains(use.text)) {
        typeUses.remove(i);
      }
    }
  }
}
