package dev.decant.graph.effects;

import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.effects.LoadSummary.Variable;

/** Reads and writes variables for one load. */
final class Scopes {
  private final Evaluation evaluation;

  Scopes(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Value read(int index, Frame frame) {
    Variable variable = frame.variable(index);
    if (variable.mayBeHelper() && CompilerHelpers.isHelper(variable.name())) {
      return Value.of(CompilerHelpers.named(variable.name()));
    }
    Frame holder = frame.holderOf(variable);
    Cell cell = holder.cell(index);
    Value value = evaluation.heap.read(cell);
    if (holder.owner != evaluation) {
      if (variable.depth() == 0 && !variable.hoisted()) {
        evaluation.findings.read(frame.home.module, variable.name());
      }
      if (variable.changes()) {
        evaluation.findings.readsState(variable.name());
        boolean isArray = variable.staysArray() && holdsOnlyArrays(value);
        return value.or(
            isArray ? evaluation.heap.array(evaluation.heap.unknown()) : evaluation.heap.unknown());
      }
      if (value.isNone() && !holder.owner.isComplete()) {
        // In a cycle. What the variable will get is known by the time that escapes are followed.
        return Value.of(HeapObject.unknown(cell));
      }
    }
    return variable.reassigned() || value.isNone() ? value.widened() : value;
  }

  private static boolean holdsOnlyArrays(Value value) {
    return !value.refs().isEmpty()
        && value.refs().stream()
            .allMatch(
                ref -> ref instanceof HeapObject object && object.kind == HeapObject.Kind.ARRAY);
  }

  void write(int index, Value value, Frame frame) {
    Variable variable = frame.variable(index);
    Frame holder = frame.holderOf(variable);
    Cell cell = holder.cell(index);
    if (holder.owner != evaluation) {
      evaluation.sharedAccesses.writeVariable(holder.owner.module);
      evaluation.findings.writes(Effect.Kind.WRITES_IMPORT, variable.name(), holder.owner.module);
      evaluation.heap.storeForeign(cell, value);
      return;
    }
    label(value, variable, index > LoadSummary.EXPORTS);
    if (holder == frame && frame.branches == 0) {
      cell.value = value;
    } else {
      // A var that is declared in a branch may stay undefined.
      evaluation.heap.storeOwn(holder.born, cell, value.widened());
    }
  }

  private void label(Value value, Variable variable, boolean declared) {
    for (Ref ref : value.refs()) {
      if (ref instanceof HeapObject object && object.owner == evaluation) {
        object.mayChange(variable.changingKeys());
        if (variable.depth() == 0 && !object.hoisted) {
          object.name = variable.name();
          object.declared = declared;
          object.hoisted = variable.hoisted();
        }
      }
    }
  }
}
