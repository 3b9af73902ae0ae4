package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls through which Jest, Vitest, Bun, Sinon and {@code node:test} reach modules. */
final class TestCalls {
  enum Purpose {
    /** Replaces the module that its first argument names. */
    MOCK,
    /** Replaces a member of the object that is its first argument. */
    SPY,
    /** Names a module for any other reason. */
    REFERENCE,
    OTHER
  }

  /** Bounds the search through chained calls and variables. */
  private static final int MAX_STEPS = 64;

  private TestCalls() {}

  static Purpose classify(Node callee) {
    if (!callee.is(Kind.MEMBER)) {
      return callee.is(Kind.IDENTIFIER) && callee.text().equals("spyOn")
          ? Purpose.SPY
          : Purpose.OTHER;
    }
    Node object = callee.object();
    return switch (callee.key().text()) {
      case "mock", "doMock", "setMock", "unstable_mockModule" ->
          when(isRunner(object), Purpose.MOCK);
      case "module" -> when(isNamed(object, "mock"), Purpose.MOCK);
      case "spyOn", "replaceProperty" -> when(isRunner(object), Purpose.SPY);
      case "method" -> when(isNamed(object, "mock"), Purpose.SPY);
      case "stub", "spy" -> when(isNamed(object, "sinon"), Purpose.SPY);
      case "requireActual",
          "requireMock",
          "importActual",
          "importMock",
          "createMockFromModule",
          "genMockFromModule",
          "unmock",
          "doUnmock",
          "dontMock",
          "deepUnmock",
          "unstable_unmockModule" ->
          when(isRunner(object), Purpose.REFERENCE);
      default -> Purpose.OTHER;
    };
  }

  private static Purpose when(boolean condition, Purpose purpose) {
    return condition ? purpose : Purpose.OTHER;
  }

  /** Whether this is {@code jest} or {@code vi}, or a chain of their calls, which return them. */
  private static boolean isRunner(Node object) {
    Node root = object;
    for (int i = 0; i < MAX_STEPS && root.is(Kind.CALL) && root.callee().is(Kind.MEMBER); i++) {
      root = root.callee().object();
    }
    return isNamed(root, "jest") || isNamed(root, "vi") || isNamed(root, "vitest");
  }

  private static boolean isNamed(Node object, String name) {
    Binding binding = object.binding();
    return (binding == null || binding.form() != Binding.Form.PARAMETER)
        && Clauses.originalName(object).equals(name);
  }

  /** The module in {@code 'a'}, {@code import('a')} or {@code require.resolve('a')}. */
  static @Nullable String mockedSpecifier(Node argument) {
    Node value = argument.is(Kind.IDENTIFIER) ? Trees.constantValue(argument) : argument;
    if (value == null) {
      return null;
    }
    boolean wrapped =
        value.is(Kind.IMPORT_CALL)
            || (value.is(Kind.CALL)
                && Trees.isMember(value.callee(), "resolve")
                && !Clauses.originalName(value.callee().object()).equals("path"));
    return literal(wrapped ? Trees.argument(value) : value);
  }

  static boolean hasFactory(Node call) {
    List<Node> arguments = call.items();
    if (arguments.size() < 2 || Trees.isUndefined(arguments.get(1))) {
      return false;
    }
    // Vitest takes options in the factory's place; to the other calls an object gives the exports.
    Node callee = call.callee().withoutTypes();
    return !arguments.get(1).is(Kind.OBJECT)
        || Trees.isMember(callee, "setMock")
        || Trees.isMember(callee, "module");
  }

  /** The module whose object this may be. A default import of CommonJS is that object too. */
  static @Nullable String spiedSpecifier(Node argument) {
    Node node = argument;
    for (int i = 0; i < MAX_STEPS && node != null; i++) {
      switch (node.kind()) {
        case TYPED, AWAIT -> node = node.expression();
        case IDENTIFIER -> node = sourceOf(node);
        case IMPORT_NAMESPACE, IMPORT_DEFAULT -> node = node.parent();
        case IMPORT, IMPORT_EQUALS -> {
          return literal(node.source());
        }
        case CALL, IMPORT_CALL -> {
          return givesModule(node) ? literal(Trees.argument(node)) : null;
        }
        default -> node = null;
      }
    }
    return null;
  }

  /** A variable's import or first value; in tests that is often assigned in a hook. */
  private static @Nullable Node sourceOf(Node identifier) {
    Binding binding = identifier.binding();
    if (binding == null) {
      return null;
    }
    Node declaration = binding.declarations().get(0).parent();
    if (!declaration.is(Kind.DECLARATOR)) {
      return declaration;
    }
    for (Node reference : binding.references()) {
      if (reference.role() == Role.LEFT && Trees.isAssignment(reference.parent())) {
        return reference.parent().right();
      }
    }
    return declaration.init();
  }

  private static boolean givesModule(Node call) {
    return call.is(Kind.IMPORT_CALL)
        || Trees.requiredSpecifier(call) != null
        || classify(call.callee().withoutTypes()) == Purpose.REFERENCE;
  }

  private static @Nullable String literal(@Nullable Node node) {
    return node == null ? null : node.withoutTypes().stringValue();
  }
}
