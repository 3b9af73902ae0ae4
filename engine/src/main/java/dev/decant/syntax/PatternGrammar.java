package dev.decant.syntax;

import dev.decant.text.Source;

/** Parses what is declared or assigned to: names, and the patterns that take values apart. */
abstract class PatternGrammar extends SignatureGrammar {
  PatternGrammar(Source source) {
    super(source);
  }

  /** A name or pattern that declares variables. */
  final Node bindingTarget() {
    if (token != '{' && token != '[') {
      return declaredIdentifier();
    }
    descend();
    Node pattern = token == '{' ? objectPattern() : arrayPattern();
    ascend();
    return pattern;
  }

  final Node withDefault(Node target) {
    if (!eat('=')) {
      return target;
    }
    return finish(around(Kind.DEFAULT, Role.LEFT, target).add(Role.RIGHT, assignment(ANYWHERE)));
  }

  final Node rest() {
    return finish(take(Kind.REST).add(Role.EXPRESSION, bindingTarget()));
  }

  final Node hole() {
    return node(Kind.HOLE).endAt(start);
  }

  private Node arrayPattern() {
    Node pattern = take(Kind.ARRAY_PATTERN);
    while (before(']')) {
      if (token == Token.ELLIPSIS) {
        pattern.add(Role.ITEM, rest());
        break;
      }
      pattern.add(Role.ITEM, token == ',' ? hole() : withDefault(bindingTarget()));
      separator(']');
    }
    close(']', pattern.start);
    return finish(pattern);
  }

  private Node objectPattern() {
    Node pattern = take(Kind.OBJECT_PATTERN);
    while (before('}')) {
      if (token == Token.ELLIPSIS) {
        pattern.add(Role.ITEM, rest());
        eat(',');
        break;
      }
      pattern.add(Role.ITEM, patternProperty());
      separator('}');
    }
    close('}', pattern.start);
    return finish(pattern);
  }

  private Node patternProperty() {
    Node property = node(Kind.PROPERTY);
    boolean variable = isIdentifier();
    Node key = key(property);
    if (variable && token != ':') {
      return shorthand(property, key, Flag.DECLARES);
    }
    expect(':');
    return finish(property.add(Role.VALUE, withDefault(bindingTarget())));
  }

  final Node shorthand(Node property, Node key, int flags) {
    Node variable = twin(key, Kind.IDENTIFIER).with(Flag.SHORTHAND | flags);
    return finish(property.with(Flag.SHORTHAND).add(Role.VALUE, withDefault(variable)));
  }

  /** Adds the key to a property or a class member, and returns it. */
  final Node key(Node owner) {
    Node key =
        switch (token) {
          case Token.STRING -> leaf(Kind.STRING);
          case Token.NUMBER -> leaf(Kind.NUMBER);
          case Token.BIGINT -> leaf(Kind.BIGINT);
          case Token.PRIVATE_NAME -> leaf(Kind.NAME);
          case '[' -> computedKey(owner);
          default -> isWord() ? leaf(Kind.NAME) : missing("a property");
        };
    owner.add(Role.KEY, key);
    return key;
  }

  private Node computedKey(Node owner) {
    owner.with(Flag.COMPUTED);
    int opened = open('[');
    Node key = assignment(ANYWHERE);
    close(']', opened);
    return key;
  }

  /** Turns what was read as an expression into the target of {@code =} or of a loop. */
  final void toTarget(Node node) {
    boolean object = node.kind == Kind.OBJECT;
    if ((!object && node.kind != Kind.ARRAY) || node.isParenthesized()) {
      toSimpleTarget(node);
      return;
    }
    node.kind = object ? Kind.OBJECT_PATTERN : Kind.ARRAY_PATTERN;
    for (Node item = node.first; item != null; item = item.next) {
      if (item.kind == Kind.SPREAD && item.next == null) {
        item.kind = Kind.REST;
        toTarget(item.expression());
      } else if (item.kind != Kind.HOLE) {
        toElement(item.kind == Kind.PROPERTY ? item.get(Role.VALUE) : item);
      }
    }
  }

  private void toElement(Node node) {
    if (node.kind == Kind.DEFAULT) {
      toSimpleTarget(node.left());
    } else if (node.kind == Kind.ASSIGNMENT && node.text.equals("=") && !node.isParenthesized()) {
      node.kind = Kind.DEFAULT;
      node.text = "";
    } else {
      toTarget(node);
    }
  }

  final void toSimpleTarget(Node node) {
    Node target = node.withoutTypes();
    if (target.kind == Kind.IDENTIFIER || target.kind == Kind.MEMBER) {
      target.with(Flag.WRITTEN);
    } else if (target.kind != Kind.CALL) { // Engines accept f() = 1, and throw if it runs.
      fail(node, "this cannot be assigned to");
    }
  }
}
