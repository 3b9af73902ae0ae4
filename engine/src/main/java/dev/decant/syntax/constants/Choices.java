package dev.decant.syntax.constants;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that an expression may have, where that depends on a condition. */
final class Choices {
  private final ConstantEvaluator evaluator;

  Choices(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The operand that a conditional or logical expression is known to give. */
  @Nullable Term decided(Term term) {
    Node node = term.node();
    if (node.is(Kind.CONDITIONAL)) {
      Constant passes = evaluator.outcome(term.at(node.get(Role.TEST)));
      return passes == null
          ? null
          : term.at(node.get(passes.isTruthy() ? Role.CONSEQUENT : Role.ALTERNATE));
    }
    if (!node.is(Kind.LOGICAL)) {
      return null;
    }
    Term left = evaluator.value(term.at(node.left()));
    if (left.is(Kind.OBJECT) || left.is(Kind.ARRAY)) {
      return node.text().equals("&&") ? term.at(node.right()) : left;
    }
    Constant constant = evaluator.constant(left);
    if (constant == null) {
      return null;
    }
    return constant.shortCircuits(node.text()) ? left : term.at(node.right());
  }

  /** At least one value, each reduced as far as it goes. */
  List<Term> of(Term term) {
    if (!evaluator.enter()) {
      return List.of(term);
    }
    Term value = evaluator.value(term);
    List<Term> values = new ArrayList<>();
    branches(value).forEach(branch -> values.addAll(of(branch)));
    evaluator.leave();
    return values.isEmpty() ? List.of(value) : values;
  }

  private List<Term> branches(Term term) {
    Node node = term.node();
    return switch (node.kind()) {
      case CONDITIONAL -> List.of(term.at(node.consequent()), term.at(node.get(Role.ALTERNATE)));
      case LOGICAL ->
          List.of(
              node.text().equals("&&") ? evaluator.undefinedAt(term) : term.at(node.left()),
              term.at(node.right()));
      case AWAIT -> List.of(term.at(node.expression()));
      case CALL -> results(term);
      case MEMBER -> members(term);
      case IDENTIFIER -> assignedValues(term);
      default -> List.of();
    };
  }

  private List<Term> results(Term call) {
    Term function = evaluator.value(call.at(call.node().callee()));
    return function.node().isFunction() && !function.node().has(Flag.GENERATOR)
        ? function.calledWith(call.items()).results()
        : List.of();
  }

  private List<Term> members(Term member) {
    String key = evaluator.key(member);
    List<Term> values = new ArrayList<>();
    for (Term owner : key == null ? List.<Term>of() : of(member.at(member.node().object()))) {
      List<Term> read = key == null ? null : evaluator.slots.read(owner, key, member.node());
      if (read == null) {
        return List.of();
      }
      values.addAll(read);
    }
    return values;
  }

  /** What a variable is given, apart from any assignment that this very use is part of. */
  private List<Term> assignedValues(Term variable) {
    Binding binding = variable.node().binding();
    Node declarator = binding == null ? null : binding.declarations().get(0).parent();
    if (binding == null
        || declarator == null
        || !binding.isReassigned()
        || !declarator.is(Kind.DECLARATOR)) {
      return List.of();
    }
    List<Term> values = new ArrayList<>();
    values.add(
        declarator.init() == null
            ? evaluator.undefinedAt(variable)
            : variable.at(declarator.get(Role.INIT)));
    for (Node use : binding.references()) {
      Node write = use.parent();
      if (!use.has(Flag.WRITTEN) || !LiteralWrites.precedes(write, variable.node())) {
        continue;
      }
      if (!write.is(Kind.ASSIGNMENT) || !write.text().equals("=")) {
        return List.of();
      }
      if (!LiteralWrites.isConditional(write, declarator)) {
        values.clear();
      }
      values.add(variable.at(write.right()));
    }
    return values;
  }
}
