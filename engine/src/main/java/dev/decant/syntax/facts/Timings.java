package dev.decant.syntax.facts;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.Request.Timing;

/** Works out when an expression runs from what encloses it. */
final class Timings {
  private Timings() {}

  static Timing of(Node expression) {
    Timing timing = Timing.LOAD;
    for (Node node = expression; !node.is(Kind.PROGRAM); node = node.parent()) {
      Timing step = inParent(node);
      if (step == Timing.LATER) {
        return step;
      }
      timing = step == Timing.LOAD ? timing : step;
    }
    return timing;
  }

  /** Whether this is {@code 0 && ...}, in which compilers leave hints for Node. */
  static boolean isDead(Node expression) {
    Node node = expression;
    while (node.is(Kind.LOGICAL) && node.text().equals("&&")) {
      node = node.left();
    }
    return Trees.isZero(node);
  }

  private static Timing inParent(Node node) {
    Node parent = node.parent();
    Role role = node.role();
    return switch (parent.kind()) {
      case ARROW, FUNCTION_EXPRESSION, FUNCTION_DECLARATION ->
          isCalledAtOnce(parent) ? Timing.MAYBE_LOAD : Timing.LATER;
      case FIELD -> role == Role.VALUE && !parent.has(Flag.STATIC) ? Timing.LATER : Timing.LOAD;
      case LOGICAL ->
          role == Role.RIGHT && isDead(parent) ? Timing.LATER : sureIf(role == Role.LEFT);
      case IF, CONDITIONAL, SWITCH, WHILE, MATCH -> sureIf(role == Role.TEST);
      case FOR -> sureIf(role == Role.INIT);
      case FOR_IN, FOR_OF -> sureIf(role == Role.RIGHT);
      case TRY, DO_WHILE, LABELED -> Timing.MAYBE_LOAD;
      case DEFAULT -> sureIf(role == Role.LEFT);
      case ASSIGNMENT -> sureIf(role == Role.LEFT || !isLogical(parent.text()));
      case CALL, MEMBER ->
          sureIf(role == Role.CALLEE || role == Role.OBJECT || !isOptional(parent));
      default -> Timing.LOAD;
    };
  }

  private static Timing sureIf(boolean sure) {
    return sure ? Timing.LOAD : Timing.MAYBE_LOAD;
  }

  private static boolean isLogical(String operator) {
    return operator.equals("||=") || operator.equals("&&=") || operator.equals("??=");
  }

  private static boolean isOptional(Node chain) {
    Node link = chain;
    while (link != null && (link.is(Kind.CALL) || link.is(Kind.MEMBER) || link.is(Kind.TYPED))) {
      if (link.has(Flag.OPTIONAL)) {
        return true;
      }
      link = link.firstChild();
    }
    return false;
  }

  private static boolean isCalledAtOnce(Node function) {
    Node callee = Trees.withTypes(function);
    Node parent = callee.parent();
    if (Trees.isMember(parent, "call") || Trees.isMember(parent, "apply")) {
      callee = parent;
    }
    return callee.role() == Role.CALLEE && !function.has(Flag.GENERATOR);
  }
}
