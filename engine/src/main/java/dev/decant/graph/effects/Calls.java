package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Method;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.graph.effects.library.Signature;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what a call calls, and judges calls of code that cannot be seen. */
final class Calls {
  /**
   * How a call is written.
   *
   * @param callee null if built-in code makes the call
   */
  record Site(@Nullable Code callee, boolean constructs) {
    static final Site CALLBACK = new Site(null, false);
    static final Site CONSTRUCTION = new Site(null, true);

    String name() {
      return callee == null ? "" : PureCalls.nameOf(callee);
    }

    Findings.Call describe() {
      return describe(name(), "", name());
    }

    Findings.Call describe(String name, String origin, String entry) {
      if (name.isEmpty()) {
        return new Findings.Call("calls a function that cannot be seen", null);
      }
      return new Findings.Call("calls " + (constructs ? "new " : "") + name + "()" + origin, entry);
    }
  }

  private final Evaluation evaluation;
  private boolean calledUnknownCode;

  Calls(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** If so, the module's own objects may have changed unseen. */
  boolean calledUnknownCode() {
    return calledUnknownCode;
  }

  Value evaluate(Code call, Frame frame) {
    Code callee = call.part(0);
    if (callee.is(Op.SUPER)) {
      return evaluation.functions.callSuper(arguments(call, frame), frame);
    }
    boolean isMethod = callee.is(Op.MEMBER) && call.is(Op.CALL);
    Value subject = evaluation.evaluator.evaluate(isMethod ? callee.part(0) : callee, frame);
    String key =
        isMethod
            ? evaluation.coercion.key(evaluation.evaluator.evaluate(callee.part(1), frame))
            : null;
    Arguments arguments = arguments(call, frame);
    Site site = new Site(callee, call.is(Op.NEW));
    int vouched =
        call.has(Code.PURE)
                || (call.has(Code.STORAGE_PROBE) && isGlobal(subject))
                || evaluation.evaluations.pureCalls.has(callee, frame.home.module)
            ? 1
            : 0;
    evaluation.findings.vouched += vouched;
    Value result;
    if (!isMethod) {
      result = call(subject, Value.UNDEFINED, arguments, site);
    } else if (callee.part(0).is(Op.SUPER)) {
      result = call(evaluation.reads.get(subject, key), frame.self, arguments, site);
    } else {
      result = callMethod(subject, key, arguments, site, call.has(Code.OPTIONAL));
    }
    evaluation.findings.vouched -= vouched;
    return result;
  }

  private static boolean isGlobal(Value value) {
    for (Ref ref : value.refs()) {
      if (!(ref instanceof External external && external.isGlobal())) {
        return false;
      }
    }
    return true;
  }

  /** Calls what an expression gives, as a decorator is called. */
  Value evaluate(Code callee, Arguments arguments, Frame frame) {
    Value function = evaluation.evaluator.evaluate(callee, frame);
    int vouched = evaluation.evaluations.pureCalls.has(callee, frame.home.module) ? 1 : 0;
    evaluation.findings.vouched += vouched;
    Value result = call(function, Value.UNDEFINED, arguments, new Site(callee, false));
    evaluation.findings.vouched -= vouched;
    return result;
  }

  private Arguments arguments(Code call, Frame frame) {
    List<Value> fixed = new ArrayList<>(call.parts().size() - 1);
    Value more = Value.NONE;
    for (int i = 1; i < call.parts().size(); i++) {
      Value value = evaluation.evaluator.evaluate(call.part(i), frame);
      if (call.part(i).is(Op.SPREAD) || !more.isNone()) {
        more = more.or(value);
      } else {
        fixed.add(value);
      }
    }
    return new Arguments(fixed, more);
  }

  private Value callMethod(
      Value receiver, @Nullable String key, Arguments arguments, Site site, boolean optional) {
    Value.Union result = new Value.Union();
    boolean found = optional;
    if (receiver.refs().isEmpty()) {
      evaluation.reads.get(receiver, key);
    }
    // One call stands for all the receivers of a built-in method, or each would give a new array.
    Map<Method, Value.Union> receivers = new LinkedHashMap<>(2);
    for (Ref ref : receiver.refs()) {
      Value method = evaluation.reads.get(ref, key);
      found |= isCallable(method);
      if (method.refs().size() == 1 && method.refs().get(0) instanceof Method builtIn) {
        receivers.computeIfAbsent(builtIn, any -> new Value.Union()).add(ref);
      } else if (isCallable(method)) {
        result.add(call(method, Value.of(ref), arguments, site));
      }
    }
    receivers.forEach(
        (method, selves) -> result.add(call(Value.of(method), selves.value(), arguments, site)));
    if (receiver.mayBePrimitive()
        && !receiver.isNullish()
        && key != null
        && Prototype.PRIMITIVE.has(key)) {
      found = true;
      result.add(call(Prototype.PRIMITIVE.method(key), Value.ANY_PRIMITIVE, arguments, site));
    }
    if (!found && receiver.refs().isEmpty()) {
      // No program adds these to strings, so the receiver is undefined on a path that is not taken.
      found =
          !receiver.mayBePrimitive()
              || receiver.isNullish()
              || (key != null && Prototype.anyHas(key));
    }
    // A method that is nowhere to be seen was added by another module.
    return found
        ? (result.value().isNone() ? Value.ANY_PRIMITIVE : result.value())
        : unknown(receiver, arguments, site.describe());
  }

  private static boolean isCallable(Value value) {
    for (Ref ref : value.refs()) {
      if (!(ref instanceof HeapObject object) || object.isCallable()) {
        return true;
      }
    }
    return false;
  }

  Value callBack(Value callback, Value self, Arguments arguments) {
    return call(callback, self, arguments, Site.CALLBACK);
  }

  /** Calling what is no function would throw, so a working program does not. */
  Value call(Value callee, Value self, Arguments arguments, Site site) {
    if (!evaluation.stepLimit.enter()) {
      return handOver(callee.or(self).or(arguments.all()));
    }
    Value.Union result = new Value.Union();
    for (Ref ref : callee.refs()) {
      result.add(call(ref, self, arguments, site));
    }
    evaluation.stepLimit.leave();
    Value value = result.value();
    return value.isNone() || callee.mayBePrimitive() ? value.widened() : value;
  }

  private Value call(Ref callee, Value self, Arguments arguments, Site site) {
    if (callee instanceof HeapObject object) {
      return call(object, self, arguments, site);
    }
    if (callee instanceof External external) {
      return evaluation.externals.call(external, self, arguments, site);
    }
    if (callee instanceof Method method) {
      return new BuiltInMethods(evaluation).call(method, self, arguments, site);
    }
    return callee instanceof Namespace namespace
        ? call(evaluation.imports.moduleExports(namespace.module()), self, arguments, site)
        : Value.NONE;
  }

  private Value call(HeapObject callee, Value self, Arguments arguments, Site site) {
    HeapObject.BoundCall bound = callee.bound;
    if (!callee.isCallable()) {
      return Value.NONE;
    }
    if (bound != null) {
      return call(bound.target(), bound.self(), bound.arguments().then(arguments), site);
    }
    if (callee.kind == HeapObject.Kind.FUNCTION) {
      return evaluation.functions.call(callee, self, arguments, site);
    }
    if (!callee.handler.isNone()) {
      return evaluation.proxies.call(callee, self, arguments);
    }
    Signature signature = callee.type == null ? null : callee.type.signature();
    return signature == null
        ? unknown(self.or(Value.of(callee)), arguments, site.describe())
        : new LibraryCall(
                evaluation, signature, self.refs().isEmpty() ? Value.of(callee) : self, arguments)
            .make(site.describe());
  }

  Value unknown(Value receiver, Arguments arguments, Findings.Call call) {
    evaluation.findings.effect(Effect.Kind.CALL, call);
    return handOver(receiver.or(arguments.all()));
  }

  /** Gives values to code that is not followed, and returns what that code returns. */
  Value handOver(Value values) {
    calledUnknownCode |= !values.refs().isEmpty();
    evaluation.findings.escape(values);
    evaluation.sharedAccesses.expose(values);
    return evaluation.heap.product(null, values);
  }
}
