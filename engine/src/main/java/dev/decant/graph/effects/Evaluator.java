package dev.decant.graph.effects;

import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Op;
import dev.decant.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs code on abstract values. This class has control flow and assignment. */
final class Evaluator {

  private final Evaluation evaluation;

  Evaluator(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Value evaluate(Code code, Frame frame) {
    evaluation.stepLimit.descend();
    Value value = dispatch(code, frame);
    evaluation.stepLimit.leave();
    evaluation.stepLimit.charge(1 + value.refs().size());
    return value;
  }

  private Value dispatch(Code code, Frame frame) {
    return switch (code.op()) {
      case UNDEFINED -> Value.UNDEFINED;
      case NULL -> Value.NULL;
      case BOOLEAN -> Value.of(code.text().equals("true"));
      case STRING -> Value.of(code.text());
      case PRIMITIVE -> Value.ANY_PRIMITIVE;
      case REGEXP -> evaluation.externals.regExp(code.text());
      case UNSEEN -> evaluation.heap.unknown().or(evaluation.findings.thrown);
      case VARIABLE -> evaluation.scopes.read(code.number(), frame);
      case IMPORT ->
          evaluation.imports.binding(frame.home.module.link(code.number()), code.part(0).text());
      case REQUIRE -> evaluation.imports.require(frame.home.module.link(code.number()));
      case GLOBAL -> evaluation.externals.member(evaluation.externals.globalObject(), code.text());
      case THIS -> frame.self;
      case SUPER ->
          evaluation.reads.prototypeOf(frame.callee == null ? frame.self : frame.callee.home);
      case ARGUMENTS -> evaluation.heap.array(frame.arguments.all());
      case MEMBER -> member(part(code, 0, frame), code.part(1), frame);
      case CALL, NEW -> evaluation.calls.evaluate(code, frame);
      case ASSIGN -> assign(code.part(0), part(code, 1, frame), frame);
      case ARRAY -> evaluation.literals.array(code, frame);
      case ELEMENT -> evaluation.heap.product(null, evaluation.literals.elements(code, frame));
      case OBJECT -> evaluation.literals.object(code, frame);
      case FUNCTION -> evaluation.literals.function(code, frame);
      case CLASS -> evaluation.literals.classOf(code, frame);
      case COMPUTE -> compute(code, frame);
      case NOT -> Conditions.isTruthy(part(code, 0, frame)).not().value();
      case TYPEOF -> Conditions.typeOf(part(code, 0, frame));
      case EQUALS ->
          equality(part(code, 0, frame), part(code, 1, frame), code.text().equals("==="));
      case INSTANCE_OF -> instanceOf(part(code, 0, frame), part(code, 1, frame));
      case LOGICAL -> logical(code, frame);
      case KEY_OF -> keyOf(part(code, 0, frame), code.text());
      case ELEMENT_OF, SPREAD -> evaluation.iteration.elements(part(code, 0, frame)).widened();
      case SEQUENCE -> sequence(code, frame);
      case IF -> branch(code, frame);
      case MAYBE -> maybe(code.parts(), frame);
      case LOOP -> evaluation.loops.repeat(() -> maybe(code.parts(), frame));
      case TRY -> attempt(code, frame);
      case RETURN, YIELD -> giveBack(code, frame);
      case THROW -> raise(code, frame);
      case AWAIT -> await(part(code, 0, frame), frame);
      case SITE -> site(code, frame);
      case UNKNOWN -> unknown(code, frame);
      case DEFAULT, PROPERTY, GETTER, SETTER, DECORATOR ->
          throw new IllegalStateException(code.op() + " has no value");
    };
  }

  private Value part(Code code, int index, Frame frame) {
    return evaluate(code.part(index), frame);
  }

  private Value member(Value object, Code key, Frame frame) {
    boolean isIndex = key.is(Op.PRIMITIVE) && !key.text().isEmpty();
    return isIndex
        ? evaluation.reads.element(object, key.text().charAt(0) - '0')
        : evaluation.reads.get(object, key(key, frame));
  }

  private @Nullable String key(Code key, Frame frame) {
    return evaluation.coercion.key(evaluate(key, frame));
  }

  private Value equality(Value left, Value right, boolean strict) {
    if (!strict && !left.isNullish() && !right.isNullish()) {
      evaluation.coercion.convert(left.or(right));
    }
    return Conditions.areEqual(left, right, strict).value();
  }

  private Value instanceOf(Value value, Value type) {
    evaluation.coercion.callHook(type, "Symbol.hasInstance", Arguments.of(value));
    return Value.ANY_PRIMITIVE;
  }

  private Value sequence(Code code, Frame frame) {
    Value value = Value.UNDEFINED;
    for (int i = 0;
        i < code.parts().size() && !frame.ended && !evaluation.stepLimit.abandonsCall();
        i++) {
      value = part(code, i, frame);
    }
    return value;
  }

  private Value compute(Code code, Frame frame) {
    for (Code operand : code.parts()) {
      evaluation.coercion.convert(evaluate(operand, frame));
    }
    return code.text().isEmpty()
        ? Value.ANY_PRIMITIVE
        : new Value(Value.Primitive.ANY, code.text(), List.of());
  }

  private Value keyOf(Value object, String key) {
    for (Ref ref : object.refs()) {
      if (ref instanceof Ref.External external && !key.isEmpty()) {
        evaluation.sharedAccesses.read(external, key);
      } else {
        evaluation.reads.keys(Value.of(ref));
      }
    }
    if (!key.isEmpty()) {
      boolean isArray =
          object.refs().stream()
              .anyMatch(
                  ref -> ref instanceof HeapObject made && made.kind == HeapObject.Kind.ARRAY);
      evaluation.sharedAccesses.readBuiltInPrototype(key, isArray && !Prototype.ARRAY.has(key));
    }
    return Value.ANY_PRIMITIVE;
  }

  private Value logical(Code code, Frame frame) {
    Value left = part(code, 0, frame);
    Conditions.Outcome goesOn =
        switch (code.text()) {
          case "&&" -> Conditions.isTruthy(left);
          case "||" -> Conditions.isTruthy(left).not();
          default -> Conditions.isNullish(left);
        };
    return switch (goesOn) {
      case TRUE -> part(code, 1, frame);
      case FALSE -> left;
      case EITHER -> {
        Value right = maybe(code.part(1), frame);
        // An object on the left of && is never the result.
        yield code.text().equals("&&") ? right.widened() : left.or(right);
      }
    };
  }

  private Value branch(Code code, Frame frame) {
    Conditions.Outcome outcome = Conditions.isTruthy(part(code, 0, frame));
    if (outcome != Conditions.Outcome.EITHER) {
      return part(code, outcome == Conditions.Outcome.TRUE ? 1 : 2, frame);
    }
    frame.branches++;
    Value consequent = part(code, 1, frame);
    boolean consequentEnds = frame.ended;
    frame.ended = false;
    Value alternate = part(code, 2, frame);
    frame.ended &= consequentEnds;
    frame.branches--;
    return consequent.or(alternate);
  }

  private Value maybe(Code code, Frame frame) {
    frame.branches++;
    Value value = evaluate(code, frame);
    frame.branches--;
    frame.ended = false;
    return value;
  }

  private Value maybe(List<Code> parts, Frame frame) {
    Value value = Value.ANY_PRIMITIVE;
    for (Code part : parts) {
      value = value.or(maybe(part, frame));
    }
    return value;
  }

  private Value attempt(Code code, Frame frame) {
    evaluation.findings.catching++;
    maybe(code.part(0), frame);
    evaluation.findings.catching--;
    return Value.UNDEFINED;
  }

  private Value giveBack(Code code, Frame frame) {
    Value value = part(code, 0, frame);
    frame.result = frame.result.or(value);
    if (code.is(Op.YIELD)) {
      // What next() is given.
      return evaluation.heap.unknown();
    }
    frame.end();
    return Value.ANY_PRIMITIVE;
  }

  /**
   * A function that checks its arguments throws on every load or on none, and a working program
   * shows which. One that checks the environment is there to stop the program.
   */
  private Value raise(Code code, Frame frame) {
    Findings findings = evaluation.findings;
    boolean checksArguments =
        findings.outerCall != null
            && !findings.readsEnvironment
            && !findings.statementReadsGlobal
            && !evaluation.functions.isCertain();
    if (findings.catching == 0 && !checksArguments) {
      findings.effect(Effect.Kind.OTHER, "may throw");
    }
    findings.vouched++;
    Value thrown = part(code, 0, frame);
    findings.vouched--;
    if (findings.catching > 0) {
      findings.thrown = findings.thrown.or(thrown);
    }
    frame.end();
    return Value.NONE;
  }

  private Value await(Value promise, Frame frame) {
    if (frame.depth == 0) {
      evaluation.findings.awaits = true;
      evaluation.findings.effect(Effect.Kind.OTHER, "waits with a top-level await");
    } else {
      evaluation.findings.defers();
    }
    return evaluation.coercion.resolve(promise);
  }

  private Value site(Code code, Frame frame) {
    if (evaluation.functions.isRunning() || frame.home != evaluation) {
      return part(code, 0, frame);
    }
    Span outer = evaluation.findings.site;
    evaluation.findings.site = evaluation.summary.sites().get(code.number());
    Value value = part(code, 0, frame);
    evaluation.findings.site = outer;
    return value;
  }

  private Value unknown(Code code, Frame frame) {
    evaluation.findings.effect(Effect.Kind.OTHER, code.text());
    return evaluation.calls.handOver(evaluation.literals.elements(code, frame));
  }

  /** Stores a value in a variable, member or pattern, and returns it. */
  Value assign(Code target, Value value, Frame frame) {
    switch (target.op()) {
      case VARIABLE -> evaluation.scopes.write(target.number(), value, frame);
      case GLOBAL ->
          evaluation.writes.set(
              Value.of(evaluation.externals.globalObject()), target.text(), value);
      case IMPORT ->
          evaluation.findings.effect(Effect.Kind.WRITES_IMPORT, "writes to " + target.text());
      case MEMBER -> {
        Value object = target.part(0).is(Op.SUPER) ? frame.self : part(target, 0, frame);
        evaluation.writes.set(object, key(target.part(1), frame), value);
      }
      case DEFAULT -> assign(target.part(0), orDefault(value, target.part(1), frame), frame);
      case ARRAY -> assignElements(target, value, frame);
      case OBJECT -> assignProperties(target, value, frame);
      default -> evaluate(target, frame);
    }
    return value;
  }

  private Value orDefault(Value value, Code fallback, Frame frame) {
    return switch (Conditions.areEqual(value, Value.UNDEFINED, true)) {
      case TRUE -> evaluate(fallback, frame);
      case FALSE -> value;
      case EITHER -> value.or(maybe(fallback, frame));
    };
  }

  private void assignElements(Code pattern, Value iterable, Frame frame) {
    if (pattern.parts().isEmpty()) {
      evaluation.iteration.elements(iterable);
    }
    for (int i = 0; i < pattern.parts().size(); i++) {
      Code target = pattern.part(i);
      if (target.is(Op.SPREAD)) {
        assign(
            target.part(0),
            evaluation.heap.array(evaluation.iteration.elements(iterable).widened()),
            frame);
      } else {
        assign(target, evaluation.iteration.element(iterable, i), frame);
      }
    }
  }

  private void assignProperties(Code pattern, Value object, Frame frame) {
    for (Code property : pattern.parts()) {
      if (property.is(Op.SPREAD)) {
        Value rest = evaluation.heap.plain();
        evaluation.writes.copy(object, rest);
        assign(property.part(0), rest, frame);
      } else if (property.is(Op.PROPERTY)) {
        assign(property.part(1), evaluation.reads.get(object, key(property.part(0), frame)), frame);
      } else {
        evaluate(property, frame);
      }
    }
  }
}
