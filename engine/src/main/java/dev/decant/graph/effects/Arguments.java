package dev.decant.graph.effects;

import java.util.ArrayList;
import java.util.List;

/**
 * The arguments of a call.
 *
 * @param more what any later argument may be, after a spread
 */
record Arguments(List<Value> fixed, Value more) {
  static Arguments of(Value... values) {
    return new Arguments(List.of(values), Value.NONE);
  }

  /** Any number of arguments, each of which may be {@code value}. */
  static Arguments each(Value value) {
    return new Arguments(List.of(), value.widened());
  }

  Value get(int index) {
    if (index < fixed.size()) {
      return fixed.get(index);
    }
    return more.isNone() ? Value.UNDEFINED : more.widened();
  }

  Arguments from(int index) {
    return new Arguments(fixed.subList(Math.min(index, fixed.size()), fixed.size()), more);
  }

  Arguments then(Arguments others) {
    if (!more.isNone()) {
      return new Arguments(fixed, more.or(others.all()));
    }
    List<Value> both = new ArrayList<>(fixed);
    both.addAll(others.fixed);
    return new Arguments(both, others.more);
  }

  /** The same, with no claim about any primitive. */
  Arguments widened() {
    List<Value> all = new ArrayList<>(fixed.size());
    for (Value value : fixed) {
      all.add(value.widened());
    }
    return new Arguments(all, more);
  }

  Value all() {
    Value.Union all = new Value.Union().add(more);
    for (Value value : fixed) {
      all.add(value);
    }
    return all.value();
  }
}
