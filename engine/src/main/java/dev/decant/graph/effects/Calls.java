package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Bound;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.Ref.Method;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Op;
import java.util.ArrayList;
import java.util.List;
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

    String name() {
      return callee == null ? "" : PureCalls.nameOf(callee);
    }

    Findings.Call describe(String name, String origin, String entry) {
      if (name.isEmpty()) {
        return new Findings.Call("calls a function that cannot be seen", null);
      }
      return new Findings.Call("calls " + (constructs ? "new " : "") + name + "()" + origin, entry);
    }
  }

  private final Load load;
  private boolean calledUnknownCode;

  Calls(Load load) {
    this.load = load;
  }

  /** If so, the module's own objects may have changed unseen. */
  boolean calledUnknownCode() {
    return calledUnknownCode;
  }

  Value evaluate(Code call, Frame frame) {
    Code callee = call.part(0);
    if (callee.is(Op.SUPER)) {
      return load.functions.callSuper(arguments(call, frame), frame);
    }
    boolean isMethod = callee.is(Op.MEMBER) && call.is(Op.CALL);
    Value subject = load.evaluator.evaluate(isMethod ? callee.part(0) : callee, frame);
    String key = isMethod ? load.evaluator.evaluate(callee.part(1), frame).asKey() : null;
    Arguments arguments = arguments(call, frame);
    Site site = new Site(callee, call.is(Op.NEW));
    int vouched =
        call.has(Code.PURE) || load.loads.pureCalls.has(callee, frame.home.module) ? 1 : 0;
    load.findings.vouched += vouched;
    Value result;
    if (!isMethod) {
      result = call(subject, Value.UNDEFINED, arguments, site);
    } else if (callee.part(0).is(Op.SUPER)) {
      result = call(load.heap.get(subject, key), frame.self, arguments, site);
    } else {
      result = callMethod(subject, key, arguments, site, call.has(Code.OPTIONAL));
    }
    load.findings.vouched -= vouched;
    return result;
  }

  /** Calls what an expression gives, as a decorator is called. */
  Value evaluate(Code callee, Arguments arguments, Frame frame) {
    Value function = load.evaluator.evaluate(callee, frame);
    int vouched = load.loads.pureCalls.has(callee, frame.home.module) ? 1 : 0;
    load.findings.vouched += vouched;
    Value result = call(function, Value.UNDEFINED, arguments, new Site(callee, false));
    load.findings.vouched -= vouched;
    return result;
  }

  private Arguments arguments(Code call, Frame frame) {
    List<Value> fixed = new ArrayList<>(call.parts().size() - 1);
    Value more = Value.NONE;
    for (int i = 1; i < call.parts().size(); i++) {
      Value value = load.evaluator.evaluate(call.part(i), frame);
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
    for (Ref ref : receiver.refs()) {
      Value method = load.heap.get(ref, key);
      if (isCallable(method)) {
        found = true;
        result.add(call(method, Value.of(ref), arguments, site));
      }
    }
    boolean mayBeText = receiver.mayBePrimitive() && key != null && Methods.isOfPrimitives(key);
    if (mayBeText || receiver.refs().isEmpty()) {
      return result.add(load.library.methods.callOnPrimitive(key, arguments)).value();
    }
    // A method that is nowhere to be seen was added by another module.
    return found
        ? result.value()
        : unknown(receiver, arguments, site.describe(site.name(), "", site.name()));
  }

  private static boolean isCallable(Value value) {
    for (Ref ref : value.refs()) {
      if (!(ref instanceof HeapObject object) || object.closure != null || object.isOpaque()) {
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
    if (!load.budget.enter()) {
      return handOver(callee.or(self).or(arguments.all()));
    }
    Value.Union result = new Value.Union();
    for (Ref ref : callee.refs()) {
      result.add(call(ref, self, arguments, site));
    }
    load.budget.leave();
    Value value = result.value();
    return value.isNone() || callee.mayBePrimitive() ? value.widened() : value;
  }

  private Value call(Ref callee, Value self, Arguments arguments, Site site) {
    if (callee instanceof HeapObject object) {
      return call(object, self, arguments, site);
    }
    if (callee instanceof External external) {
      return load.library.call(external, self, arguments, site);
    }
    if (callee instanceof Method method) {
      return load.library.methods.call(method.name(), self, arguments, site);
    }
    if (callee instanceof Bound bound) {
      return call(bound.target(), bound.self(), bound.arguments().then(arguments), site);
    }
    return callee instanceof Namespace namespace
        ? call(load.imports.moduleExports(namespace.module()), self, arguments, site)
        : Value.NONE;
  }

  private Value call(HeapObject callee, Value self, Arguments arguments, Site site) {
    return switch (callee.kind) {
      case FUNCTION -> load.functions.call(callee, self, arguments, site);
      case BUILDER -> load.library.build(Value.of(callee), arguments);
      case OPAQUE ->
          unknown(
              self.or(Value.of(callee)), arguments, site.describe(site.name(), "", site.name()));
      case PLAIN, COLLECTION -> Value.NONE;
    };
  }

  Value unknown(Value receiver, Arguments arguments, Findings.Call call) {
    load.findings.effect(Effect.Kind.CALL, call);
    return handOver(receiver.or(arguments.all()));
  }

  /** Gives values to code that is not followed, and returns what that code returns. */
  Value handOver(Value values) {
    calledUnknownCode |= !values.refs().isEmpty();
    load.findings.escape(values);
    return load.heap.product(HeapObject.Kind.OPAQUE, values);
  }
}
