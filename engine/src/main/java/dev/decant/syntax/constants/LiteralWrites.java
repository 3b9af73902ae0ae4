package dev.decant.syntax.constants;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the code that changes an object or array literal through the variable that holds it. */
final class LiteralWrites {
  private static final List<String> MUTATORS = List.of("push", "unshift", "splice");

  private LiteralWrites() {}

  /** Each is an assignment, a {@code delete}, or a call of a mutator or {@code Object.assign}. */
  static List<Node> of(Node literal) {
    List<String> path = new ArrayList<>();
    Node holder = outermost(literal);
    while (holder.role() == Role.VALUE && holder.parent().keyName() != null) {
      path.add(0, holder.parent().keyName());
      holder = outermost(holder.parent().parent());
    }
    List<Node> writes = new ArrayList<>();
    for (Node use : usesOf(holder)) {
      Node write = writeThrough(use, path);
      if (write != null) {
        writes.add(write);
      }
    }
    return writes;
  }

  /** What changes the value that these keys lead to from one use of a variable, if anything. */
  static @Nullable Node writeThrough(Node use, List<String> path) {
    Node target = outermost(use);
    for (String key : path) {
      if (target.role() != Role.OBJECT || !key.equals(target.parent().keyName())) {
        return null;
      }
      target = outermost(target.parent());
    }
    Node user = target.parent();
    if (user.is(Kind.CALL) && user.find(Role.ITEM) == target) {
      return "Object.assign".equals(ExternalNames.asWritten(user.callee())) ? user : null;
    }
    if (target.role() != Role.OBJECT || !user.is(Kind.MEMBER)) {
      return null;
    }
    Node write = user.parent();
    boolean writes =
        switch (write.kind()) {
          case ASSIGNMENT -> user.role() == Role.LEFT;
          case UNARY -> write.text().equals("delete");
          case CALL ->
              user.role() == Role.CALLEE
                  && user.keyName() != null
                  && MUTATORS.contains(user.keyName());
          default -> false;
        };
    return writes ? write : null;
  }

  /** Whether a write may be skipped on a run that evaluates {@code start}. */
  static boolean isConditional(Node write, Node start) {
    for (Node node = write; !node.span().encloses(start.span()); node = node.parent()) {
      if (!node.is(Kind.BLOCK)
          && !node.is(Kind.EXPRESSION_STATEMENT)
          && !node.is(Kind.SEQUENCE)
          && node != write) {
        return true;
      }
    }
    return false;
  }

  /** Whether a read may see a write: it does not if it is part of it, or runs before it. */
  static boolean precedes(Node write, Node read) {
    return write.end() <= read.start() || functionAround(write) != functionAround(read);
  }

  private static Node functionAround(Node start) {
    Node node = start;
    while (!node.isFunction() && !node.is(Kind.PROGRAM)) {
      node = node.parent();
    }
    return node;
  }

  private static List<Node> usesOf(Node value) {
    Node owner = value.parent();
    if (owner.is(Kind.DECLARATOR)) {
      Binding binding = owner.get(Role.ID).binding();
      return binding == null ? List.of() : binding.references();
    }
    List<Node> uses = new ArrayList<>();
    if (owner.is(Kind.ASSIGNMENT) && ScriptExports.isModuleExports(owner.left())) {
      functionAround(owner)
          .walk(
              node -> {
                if (ScriptExports.isModuleExports(node)) {
                  uses.add(node);
                }
                return true;
              });
    }
    return uses;
  }

  /** An expression with the casts, and the calls such as {@code defineConfig}, that wrap it. */
  private static Node outermost(Node expression) {
    Node node = expression;
    while (node.parent().is(Kind.TYPED)
        || (node.role() == Role.ITEM
            && node.parent().is(Kind.CALL)
            && LibraryFunctions.returnsArgument(node.parent().callee().text()))) {
      node = node.parent();
    }
    return node;
  }
}
