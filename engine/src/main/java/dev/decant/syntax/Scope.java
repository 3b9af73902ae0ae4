package dev.decant.syntax;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private boolean dynamic;

  /** Default values and a switch's subject come before this, and see nothing declared after. */
  int bodyStart;

  /** In an enum or namespace, what all its blocks export. */
  @Nullable Scope merged;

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

  /** The binding that gives {@code reference} one of the wanted meanings. */
  @Nullable Binding resolve(Node reference, int meanings) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Binding binding = scope.own(reference.text);
      if (binding == null && scope.merged != null) {
        binding = scope.merged.own(reference.text);
      }
      if (binding != null
          && (binding.meanings & meanings) != 0
          && scope.shows(binding, reference)) {
        return binding;
      }
    }
    return null;
  }

  private boolean shows(Binding binding, Node reference) {
    return reference.start >= bodyStart || binding.declarations().get(0).start < bodyStart;
  }

  /** The parent of any scope but the module's. */
  Scope outer() {
    return Objects.requireNonNull(parent);
  }

  boolean holdsVars() {
    return parent == null
        || node.isFunction()
        || node.kind == Kind.NAMESPACE
        || node.kind == Kind.STATIC_BLOCK;
  }

  Scope varScope() {
    Scope scope = this;
    while (!scope.holdsVars()) {
      scope = scope.outer();
    }
    return scope;
  }

  void markDynamic() {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      scope.dynamic = true;
    }
  }

  /** Adds a binding to {@link #merged}, and returns the first of its name there. */
  Binding share(Binding binding) {
    Scope shared = Objects.requireNonNull(merged);
    Binding first = shared.own(binding.name());
    if (first != null) {
      return first;
    }
    shared.add(binding);
    return binding;
  }

  void add(Binding binding) {
    if (bindings == null) {
      bindings = new LinkedHashMap<>(4);
    }
    bindings.put(binding.name(), binding);
  }
}
