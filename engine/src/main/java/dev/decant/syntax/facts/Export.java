package dev.decant.syntax.facts;

import dev.decant.text.Span;

/** What an exported name stands for. */
public sealed interface Export {
  Span span();

  boolean typeOnly();

  /**
   * Something that the module makes itself. A getter that calls {@code require} is one, so a lazy
   * barrel stays lazy.
   *
   * @param binding the top-level name behind it, or empty
   * @param reassigned whether its value may change after it is first set
   * @param mayUseThis whether calling it may read {@code this}
   * @param visibleToNode whether Node finds this name when an ES module imports the file
   */
  record Own(
      Span span,
      boolean typeOnly,
      String binding,
      boolean reassigned,
      boolean mayUseThis,
      boolean visibleToNode)
      implements Export {}

  /**
   * A name of another module, passed on.
   *
   * @param request an index into {@link ModuleFacts#requests}
   * @param imported the other module's name for it, or {@link ImportedName#NAMESPACE}
   * @param copies whether the value is copied once instead of staying live, as by {@code export
   *     default imported} or {@code exports.a = require('./a').a}
   * @param interop whether CommonJS code reads it through a compiler's interop helper
   * @param visibleToNode whether Node finds this name when an ES module imports the file
   */
  record Forwarded(
      Span span,
      boolean typeOnly,
      int request,
      String imported,
      boolean copies,
      boolean interop,
      boolean visibleToNode)
      implements Export {}
}
