package dev.decant.syntax.mocks;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import org.jspecify.annotations.Nullable;

/**
 * Where a value in a test comes from, as far as the file shows.
 *
 * @param module the specifier that it was imported or required by; else empty
 * @param name the export or the global; empty for a module object, and for a value of the file
 */
public record Provenance(String module, String name) {
  private static final Provenance LOCAL = new Provenance("", "");

  /** Bounds the search through chained calls and variables. */
  private static final int MAX_STEPS = 16;

  /** The start of a chain such as {@code require('proxyquire').noCallThru().load}. */
  static Provenance ofChain(Node expression) {
    return trace(expression, /* throughChains= */ true);
  }

  /** The module object or the export that an expression is. */
  public static Provenance of(Node expression) {
    return trace(expression, /* throughChains= */ false);
  }

  public boolean isModuleObject() {
    return !module.isEmpty() && name.isEmpty();
  }

  private static Provenance trace(Node expression, boolean throughChains) {
    Node node = expression;
    String name = "";
    for (int i = 0; i < MAX_STEPS && node != null; i++) {
      switch (node.kind()) {
        case TYPED, AWAIT -> node = node.expression();
        case IDENTIFIER -> {
          Binding binding = node.binding();
          if (binding == null || binding.isAmbient()) {
            return new Provenance("", node.text());
          }
          node = sourceOf(binding);
        }
        case MEMBER -> {
          name = node.key().text();
          node = throughChains || name.equals("default") ? node.object() : null;
        }
        case PROPERTY -> {
          name = node.key().text();
          node = node.parent().role() == Role.ID ? node.parent().parent().init() : null;
        }
        case IMPORT_SPECIFIER, IMPORT_DEFAULT -> {
          name = node.is(Kind.IMPORT_DEFAULT) ? "default" : node.imported().text();
          node = node.parent();
        }
        case IMPORT_NAMESPACE -> node = node.parent();
        case IMPORT, IMPORT_EQUALS -> {
          return from(node.source(), name);
        }
        case CALL, IMPORT_CALL -> {
          if (loadsModule(node)) {
            return from(node.find(Role.ITEM), name);
          }
          node = throughChains ? node.callee() : null;
        }
        default -> node = null;
      }
    }
    return LOCAL;
  }

  private static Provenance from(@Nullable Node literal, String name) {
    String specifier = literal == null ? null : literal.withoutTypes().stringValue();
    return specifier == null ? LOCAL : new Provenance(specifier, name);
  }

  private static boolean loadsModule(Node call) {
    if (call.is(Kind.IMPORT_CALL)) {
      return true;
    }
    return switch (nameOf(call.callee().withoutTypes())) {
      case "require", "requireActual", "requireMock", "importActual", "importMock" -> true;
      default -> false;
    };
  }

  /** A variable's import or first value; in tests that is often assigned in a hook. */
  private static @Nullable Node sourceOf(Binding binding) {
    Node declaration = binding.declarations().get(0).parent();
    if (!declaration.is(Kind.DECLARATOR)) {
      return declaration;
    }
    if (binding.isReassigned()) {
      for (Node reference : binding.references()) {
        if (reference.role() == Role.LEFT && reference.parent().is(Kind.ASSIGNMENT)) {
          return reference.parent().right();
        }
      }
    }
    return declaration.init();
  }

  /** The name of a member, or of a variable before an import or a pattern renamed it. */
  public static String nameOf(Node node) {
    Binding binding = node.binding();
    if (binding == null) {
      return node.is(Kind.MEMBER) ? node.key().text() : node.is(Kind.IDENTIFIER) ? node.text() : "";
    }
    Node declaration = binding.declarations().get(0).parent();
    return switch (declaration.kind()) {
      case IMPORT_SPECIFIER -> declaration.imported().text();
      case PROPERTY -> declaration.key().text();
      default -> node.text();
    };
  }

  /** An expression, or what it is set to if it is a variable that never changes. */
  static Node constant(Node expression) {
    Node node = expression.withoutTypes();
    Binding binding = node.binding();
    if (binding == null || binding.isReassigned()) {
      return node;
    }
    Node declaration = binding.declarations().get(0).parent();
    Node value = declaration.is(Kind.DECLARATOR) ? declaration.init() : null;
    return value == null ? node : value.withoutTypes();
  }

  /** The string in {@code 'a'}, {@code import('a')} or {@code require.resolve('a')}, or null. */
  public static @Nullable Node specifierIn(Node argument) {
    Node value = constant(argument);
    boolean wrapped =
        value.is(Kind.IMPORT_CALL)
            || (value.is(Kind.CALL)
                && nameOf(value.callee()).equals("resolve")
                && value.callee().is(Kind.MEMBER)
                && !nameOf(value.callee().object()).equals("path"));
    Node literal = wrapped ? value.find(Role.ITEM) : value;
    return literal == null || literal.withoutTypes().stringValue() == null
        ? null
        : literal.withoutTypes();
  }
}
