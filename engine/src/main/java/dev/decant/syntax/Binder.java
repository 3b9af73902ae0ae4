package dev.decant.syntax;

import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens the scopes of a tree and gathers its references in one walk, then resolves the references,
 * by which time every hoisted name is known.
 */
final class Binder implements Node.Visitor {
  final List<Node> globals = new ArrayList<>();
  final List<Node> importCalls = new ArrayList<>();
  boolean hasJsx;

  private final Source source;
  private final Dialect dialect;
  private final Node root;
  private final List<Node> typeUses;
  private final Declarations declarations = new Declarations();
  private Scope scope;
  private int depth;

  /** The end of the references to resolve, which are linked from the root. */
  private Node lastReference;

  private int nextTypeUse;
  private int nextTypeUseStart;

  /** The outermost node around the current one that compiles to nothing. */
  private @Nullable Node ambient;

  Binder(Source source, Dialect dialect, Node root, List<Node> typeUses) {
    this.source = source;
    this.dialect = dialect;
    this.root = root;
    this.lastReference = root;
    this.typeUses = typeUses;
    this.scope = new Scope(root, null);
    this.ambient = dialect == Dialect.DECLARATIONS ? root : null;
    this.nextTypeUseStart = startOfTypeUse(0);
    root.scope = scope;
  }

  void bind() {
    root.walk(this);
    if (!dialect.isTypeScript()) {
      declarations.hoistBlockFunctions(root);
    }
    Node reference = root.nextReference;
    while (reference != null) {
      Node following = reference.nextReference;
      reference.nextReference = null;
      resolve(reference);
      reference = following;
    }
  }

  @Override
  public boolean enter(Node node) {
    if (nextTypeUseStart < node.start) {
      adoptTypeUses(node.parent(), node.start);
    }
    if (node.kind == Kind.IDENTIFIER) {
      identifier(node);
      return false;
    }
    if (node.kind == Kind.NAME || node.kind == Kind.STRING) {
      return false;
    }
    if (++depth > Parser.MAX_DEPTH) {
      throw Parser.tooDeep(source, node.start, Parser.MAX_DEPTH);
    }
    if (ambient == null && (node.flags & Flag.AMBIENT) != 0 && !hasDecorator(node)) {
      ambient = node;
    }
    visit(node);
    return true;
  }

  private void visit(Node node) {
    switch (node.kind) {
      case FUNCTION_DECLARATION, FUNCTION_EXPRESSION, ARROW -> openFunction(node);
      case CLASS_DECLARATION, CLASS_EXPRESSION, ENUM, NAMESPACE -> open(node);
      case FOR, FOR_IN, FOR_OF, CATCH, STATIC_BLOCK, MATCH_CASE -> open(node);
      case SWITCH -> open(node).bodyStart = node.get(Role.TEST).end;
      case BLOCK -> {
        if (node.role != Role.BODY || node.parent != scope.node() || !scope.holdsVars()) {
          open(node);
        }
      }
      case ENUM_MEMBER -> declarations.declareEnumMember(node, scope);
      case WITH -> scope.markDynamic();
      case IMPORT_CALL -> importCalls.add(node);
      case JSX_ELEMENT -> hasJsx = true;
      case DEFAULT -> refuseInObjectLiteral(node);
      case DECORATOR -> {
        if (node.parent().kind == Kind.DECORATED_PARAMETER) {
          // It is evaluated with the class, and does not see the parameters.
          node.scope = scope.outer();
          scope = node.scope;
        }
      }
      default -> {}
    }
  }

  @Override
  public void leave(Node node) {
    if (nextTypeUseStart < node.end) {
      adoptTypeUses(node, node.end);
    }
    depth--;
    if (node == ambient) {
      ambient = null;
    }
    if (node.kind == Kind.DECORATOR) {
      scope = node.parent().scope();
    }
    while (node.scope != null && scope.node() == node && node != root) {
      scope = scope.outer();
    }
  }

  private Scope open(Node node) {
    scope = new Scope(node, scope);
    node.scope = scope;
    return scope;
  }

