package dev.decant.syntax.facts;

import dev.decant.syntax.mocks.MockCall;
import dev.decant.text.Span;
import java.util.List;
import java.util.Map;

/**
 * What a module asks for and what it offers.
 *
 * @param directives the prologue's strings, such as {@code use client}
 * @param requests every mention of another module by a fixed specifier, in source order
 * @param exports by exported name, in source order; stars are apart
 * @param stars the re-exports of everything, in source order
 * @param exportsAreKnown false if CommonJS code may add or replace exports in ways that {@code
 *     exports} and {@code stars} do not show
 * @param declaresValues whether it has run-time declarations of its own, other than imports,
 *     forwarded names and compiler helpers
 * @param onlyForwards whether it runs nothing but its requests and the setting of its exports
 * @param augmentsTypes whether it has {@code declare global} or {@code declare module '...'}
 * @param mocks the calls by which it may replace a module, or a member of one
 * @param computedRequests each {@code import()}, {@code require}, {@code require.context} or {@code
 *     import.meta.glob} whose target is worked out from a pattern or at run time
 */
public record ModuleFacts(
    Format format,
    List<String> directives,
    List<Request> requests,
    Map<String, Export> exports,
    List<Star> stars,
    boolean exportsAreKnown,
    boolean declaresValues,
    boolean onlyForwards,
    boolean augmentsTypes,
    List<MockCall> mocks,
    List<ComputedRequest> computedRequests) {

  /** The module system, as the text shows it. */
  public enum Format {
    ESM,
    /** CommonJS that sets {@code __esModule}. */
    COMPILED_ESM,
    /** Everything else, a script with no exports included. */
    COMMONJS
  }

  /**
   * {@code export * from}, or a CommonJS form of it.
   *
   * @param request an index into {@link #requests}
   * @param copies whether values are copied once, as by a spread, instead of staying live. Such a
   *     star may also overwrite a named export, as in {@code { a, ...require('./b') }}
   * @param whole whether the exports object itself is passed on, {@code default} included, as by
   *     {@code module.exports = require('./a')}
   * @param visibleToNode whether Node follows it when an ES module imports the file
   */
  public record Star(
      int request, boolean typeOnly, boolean copies, boolean whole, boolean visibleToNode) {}

  /** {@code glob} is what the fixed parts allow, such as {@code ./pages/*.js}; empty if unknown. */
  public record ComputedRequest(String glob, Span call, boolean lazy) {}
}
