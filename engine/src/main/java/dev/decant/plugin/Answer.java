package dev.decant.plugin;

import dev.decant.resolve.Resolver;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Span;
import java.util.List;

/**
 * What a session makes of one text. Spans are in that text.
 *
 * @param abridgesNotes whether each note gets one line, so that it does not drown a test run
 * @param inputs what it rests on, besides the text and the session's options
 */
public record Answer(
    List<Edit> edits,
    List<BarrelImport> imports,
    List<Diagnostic> notices,
    boolean abridgesNotes,
    List<Input> inputs) {

  /**
   * One import through a barrel.
   *
   * @param assumptions if it is rewritten: the old specifier, each re-export that is passed, and
   *     the new specifiers
   */
  public record BarrelImport(
      Span span,
      String specifier,
      String barrel,
      boolean rewritten,
      List<Assumption> assumptions) {}

  /** A step of resolution that a rewrite counts on, and that the host may be asked to confirm. */
  public record Assumption(String importer, String specifier, Resolver.Mode mode, String file) {}
}
