package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads the names that an import or a re-export lists. */
final class Clauses {
  private final String text;
  private final Uses uses;

  Clauses(String text, Uses uses) {
    this.text = text;
    this.uses = uses;
  }

  List<ImportedName> of(Node statement) {
    if (statement.is(Kind.EXPORT_ALL)) {
      return statement.exported() == null ? List.of() : List.of(namespaceReexport(statement));
    }
    List<ImportedName> names = new ArrayList<>();
    for (Node entry : statement.items()) {
      names.add(statement.is(Kind.IMPORT) ? imported(entry) : reexported(entry));
    }
    return List.copyOf(names);
  }

  private ImportedName imported(Node entry) {
    Node local = entry.local();
    Binding binding = local.binding();
    String name = importedName(entry);
    String modifier = modifier(entry);
    Usage usage = binding == null ? Usage.VALUE : uses.usage(binding);
    if (!modifier.isEmpty() && usage != Usage.NONE) {
      usage = Usage.TYPE;
    }
    boolean mayBeModule = name.equals("default") || entry.is(Kind.IMPORT_NAMESPACE);
    List<MemberUse> members = mayBeModule && binding != null ? uses.members(binding) : null;
    return new ImportedName(name, local.text(), entry.span(), modifier, usage, members);
  }

  private static ImportedName reexported(Node entry) {
    return reexport(entry.local().text(), entry.get(Role.EXPORTED), entry.span(), modifier(entry));
  }

  private ImportedName namespaceReexport(Node statement) {
    boolean typeOnly = statement.has(Flag.TYPE_ONLY);
    int star = statement.start();
    while (text.charAt(star) != '*') {
      star = Trees.skipTrivia(text, star + 1);
    }
    Node exported = statement.get(Role.EXPORTED);
    Span span = new Span(star, exported.end());
    return reexport(ImportedName.NAMESPACE, exported, span, typeOnly ? "type" : "");
  }

  private static ImportedName reexport(String imported, Node exported, Span span, String modifier) {
    Usage usage = modifier.isEmpty() ? Usage.VALUE : Usage.TYPE;
    return new ImportedName(imported, exported.text(), span, modifier, usage, null);
  }

  /** The other module's name for an entry of an import statement. */
  static String importedName(Node entry) {
    return switch (entry.kind()) {
      case IMPORT_DEFAULT -> "default";
      case IMPORT_NAMESPACE -> ImportedName.NAMESPACE;
      default -> entry.imported().text();
    };
  }

  /** {@code type} or {@code typeof}, on an entry or on its statement; else empty. */
  static String modifier(Node entry) {
    if (!entry.has(Flag.TYPE_ONLY) && !entry.parent().has(Flag.TYPE_ONLY)) {
      return "";
    }
    return entry.has(Flag.TYPEOF) || entry.parent().has(Flag.TYPEOF) ? "typeof" : "type";
  }
}
