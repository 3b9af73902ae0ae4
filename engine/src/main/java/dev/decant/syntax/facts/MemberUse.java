package dev.decant.syntax.facts;

import dev.decant.text.Span;

/**
 * A read of a fixed member of a module object. A write or a {@code delete} is never one.
 *
 * @param span the whole of {@code ns.name}, {@code ns?.name} or {@code ns['name']}
 * @param accessor the part of {@code span} after the object
 */
public record MemberUse(String name, Span span, Span accessor, Role role) {
  public enum Role {
    VALUE,
    /** Called or used as a template tag, so that the module object is its {@code this}. */
    CALLEE,
    /** An opening or closing JSX tag, where a lower-case name would mean an HTML element. */
    JSX_TAG,
    TYPE
  }
}
