package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.LoadSummary.Function;
import dev.decant.syntax.effects.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the arrays, objects, functions and classes that code spells out. */
final class LiteralValues {
  private static final int NAME = 0;
  private static final int SUPERCLASS = 1;
  private static final int CONSTRUCTOR = 2;
  private static final int FIELDS = 3;
  private static final int STATICS = 4;
  private static final int FIRST_MEMBER = 5;

  private final Evaluation evaluation;

  LiteralValues(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Value elements(Code code, Frame frame) {
    Value.Union elements = new Value.Union();
    for (Code part : code.parts()) {
      elements.add(evaluation.evaluator.evaluate(part, frame));
    }
    return elements.value();
  }

  Value array(Code code, Frame frame) {
    if (!code.has(Code.TUPLE)) {
      return evaluation.heap.array(elements(code, frame));
    }
    List<Value> elements = new ArrayList<>(code.parts().size());
    for (Code part : code.parts()) {
      elements.add(evaluation.evaluator.evaluate(part, frame));
    }
    return evaluation.heap.tuple(elements);
  }

  Value object(Code code, Frame frame) {
    Value object = evaluation.heap.plain();
    for (Code member : code.parts()) {
      if (member.is(Op.SPREAD)) {
        evaluation.writes.copy(evaluation.evaluator.evaluate(member.part(0), frame), object);
      } else {
        define(member, object, frame);
      }
    }
    return object;
  }

  private void define(Code member, Value holder, Frame frame) {
    if (member.is(Op.UNKNOWN)) {
      evaluation.evaluator.evaluate(member, frame);
      return;
    }
    String key = evaluation.coercion.key(evaluation.evaluator.evaluate(member.part(0), frame));
    Value value = evaluation.evaluator.evaluate(member.part(1), frame);
    if (member.part(1).is(Op.FUNCTION) && value.refs().get(0) instanceof HeapObject method) {
      method.home = holder;
    }
    if (member.is(Op.GETTER)) {
      value = Value.of(new Accessor(value, Value.NONE));
    } else if (member.is(Op.SETTER)) {
      value = Value.of(new Accessor(Value.NONE, value));
    }
    if ("__proto__".equals(key)) {
      evaluation.writes.setPrototype(holder, value);
    } else {
      evaluation.writes.define(holder, key, value);
    }
  }

  Value function(Code code, Frame frame) {
    HeapObject function = evaluation.heap.make(HeapObject.Kind.FUNCTION);
    function.closure = new HeapObject.Closure(frame, functionOf(code, frame), null);
    return Value.of(function);
  }

  private static @Nullable Function functionOf(Code code, Frame frame) {
    return code.is(Op.FUNCTION) ? frame.home.summary.functions().get(code.number()) : null;
  }

  Value classOf(Code code, Frame frame) {
    HeapObject type = evaluation.heap.make(HeapObject.Kind.FUNCTION);
    Value value = Value.of(type);
    Function constructor = functionOf(code.part(CONSTRUCTOR), frame);
    type.closure = new HeapObject.Closure(frame, constructor, code.part(FIELDS));
    type.home = evaluation.reads.get(value, "prototype");
    if (!code.part(SUPERCLASS).is(Op.UNDEFINED)) {
      inherit(value, evaluation.evaluator.evaluate(code.part(SUPERCLASS), frame));
    }
    evaluation.evaluator.assign(code.part(NAME), value, frame);
    List<Code> members = code.parts().subList(FIRST_MEMBER, code.parts().size());
    for (Code member : members) {
      if (!member.is(Op.DECORATOR)) {
        define(member, member.has(Code.STATIC) ? value : type.home, frame);
      }
    }
    HeapObject statics = evaluation.heap.make(HeapObject.Kind.FUNCTION);
    statics.home = value;
    evaluation.evaluator.evaluate(code.part(STATICS), frame.withSelf(value, statics));
    for (Code member : members) {
      if (member.is(Op.DECORATOR)) {
        new Decorators(evaluation).apply(member, type, frame);
      }
    }
    return value;
  }

  void inherit(Value type, Value superclass) {
    evaluation.writes.setPrototype(type, superclass);
    evaluation.writes.setPrototype(
        evaluation.reads.get(type, "prototype"), evaluation.reads.get(superclass, "prototype"));
  }
}
