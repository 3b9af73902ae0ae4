package dev.decant.graph.effects;

import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.LoadSummary.Function;
import dev.decant.syntax.effects.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the code of each function refers to outside itself. */
final class FreeVariables {
  private final IdentityHashMap<Code, List<Code>> byBody = new IdentityHashMap<>();

  /** The members that are called, assigned to or deleted, which may change their objects. */
  private final Set<Code> changing = new HashSet<>();

  /** Whether a mention that {@link #of} gave does no more than read a member. */
  boolean onlyReadsMember(Code mention) {
    return mention.is(Op.MEMBER) && !changing.contains(mention);
  }

  /** Each is a VARIABLE, IMPORT or REQUIRE, or a MEMBER of one with a fixed key. */
  List<Code> of(HeapObject.Closure closure) {
    List<Code> all = new ArrayList<>();
    Function function = closure.withCode();
    if (function != null) {
      function.parameters().forEach(parameter -> all.addAll(of(parameter, closure.frame())));
      all.addAll(of(function.body(), closure.frame()));
    }
    if (closure.fields() != null) {
      all.addAll(of(closure.fields(), closure.frame()));
    }
    return all;
  }

  private List<Code> of(Code root, Frame frame) {
    if (root.parts().isEmpty() && !root.is(Op.FUNCTION)) {
      // Leaves are shared among functions of different depths.
      return isOutside(root, frame) ? List.of(root) : List.of();
    }
    return byBody.computeIfAbsent(root, key -> find(root, frame));
  }

  private List<Code> find(Code root, Frame frame) {
    Set<Code> found = new LinkedHashSet<>();
    Deque<Code> queue = new ArrayDeque<>();
    queue.add(root);
    while (!queue.isEmpty()) {
      Code code = queue.remove();
      if (code.is(Op.CALL) || code.is(Op.ASSIGN)) {
        addMembers(code.part(0));
      }
      boolean fixedMember = code.is(Op.MEMBER) && code.part(1).is(Op.STRING);
      if (isOutside(fixedMember ? code.part(0) : code, frame)) {
        found.add(code);
      } else if (code.is(Op.FUNCTION)) {
        Function inner = frame.home.function(code.number());
        queue.addAll(inner.parameters());
        queue.add(inner.body());
      } else {
        queue.addAll(code.parts());
      }
    }
    return new ArrayList<>(found);
  }

  private void addMembers(Code target) {
    if (target.is(Op.MEMBER)) {
      if (target.part(0).parts().size() <= 1 && !target.part(0).is(Op.SITE)) {
        changing.add(target);
      }
    } else if (!target.is(Op.CALL) && !target.is(Op.SITE)) {
      target.parts().forEach(this::addMembers);
    }
  }

  private static boolean isOutside(Code code, Frame frame) {
    return switch (code.op()) {
      case VARIABLE -> frame.variable(code.number()).depth() <= frame.depth;
      case IMPORT, REQUIRE -> true;
      default -> false;
    };
  }
}
