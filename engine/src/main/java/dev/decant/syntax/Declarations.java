package dev.decant.syntax;

import dev.decant.syntax.Binding.Form;
import java.util.ArrayList;
import java.util.List;

/** Puts each declared name into the scope where it belongs. */
final class Declarations {
  private final List<Binding> blockFunctions = new ArrayList<>();

  /** {@code scope} is the innermost at the identifier, so a function's name is met inside it. */
  void declare(Node identifier, Scope scope) {
    Node target = identifier;
    while (isPartOfPattern(target.parent())) {
      target = target.parent();
    }
    Node owner = target.parent();
    if (target.role == Role.PARAMETER) {
      Form form = owner.kind == Kind.CATCH ? Form.CATCH_PARAMETER : Form.PARAMETER;
      add(scope, identifier, form, Binding.VALUE);
      return;
    }
    switch (owner.kind) {
      case DECLARATOR -> declareVariable(identifier, owner.parent(), scope);
      case FUNCTION_EXPRESSION -> add(scope.outer(), identifier, Form.FUNCTION, Binding.VALUE);
      case FUNCTION_DECLARATION -> declareFunction(identifier, owner, scope.outer());
      case CLASS_EXPRESSION -> add(scope, identifier, Form.CLASS, Binding.VALUE | Binding.TYPE);
      case CLASS_DECLARATION ->
          share(owner, add(scope.outer(), identifier, Form.CLASS, Binding.VALUE | Binding.TYPE));
      case ENUM -> declareContainer(identifier, Form.ENUM, Binding.ANY, scope);
      case NAMESPACE -> {
        int meanings = Binding.NAMESPACE | (owner.has(Flag.TYPE_ONLY) ? 0 : Binding.VALUE);
        declareContainer(identifier, Form.NAMESPACE, meanings, scope);
      }
      case TYPE_DECLARATION -> share(owner, add(scope, identifier, Form.TYPE, Binding.TYPE));
      case MATCH_CASE -> add(scope, identifier, Form.CONST, Binding.VALUE);
      default -> share(owner, add(scope, identifier, Form.IMPORT, Binding.ANY));
    }
  }

  void declareEnumMember(Node member, Scope scope) {
    if (member.keyName() != null) {
      scope.share(add(scope, member.key(), Form.ENUM_MEMBER, Binding.VALUE));
    }
  }

  private static boolean isPartOfPattern(Node node) {
    return switch (node.kind) {
      case PROPERTY, OBJECT_PATTERN, ARRAY_PATTERN, DEFAULT, REST, DECORATED_PARAMETER -> true;
      default -> false;
    };
  }

  private static void declareVariable(Node identifier, Node variables, Scope scope) {
    Form form =
        switch (variables.text) {
          case "var" -> Form.VAR;
          case "let" -> Form.LET;
          default -> Form.CONST;
        };
    Scope home = form == Form.VAR ? scope.varScope() : scope;
    share(variables, add(home, identifier, form, Binding.VALUE));
  }

  private void declareFunction(Node identifier, Node function, Scope scope) {
    Binding binding = add(scope, identifier, Form.FUNCTION, Binding.VALUE);
    share(function, binding);
    if (!scope.holdsVars() && !function.has(Flag.ASYNC | Flag.GENERATOR)) {
      blockFunctions.add(binding);
    }
  }

  /** The blocks of an enum or namespace that is declared several times see each other's members. */
  private static void declareContainer(Node identifier, Form form, int meanings, Scope inside) {
    Binding binding = add(inside.outer(), identifier, form, meanings);
    Binding first = share(identifier.parent(), binding);
    if (first.members == null) {
      first.members = new Scope(identifier.parent(), null);
    }
    inside.merged = first.members;
  }

  /** Shows what a namespace exports to its other blocks, and returns the name's first binding. */
  private static Binding share(Node declaration, Binding binding) {
    if (binding.scope().merged == null) {
      return binding;
    }
    Kind around = declaration.parent().kind;
    boolean exported =
        around == Kind.EXPORT_DECLARATION || around == Kind.NAMESPACE || binding.isAmbient();
    return exported ? binding.scope().share(binding) : binding;
  }

  private static Binding add(Scope scope, Node identifier, Form form, int meanings) {
    Binding binding = scope.own(identifier.text);
    if (binding == null) {
      binding = new Binding(identifier, form, scope);
      scope.add(binding);
    }
    binding.declare(identifier, form, meanings);
    return binding;
  }

  /** Outside strict mode, a function declared in a block is also seen around that block. */
  void hoistBlockFunctions(Node root) {
    if (blockFunctions.isEmpty() || isModule(root)) {
      return;
    }
    for (Binding function : blockFunctions) {
      if (!isStrict(function.scope())) {
        Scope home = function.scope().varScope();
        Binding rival = home.own(function.name());
        if (rival == null) {
          home.add(function);
        } else if (rival.form() == Form.VAR || rival.form() == Form.FUNCTION) {
          rival.reassigned = true;
        }
      }
    }
  }

  private static boolean isModule(Node root) {
    for (Node statement = root.first; statement != null; statement = statement.next) {
      switch (statement.kind) {
        case IMPORT, EXPORT_DECLARATION, EXPORT_DEFAULT, EXPORT_NAMED, EXPORT_ALL -> {
          return true;
        }
        default -> {}
      }
    }
    return false;
  }

  private static boolean isStrict(Scope innermost) {
    for (Scope scope = innermost; scope != null; scope = scope.parent()) {
      Node node = scope.node();
      Node body = node.isFunction() ? node.body() : node;
      if (node.isClass() || (body != null && saysUseStrict(body))) {
        return true;
      }
    }
    return false;
  }

  private static boolean saysUseStrict(Node body) {
    for (Node node = body.first; node != null && node.has(Flag.DIRECTIVE); node = node.next) {
      if (node.expression().text.equals("use strict")) {
        return true;
      }
    }
    return false;
  }
}
