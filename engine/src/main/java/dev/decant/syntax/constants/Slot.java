package dev.decant.syntax.constants;

import org.jspecify.annotations.Nullable;

/**
 * A property of an object or an element of an array. An unknown stretch of either is one slot
 * without a key, whose value stays unknown.
 *
 * @param name where the key is written
 * @param conditional whether it may also be absent
 * @param cause the choice or the later write that puts it there, if the literal alone does not
 */
record Slot(
    @Nullable String key, Term name, Term value, boolean conditional, @Nullable Term cause) {
  static Slot of(Term value) {
    return new Slot(null, value, value, false, null);
  }

  Slot causedBy(Term newCause, boolean mayNotHappen) {
    return new Slot(key, name, value, conditional || mayNotHappen, newCause);
  }
}
