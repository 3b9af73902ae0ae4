package dev.decant.setup;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.edit.FreshNames;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.facts.FactsReader;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Edit;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tool's configuration, as far as its text shows where its one settings object is. */
final class ConfigScript {
  private static final int MAX_STEPS = 8;

  final Source source;
  private final Program program;
  private final ModuleFacts facts;

  ConfigScript(Source source) {
    this.source = source;
    this.program = Parser.parse(source);
    this.facts = FactsReader.read(program);
  }

  boolean isModule() {
    return facts.format() == ModuleFacts.Format.ESM;
  }

  /** What the file exports; null unless one top-level statement says so. */
  @Nullable Node exported() {
    List<Node> found = new ArrayList<>();
    for (Node statement : program.root().items()) {
      Node value = statement.is(Kind.EXPRESSION_STATEMENT) ? statement.expression() : statement;
      if (statement.is(Kind.EXPORT_DEFAULT)
          && !statement.declaration().is(Kind.FUNCTION_DECLARATION)) {
        found.add(statement.declaration());
      } else if (value.is(Kind.ASSIGNMENT)
          && source.slice(value.left().span()).equals("module.exports")) {
        found.add(value.right());
      }
    }
    boolean isOnlyOne =
        source.text().indexOf("module.exports") == source.text().lastIndexOf("module.exports");
    return found.size() == 1 && isOnlyOne ? found.get(0) : null;
  }

  /** The exported object literal, seen through constants, {@code defineConfig} and a function. */
  @Nullable Node settings() {
    Node node = exported();
    for (int i = 0; i < MAX_STEPS && node != null && !node.is(Kind.OBJECT); i++) {
      node =
          switch (node.kind()) {
            case TYPED -> node.expression();
            case IDENTIFIER -> constantOf(node.binding());
            case CALL -> node.callee().text().equals("defineConfig") ? node.find(Role.ITEM) : null;
            case ARROW, FUNCTION_EXPRESSION -> returnedBy(node);
            default -> null;
          };
    }
    return node != null && node.is(Kind.OBJECT) ? node : null;
  }

  /** A variable that is mentioned twice may be changed in between. */
  private static @Nullable Node constantOf(@Nullable Binding binding) {
    if (binding == null || binding.isReassigned() || binding.references().size() != 1) {
      return null;
    }
    Node declaration = binding.declarations().get(0).parent();
    return declaration.is(Kind.DECLARATOR) ? declaration.init() : null;
  }

  private static @Nullable Node returnedBy(Node function) {
    Node body = function.body();
    if (body == null || !body.is(Kind.BLOCK)) {
      return body;
    }
    List<Node> returns = new ArrayList<>();
    body.walk(
        node -> {
          if (node.is(Kind.RETURN)) {
            returns.add(node);
          }
          return !node.isFunction();
        });
    return returns.size() == 1 ? returns.get(0).firstChild() : null;
  }

  String freshName(String wanted) {
    return new FreshNames(source, List.of()).forMember("the", wanted, /* component= */ false);
  }

  char quote() {
    return facts.requests().isEmpty()
        ? '\''
        : source.text().charAt(facts.requests().get(0).literal().start());
  }

  String importOf(String name, String specifier) {
    String literal = Literals.string(specifier, quote());
    Node last = lastImport();
    String end = last == null || source.slice(last.span()).endsWith(";") ? ";" : "";
    return isModule()
        ? "import " + name + " from " + literal + end
        : "const " + name + " = require(" + literal + ")" + end;
  }

  /** Puts a statement after the file's leading imports, or else first. */
  Edit addImport(String statement) {
    Node last = lastImport();
    String newline = source.lineEnding(0);
    if (last != null) {
      return Edit.insert(source.lineSpan(last.end()).end(), newline + statement);
    }
    // A comment directly above the first statement is about that statement.
    String text = source.text();
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    while (text.startsWith("#!", start)
        || text.startsWith("// @ts-", start)
        || text.startsWith("use strict", start + 1)) {
      start = Math.min(text.length(), source.lineSpan(start).end() + newline.length());
    }
    return Edit.insert(start, statement + newline + newline);
  }

  private @Nullable Node lastImport() {
    Node last = null;
    for (Node statement : program.root().items()) {
      boolean loads =
          statement.is(Kind.IMPORT)
              || (statement.is(Kind.VARIABLES)
                  && !isModule()
                  && source.slice(statement.span()).contains("require(")
                  && source.lineSpan(statement.start()).end() >= statement.end());
      if (!loads && !statement.has(Flag.DIRECTIVE)) {
        break;
      }
      last = loads ? statement : last;
    }
    return last;
  }
}
