package dev.decant.syntax;

import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A parsed file. It is large: draw facts or edits from it and let it go.
 *
 * @param dialect in a component file, that of its TypeScript block if it has one
 * @param comments in source order, with their delimiters; a hashbang is not among them
 * @param typeUses what types refer to, in source order, all with {@link Flag#IN_TYPE}. Each is an
 *     IDENTIFIER or IMPORT_TYPE, or a MEMBER of one ({@code ns.T}). A walk of the tree does not
 *     meet them, but the parent of each is the innermost node around it, and {@link
 *     Binding#references} has their identifiers. Uses of type parameters are left out.
 * @param globals the identifiers that refer to no binding, in source order, outside types
 * @param importCalls every IMPORT_CALL, in source order
 * @param blocks the scripts of a component file, whose markup may use any top-level name without a
 *     reference; empty for other files
 * @param clientScripts the CLIENT blocks, each a program of its own and no part of {@code root}
 */
public record Program(
    Source source,
    Dialect dialect,
    Node root,
    List<Span> comments,
    List<Node> typeUses,
    List<Node> globals,
    List<Node> importCalls,
    List<ScriptBlock> blocks,
    List<Program> clientScripts,
    boolean hasJsx) {

  /** The module's scope. */
  public Scope scope() {
    return root.scope();
  }

  public List<Node> statements() {
    return root.items();
  }

  /** The STRING nodes of the file's prologue, such as {@code 'use client'}. */
  public List<Node> directives() {
    List<Node> directives = new ArrayList<>();
    for (Node node = root.first; node != null && node.has(Flag.DIRECTIVE); node = node.next) {
      directives.add(node.expression());
    }
    return directives;
  }
}
