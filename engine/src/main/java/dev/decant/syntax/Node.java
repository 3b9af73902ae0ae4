package dev.decant.syntax;

import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the syntax tree. One class serves every {@link Kind}, which keeps the code that reads
 * it monomorphic. Children are linked in source order, and each knows its {@link Role}.
 *
 * <p>Generated code has chains thousands of nodes deep ({@code a + b + c}, {@code a = b = c},
 * {@code else if}, {@code .then().then()}), and the JavaScript build cannot survive a stack
 * overflow. So use {@link #walk}, which needs no stack; code that recurses must count its depth.
 */
public final class Node {
  /** Receives the nodes of a {@link #walk}. */
  public interface Visitor {
    /** Returns whether to visit the children of {@code node}. */
    boolean enter(Node node);

    /** Follows the children of each node for which {@link #enter} returned true. */
    default void leave(Node node) {}
  }

  Kind kind;
  Role role = Role.ITEM;
  int start;
  int end;
  int outerStart;
  int outerEnd;
  int flags;
  String text = "";
  @Nullable Node parent;
  @Nullable Node first;
  @Nullable Node last;
  @Nullable Node next;
  @Nullable Binding binding;
  @Nullable Scope scope;

  /** Links an identifier to the next that refers to the same binding, or that awaits one. */
  @Nullable Node nextReference;

  Node(Kind kind, int start) {
    this.kind = kind;
    this.start = start;
    this.outerStart = start;
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public Role role() {
    return role;
  }

  /** Whether any of the given {@link Flag} bits is set. */
  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** The name, value or operator, as {@link Kind} describes; otherwise empty. */
  public String text() {
    return text;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The span without the parentheses around it, and for a variable without its type. */
  public Span span() {
    return new Span(start, end);
  }

  /** The span with all the parentheses that group this expression. */
  public Span outerSpan() {
    return new Span(outerStart, outerEnd);
  }

  public boolean isParenthesized() {
    return outerStart != start;
  }

  /** The parent of any node but the root. */
  public Node parent() {
    if (parent == null) {
      throw new IllegalStateException(kind + " has no parent");
    }
    return parent;
  }

  public @Nullable Node firstChild() {
    return first;
  }

  public @Nullable Node lastChild() {
    return last;
  }

  public @Nullable Node nextSibling() {
    return next;
  }

  /** The first child in the given role, if there is one. */
  public @Nullable Node find(Role wanted) {
    Node child = first;
    while (child != null && child.role != wanted) {
      child = child.next;
    }
    return child;
  }

  /** The first child in a role that this node is known to have. */
  public Node get(Role wanted) {
    Node child = find(wanted);
    if (child == null) {
      throw new IllegalStateException(kind + " has no " + wanted);
    }
    return child;
  }

  /** A new list of the children in the given role. */
  public List<Node> all(Role wanted) {
    List<Node> found = new ArrayList<>();
    for (Node child = first; child != null; child = child.next) {
      if (child.role == wanted) {
        found.add(child);
      }
    }
    return found;
  }

  public List<Node> items() {
    return all(Role.ITEM);
  }

  public List<Node> parameters() {
    return all(Role.PARAMETER);
  }

  public Node expression() {
    return get(Role.EXPRESSION);
  }

  public Node left() {
    return get(Role.LEFT);
  }

  public Node right() {
    return get(Role.RIGHT);
  }

  public Node object() {
    return get(Role.OBJECT);
  }

  public Node key() {
    return get(Role.KEY);
  }

  public Node callee() {
    return get(Role.CALLEE);
  }

  public Node declaration() {
    return get(Role.DECLARATION);
  }

  public Node imported() {
    return get(Role.IMPORTED);
  }

  public Node local() {
    return get(Role.LOCAL);
  }

  public Node consequent() {
    return get(Role.CONSEQUENT);
  }

  public @Nullable Node id() {
    return find(Role.ID);
  }

  public @Nullable Node init() {
    return find(Role.INIT);
  }

  public @Nullable Node test() {
    return find(Role.TEST);
  }

  public @Nullable Node alternate() {
    return find(Role.ALTERNATE);
  }

  public @Nullable Node body() {
    return find(Role.BODY);
  }

  public @Nullable Node value() {
    return find(Role.VALUE);
  }

  public @Nullable Node source() {
    return find(Role.SOURCE);
  }

  public @Nullable Node exported() {
    return find(Role.EXPORTED);
  }

  public @Nullable Node attributes() {
    return find(Role.ATTRIBUTES);
  }

  public @Nullable Node superclass() {
    return find(Role.SUPERCLASS);
  }

  public @Nullable Node tag() {
    return find(Role.TAG);
  }

  /** What an IDENTIFIER declares or refers to; null for a global and for other kinds. */
  public @Nullable Binding binding() {
    return binding;
  }

  /** Whether this is a use of the global {@code name}, which the file may {@code declare}. */
  public boolean isGlobal(String name) {
    return kind == Kind.IDENTIFIER && (binding == null || binding.isAmbient()) && text.equals(name);
  }

  /** The innermost scope at this node, which is its own if it opens one. */
  public Scope scope() {
    Node node = this;
    while (node.scope == null) {
      node = node.parent();
    }
    return node.scope;
  }

  public boolean isFunction() {
    return kind == Kind.ARROW
        || kind == Kind.FUNCTION_EXPRESSION
        || kind == Kind.FUNCTION_DECLARATION;
  }

  public boolean isClass() {
    return kind == Kind.CLASS_DECLARATION || kind == Kind.CLASS_EXPRESSION;
  }

  /** This expression without the TYPED nodes around it. */
  public Node withoutTypes() {
    Node node = this;
    while (node.kind == Kind.TYPED) {
      node = node.expression();
    }
    return node;
  }

  /** The value of a string, or of a template without substitutions; otherwise null. */
  public @Nullable String stringValue() {
    return kind == Kind.STRING || (kind == Kind.TEMPLATE && first == null) ? text : null;
  }

  /** The fixed name of this node's KEY ({@code a.b}, {@code a['b']}, {@code {b: 1}}), or null. */
  public @Nullable String keyName() {
    Node key = find(Role.KEY);
    if (key == null) {
      return null;
    }
    return key.kind == Kind.NAME ? key.text : key.stringValue();
  }

  /** Visits this node and those below it in source order, without recursion. */
  public void walk(Visitor visitor) {
    Node node = this;
    while (true) {
      if (visitor.enter(node)) {
        if (node.first != null) {
          node = node.first;
          continue;
        }
        visitor.leave(node);
      }
      while (node != this && node.next == null) {
        node = node.parent();
        visitor.leave(node);
      }
      if (node == this || node.next == null) {
        return;
      }
      node = node.next;
    }
  }

  /** Appends a child and returns this node. */
  Node add(Role childRole, Node child) {
    child.role = childRole;
    child.parent = this;
    if (last == null) {
      first = child;
    } else {
      last.next = child;
    }
    last = child;
    return this;
  }

  Node with(int moreFlags) {
    flags |= moreFlags;
    return this;
  }

  Node startAt(int offset) {
    start = offset;
    outerStart = offset;
    return this;
  }

  Node endAt(int offset) {
    end = offset;
    outerEnd = offset;
    return this;
  }

  @Override
  public String toString() {
    return kind + (text.isEmpty() ? "" : " " + text) + " at " + start;
  }
}
