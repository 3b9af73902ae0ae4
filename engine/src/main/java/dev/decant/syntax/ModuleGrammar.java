package dev.decant.syntax;

import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** Parses the top level of a file, with its exports. This completes the {@link Grammar}. */
final class ModuleGrammar extends ImportGrammar {
  final Node root;

  /** Reads JavaScript as Flow if {@code allowFlow} is set. */
  private final boolean allowFlow;

  ModuleGrammar(Source source, boolean allowFlow) {
    super(source);
    this.allowFlow = allowFlow;
    this.root = new Node(Kind.PROGRAM, 0).endAt(text.length());
  }

  /** Adds the statements of a stretch of code to the root, and returns where the code ended. */
  int script(int from, int to, Dialect dialect) {
    typescript = dialect.isTypeScript();
    flow = allowFlow && !typescript;
    typed = typescript || flow;
    jsx = dialect == Dialect.JAVASCRIPT || dialect == Dialect.TSX;
    ambient = dialect == Dialect.DECLARATIONS;
    htmlComments = !typescript && !source.path().endsWith(".mjs");
    begin(from, to);
    if (root.first == null) {
      prologue(root);
    }
    while (token != Token.END) {
      root.add(Role.ITEM, moduleItem());
    }
    return limit;
  }

  /** Makes the whole text the root's only item. */
  Node soleExpression() {
    begin(0, text.length());
    Node expression = assignment(ANYWHERE);
    expect(Token.END, "the end of the file");
    root.add(Role.ITEM, expression);
    return expression;
  }

  @Override
  Node moduleBlock() {
    Node block = node(Kind.BLOCK);
    expect('{');
    while (before('}')) {
      block.add(Role.ITEM, moduleItem());
    }
    close('}', block.start);
    return finish(block);
  }

  private Node moduleItem() {
    if (token != '@' && token != Token.EXPORT) {
      return atImportStatement() ? importStatement() : statement();
    }
    Node decorated = node(Kind.CLASS_DECLARATION);
    decorators(decorated);
    return token == Token.EXPORT ? exportStatement(decorated) : classTail(decorated, true);
  }

  /** {@code decorated} holds the decorators before {@code export}, and is unused without any. */
  @Override
  Node exportStatement(Node decorated) {
    int flags = annotations & Flag.NO_SIDE_EFFECTS;
    Node node = take(Kind.EXPORT_DECLARATION).startAt(decorated.start);
    boolean isDefault = eat(Token.DEFAULT);
    if (isDefault) {
      node.kind = Kind.EXPORT_DEFAULT;
    }
    if (decorated.first != null) {
      return finish(node.add(Role.DECLARATION, classTail(decorated, !isDefault)));
    }
    if (isDefault) {
      return exportDefault(node, flags);
    }
    if (typed && token == Token.TYPE && (peek() == '{' || peek() == '*')) {
      next();
      node.with(Flag.TYPE_ONLY);
    }
    if (token == '{' || token == '*') {
      return token == '{' ? exportList(node) : exportAll(node);
    }
    if (typescript && (token == '=' || token == Token.AS || token == Token.IMPORT)) {
      return typeScriptExport(node);
    }
    if (isIdentifier() && atDefaultReExport()) {
      return defaultReExport(node, name());
    }
    return finish(node.add(Role.DECLARATION, annotated(requiredDeclaration(), flags)));
  }

  private Node exportDefault(Node node, int flags) {
    if (token == Token.FROM && peek() == Token.STRING) {
      Node exported = new Node(Kind.NAME, previousEnd - "default".length()).endAt(previousEnd);
      exported.text = "default";
      return defaultReExport(node, exported);
    }
    Node declaration = defaultDeclaration();
    if (declaration != null) {
      return finish(node.add(Role.DECLARATION, annotated(declaration, flags)));
    }
    if (flow && ambient) {
      Node type = node(Kind.TYPE_DECLARATION);
      type();
      return terminated(node.add(Role.DECLARATION, finish(type)));
    }
    return terminated(node.add(Role.DECLARATION, annotated(assignment(ANYWHERE), flags)));
  }

