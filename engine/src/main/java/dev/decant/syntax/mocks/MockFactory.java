package dev.decant.syntax.mocks;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.mocks.MockApis.Api;
import dev.decant.syntax.mocks.MockApis.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mock's factory that ends by returning an object literal with fixed keys, which may start from a
 * spread of the real module.
 *
 * @param specifier the mocked module, as the mock names it
 * @param prelude the statements before the {@code return}
 * @param spread the object's spread of the real module
 * @param members the object's other items
 */
public record MockFactory(
    String specifier,
    Node function,
    List<Node> prelude,
    Node object,
    @Nullable Node spread,
    List<Node> members) {

  public static final String ES_MODULE = "__esModule";

  /** Null if the argument is no such factory. */
  public static @Nullable MockFactory read(String specifier, Node argument) {
    Node function = argument.withoutTypes();
    Node result = function.isFunction() && !function.has(Flag.GENERATOR) ? function.body() : null;
    List<Node> prelude = new ArrayList<>();
    if (result != null && result.is(Kind.BLOCK)) {
      prelude = result.items();
      Node last = prelude.isEmpty() ? null : prelude.remove(prelude.size() - 1);
      result = last != null && last.is(Kind.RETURN) ? last.firstChild() : null;
    }
    if (result == null
        || !result.withoutTypes().is(Kind.OBJECT)
        || prelude.stream().anyMatch(MockFactory::mayReturn)) {
      return null;
    }
    Node object = result.withoutTypes();
    Node spread = null;
    List<Node> members = new ArrayList<>();
    for (Node item : object.items()) {
      if (item.keyName() != null) {
        members.add(item);
      } else if (spread == null
          && item.is(Kind.SPREAD)
          && isActual(item.expression(), function, specifier)) {
        spread = item;
      } else {
        return null;
      }
    }
    return new MockFactory(specifier, function, prelude, object, spread, members);
  }

  private static boolean mayReturn(Node statement) {
    return switch (statement.kind()) {
      case VARIABLES, FUNCTION_DECLARATION, CLASS_DECLARATION -> false;
      case TYPE_DECLARATION, EXPRESSION_STATEMENT -> false;
      default -> true;
    };
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    members.forEach(member -> names.add(Objects.requireNonNull(member.keyName())));
    return names;
  }

  /** Whether an expression in the factory is the real module. */
  public boolean isActual(Node expression) {
    return isActual(expression, function, specifier);
  }

  private static boolean isActual(Node expression, Node function, String specifier) {
    Node value = Provenance.constant(expression);
    while (value.is(Kind.AWAIT)) {
      value = value.expression().withoutTypes();
    }
    if (!value.is(Kind.CALL)) {
      return false;
    }
    Binding callee = value.callee().withoutTypes().binding();
    Node importOriginal = function.find(Role.PARAMETER);
    if (callee != null && importOriginal != null && callee.equals(importOriginal.binding())) {
      return true;
    }
    Api api = MockApis.of(value);
    return api != null
        && api.signature() == Signature.LOAD_ACTUAL
        && Provenance.of(value).module().equals(specifier);
  }
}
