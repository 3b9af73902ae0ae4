package dev.decant.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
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
  private static final class Entry {
    final Binding binding;
    final @Nullable Entry previous;

    Entry(Binding binding, @Nullable Entry previous) {
      this.binding = binding;
      this.previous = previous;
    }
  }

  /** Most scopes hold a few names, for which a map costs more to build than it saves. */
  private static final int MAX_UNINDEXED = 24;

  private final Node node;
  private final @Nullable Scope parent;
  private @Nullable Entry latest;
  private int size;
  private @Nullable Map<String, Binding> index;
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
    List<Binding> bindings = new ArrayList<>(size);
    for (Entry entry = latest; entry != null; entry = entry.previous) {
      bindings.add(entry.binding);
    }
    Collections.reverse(bindings);
    return bindings;
  }

  /** The binding of {@code name} in this very scope. */
  public @Nullable Binding own(String name) {
    return own(name, name.hashCode());
  }

  private @Nullable Binding own(String name, int hash) {
    if (index != null) {
      return index.get(name);
    }
    for (Entry entry = latest; entry != null; entry = entry.previous) {
      if (entry.binding.hash == hash && entry.binding.name().equals(name)) {
        return entry.binding;
      }
    }
    return null;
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
    int hash = reference.text.hashCode();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Binding binding = scope.own(reference.text, hash);
      if (binding == null && scope.merged != null) {
        binding = scope.merged.own(reference.text, hash);
      }
      if (binding != null && (scope.meaningsAt(reference, binding) & meanings) != 0) {
        return binding;
      }
    }
    return null;
  }

  private int meaningsAt(Node reference, Binding binding) {
    if (reference.start >= bodyStart) {
      return binding.meanings;
    }
    return binding.firstDeclaration.start < bodyStart ? Binding.VALUE : 0;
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
    latest = new Entry(binding, latest);
    size++;
    if (index != null) {
      index.put(binding.name(), binding);
    } else if (size > MAX_UNINDEXED) {
      index = new HashMap<>(size * 4);
      for (Entry entry = latest; entry != null; entry = entry.previous) {
        index.put(entry.binding.name(), entry.binding);
      }
    }
  }
}
