package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.syntax.facts.Request;
import java.util.ArrayList;
import java.util.List;

/** Takes an import or re-export apart and puts it together again. */
final class ClauseEditor {
  private ClauseEditor() {}

  /** Whether a name is compiled away, by its mark or because only types use it. */
  static boolean isType(Draft file, Request request, ImportedName name) {
    if (!name.modifier().isEmpty() || request.kind() != Request.Kind.IMPORT) {
      return !name.modifier().isEmpty();
    }
    return name.usage() == Usage.TYPE
        || (name.usage() == Usage.METADATA
            && !file.bench().resolver().tsconfigOf(file.path()).emitsDecoratorMetadata());
  }

  /** The fewest statements that take these entries from the request's module. */
  static List<ImportStatement> statements(Request request, List<ClauseEntry> entries) {
    List<ImportStatement> statements = new ArrayList<>();
    List<ClauseEntry> named = new ArrayList<>(entries);
    named.removeIf(ClauseEntry::isNamespace);
    if (!named.isEmpty()) {
      statements.add(statement(request, named));
    }
    for (ClauseEntry entry : entries) {
      if (entry.isNamespace()) {
        statements.add(statement(request, List.of(entry)));
      }
    }
    return statements;
  }

  /** A statement of types alone says so, or it could still load its module. */
  private static ImportStatement statement(Request request, List<ClauseEntry> entries) {
    String modifier = entries.get(0).modifier();
    boolean shared = entries.stream().allMatch(entry -> entry.modifier().equals(modifier));
    return new ImportStatement(
        request.kind() == Request.Kind.REEXPORT,
        shared ? modifier : "",
        entries,
        request.specifier(),
        request.attributes());
  }

  static void rewrite(Draft file, Request request, List<ImportStatement> statements) {
    Style style = Style.of(file.source(), request);
    List<String> lines = new ArrayList<>();
    statements.forEach(statement -> lines.add(statement.print(style)));
    replace(file, request, lines);
  }

  /** Puts these statements, which may be none, in the place of a request's. */
  static void replace(Draft file, Request request, List<String> statements) {
    if (statements.isEmpty()) {
      file.remove(file.nodeAt(request.span()));
    } else {
      String newline = Style.newline(file.source(), request.span().start());
      file.replace(request.span(), String.join(newline, statements));
    }
  }
}
