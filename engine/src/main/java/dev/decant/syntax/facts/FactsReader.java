package dev.decant.syntax.facts;

import dev.decant.syntax.Dialect;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.ScriptBlock;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Draws the {@link ModuleFacts} from a tree. Where it is unsure, it promises less. */
public final class FactsReader {
  private final Program program;
  private final List<Node> statements;
  private final FactsVisitor survey;
  private final HiddenUses hidden;
  private final ExportTable table = new ExportTable();

  private FactsReader(Program program) {
    this.program = program;
    statements = program.statements();
    survey = new FactsVisitor(program);
    hidden = new HiddenUses(program);
  }

  public static ModuleFacts read(Program program) {
    return new FactsReader(program).read();
  }

  private ModuleFacts read() {
    if (isComponent()) {
      readComponent();
    } else if (program.dialect() == Dialect.DECLARATIONS) {
      readDeclarations();
    } else {
      readScript();
    }
    List<String> directives = new ArrayList<>();
    for (Node directive : program.directives()) {
      directives.add(directive.text());
    }
    return new ModuleFacts(
        table.format,
        List.copyOf(directives),
        Requests.of(program, survey, hidden, table),
        Collections.unmodifiableMap(table.named),
        List.copyOf(table.stars),
        table.known,
        table.declaresValues,
        table.known && !table.declaresValues && !table.runsCode,
        survey.augmentsTypes,
        survey.mentions.mocks.list(),
        List.copyOf(survey.mentions.computed));
  }

  /** By name, since a component may have no script. A client script in it has no blocks either. */
  private boolean isComponent() {
    String path = program.source().path();
    return !program.blocks().isEmpty()
        || isMdx()
        || (statements.isEmpty()
            && (path.endsWith(".vue") || path.endsWith(".svelte") || path.endsWith(".astro")));
  }

  private boolean isMdx() {
    return program.source().path().endsWith(".mdx");
  }

  private void readComponent() {
    // MDX's plugins add exports, such as the front matter and a table of contents.
    table.known &= !isMdx();
    List<Node> shared = new ArrayList<>();
    for (ScriptBlock block : program.blocks()) {
      if (block.purpose() == ScriptBlock.Purpose.MODULE) {
        table.known &= block.src() == null;
        for (Node statement : statements) {
          if (block.content().contains(statement.start())) {
            shared.add(statement);
          }
        }
      }
    }
    new EsmExports(program, survey, hidden, table).read(shared, /* exportsEverything= */ false);
    // The component is made from the markup too, whatever the script gives as its default.
    table.named.put(
        "default",
        new Export.Own(
            Span.at(0),
            /* typeOnly= */ false,
            "",
            /* reassigned= */ false,
            /* mayUseThis= */ true,
            /* visibleToNode= */ true));
    table.format = Format.ESM;
    table.declaresValues = true;
  }

  private void readDeclarations() {
    boolean isModule = false;
    boolean listsExports = false;
    for (Node statement : statements) {
      isModule |=
          isModuleStatement(statement)
              || (statement.is(Kind.IMPORT_EQUALS) && statement.source() != null);
      listsExports |= listsExports(statement);
    }
    new EsmExports(program, survey, hidden, table).read(statements, isModule && !listsExports);
    table.known = isModule && !has(Kind.EXPORT_ASSIGNMENT);
    table.format = table.known ? Format.ESM : Format.COMMONJS;
  }

  /** Without such a statement, a declaration file exports all that it declares. */
  private static boolean listsExports(Node statement) {
    return switch (statement.kind()) {
      case EXPORT_NAMED, EXPORT_ALL, EXPORT_ASSIGNMENT -> true;
      case EXPORT_DEFAULT -> !isDeclaration(statement.declaration());
      default -> false;
    };
  }

  private void readScript() {
    boolean hasTypeSyntax = false;
    boolean hasValueSyntax = survey.hasModuleExpression;
    for (Node statement : statements) {
      if (isModuleStatement(statement)) {
        hasTypeSyntax = true;
        hasValueSyntax |= !isErased(statement);
      }
    }
    List<Node> exportsUses = ExportsObject.uses(program);
    if (has(Kind.EXPORT_ASSIGNMENT)) {
      table.known = false;
      table.declaresValues = true;
    } else if (hasValueSyntax || (hasTypeSyntax && exportsUses.isEmpty())) {
      table.format = Format.ESM;
      for (Node statement : statements) {
        table.runsCode |= !isModuleStatement(statement) && !isErased(statement);
      }
      for (Node use : exportsUses) {
        table.known &= !ExportsObject.isVisiblyChanged(use);
      }
    } else {
      new CommonJsExports(program, survey, table).read(statements, exportsUses);
    }
    new EsmExports(program, survey, hidden, table).read(statements, /* exportsEverything= */ false);
    for (int i = 0; i < statements.size() && !table.declaresValues; i++) {
      table.declaresValues = declaresValue(statements.get(i));
    }
  }

  private boolean declaresValue(Node statement) {
    if (isErased(statement)) {
      return false;
    }
    return switch (statement.kind()) {
      case EXPORT_DECLARATION -> true;
      case EXPORT_DEFAULT ->
          table.named.get("default") instanceof Export.Own own && !own.typeOnly();
      default -> isDeclaration(statement) && !InteropCode.declaresNothing(statement);
    };
  }

  private static boolean isErased(Node statement) {
    return EsmExports.isType(statement)
        || statement.has(Flag.AMBIENT)
        || (statement.role() != Role.DECLARATION
            && (statement.is(Kind.EXPORT_DECLARATION) || statement.is(Kind.EXPORT_DEFAULT))
            && isErased(statement.declaration()));
  }

  private static boolean isModuleStatement(Node statement) {
    return switch (statement.kind()) {
      case IMPORT, EXPORT_DECLARATION, EXPORT_DEFAULT, EXPORT_NAMED, EXPORT_ALL -> true;
      default -> false;
    };
  }

  private static boolean isDeclaration(Node node) {
    return switch (node.kind()) {
      case VARIABLES, FUNCTION_DECLARATION, CLASS_DECLARATION, ENUM, NAMESPACE, TYPE_DECLARATION ->
          true;
      default -> false;
    };
  }

  private boolean has(Kind kind) {
    for (Node statement : statements) {
      if (statement.is(kind)) {
        return true;
      }
    }
    return false;
  }
}
