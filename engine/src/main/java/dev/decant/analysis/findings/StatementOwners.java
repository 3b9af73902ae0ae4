package dev.decant.analysis.findings;

import dev.decant.graph.Module;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.Scope;
import dev.decant.syntax.facts.Export;
import dev.decant.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which chunk needs each top-level statement of a module, from who uses its exports. */
final class StatementOwners {
  private final List<Node> statements;
  private final Map<Node, Set<Node>> needs = new HashMap<>();
  private final Map<Node, String> owners = new HashMap<>();
  private final Deque<Node> pending = new ArrayDeque<>();

  private StatementOwners(Program program) {
    this.statements = program.statements();
    statements.forEach(
        statement -> needs.put(statement, declarationsUsedBy(statement, program.scope())));
  }

  /** The owners of the statements that anything needs, in the terms of {@link Chunks}. */
  static Map<Span, String> of(Module module, Map<String, String> ownersOfExports) {
    StatementOwners graph = new StatementOwners(Parser.parse(module.source()));
    for (Node statement : graph.statements) {
      if (statement.is(Kind.EXPRESSION_STATEMENT)) {
        graph.claim(statement, Chunks.SEVERAL);
      }
    }
    ownersOfExports.forEach(
        (name, owner) -> graph.claimExport(module.facts().exports().get(name), owner));
    return graph.spread();
  }

  /**
   * A list such as {@code export { a, b }} would tie together all that it names, so it is passed
   * over.
   */
  private void claimExport(@Nullable Export export, String owner) {
    if (!(export instanceof Export.Own own)) {
      return;
    }
    Node statement =
        statements.stream()
            .filter(node -> node.span().contains(own.span().start()))
            .findFirst()
            .orElse(null);
    if (statement != null && statement.is(Kind.EXPORT_NAMED)) {
      for (Node item : statement.items()) {
        if (item.local().text().equals(own.binding())) {
          declarationsUsedBy(item, statement.scope())
              .forEach(declaration -> claim(declaration, owner));
        }
      }
    } else if (statement != null) {
      claim(statement, owner);
    }
  }

  private Map<Span, String> spread() {
    while (!pending.isEmpty()) {
      Node statement = pending.remove();
      String owner = Objects.requireNonNull(owners.get(statement));
      needs.getOrDefault(statement, Set.of()).forEach(needed -> claim(needed, owner));
    }
    Map<Span, String> bySpan = new HashMap<>();
    owners.forEach((statement, owner) -> bySpan.put(statement.span(), owner));
    return bySpan;
  }

  private void claim(Node statement, String owner) {
    String known = owners.get(statement);
    if (!owner.equals(known) && !Chunks.SEVERAL.equals(known)) {
      owners.put(statement, known == null ? owner : Chunks.SEVERAL);
      pending.add(statement);
    }
  }

  private static Set<Node> declarationsUsedBy(Node root, Scope topLevel) {
    Set<Node> used = new HashSet<>();
    root.walk(
        node -> {
          Binding binding = node.binding();
          if (binding != null && binding.scope() == topLevel) {
            binding.declarations().forEach(declaration -> used.add(statementOf(declaration)));
          }
          return true;
        });
    return used;
  }

  private static Node statementOf(Node node) {
    Node statement = node;
    while (!statement.parent().is(Kind.PROGRAM)) {
      statement = statement.parent();
    }
    return statement;
  }
}
