package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Dialect;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.ModuleFacts.Star;
import dev.decant.text.Span;
import java.util.List;

/** Reads the {@code export} statements of JavaScript, TypeScript and Flow. */
final class EsmExports {
  private final Program program;
  private final RequestCollector mentions;
  private final HiddenUses hidden;
  private final Receivers receivers;
  private final ExportTable table;

  EsmExports(Program program, FactsVisitor survey, HiddenUses hidden, ExportTable table) {
    this.program = program;
    this.mentions = survey.mentions;
    this.hidden = hidden;
    this.receivers = new Receivers(survey);
    this.table = table;
  }

  void read(List<Node> statements, boolean exportsEverything) {
    for (Node statement : statements) {
      switch (statement.kind()) {
        case EXPORT_DECLARATION -> declaration(statement.declaration());
        case EXPORT_DEFAULT -> add("default", defaultExport(statement));
        case EXPORT_NAMED -> list(statement);
        case EXPORT_ALL -> star(statement);
        case VARIABLES,
            FUNCTION_DECLARATION,
            CLASS_DECLARATION,
            ENUM,
            NAMESPACE,
            TYPE_DECLARATION -> {
          if (exportsEverything) {
            declaration(statement);
          }
        }
        default -> {}
      }
    }
  }

  private void declaration(Node declaration) {
    if (declaration.is(Kind.VARIABLES)) {
      for (Node declarator : declaration.items()) {
        declarator.get(Role.ID).walk(this::variable);
      }
      return;
    }
    Node id = declaration.id();
    if (id != null && id.is(Kind.IDENTIFIER)) {
      add(id.text(), own(id.span(), isType(declaration), id));
    }
  }

  /** Visits a pattern, leaving out its keys and default values. */
  private boolean variable(Node node) {
    if (node.role() == Role.KEY || node.role() == Role.RIGHT) {
      return false;
    }
    if (node.is(Kind.IDENTIFIER)) {
      add(node.text(), own(node.span(), /* typeOnly= */ false, node));
    }
    return true;
  }

  static boolean isType(Node declaration) {
    return declaration.is(Kind.TYPE_DECLARATION) || declaration.has(Flag.TYPE_ONLY);
  }

  private Export defaultExport(Node statement) {
    Node value = statement.declaration();
    Span span = statement.span();
    if (value.is(Kind.IDENTIFIER)) {
      Export export = local(span, /* typeOnly= */ false, value, /* copies= */ true);
      // The copy of a variable that changes is another binding, and a constant one.
      if (!(export instanceof Export.Own own && own.reassigned())) {
        return export;
      }
    }
    boolean declares = !value.is(Kind.FUNCTION_EXPRESSION) && !value.is(Kind.CLASS_EXPRESSION);
    Node id = declares ? value.id() : null;
    if (id != null) {
      return own(span, isType(value), id);
    }
    boolean mayUseThis = receivers.mayUseThis(value);
    return new Export.Own(
        span, isType(value), "", /* reassigned= */ false, mayUseThis, /* visibleToNode= */ true);
  }

  private void list(Node statement) {
    int request = mentions.indexOf(statement);
    for (Node entry : statement.items()) {
      boolean typeOnly = !Clauses.modifier(entry).isEmpty();
      Node local = entry.local();
      add(
          entry.get(Role.EXPORTED).text(),
          request < 0
              ? local(entry.span(), typeOnly, local, /* copies= */ false)
              : forward(entry.span(), typeOnly, request, local.text(), /* copies= */ false));
    }
  }

  private void star(Node statement) {
    int request = mentions.indexOf(statement);
    boolean typeOnly = statement.has(Flag.TYPE_ONLY);
    Node exported = statement.exported();
    if (exported == null) {
      table.stars.add(
          new Star(
              request,
              typeOnly,
              /* copies= */ false,
              /* whole= */ false,
              /* visibleToNode= */ true));
    } else {
      add(
          exported.text(),
          forward(
              statement.span(), typeOnly, request, ImportedName.NAMESPACE, /* copies= */ false));
    }
  }

  /** The export of a name that the module declares or imports. */
  private Export local(Span span, boolean typeOnly, Node identifier, boolean copies) {
    Binding binding = identifier.binding();
    if (binding == null
        || binding.form() != Binding.Form.IMPORT
        || binding.declarations().size() > 1) {
      return own(span, typeOnly || (binding != null && !hasValue(binding)), identifier);
    }
    Node entry = binding.declarations().get(0).parent();
    String modifier = Clauses.modifier(entry);
    int request = entry.is(Kind.IMPORT_EQUALS) ? -1 : mentions.indexOf(entry.parent());
    boolean type = typeOnly || !modifier.isEmpty();
    // Flow's `import typeof` makes a new type, which the other module does not export.
    return request < 0 || modifier.equals("typeof")
        ? own(span, type, identifier)
        : forward(span, type, request, Clauses.importedName(entry), copies);
  }

  private static boolean hasValue(Binding binding) {
    for (Node id : binding.declarations()) {
      if (!isType(id.parent())) {
        return true;
      }
    }
    return false;
  }

  private Export own(Span span, boolean typeOnly, Node identifier) {
    Binding binding = identifier.binding();
    boolean reassigned = !typeOnly && (binding == null || mayChange(binding));
    boolean mayUseThis = !typeOnly && receivers.mayUseThis(identifier);
    return new Export.Own(
        span, typeOnly, identifier.text(), reassigned, mayUseThis, /* visibleToNode= */ true);
  }

  private boolean mayChange(Binding binding) {
    boolean variable = binding.form() == Binding.Form.LET || binding.form() == Binding.Form.VAR;
    return hidden.mayChange(binding) || (variable && program.dialect() == Dialect.DECLARATIONS);
  }

  private static Export forward(
      Span span, boolean typeOnly, int request, String imported, boolean copies) {
    return new Export.Forwarded(
        span, typeOnly, request, imported, copies, /* interop= */ false, /* visibleToNode= */ true);
  }

  private void add(String name, Export export) {
    Export earlier = table.named.put(name, export);
    if (earlier == null) {
      return;
    }
    // The value wins. Only this module has both meanings, so the name cannot be followed further.
    Export winner = earlier.typeOnly() && !export.typeOnly() ? export : earlier;
    if (winner instanceof Export.Forwarded) {
      boolean value = !winner.typeOnly();
      winner =
          new Export.Own(
              winner.span(),
              !value,
              "",
              /* reassigned= */ value,
              /* mayUseThis= */ value,
              /* visibleToNode= */ true);
    }
    table.named.put(name, winner);
  }
}