  private @Nullable Node defaultDeclaration() {
    if (token == Token.FUNCTION || atAsyncFunction()) {
      return function(Kind.FUNCTION_DECLARATION, false);
    }
    if (token == Token.CLASS
        || token == '@'
        || (typed && token == Token.ABSTRACT && peekOnLine() == Token.CLASS)) {
      return classTail(node(Kind.CLASS_DECLARATION), false);
    }
    return switch (token) {
      case Token.INTERFACE, Token.ENUM -> declaration();
      case Token.COMPONENT, Token.HOOK -> peek() == Token.AS ? null : declaration();
      default -> null;
    };
  }

  private Node exportAll(Node node) {
    node.kind = Kind.EXPORT_ALL;
    next();
    if (eat(Token.AS)) {
      node.add(Role.EXPORTED, moduleName());
    }
    expect(Token.FROM, "`from`");
    return sourceAndEnd(node);
  }

  private Node exportList(Node node) {
    node.kind = Kind.EXPORT_NAMED;
    int opened = open('{');
    while (before('}')) {
      Node specifier = specifier(Kind.EXPORT_SPECIFIER);
      Node local = moduleName();
      Node exported = eat(Token.AS) ? moduleName() : twin(local, local.kind);
      node.add(Role.ITEM, finish(specifier.add(Role.LOCAL, local).add(Role.EXPORTED, exported)));
      separator('}');
    }
    close('}', opened);
    node.with(Flag.BRACES);
    if (eat(Token.FROM)) {
      return sourceAndEnd(node);
    }
    for (Node specifier = node.first; specifier != null; specifier = specifier.next) {
      toVariable(specifier.local(), node.has(Flag.TYPE_ONLY) || specifier.has(Flag.TYPE_ONLY));
    }
    return terminated(node);
  }

  private void toVariable(Node local, boolean typeOnly) {
    if (local.kind != Kind.NAME || !isIdentifier(Token.ofWord(local.text))) {
      fail(local, "this is no variable, so it can only be exported `from` another module");
    }
    local.kind = Kind.IDENTIFIER;
    local.with(typeOnly ? Flag.IN_TYPE : 0);
  }

  private boolean atDefaultReExport() {
    Mark mark = mark();
    next();
    boolean found = token == ',' || (token == Token.FROM && peek() == Token.STRING);
    rewind(mark);
    return found;
  }

  /** Babel's {@code export a from 'a'} and {@code export a, {b} from 'a'}. */
  private Node defaultReExport(Node node, Node exported) {
    node.kind = Kind.EXPORT_NAMED;
    Node local = twin(exported, Kind.NAME);
    local.text = "default";
    Node specifier = around(Kind.EXPORT_SPECIFIER, Role.LOCAL, local).add(Role.EXPORTED, exported);
    node.add(Role.ITEM, finish(specifier));
    if (eat(',')) {
      exportList(node).flags &= ~Flag.BRACES;
      return node;
    }
    expect(Token.FROM, "`from`");
    return sourceAndEnd(node);
  }

  private Node typeScriptExport(Node node) {
    if (eat('=')) {
      node.kind = Kind.EXPORT_ASSIGNMENT;
      return terminated(node.add(Role.EXPRESSION, assignment(ANYWHERE)));
    }
    if (eat(Token.AS)) {
      node.kind = Kind.TYPE_DECLARATION;
      expect(Token.NAMESPACE, "`namespace`");
      name();
      return terminated(node);
    }
    Node alias = importStatement();
    if (alias.kind != Kind.IMPORT_EQUALS) {
      fail(alias, "only an import of the form `import a = b` can be exported");
    }
    return finish(node.add(Role.DECLARATION, alias));
  }
}
