package dev.decant.syntax;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A region in which names are declared. The program, functions, classes, namespaces, enums, blocks,
 * loops, switches and catch clauses open one. A function's scope holds its parameters and what its
 * body declares.
 */
public final class Scope {
  private final Node node;
  private final @Nullable Scope parent;
  private @Nullable Map<String, Binding> bindings;
  boolean dynamic;

  Scope(Node node, @Nullable Scope parent) {
    this.node = node;
    this.parent = parent;
  }

  /** The node that opens this scope. */
  public Node node() {
    return node;
  }

  /** Null for the module's scope. */
  public @Nullable Scope parent() {
    return parent;
  }

  public boolean isModule() {
    return parent == null;
  }

  /** Whether a direct {@code eval} or a {@code with} statement is in this scope or below it. */
  public boolean isDynamic() {
    return dynamic;
  }

  /** The names declared in this very scope, in source order. */
  public Collection<Binding> bindings() {
    return bindings == null ? List.of() : bindings.values();
  }

  /** The binding of {@code name} in this very scope. */
  public @Nullable Binding own(String name) {
    return bindings == null ? null : bindings.get(name);
  }

  /** The nearest binding of {@code name}, be it a value or a type. */
  public @Nullable Binding lookup(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Binding binding = scope.own(name);
      if (binding != null) {
        return binding;
      }
    }
    return null;
  }

  void add(Binding binding) {
    if (bindings == null) {
      bindings = new LinkedHashMap<>(4);
    }
    bindings.put(binding.name(), binding);
  }
}
