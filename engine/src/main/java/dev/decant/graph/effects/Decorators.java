package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.syntax.effects.Code;

/**
 * Applies a decorator of the standard's kind or of TypeScript's older one. Which it is cannot be
 * told, so each argument is what either kind would pass.
 */
final class Decorators {
  private final Evaluation evaluation;

  Decorators(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Calls the decorator, and lets what it returns take the place of what it decorates. */
  void apply(Code decorator, HeapObject type, Frame frame) {
    boolean ofMethod = decorator.has(Code.OF_METHOD);
    Value holders = Value.of(type).or(type.home);
    Value members = ofMethod ? membersOf(type) : Value.NONE;
    Descriptors descriptors = new Descriptors(evaluation);
    Value descriptor = descriptors.describing(members);
    Value context = evaluation.heap.record(Value.NONE);
    Value target = ofMethod || decorator.has(Code.OF_FIELD) ? holders : Value.of(type);
    Value result =
        evaluation.calls.evaluate(
            decorator.part(0), Arguments.of(target, context.widened(), descriptor), frame);
    Value added = result.without(holders.or(descriptor));
    evaluation.heap.store(type, type.held, added);
    if (decorator.has(Code.OF_FIELD)) {
      // It gives the field its value: a static one's now, another's for each instance.
      evaluation.calls.callBack(added, holders, Arguments.of(evaluation.heap.unknown()));
    }
    if (ofMethod || decorator.has(Code.OF_FIELD)) {
      Value replaced = added.or(descriptors.described(descriptor.or(added))).without(members);
      if (!replaced.refs().isEmpty()) {
        evaluation.writes.define(holders, null, replaced);
      }
    }
    if (!ofMethod) {
      type.decoratorResults = type.decoratorResults.or(added);
    }
    if (target.refs().size() == 1 && !added.refs().isEmpty()) {
      // The class's name now stands for the result, with all that it has.
      evaluation.writes.define(Value.of(type), null, evaluation.reads.contents(added));
      evaluation.writes.define(
          type.home, null, evaluation.reads.contents(evaluation.reads.get(added, "prototype")));
    }
  }

  /** The methods and accessors that the class's body declares. */
  private static Value membersOf(HeapObject type) {
    Value.Union members = new Value.Union();
    for (Ref ref : Value.of(type).or(type.home).refs()) {
      for (Cell cell : ((HeapObject) ref).properties.values()) {
        for (Ref member : cell.value.refs()) {
          if (member instanceof Accessor
              || (member instanceof HeapObject method && method != type && !method.home.isNone())) {
            members.add(member);
          }
        }
      }
    }
    return members.value();
  }
}
