package dev.decant.syntax;

import dev.decant.text.Source;

/** Parses import statements, and the parts that exports share with them. */
abstract class ImportGrammar extends StatementGrammar {
  ImportGrammar(Source source) {
    super(source);
  }

  final Node importStatement() {
    Node node = take(Kind.IMPORT);
    if (token != Token.STRING) {
      importModifier(node);
      if (isIdentifier()) {
        Node local = declaredIdentifier();
        if (typescript && eat('=')) {
          return importEquals(node, local);
        }
        node.add(Role.ITEM, finish(around(Kind.IMPORT_DEFAULT, Role.LOCAL, local)));
        if (eat(',')) {
          namespaceOrList(node);
        }
      } else {
        namespaceOrList(node);
      }
      expect(Token.FROM, "`from`");
    }
    return sourceAndEnd(node);
  }

  /** Takes {@code type}, {@code typeof}, {@code defer} or {@code source}, unless it is a name. */
  private void importModifier(Node node) {
    int flags =
        token == Token.DEFER
            ? Flag.DEFER_PHASE
            : token == Token.SOURCE ? Flag.SOURCE_PHASE : typeModifier();
    if (flags == 0) {
      return;
    }
    Mark mark = mark();
    next();
    if (token == ',' || token == '=' || (token == Token.FROM && peek() == Token.STRING)) {
      rewind(mark);
    } else {
      node.with(flags);
    }
  }

  private int typeModifier() {
    if (typed && token == Token.TYPE) {
      return Flag.TYPE_ONLY;
    }
    return flow && token == Token.TYPEOF ? Flag.TYPE_ONLY | Flag.TYPEOF : 0;
  }

  private void namespaceOrList(Node node) {
    if (token == '*') {
      Node namespace = take(Kind.IMPORT_NAMESPACE);
      expect(Token.AS, "`as`");
      node.add(Role.ITEM, finish(namespace.add(Role.LOCAL, declaredIdentifier())));
      return;
    }
    int opened = open('{');
    while (before('}')) {
      node.add(Role.ITEM, importSpecifier());
      separator('}');
    }
    close('}', opened);
    node.with(Flag.BRACES);
  }

  private Node importSpecifier() {
    Node specifier = specifier(Kind.IMPORT_SPECIFIER);
    boolean variable = isIdentifier();
    Node imported = moduleName();
    specifier.add(Role.IMPORTED, imported);
    if (variable && token != Token.AS) {
      return finish(specifier.add(Role.LOCAL, twin(imported, Kind.IDENTIFIER).with(Flag.DECLARES)));
    }
    expect(Token.AS, "`as`");
    return finish(specifier.add(Role.LOCAL, declaredIdentifier()));
  }

  /** Starts a specifier, and takes its {@code type} unless that is the name. */
  final Node specifier(Kind kind) {
    Node specifier = node(kind);
    int flags = typeModifier();
    if (flags != 0 && isModifierOfSpecifier()) {
      specifier.with(flags);
      next();
    }
    return specifier;
  }

  /** A specifier has one word or three, so a modifier makes their number even. */
  private boolean isModifierOfSpecifier() {
    Mark mark = mark();
    int words = 0;
    for (; words < 4 && (isWord() || token == Token.STRING); words++) {
      next();
    }
    rewind(mark);
    return words % 2 == 0;
  }

  final Node moduleName() {
    return token == Token.STRING ? string() : name();
  }

  private Node importEquals(Node node, Node local) {
    node.kind = Kind.IMPORT_EQUALS;
    node.add(Role.ID, local);
    Node target = identifier();
    if (target.text.equals("require") && eat('(')) {
      node.add(Role.SOURCE, string());
      expect(')');
      return terminated(node);
    }
    while (token == '.') {
      target = member(target);
    }
    return terminated(node.add(Role.INIT, target));
  }

  final Node sourceAndEnd(Node node) {
    node.add(Role.SOURCE, string());
    if (token == Token.WITH ? peek() == '{' : token == Token.ASSERT && !newlineBefore) {
      node.add(Role.ATTRIBUTES, attributes());
    }
    return terminated(node);
  }

  private Node attributes() {
    Node attributes = leaf(Kind.ATTRIBUTES);
    int opened = open('{');
    while (before('}')) {
      Node property = around(Kind.PROPERTY, Role.KEY, moduleName());
      expect(':');
      attributes.add(Role.ITEM, finish(property.add(Role.VALUE, string())));
      separator('}');
    }
    close('}', opened);
    return finish(attributes);
  }
}
