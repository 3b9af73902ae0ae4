package dev.decant.syntax.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import or re-export to be written.
 *
 * @param modifier {@code type} or {@code typeof} for the whole statement, or empty
 * @param entries none for a bare import; a namespace must be alone
 * @param attributes the text of {@code with { ... }}
 */
public record ImportStatement(
    boolean reexport,
    String modifier,
    List<ClauseEntry> entries,
    String specifier,
    @Nullable String attributes) {

  public static ImportStatement bare(String specifier, @Nullable String attributes) {
    return new ImportStatement(false, "", List.of(), specifier, attributes);
  }

  public String print(Style style) {
    String tail =
        Literals.string(specifier, style.quote())
            + (attributes == null ? "" : " " + attributes)
            + style.terminator();
    if (entries.isEmpty()) {
      return "import " + tail;
    }
    String head = (reexport ? "export " : "import ") + (modifier.isEmpty() ? "" : modifier + " ");
    List<ClauseEntry> braced = new ArrayList<>(entries);
    String comments = "";
    ClauseEntry outside = entryOutsideBraces();
    if (outside != null) {
      braced.remove(outside);
      String local = localOf(outside, style);
      head += (outside.isNamespace() ? "* as " + local : local) + (braced.isEmpty() ? "" : ", ");
      comments = lines(outside.before(), style.newline()) + lines(outside.after(), style.newline());
    }
    if (braced.isEmpty()) {
      return comments + head + " from " + tail;
    }
    String line = head + oneLine(braced, style) + " from " + tail;
    boolean tooLong = entries.size() > 1 && line.length() > style.width();
    return comments
        + (tooLong || needsLines(braced) ? head + lineEach(braced, style) + " from " + tail : line);
  }

  /** The default or namespace binding, where the grammar lets it stand bare. */
  private @Nullable ClauseEntry entryOutsideBraces() {
    for (ClauseEntry entry : entries) {
      boolean bareDefault =
          !reexport
              && entry.imported().equals("default")
              && (modifier.isEmpty() ? entry.modifier().isEmpty() : entries.size() == 1);
      if (bareDefault || entry.isNamespace()) {
        return entry;
      }
    }
    return null;
  }

  private static boolean needsLines(List<ClauseEntry> entries) {
    for (ClauseEntry entry : entries) {
      for (List<String> comments : List.of(entry.before(), entry.after())) {
        for (String comment : comments) {
          if (Comments.endsLine(comment) || comment.indexOf('\n') >= 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private String oneLine(List<ClauseEntry> braced, Style style) {
    List<String> items = new ArrayList<>();
    for (ClauseEntry entry : braced) {
      String item = lines(entry.before(), " ") + name(entry, style);
      items.add(entry.after().isEmpty() ? item : item + " " + String.join(" ", entry.after()));
    }
    String pad = style.padded() ? " " : "";
    return "{" + pad + String.join(", ", items) + pad + "}";
  }

  private String lineEach(List<ClauseEntry> braced, Style style) {
    String newline = style.newline() + style.indent();
    StringBuilder text = new StringBuilder("{");
    for (int i = 0; i < braced.size(); i++) {
      ClauseEntry entry = braced.get(i);
      text.append(newline).append(lines(entry.before(), newline)).append(name(entry, style));
      text.append(i < braced.size() - 1 || style.trailingComma() ? "," : "");
      text.append(entry.after().isEmpty() ? "" : " " + String.join(newline, entry.after()));
    }
    return text.append(style.newline()).append('}').toString();
  }

  private String name(ClauseEntry entry, Style style) {
    String prefix = modifier.isEmpty() && !entry.modifier().isEmpty() ? entry.modifier() + " " : "";
    String local = localOf(entry, style);
    return entry.imported().equals(entry.local())
        ? prefix + local
        : prefix + Literals.key(entry.imported(), style.quote()) + " as " + local;
  }

  /** An exported name may be a string. A binding never is, whatever letters it has. */
  private String localOf(ClauseEntry entry, Style style) {
    return reexport ? Literals.key(entry.local(), style.quote()) : entry.local();
  }

  private static String lines(List<String> comments, String separator) {
    return comments.isEmpty() ? "" : String.join(separator, comments) + separator;
  }
}
