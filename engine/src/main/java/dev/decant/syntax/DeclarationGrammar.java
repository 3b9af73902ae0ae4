package dev.decant.syntax;

import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** Parses declarations, most of whose keywords are also valid names. */
abstract class DeclarationGrammar extends MatchGrammar {
  DeclarationGrammar(Source source) {
    super(source);
  }

  /** A block that may hold imports and exports. */
  abstract Node moduleBlock();

  abstract Node exportStatement(Node decorated);

  /** Parses a declaration, if one starts here. */
  final @Nullable Node declaration() {
    return switch (token) {
      case Token.IDENTIFIER -> null;
      case Token.CONST, Token.VAR, Token.LET, Token.USING, Token.AWAIT -> variablesOrConstEnum();
      case Token.FUNCTION -> function(Kind.FUNCTION_DECLARATION, true);
      case Token.ASYNC -> atAsyncFunction() ? function(Kind.FUNCTION_DECLARATION, true) : null;
      case Token.CLASS, '@' -> classTail(node(Kind.CLASS_DECLARATION), true);
      case Token.ENUM -> typed ? enumTail(node(Kind.ENUM)) : null;
      default -> typed && isIdentifier() ? typedDeclaration() : null;
    };
  }

  private @Nullable Node variablesOrConstEnum() {
    if (typed && token == Token.CONST && peek() == Token.ENUM) {
      return enumTail(take(Kind.ENUM).with(Flag.CONST));
    }
    int flags = annotations & Flag.NO_SIDE_EFFECTS;
    return atVariables() ? annotated(variableStatement(), flags) : null;
  }

  private @Nullable Node typedDeclaration() {
    int following = peekOnLine();
    boolean named = isIdentifier(following);
    return switch (token) {
      case Token.TYPE -> named ? typeAlias(node(Kind.TYPE_DECLARATION), false) : null;
      case Token.INTERFACE -> named ? interfaceDeclaration() : null;
      case Token.ABSTRACT ->
          following == Token.CLASS ? classTail(node(Kind.CLASS_DECLARATION), true) : null;
      case Token.NAMESPACE, Token.MODULE ->
          named || following == Token.STRING ? namespace(take(Kind.NAMESPACE)) : null;
      case Token.GLOBAL -> ambient && following == '{' ? namespaceBody(take(Kind.NAMESPACE)) : null;
      case Token.DECLARE -> startsAmbient(following) ? ambientDeclaration() : null;
      case Token.OPAQUE ->
          flow && following == Token.TYPE ? typeAlias(take(Kind.TYPE_DECLARATION), true) : null;
      case Token.COMPONENT -> flow && named ? component() : null;
      case Token.HOOK -> flow && named ? function(Kind.FUNCTION_DECLARATION, true) : null;
      default -> null;
    };
  }

  /** Hands a {@code #__NO_SIDE_EFFECTS__} comment on to the function that a statement declares. */
  static Node annotated(Node declaration, int flags) {
    if (flags != 0) {
      Node declarator = declaration.kind == Kind.VARIABLES ? declaration.first : null;
      Node function = declarator == null ? declaration : declarator.init();
      if (function != null && function.isFunction()) {
        function.with(flags);
      }
    }
    return declaration;
  }

  final boolean atVariables() {
    return switch (token) {
      case Token.CONST, Token.VAR -> true;
      case Token.LET -> {
        int following = peek();
        yield isIdentifier(following) || following == '[' || following == '{';
      }
      case Token.USING -> atUsing();
      case Token.AWAIT -> {
        Mark mark = mark();
        next();
        boolean using = token == Token.USING && !newlineBefore && atUsing();
        rewind(mark);
        yield using;
      }
      default -> false;
    };
  }

  private boolean atUsing() {
    Mark mark = mark();
    next();
    // `for (using of a)` assigns to a variable called using.
    boolean found = isIdentifier() && !newlineBefore && (token != Token.OF || peek() == '=');
    rewind(mark);
    return found;
  }

  private Node variableStatement() {
    Node variables = variables(ANYWHERE);
    semicolon();
    requireInitializers(variables);
    return finish(variables);
  }

  final Node variables(int mode) {
    Node variables = node(Kind.VARIABLES);
    variables.text = eat(Token.AWAIT) ? "await using" : value;
    next();
    do {
      Node declarator = around(Kind.DECLARATOR, Role.ID, bindingTarget());
      if (typescript && token == '!' && !newlineBefore) {
        next();
      }
      annotation();
      if (eat('=')) {
        declarator.add(Role.INIT, assignment(mode));
      }
      variables.add(Role.ITEM, finish(declarator));
    } while (eat(','));
    return finish(variables);
  }

