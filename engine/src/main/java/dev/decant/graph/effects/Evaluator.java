package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Op;
import dev.decant.text.Span;
import java.util.List;

/** Runs code on abstract values. This class has control flow and assignment. */
final class Evaluator {

  /** The second pass sees what the first one stored. */
  private static final int LOOP_PASSES = 2;

  private final Load load;

  Evaluator(Load load) {
    this.load = load;
  }

  Value evaluate(Code code, Frame frame) {
    load.budget.descend();
    Value value = dispatch(code, frame);
    load.budget.leave();
    load.budget.charge(1 + value.refs().size());
    return value;
  }

  private Value dispatch(Code code, Frame frame) {
    return switch (code.op()) {
      case UNDEFINED -> Value.UNDEFINED;
      case NULL -> Value.NULL;
      case BOOLEAN -> Value.of(code.text().equals("true"));
      case STRING -> Value.of(code.text());
      case PRIMITIVE -> Value.ANY_PRIMITIVE;
      case VARIABLE -> load.scopes.read(code.number(), frame);
      case IMPORT ->
          load.imports.binding(frame.home.module.link(code.number()), code.part(0).text());
      case REQUIRE -> load.imports.require(frame.home.module.link(code.number()));
      case GLOBAL -> Value.of(External.global(code.text()));
      case THIS -> frame.self;
      case SUPER -> load.heap.prototypeOf(frame.callee == null ? frame.self : frame.callee.home);
      case ARGUMENTS -> load.heap.collection(frame.arguments.all());
      case MEMBER -> load.heap.get(part(code, 0, frame), part(code, 1, frame).asKey());
      case CALL, NEW -> load.calls.evaluate(code, frame);
      case ASSIGN -> assign(code.part(0), part(code, 1, frame), frame);
      case ARRAY -> load.heap.collection(load.literals.elements(code, frame));
      case ELEMENT ->
          load.heap.product(HeapObject.Kind.BUILDER, load.literals.elements(code, frame));
      case OBJECT -> load.literals.object(code, frame);
      case FUNCTION -> load.literals.function(code, frame);
      case CLASS -> load.literals.classOf(code, frame);
      case COMPUTE -> compute(code, frame);
      case NOT -> Conditions.isTruthy(part(code, 0, frame)).not().value();
      case TYPEOF -> Conditions.typeOf(part(code, 0, frame));
      case EQUALS ->
          Conditions.areEqual(part(code, 0, frame), part(code, 1, frame), code.text().equals("==="))
              .value();
      case LOGICAL -> logical(code, frame);
      case KEY_OF -> keyOf(part(code, 0, frame));
      case ELEMENT_OF, SPREAD -> load.heap.elements(part(code, 0, frame)).widened();
      case SEQUENCE -> sequence(code, frame);
      case IF -> branch(code, frame);
      case MAYBE -> maybe(code.parts(), 1, frame);
      case LOOP -> maybe(code.parts(), LOOP_PASSES, frame);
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

  private Value sequence(Code code, Frame frame) {
    Value value = Value.UNDEFINED;
    for (int i = 0; i < code.parts().size() && !frame.ended && !load.budget.abandonsCall(); i++) {
      value = part(code, i, frame);
    }
    return value;
  }

  private Value compute(Code code, Frame frame) {
    for (Code operand : code.parts()) {
      load.library.convert(evaluate(operand, frame));
    }
    return Value.ANY_PRIMITIVE;
  }

  private Value keyOf(Value object) {
    load.heap.readKeys(object);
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

  private Value maybe(List<Code> parts, int passes, Frame frame) {
    Value value = Value.ANY_PRIMITIVE;
    for (int pass = 0; pass < passes && (pass == 0 || load.budget.spend()); pass++) {
      for (Code part : parts) {
        value = value.or(maybe(part, frame));
      }
    }
    return value;
  }

  private Value attempt(Code code, Frame frame) {
    load.findings.catching++;
    maybe(code.part(0), frame);
    load.findings.catching--;
    return Value.UNDEFINED;
  }

  private Value giveBack(Code code, Frame frame) {
    Value value = part(code, 0, frame);
    frame.result = frame.result.or(value);
    if (code.is(Op.RETURN)) {
      frame.end();
    }
    return Value.ANY_PRIMITIVE;
  }

  /**
   * A function that checks its arguments throws on every load or on none, and a working program
   * shows which. One that checks the environment is there to stop the program.
   */
  private Value raise(Code code, Frame frame) {
    Findings findings = load.findings;
    boolean checksArguments =
        findings.outerCall != null && !findings.readsEnvironment && !load.functions.isCertain();
    if (findings.catching == 0 && !checksArguments) {
      findings.effect(Effect.Kind.OTHER, "may throw");
    }
    findings.vouched++;
    part(code, 0, frame);
    findings.vouched--;
    frame.end();
    return Value.NONE;
  }

  private Value await(Value promise, Frame frame) {
    if (frame.depth == 0) {
      load.findings.effect(Effect.Kind.OTHER, "waits with a top-level await");
    }
    Value result = promise;
    for (Ref ref : promise.refs()) {
      if (ref instanceof HeapObject object && object.kind == HeapObject.Kind.COLLECTION) {
        result = result.or(load.heap.read(object.rest));
      }
    }
    return result.widened();
  }

  private Value site(Code code, Frame frame) {
    if (load.functions.isRunning() || frame.home != load) {
      return part(code, 0, frame);
    }
    Span outer = load.findings.site;
    load.findings.site = load.summary.sites().get(code.number());
    Value value = part(code, 0, frame);
    load.findings.site = outer;
    return value;
  }

  private Value unknown(Code code, Frame frame) {
    load.findings.effect(Effect.Kind.OTHER, code.text());
    return load.calls.handOver(load.literals.elements(code, frame));
  }

  /** Stores a value in a variable, member or pattern, and returns it. */
  Value assign(Code target, Value value, Frame frame) {
    switch (target.op()) {
      case VARIABLE -> load.scopes.write(target.number(), value, frame);
      case GLOBAL -> load.heap.set(Value.of(External.global("globalThis")), target.text(), value);
      case IMPORT -> load.findings.effect(Effect.Kind.WRITES_IMPORT, "writes to " + target.text());
      case MEMBER -> {
        Value object = target.part(0).is(Op.SUPER) ? frame.self : part(target, 0, frame);
        load.heap.set(object, part(target, 1, frame).asKey(), value);
      }
      case DEFAULT -> assign(target.part(0), orDefault(value, target.part(1), frame), frame);
      case ARRAY -> assignElements(target, load.heap.elements(value).widened(), frame);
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

  private void assignElements(Code pattern, Value element, Frame frame) {
    for (Code target : pattern.parts()) {
      if (target.is(Op.SPREAD)) {
        assign(target.part(0), load.heap.collection(element), frame);
      } else {
        assign(target, element, frame);
      }
    }
  }

  private void assignProperties(Code pattern, Value object, Frame frame) {
    for (Code property : pattern.parts()) {
      if (property.is(Op.SPREAD)) {
        Value rest = Value.of(load.heap.make(HeapObject.Kind.PLAIN));
        load.heap.copy(object, rest);
        assign(property.part(0), rest, frame);
      } else if (property.is(Op.PROPERTY)) {
        assign(property.part(1), load.heap.get(object, part(property, 0, frame).asKey()), frame);
      } else {
        evaluate(property, frame);
      }
    }
  }
}
