package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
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

  private final Load load;
  private final List<Running> stack = new ArrayList<>(0);

  Functions(Load load) {
    this.load = load;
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

  Value call(HeapObject callee, Value self, Arguments arguments, Calls.Site site) {
    HeapObject.Closure closure = callee.closure;
    if (closure == null) {
      return Value.NONE;
    }
    Findings findings = load.findings;
    Findings.Call outerCall = findings.outerCall;
    if (outerCall == null) {
      String name = site.callee() == null ? callee.name : site.name();
      findings.outerCall = name.isEmpty() ? null : site.describe(name, "", name);
    }
    Function function = closure.function();
    boolean vouched =
        (function != null && function.harmless()) || load.loads.pureCalls.has(callee.name);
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
    HeapObject instance = load.heap.make(HeapObject.Kind.PLAIN);
    instance.prototype.value = load.heap.get(Value.of(type), "prototype");
    Value returned = run(type, closure, Value.of(instance), arguments);
    return Value.of(instance).or(new Value(Value.Primitive.NONE, "", returned.refs()));
  }

  private Value run(
      HeapObject callee, HeapObject.Closure closure, Value self, Arguments arguments) {
    Value inputs = self.or(arguments.all());
    if (load.budget.abandonsCall()) {
      return abandon(callee, inputs);
    }
    Frame repeated = repeatedCall(callee, inputs);
    if (repeated != null) {
      return repeated.result.widened();
    }
    Function function = closure.withCode();
    Frame frame = closure.frame().child(load);
    if (function == null || !function.arrow()) {
      boolean sloppy = self.isNullish() && !frame.home.isEsm();
      frame.self = sloppy ? Value.of(External.global("globalThis")).widened() : self;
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
    Value result = function == null ? Value.UNDEFINED : runBody(function, frame);
    boolean abandoned = load.budget.abandonsCall();
    stack.remove(stack.size() - 1);
    return abandoned ? abandon(callee, inputs) : result;
  }

  private Value abandon(HeapObject callee, Value inputs) {
    return load.calls.handOver(Value.of(callee).or(inputs));
  }

  private void bind(Function function, HeapObject callee, Arguments arguments, Frame frame) {
    load.evaluator.assign(function.self(), Value.of(callee), frame);
    for (int i = 0; i < function.parameters().size(); i++) {
      Code parameter = function.parameters().get(i);
      if (parameter.is(Op.SPREAD)) {
        load.evaluator.assign(
            parameter.part(0), load.heap.collection(arguments.from(i).all()), frame);
      } else {
        load.evaluator.assign(parameter, arguments.get(i), frame);
      }
    }
    load.evaluator.evaluate(function.prologue(), frame);
  }

  private Value runBody(Function function, Frame frame) {
    load.evaluator.evaluate(function.body(), frame);
    Value result = frame.ended ? frame.result : frame.result.or(Value.UNDEFINED);
    // What would run later, step by step, has been judged as if it ran now.
    return function.async() || function.generator() ? load.heap.collection(result) : result;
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
    for (Ref ref : inputs.refs()) {
      if (ref instanceof HeapObject object
          && (object.owner != load || object.closure != null)
          && !wasGiven(earlier, object)) {
        return null;
      }
    }
    return earlier.get(earlier.size() - 1).frame();
  }

  private static boolean wasGiven(List<Running> calls, HeapObject object) {
    for (Running call : calls) {
      if (call.inputs().refs().contains(object)) {
        return true;
      }
    }
    return false;
  }

  Value callSuper(Arguments arguments, Frame frame) {
    HeapObject type = frame.callee;
    if (type != null) {
      load.calls.callBack(type.prototype.value, frame.self, arguments);
      setFields(type, frame.self);
    }
    return frame.self;
  }

  private void setFields(HeapObject type, Value instance) {
    HeapObject.Closure closure = type.closure;
    Code fields = closure == null ? null : closure.fields();
    if (closure != null && fields != null) {
      load.evaluator.evaluate(fields, closure.frame().withSelf(instance, type));
    }
  }
}
