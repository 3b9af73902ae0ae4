package dev.decant.syntax.facts;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises CommonJS's exports object, and what code does with it. */
final class ExportsObject {
  private ExportsObject() {}

  /** Whether this is {@code exports} or {@code module.exports}. */
  static boolean is(Node node) {
    return Trees.isFree(node, "exports") || isModuleExports(node);
  }

  static boolean isModuleExports(Node node) {
    return Trees.isMember(node, "module", "exports");
  }

  /** The name in {@code exports.name}; null for anything else. */
  static @Nullable String memberName(Node node) {
    return node.is(Kind.MEMBER) && is(node.object()) ? node.keyName() : null;
  }

  /** Each {@code exports} and {@code module.exports}, and each {@code module} that is handed on. */
  static List<Node> uses(Program program) {
    List<Node> uses = new ArrayList<>();
    for (Node global : program.globals()) {
      if (global.text().equals("exports")) {
        uses.add(global);
      } else if (global.text().equals("module")) {
        Node parent = global.parent();
        if (isModuleExports(parent)) {
          uses.add(parent);
        } else if (!isOnlyRead(global)) {
          uses.add(global);
        }
      }
    }
    return uses;
  }

  /** Whether this use of an object can neither change it nor let other code have it. */
  static boolean isOnlyRead(Node object) {
    Node parent = object.parent();
    return switch (parent.kind()) {
      case MEMBER -> !Trees.isChanged(parent) && !Trees.isMember(parent, "__defineGetter__");
      case UNARY -> !parent.text().equals("delete");
      case BINARY, IF, SPREAD -> true;
      case FOR_IN -> object.role() == Role.RIGHT;
      case CONDITIONAL -> object.role() == Role.TEST;
      case LOGICAL -> isOnlyTested(object);
      case DECLARATOR -> parent.get(Role.ID).is(Kind.OBJECT_PATTERN);
      case CALL -> isInspection(parent);
      default -> false;
    };
  }

  /** As in {@code module && module.exports && ...}, where the object is never the result. */
  private static boolean isOnlyTested(Node operand) {
    Node node = operand;
    for (; node.parent().is(Kind.LOGICAL); node = node.parent()) {
      if (node.role() == Role.LEFT && node.parent().text().equals("&&")) {
        return true;
      }
    }
    return node.role() == Role.TEST;
  }

  private static boolean isInspection(Node call) {
    Node callee = call.callee();
    return Trees.isCall(call, "Object", "keys")
        || Trees.isCall(call, "Object", "values")
        || Trees.isCall(call, "Object", "entries")
        || (Trees.isCall(call, "Object", "freeze") && call.parent().is(Kind.EXPRESSION_STATEMENT))
        || (Trees.isMember(callee, "call") && Trees.isMember(callee.object(), "hasOwnProperty"));
  }

  /** Whether this use changes the exports, or hands them to a function. */
  static boolean isVisiblyChanged(Node object) {
    Node parent = object.parent();
    return object.has(Flag.WRITTEN)
        || ((parent.is(Kind.MEMBER) || parent.is(Kind.CALL)) && !isOnlyRead(object));
  }

  /** The fixed name that this use assigns, updates, deletes or defines; otherwise null. */
  static @Nullable String changedName(Node object) {
    Node parent = object.parent();
    if (parent.is(Kind.MEMBER)) {
      return Trees.isChanged(parent) ? parent.keyName() : null;
    }
    Node key = object.nextSibling();
    return key != null && Trees.isCall(parent, "Object", "defineProperty")
        ? key.stringValue()
        : null;
  }
}
