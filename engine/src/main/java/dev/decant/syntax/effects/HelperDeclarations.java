package dev.decant.syntax.effects;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells a compiler's inlined helper, such as {@code _extends}, from a user's function of that name.
 * A helper uses nothing but the language's own globals and other helpers.
 */
final class HelperDeclarations {
  private final Set<Binding> visited = new HashSet<>();

  private HelperDeclarations() {}

  static boolean isSelfContained(Binding binding) {
    return new HelperDeclarations().accepts(binding);
  }

  private boolean accepts(Binding binding) {
    if (!visited.add(binding)) {
      return true;
    }
    for (Node id : binding.declarations()) {
      Node declaration = id.parent();
      boolean isCode =
          declaration.isFunction()
              || (declaration.is(Kind.DECLARATOR) && !isData(declaration.init()));
      if (!isCode || !usesOnlyHelpers(declaration)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isData(@Nullable Node init) {
    return init == null
        || switch (init.kind()) {
          case ARRAY, OBJECT, NEW, NUMBER, STRING, BOOLEAN, NULL, IDENTIFIER -> true;
          default -> false;
        };
  }

  private boolean usesOnlyHelpers(Node declaration) {
    List<Node> identifiers = new ArrayList<>();
    declaration.walk(node -> !node.is(Kind.IDENTIFIER) || identifiers.add(node));
    for (Node identifier : identifiers) {
      Binding used = identifier.binding();
      if (used == null
          ? !isOfTheLanguage(identifier.text())
          : used.scope().isModule() && !accepts(used)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOfTheLanguage(String global) {
    return switch (global) {
      case "Object", "Reflect", "Symbol", "Array", "Function", "Promise", "Proxy", "Math" -> true;
      case "String", "Number", "Boolean", "Map", "WeakMap", "WeakSet" -> true;
      case "Error", "TypeError", "ReferenceError", "Iterator", "arguments", "undefined" -> true;
      default -> false;
    };
  }
}