  private void openFunction(Node function) {
    if (function.kind == Kind.FUNCTION_EXPRESSION && function.id() != null) {
      open(function); // For its own name, which its parameters and variables may shadow.
    }
    Node last = function.last;
    open(function).bodyStart = last != null && last.role == Role.BODY ? last.start : 0;
  }

  private void refuseInObjectLiteral(Node node) {
    Node parent = node.parent();
    if (parent.kind == Kind.PROPERTY && parent.parent().kind == Kind.OBJECT) {
      throw Cursor.error(
          source, parent.start, parent.end, "a property takes its value with `:`, not `=`");
    }
  }

  private void identifier(Node node) {
    if (ambient != null) {
      node.with(Flag.IN_TYPE);
    }
    if ((node.flags & Flag.DECLARES) != 0) {
      declarations.declare(node, scope);
    } else {
      node.scope = scope;
      lastReference.nextReference = node;
      lastReference = node;
    }
  }

  private int startOfTypeUse(int index) {
    return index < typeUses.size() ? typeUses.get(index).start : Integer.MAX_VALUE;
  }

  /** Makes {@code parent} the parent of the type uses that start before {@code end}. */
  private void adoptTypeUses(Node parent, int end) {
    int flags = isDecoratedSignature(parent) ? Flag.DECORATED : 0;
    while (nextTypeUseStart < end) {
      Node use = typeUses.get(nextTypeUse);
      use.parent = parent;
      use.role = Role.TYPE;
      while (use.with(flags).kind == Kind.MEMBER) {
        use = use.object();
      }
      if (use.kind == Kind.IDENTIFIER) {
        identifier(use);
      }
      nextTypeUseStart = startOfTypeUse(++nextTypeUse);
    }
  }

  private static boolean isDecoratedSignature(Node annotated) {
    Node node = annotated;
    while (node.kind == Kind.DEFAULT || node.kind == Kind.DECORATED_PARAMETER) {
      node = node.parent();
    }
    if (node.kind != Kind.FUNCTION_EXPRESSION || node.parent().kind != Kind.METHOD) {
      return node.kind == Kind.FIELD && hasDecorator(node);
    }
    for (Node parameter = node.first; parameter != null; parameter = parameter.next) {
      if (parameter.kind == Kind.DECORATED_PARAMETER) {
        return true;
      }
    }
    Node method = node.parent();
    return hasDecorator(method)
        || (hasDecorator(method.parent()) && "constructor".equals(method.keyName()));
  }

  private static boolean hasDecorator(Node node) {
    return node.first != null && node.first.kind == Kind.DECORATOR;
  }

  private void resolve(Node reference) {
    Scope innermost = reference.scope();
    Binding binding = innermost.resolve(reference, meaningOf(reference));
    if (binding != null) {
      binding.refer(reference);
    } else if (!reference.has(Flag.IN_TYPE)) {
      globals.add(reference);
      if (reference.role == Role.CALLEE && reference.text.equals("eval")) {
        innermost.markDynamic();
      }
    }
  }

  private int meaningOf(Node reference) {
    Node whole = reference;
    if (dialect.isTypeScript()) {
      while (whole.role == Role.OBJECT && whole.parent().kind == Kind.MEMBER) {
        whole = whole.parent();
      }
    }
    if (whole.role == Role.TYPE || reference.has(Flag.IN_TYPE)) {
      if (!dialect.isTypeScript()) {
        return Binding.ANY; // Flow has one set of names for types and values.
      }
      if (whole.role == Role.TYPE && !reference.has(Flag.TYPEOF)) {
        return whole == reference ? Binding.TYPE : Binding.NAMESPACE;
      }
    }
    return switch (whole.parent().kind) {
      case EXPORT_SPECIFIER, EXPORT_DEFAULT, EXPORT_ASSIGNMENT ->
          whole == reference ? Binding.ANY : Binding.VALUE | Binding.NAMESPACE;
      case IMPORT_EQUALS -> Binding.NAMESPACE;
      default -> Binding.VALUE;
    };
  }
}