  final void requireInitializers(Node variables) {
    for (Node item = variables.first; item != null && !ambient; item = item.next) {
      if (item.init() == null) {
        boolean mutable = variables.text.equals("var") || variables.text.equals("let");
        if (!mutable || item.get(Role.ID).kind != Kind.IDENTIFIER) {
          fail(item, "this declaration needs a value");
        }
      }
    }
  }

  private Node typeAlias(Node node, boolean opaque) {
    next();
    node.add(Role.ID, declaredIdentifier());
    int outerVariables = typeParameters();
    while (opaque && (eat(':') || eat(Token.SUPER) || eat(Token.EXTENDS))) {
      type(NO_CONDITIONAL);
    }
    if (token == '=' || !opaque || !ambient) {
      expect('=');
      type();
    }
    dropTypeParameters(outerVariables);
    semicolon();
    return finish(node);
  }

  private Node interfaceDeclaration() {
    Node node = take(Kind.TYPE_DECLARATION).add(Role.ID, declaredIdentifier());
    int outerVariables = typeParameters();
    heritageTypes(Token.EXTENDS);
    objectType();
    dropTypeParameters(outerVariables);
    return finish(node);
  }

  private Node enumTail(Node node) {
    next();
    node.add(Role.ID, declaredIdentifier());
    if (flow && eat(Token.OF)) {
      name();
    }
    int opened = open('{');
    while (before('}') && !(flow && eat(Token.ELLIPSIS))) {
      Node member = node(Kind.ENUM_MEMBER);
      key(member);
      if (eat('=')) {
        member.add(Role.INIT, assignment(ANYWHERE));
      }
      node.add(Role.ITEM, finish(member));
      separator('}');
    }
    close('}', opened);
    return finish(node);
  }

  private Node namespace(Node node) {
    if (token == Token.STRING) {
      node.add(Role.ID, string());
      if (token != '{') {
        semicolon();
        return finish(node);
      }
    } else {
      node.add(Role.ID, declaredIdentifier());
    }
    return namespaceBody(node);
  }

  private Node namespaceBody(Node node) {
    descend();
    Node body = eat('.') ? namespace(node(Kind.NAMESPACE)) : moduleBlock();
    ascend();
    boolean onlyTypes = body.kind == Kind.BLOCK ? holdsOnlyTypes(body) : body.has(Flag.TYPE_ONLY);
    return finish(node.add(Role.BODY, body).with(onlyTypes ? Flag.TYPE_ONLY : 0));
  }

  private static boolean holdsOnlyTypes(Node block) {
    for (Node item = block.first; item != null; item = item.next) {
      Node declaration = item.kind == Kind.EXPORT_DECLARATION ? item.declaration() : item;
      if (declaration.kind != Kind.TYPE_DECLARATION
          && item.kind != Kind.IMPORT_EQUALS
          && !declaration.has(Flag.TYPE_ONLY)) {
        return false;
      }
    }
    return true;
  }

  private boolean startsAmbient(int following) {
    return switch (following) {
      case Token.VAR, Token.LET, Token.CONST, Token.FUNCTION, Token.ASYNC, Token.CLASS -> true;
      case Token.ABSTRACT, Token.ENUM, Token.TYPE, Token.INTERFACE -> true;
      case Token.NAMESPACE, Token.MODULE, Token.GLOBAL -> true;
      case Token.EXPORT, Token.OPAQUE, Token.COMPONENT, Token.HOOK -> flow;
      default -> false;
    };
  }

  private Node ambientDeclaration() {
    int from = start;
    next();
    boolean outer = ambient;
    ambient = true;
    descend();
    Node node;
    if (token == Token.EXPORT) {
      node = exportStatement(node(Kind.CLASS_DECLARATION));
    } else if (flow && token == Token.MODULE && peek() == '.') {
      node = moduleExportsType();
    } else {
      node = requiredDeclaration();
    }
    ascend();
    ambient = outer;
    return node.startAt(from).with(Flag.AMBIENT);
  }

  final Node requiredDeclaration() {
    Node declaration = declaration();
    return declaration == null ? missing("a declaration") : declaration;
  }

  /** Flow's {@code declare module.exports: T}. */
  private Node moduleExportsType() {
    Node node = take(Kind.TYPE_DECLARATION);
    next();
    name();
    annotation();
    semicolon();
    return finish(node);
  }
}
