package dev.decant.graph.effects;

import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.LoadSummary.Function;
import dev.decant.syntax.effects.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the functions and constructors whose bodies can be seen. */
final class Functions {
  /** How many times over a function is followed into itself when it is given nothing new. */
  private static final int MAX_RECURSION = 2;

  private record Running(HeapObject function, Value inputs, Frame frame) {}

  private final Evaluation evaluation;
  private final List<Running> stack = new ArrayList<>(0);

  Functions(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  void reset() {
    stack.clear();
  }

  boolean isRunning() {
    return !stack.isEmpty();
  }

  /** Whether the running code is sure to be reached from the outermost call. */
  boolean isCertain() {
    for (Running running : stack) {
      if (!running.frame().isCertain()) {
        return false;
      }
    }
    return true;
  }

  /** Whether a constructor is running for this instance. */
  boolean isConstructing(HeapObject instance) {
    for (Running running : stack) {
      HeapObject.Closure closure = running.function().closure;
      if (closure != null
          && closure.fields() != null
          && running.frame().self.refs().contains(instance)) {
        return true;
      }
    }
    return false;
  }

  /** Runs a generator's body again, as things stand now, and returns what it yields. */
  Value resume(HeapObject generator) {
    HeapObject.BoundCall body = generator.bound;
    if (body == null) {
      return Value.NONE;
    }
    return evaluation.loops.repeat(
        () -> yielded(evaluation.calls.callBack(body.target(), body.self(), body.arguments())));
  }

  private Value yielded(Value generators) {
    Value elements = Value.NONE;
    for (Ref ref : generators.refs()) {
      elements =
          elements.or(
              ref instanceof HeapObject object && !object.isOpaque()
                  ? object.rest.value
                  : Value.of(ref));
    }
    return elements;
  }

  Value call(HeapObject callee, Value self, Arguments arguments, Calls.Site site) {
    HeapObject.Closure closure = callee.closure;
    if (closure == null) {
      return Value.NONE;
    }
    Findings findings = evaluation.findings;
    Findings.Call outerCall = findings.outerCall;
    if (outerCall == null) {
      String name = site.callee() == null ? callee.name : site.name();
      findings.outerCall = name.isEmpty() ? null : site.describe(name, "", name);
    }
    Function function = closure.function();
    boolean vouched =
        (function != null && function.harmless())
            || evaluation.evaluations.pureCalls.has(callee.name);
    findings.vouched += vouched ? 1 : 0;
    Value result =
        site.constructs()
            ? construct(callee, closure, arguments)
            : run(callee, closure, self, arguments);
    findings.vouched -= vouched ? 1 : 0;
    findings.outerCall = outerCall;
    return result;
  }

  private Value construct(HeapObject type, HeapObject.Closure closure, Arguments arguments) {
    HeapObject instance = evaluation.heap.make(HeapObject.Kind.PLAIN);
    instance.prototype.value = evaluation.reads.get(Value.of(type), "prototype");
    Value returned = run(type, closure, Value.of(instance), arguments);
    return Value.of(instance).or(new Value(Value.Primitive.NONE, "", returned.refs()));
  }

  private Value run(
      HeapObject callee, HeapObject.Closure closure, Value self, Arguments arguments) {
    Value inputs = self.or(arguments.all());
    if (evaluation.stepLimit.abandonsCall()) {
      return abandon(callee, inputs);
    }
    Frame repeated = repeatedCall(callee, inputs);
    if (repeated != null) {
      // What it will return is not known yet, but may be anything that it is given.
      return repeated.result.or(arguments.all()).widened();
    }
    if (isRunning(callee)) {
      // Each level may be given other constants, and only the first few are followed.
      arguments = arguments.widened();
    }
    Function function = closure.withCode();
    Frame frame = closure.frame().child(evaluation);
    if (function == null || !function.arrow()) {
      boolean sloppy = self.isNullish() && !frame.home.isEsm();
      frame.self = sloppy ? Value.of(evaluation.externals.globalObject()).widened() : self;
      frame.callee = callee;
      frame.arguments = arguments;
    }
    stack.add(new Running(callee, inputs, frame));
    if (function != null) {
      bind(function, callee, arguments, frame);
    }
    if (closure.fields() != null && callee.prototype.value.isNone()) {
      setFields(callee, self);
    } else if (function == null) {
      callSuper(arguments, frame);
    }
    Value result = function == null ? frame.result.or(Value.UNDEFINED) : runBody(function, frame);
    if (function != null && function.generator()) {
      result = generator(new HeapObject.BoundCall(Value.of(callee), self, arguments), result);
    }
    if (!callee.decoratorResults.isNone()) {
      result = result.or(evaluation.calls.callBack(callee.decoratorResults, self, arguments));
    }
    boolean abandoned = evaluation.stepLimit.abandonsCall();
    stack.remove(stack.size() - 1);
    return abandoned ? abandon(callee, inputs) : result;
  }

  private Value abandon(HeapObject callee, Value inputs) {
    return evaluation.calls.handOver(Value.of(callee).or(inputs));
  }

  private void bind(Function function, HeapObject callee, Arguments arguments, Frame frame) {
    evaluation.evaluator.assign(function.self(), Value.of(callee), frame);
    for (int i = 0; i < function.parameters().size(); i++) {
      Code parameter = function.parameters().get(i);
      if (parameter.is(Op.SPREAD)) {
        evaluation.evaluator.assign(
            parameter.part(0), evaluation.heap.array(arguments.from(i).all()), frame);
      } else {
        evaluation.evaluator.assign(parameter, arguments.get(i), frame);
      }
    }
    evaluation.evaluator.evaluate(function.prologue(), frame);
  }

  private Value runBody(Function function, Frame frame) {
    evaluation.evaluator.evaluate(function.body(), frame);
    Value result = frame.ended ? frame.result : frame.result.or(Value.UNDEFINED);
    return function.async() && !function.generator()
        ? evaluation.heap.collection(HeapObject.Kind.PROMISE, evaluation.coercion.resolve(result))
        : result;
  }

  /** Its body has been judged as if it ran at once, and will be again at each step. */
  private Value generator(HeapObject.BoundCall body, Value yielded) {
    HeapObject generator = evaluation.heap.make(HeapObject.Kind.ITERATOR);
    generator.bound = body;
    generator.rest.value = yielded;
    return Value.of(generator);
  }

  private boolean isRunning(HeapObject function) {
    for (Running running : stack) {
      if (running.function() == function) {
        return true;
      }
    }
    return false;
  }

  /** The running call that stands for this one, if following this one would show nothing new. */
  private @Nullable Frame repeatedCall(HeapObject callee, Value inputs) {
    List<Running> earlier = new ArrayList<>(0);
    for (Running running : stack) {
      if (running.function() == callee) {
        earlier.add(running);
      }
    }
    if (earlier.size() < MAX_RECURSION) {
      return null;
    }
    int began = earlier.get(0).frame().born;
    for (Ref ref : inputs.refs()) {
      boolean isItsOwnData =
          ref instanceof HeapObject object
              && object.closure == null
              && evaluation.heap.born(object) > began;
      if (!isItsOwnData && !wasGiven(earlier, ref)) {
        return null;
      }
    }
    return earlier.get(earlier.size() - 1).frame();
  }

  /** Whether a call had the same thing in hand. */
  private static boolean wasGiven(List<Running> calls, Ref ref) {
    for (Running call : calls) {
      if (call.inputs().refs().contains(ref)) {
        return true;
      }
    }
    return false;
  }

  Value callSuper(Arguments arguments, Frame frame) {
    HeapObject type = frame.callee;
    if (type != null) {
      Value made = evaluation.calls.callBack(type.prototype.value, frame.self, arguments);
      for (Ref ref : made.refs()) {
        adopt(ref, frame);
      }
      setFields(type, frame.self);
    }
    return frame.self;
  }

  /** What the superclass's constructor returns becomes the instance. */
  private void adopt(Ref made, Frame frame) {
    if (made instanceof HeapObject object
        && object.owner == evaluation
        && object.kind != HeapObject.Kind.PLAIN) {
      for (HeapObject instance : evaluation.writes.change(frame.self, null)) {
        evaluation.heap.store(instance, instance.rest, object.rest.value);
        evaluation.heap.store(
            instance,
            instance.held,
            object.kind == HeapObject.Kind.OPAQUE ? Value.NONE : object.held.value);
      }
      if (!object.rest.value.isNone()) {
        // Map and Set add their first entries with the subclass's own method.
        String adder = object.kind == HeapObject.Kind.MAP ? "set" : "add";
        evaluation.coercion.callHook(
            frame.self, adder, Arguments.each(object.rest.value.or(object.held.value)));
      }
    } else if (!frame.self.refs().contains(made)) {
      frame.self = frame.self.or(Value.of(made));
      frame.result = frame.result.or(Value.of(made));
    }
  }

  private void setFields(HeapObject type, Value instance) {
    HeapObject.Closure closure = type.closure;
    Code fields = closure == null ? null : closure.fields();
    if (closure != null && fields != null) {
      evaluation.evaluator.evaluate(fields, closure.frame().withSelf(instance, type));
    }
  }
}
