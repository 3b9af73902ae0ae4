package dev.decant.syntax.edit;

import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name in an import or re-export, with the comments that travel with it.
 *
 * @param imported the other module's name: {@code default}, or {@link ImportedName#NAMESPACE}
 * @param local the binding, or for a re-export the exported name
 * @param modifier {@code type}, {@code typeof} or empty
 */
public record ClauseEntry(
    String imported, String local, String modifier, List<String> before, List<String> after) {

  public ClauseEntry(String imported, String local, String modifier) {
    this(imported, local, modifier, List.of(), List.of());
  }

  /** A statement's entries, one for each of its names, which between them hold all its comments. */
  public static List<ClauseEntry> of(Source source, Request statement) {
    List<ImportedName> names = statement.names();
    List<ClauseEntry> entries = new ArrayList<>(names.size());
    List<Span> comments = Comments.in(source, statement.span());
    int next = 0;
    for (int i = 0; i < names.size(); i++) {
      ImportedName name = names.get(i);
      List<String> before = new ArrayList<>(0);
      List<String> after = new ArrayList<>(0);
      while (next < comments.size() && comments.get(next).start() < name.span().end()) {
        before.add(source.slice(comments.get(next++)));
      }
      while (next < comments.size()
          && (i == names.size() - 1
              || trails(source, comments.get(next), name, names.get(i + 1)))) {
        after.add(source.slice(comments.get(next++)));
      }
      entries.add(new ClauseEntry(name.imported(), name.local(), name.modifier(), before, after));
    }
    return entries;
  }

  /** Whether a comment is about the name before it: it ends that name's line, or is in its item. */
  private static boolean trails(Source source, Span comment, ImportedName name, ImportedName next) {
    int lineEnd = source.lineSpan(name.span().end()).end();
    if (comment.start() > Math.min(lineEnd, next.span().start())) {
      return false;
    }
    return next.span().start() > lineEnd
        || source.text().substring(name.span().end(), comment.start()).strip().isEmpty();
  }

  public ClauseEntry importing(String name) {
    return new ClauseEntry(name, local, modifier, before, after);
  }

  public ClauseEntry asType() {
    return modifier.isEmpty() ? new ClauseEntry(imported, local, "type", before, after) : this;
  }

  public boolean isNamespace() {
    return imported.equals(ImportedName.NAMESPACE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClauseEntry that
        && imported.equals(that.imported)
        && local.equals(that.local)
        && modifier.equals(that.modifier)
        && before.equals(that.before)
        && after.equals(that.after);
  }

  @Override
  public int hashCode() {
    return local.hashCode();
  }
}
