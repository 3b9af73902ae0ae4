package dev.decant.syntax.facts;

import dev.decant.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a program does with the module object that {@code require} or {@code import()} gives. */
public sealed interface ResultUse {
  /** Nothing: the call is a statement. */
  record Discarded() implements ResultUse {}

  /** Anything that the other forms do not cover. */
  record Escapes() implements ResultUse {}

  /**
   * Only fixed members are read: at once, or through a parameter of {@code then} or a variable that
   * is never reassigned.
   */
  record Members(List<MemberUse> uses) implements ResultUse {}

  /**
   * Taken apart by an object pattern with fixed keys, no rest element and no type annotation: in a
   * declaration, or as the parameter of {@code then}.
   *
   * @param pattern the braces and what is in them
   * @param declaration for a declaration with this one declarator that stands in a list of
   *     statements and is not exported, the statement; otherwise null
   */
  record Destructured(Span pattern, List<Property> properties, @Nullable Span declaration)
      implements ResultUse {}

  /**
   * One property of a pattern.
   *
   * @param value what follows the colon, default included; for a shorthand, the whole property
   * @param plain whether {@code value} is a lone identifier
   */
  record Property(String key, Span span, Span value, boolean plain) {}
}
