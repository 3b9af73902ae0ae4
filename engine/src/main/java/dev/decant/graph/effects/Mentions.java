package dev.decant.graph.effects;

import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.LoadSummary.Function;
import dev.decant.syntax.effects.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the code of each function refers to outside itself. */
final class Mentions {
  private final IdentityHashMap<Code, List<Code>> byBody = new IdentityHashMap<>();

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

  private static List<Code> find(Code root, Frame frame) {
    Set<Code> found = new LinkedHashSet<>();
    Deque<Code> queue = new ArrayDeque<>();
    queue.add(root);
    while (!queue.isEmpty()) {
      Code code = queue.remove();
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

  private static boolean isOutside(Code code, Frame frame) {
    return switch (code.op()) {
      case VARIABLE -> frame.variable(code.number()).depth() <= frame.depth;
      case IMPORT, REQUIRE -> true;
      default -> false;
    };
  }
}
