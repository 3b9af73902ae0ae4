package dev.decant.rules;

import dev.decant.graph.Contents;
import dev.decant.rules.model.Draft;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.List;

/**
 * A file after the rules. If they met an error, that is the file as it was.
 *
 * @param contents of the text that the rules leave, which is what the module graph should see
 * @param edits from {@code original} to that text
 * @param diagnostics the rules' own; a syntax error is the problem of {@code contents}
 */
public record Applied(
    Source original, Contents contents, List<Edit> edits, List<Diagnostic> diagnostics) {

  public boolean hasErrors() {
    return Draft.hasError(diagnostics);
  }

  /** The edits on the original that do the rules' work, and then {@code later}. */
  public List<Edit> followedBy(List<Edit> later) {
    return Edits.compose(original.text(), edits, later);
  }

  /** Where a span of the rules' text stands in the original. */
  public Place originalPlace(Span span) {
    return new Place(original, Draft.originalSpan(edits, span));
  }
}
