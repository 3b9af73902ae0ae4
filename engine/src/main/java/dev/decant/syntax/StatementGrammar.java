package dev.decant.syntax;

import dev.decant.text.Source;

/** Parses statements and blocks. */
abstract class StatementGrammar extends DeclarationGrammar {
  StatementGrammar(Source source) {
    super(source);
  }

  @Override
  final Node statement() {
    descend();
    Node statement = declaration();
    if (statement == null) {
      statement = plainStatement();
    }
    ascend();
    return statement;
  }

  /** The body of a branch, loop or label, which cannot declare a block-scoped name. */
  private Node body() {
    descend();
    Node body =
        token == Token.VAR || token == Token.FUNCTION ? requiredDeclaration() : plainStatement();
    ascend();
    return body;
  }

  private Node plainStatement() {
    return switch (token) {
      case '{' -> block(false);
      case ';' -> finish(take(Kind.EMPTY));
      case Token.IF -> ifStatement();
      case Token.FOR -> forStatement();
      case Token.WHILE -> headAndBody(take(Kind.WHILE), Role.TEST);
      case Token.WITH -> headAndBody(take(Kind.WITH), Role.OBJECT);
      case Token.DO -> doWhile();
      case Token.RETURN -> returnStatement();
      case Token.THROW -> throwStatement();
      case Token.BREAK -> jump(Kind.BREAK);
      case Token.CONTINUE -> jump(Kind.CONTINUE);
      case Token.SWITCH -> switchStatement();
      case Token.TRY -> tryStatement();
      case Token.DEBUGGER -> terminated(take(Kind.DEBUGGER));
      default -> expressionOrLabel();
    };
  }

  /** Ends a statement with its semicolon. */
  final Node terminated(Node statement) {
    semicolon();
    return finish(statement);
  }

  final boolean atImportStatement() {
    if (token != Token.IMPORT) {
      return false;
    }
    int following = peek();
    return following != '(' && following != '.';
  }

  private Node expressionOrLabel() {
    if (token == Token.EXPORT || atImportStatement()) {
      fail(start, position, "`" + value + "` must be at the top level; is a `}` missing above?");
    }
    statementStart = start;
    Node expression = expression(ANYWHERE);
    if (token == ':' && expression.kind == Kind.IDENTIFIER && !expression.isParenthesized()) {
      next();
      Node labeled = new Node(Kind.LABELED, expression.start);
      labeled.text = expression.text;
      return finish(labeled.add(Role.BODY, body()));
    }
    Node statement = around(Kind.EXPRESSION_STATEMENT, Role.EXPRESSION, expression);
    return expression.kind == Kind.MATCH ? finish(statement) : terminated(statement);
  }

  @Override
  final Node functionBlock() {
    return block(true);
  }

  private Node block(boolean hasPrologue) {
    Node block = node(Kind.BLOCK);
    expect('{');
    if (hasPrologue) {
      prologue(block);
    }
    while (before('}')) {
      block.add(Role.ITEM, statement());
    }
    close('}', block.start);
    return finish(block);
  }

  final void prologue(Node owner) {
    while (token == Token.STRING) {
      Node statement = statement();
      owner.add(Role.ITEM, statement);
      if (statement.first == null || statement.first.kind != Kind.STRING) {
        return;
      }
      statement.with(Flag.DIRECTIVE);
    }
  }

  private Node condition() {
    int opened = open('(');
    Node condition = expression(ANYWHERE);
    close(')', opened);
    return condition;
  }

  private Node headAndBody(Node node, Role head) {
    return finish(node.add(head, condition()).add(Role.BODY, body()));
  }

  /** A chain of {@code else if} takes a loop rather than the stack. */
  private Node ifStatement() {
    Node first = ifBranch();
    Node last = first;
    while (eat(Token.ELSE)) {
      if (token != Token.IF) {
        last.add(Role.ALTERNATE, body());
        break;
      }
      Node branch = ifBranch();
      last.add(Role.ALTERNATE, branch);
      last = branch;
    }
    for (Node branch = last; branch != null; branch = branch.parent) {
      finish(branch);
    }
    return first;
  }

