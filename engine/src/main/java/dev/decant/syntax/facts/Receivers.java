package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether calling a value may read the object that it is called on. */
final class Receivers {
  private static final int MAX_ALIASES = 8;

  private final FactsVisitor survey;

  Receivers(FactsVisitor survey) {
    this.survey = survey;
  }

  /** For an expression, a declaration, or an identifier that declares a variable. */
  boolean mayUseThis(Node value) {
    Node definition = definition(value);
    return switch (definition.kind()) {
      case FUNCTION_DECLARATION, FUNCTION_EXPRESSION ->
          definition.body() == null
              || definition.scope().isDynamic()
              || !survey.thisUses(definition).isEmpty();
      case ARROW,
          CLASS_DECLARATION,
          CLASS_EXPRESSION,
          ENUM,
          NAMESPACE,
          TYPE_DECLARATION,
          OBJECT,
          ARRAY,
          STRING,
          TEMPLATE,
          NUMBER,
          BIGINT,
          BOOLEAN,
          NULL,
          REGEX,
          UNARY,
          BINARY,
          JSX_ELEMENT ->
          false;
      default -> true;
    };
  }

  /** The members that a call of this value sets by writing {@code this.name}. */
  List<String> changedMembers(Node value) {
    List<String> names = new ArrayList<>();
    Node function = definition(value);
    for (Node use : function.isFunction() ? survey.thisUses(function) : List.<Node>of()) {
      String name = use.role() == Role.OBJECT ? use.parent().keyName() : null;
      if (name != null && Trees.isChanged(use.parent())) {
        names.add(name);
      }
    }
    return names;
  }

  /** The node that makes this value, as far as constants lead. */
  private static Node definition(Node value) {
    Node node = value.withoutTypes();
    for (int i = 0; i < MAX_ALIASES; i++) {
      Binding binding = node.binding();
      Node next = binding == null || binding.isReassigned() ? null : definition(binding);
      if (next == null) {
        break;
      }
      node = next.withoutTypes();
    }
    return node;
  }

  /** Among merged declarations, that of a variable or the implementation of a function decides. */
  private static @Nullable Node definition(Binding binding) {
    Node found = null;
    for (Node id : binding.declarations()) {
      Node declaration = id.parent();
      if (id.role() != Role.ID) {
        return null;
      }
      if (declaration.is(Kind.DECLARATOR)) {
        return declaration.init();
      }
      if (found == null || declaration.isFunction()) {
        found = declaration;
      }
    }
    return found;
  }
}
