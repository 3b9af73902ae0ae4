package dev.decant.rules.model;

import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Removal;
import dev.decant.syntax.facts.FactsReader;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file on its way through the rules. A rule proposes edits to the current text; once they are
 * committed the next rule sees the result, and so no rule ever sees its own.
 */
public final class Draft {
  private final Workbench bench;
  private final Source original;
  private final List<Edit> proposed = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private List<Edit> committed;
  private Program program;
  private ModuleFacts facts;

  /** Throws {@link InputException} if the file does not parse after its first edits. */
  public Draft(Workbench bench, Source source, List<Edit> first) {
    this.committed = first;
    this.bench = bench;
    this.original = source;
    this.program =
        Parser.parse(
            first.isEmpty()
                ? source
                : new Source(source.path(), Edits.apply(source.text(), first)));
    this.facts = FactsReader.read(program);
  }

  public Workbench bench() {
    return bench;
  }

  public String path() {
    return original.path();
  }

  public Source source() {
    return program.source();
  }

  public Program program() {
    return program;
  }

  public ModuleFacts facts() {
    return facts;
  }

  /** Visits the requests that rules may change. A {@link Refusal} is an error at the request. */
  public void forEachRequest(Consumer<Request> visitor) {
    for (Request request : facts.requests()) {
      if (!request.ignored() && request.kind() != Request.Kind.REFERENCE) {
        try {
          visitor.accept(request);
        } catch (Refusal refusal) {
          error(request.span(), refusal.complaint(), refusal.remedy());
        }
      }
    }
  }

  /** The file that a specifier would lead to in the place of this request's. */
  public Resolution.@Nullable File resolve(String specifier, Request request) {
    Resolver.Mode mode =
        request.kind() == Request.Kind.REQUIRE ? Resolver.Mode.REQUIRE : Resolver.Mode.IMPORT;
    return bench.resolver().resolve(specifier, path(), mode) instanceof Resolution.File file
        ? file
        : null;
  }

  /** The relative specifier of a file. */
  public String specifierOf(String target) {
    return Workbench.relativeSpecifier(Paths.parent(path()), target);
  }

  /** The innermost node that covers a span. */
  public Node nodeAt(Span span) {
    Node node = program.root();
    Node child = node.firstChild();
    while (child != null) {
      if (child.span().encloses(span)) {
        node = child;
        child = node.firstChild();
      } else {
        child = child.nextSibling();
      }
    }
    return node;
  }

  public void replace(Span span, String text) {
    proposed.add(new Edit(span, text));
  }

  public void respecify(Request request, String specifier) {
    if (!specifier.equals(request.specifier())) {
      char quote = source().text().charAt(request.literal().start());
      replace(request.literal(), Literals.string(specifier, quote));
    }
  }

  /** Removes a statement, and leaves an empty block where the grammar needs one. */
  public void remove(Node statement) {
    proposed.add(
        isListed(statement)
            ? Removal.of(source(), statement.span())
            : new Edit(statement.span(), "{}"));
  }

  public static boolean isListed(Node statement) {
    return statement.role() == Role.ITEM;
  }

  public void error(Span span, String cause, @Nullable String remedy) {
    report(Diagnostic.Severity.ERROR, span, cause, remedy);
  }

  public void report(
      Diagnostic.Severity severity, Span span, String cause, @Nullable String remedy) {
    Place place = new Place(original, originalSpan(committed, span));
    diagnostics.add(new Diagnostic(severity, path(), place, cause, remedy));
  }

  /** Where a span of edited text came from. */
  public static Span originalSpan(List<Edit> edits, Span span) {
    int start = Edits.originalOffset(edits, span.start());
    return new Span(start, Math.max(start, Edits.originalOffset(edits, span.end())));
  }

  /** Applies the proposed edits, and returns whether there were any. */
  public boolean commit() {
    if (proposed.isEmpty()) {
      return false;
    }
    List<Edit> edits = disjoint(proposed);
    proposed.clear();
    committed = Edits.compose(original.text(), committed, edits);
    try {
      program = Parser.parse(new Source(path(), Edits.apply(source().text(), edits)));
      facts = FactsReader.read(program);
    } catch (InputException e) {
      Place place = e.diagnostic().place();
      String cause = "a rule would leave code that does not parse: " + e.diagnostic().cause();
      error(place == null ? Span.at(0) : place.span(), cause, "exclude this file from the rule");
    }
    return true;
  }

  /** An edit inside another goes with the text around it; removals may share white space. */
  private static List<Edit> disjoint(List<Edit> edits) {
    edits.sort(
        Comparator.comparingInt((Edit edit) -> edit.span().start())
            .thenComparingInt(edit -> isInsertion(edit) ? Integer.MIN_VALUE : -edit.span().end()));
    List<Edit> kept = new ArrayList<>(edits.size());
    int end = 0;
    for (Edit edit : edits) {
      Span span = edit.span();
      if (span.start() >= end || span.end() > end) {
        kept.add(new Edit(new Span(Math.max(span.start(), end), span.end()), edit.replacement()));
        end = span.end();
      }
    }
    return kept;
  }

  private static boolean isInsertion(Edit edit) {
    return edit.span().start() == edit.span().end();
  }

  /** All committed edits, on the original text. */
  public List<Edit> edits() {
    return committed;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public static boolean hasError(List<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
  }
}