  private Node ifBranch() {
    return take(Kind.IF).add(Role.TEST, condition()).add(Role.CONSEQUENT, body());
  }

  private Node forStatement() {
    Node loop = take(Kind.FOR);
    if (eat(Token.AWAIT)) {
      loop.with(Flag.ASYNC);
    }
    int opened = open('(');
    if (token != ';') {
      forHead(loop, atVariables() ? variables(NO_IN) : expression(NO_IN));
    }
    if (loop.kind == Kind.FOR) {
      expect(';');
      if (token != ';') {
        loop.add(Role.TEST, expression(ANYWHERE));
      }
      expect(';');
      if (token != ')') {
        loop.add(Role.UPDATE, expression(ANYWHERE));
      }
    }
    close(')', opened);
    return finish(loop.add(Role.BODY, body()));
  }

  private void forHead(Node loop, Node first) {
    boolean declares = first.kind == Kind.VARIABLES;
    if (token == Token.IN || token == Token.OF) {
      loop.kind = token == Token.IN ? Kind.FOR_IN : Kind.FOR_OF;
      if (!declares) {
        toTarget(first);
      } else if (!isLoopVariable(first, loop)) {
        fail(first, "such a loop declares one variable, without a value");
      }
      next();
      loop.add(Role.LEFT, first).add(Role.RIGHT, expression(ANYWHERE));
    } else {
      if (declares && token == ';') {
        requireInitializers(first);
      }
      loop.add(Role.INIT, first);
    }
  }

  /** Old scripts may say {@code for (var a = 0 in b)}. */
  private static boolean isLoopVariable(Node variables, Node loop) {
    Node declarator = variables.get(Role.ITEM);
    return declarator.next == null
        && (declarator.init() == null
            || (loop.kind == Kind.FOR_IN && variables.text.equals("var")));
  }

  private Node doWhile() {
    Node loop = take(Kind.DO_WHILE).add(Role.BODY, body());
    expect(Token.WHILE, "`while`");
    loop.add(Role.TEST, condition());
    eat(';');
    return finish(loop);
  }

  private Node returnStatement() {
    Node node = take(Kind.RETURN);
    return terminated(atStatementEnd() ? node : node.add(Role.EXPRESSION, expression(ANYWHERE)));
  }

  private Node throwStatement() {
    Node node = take(Kind.THROW);
    if (newlineBefore) {
      fail(node.start, previousEnd, "what is thrown must start on the line of `throw`");
    }
    return terminated(node.add(Role.EXPRESSION, expression(ANYWHERE)));
  }

  private Node jump(Kind kind) {
    Node node = take(kind);
    if (isIdentifier() && !newlineBefore) {
      node.text = value;
      next();
    }
    return terminated(node);
  }

  private Node switchStatement() {
    Node node = take(Kind.SWITCH).add(Role.TEST, condition());
    int opened = open('{');
    while (before('}')) {
      node.add(Role.ITEM, switchCase());
    }
    close('}', opened);
    return finish(node);
  }

  private Node switchCase() {
    Node node = node(Kind.CASE);
    if (!eat(Token.DEFAULT)) {
      expect(Token.CASE, "`case` or `default`");
      node.add(Role.TEST, expression(BEFORE_COLON));
    }
    expect(':');
    while (before('}') && token != Token.CASE && token != Token.DEFAULT) {
      node.add(Role.ITEM, statement());
    }
    return finish(node);
  }

  private Node tryStatement() {
    Node node = take(Kind.TRY).add(Role.BODY, block(false));
    if (token == Token.CATCH) {
      node.add(Role.HANDLER, catchClause());
    } else if (token != Token.FINALLY) {
      expected("`catch` or `finally`");
    }
    if (eat(Token.FINALLY)) {
      node.add(Role.FINALIZER, block(false));
    }
    return finish(node);
  }

  private Node catchClause() {
    Node clause = take(Kind.CATCH);
    if (eat('(')) {
      clause.add(Role.PARAMETER, bindingTarget());
      annotation();
      expect(')');
    }
    return finish(clause.add(Role.BODY, block(false)));
  }
}
