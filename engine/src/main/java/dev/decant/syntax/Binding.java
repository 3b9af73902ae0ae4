package dev.decant.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name declared in a scope. Declarations that merge (overloads, a repeated {@code var}, a class
 * and its namespace, a value and a type of one name) share a binding.
 */
public final class Binding {
  /** How a name is declared. */
  public enum Form {
    VAR,
    LET,
    /** Also {@code using}. */
    CONST,
    FUNCTION,
    CLASS,
    PARAMETER,
    CATCH_PARAMETER,
    /** By an import statement or {@code import a =}. */
    IMPORT,
    ENUM,
    /** Seen by the initializers of its enum. Its declaration is the member's key. */
    ENUM_MEMBER,
    NAMESPACE,
    /** An interface or a type alias. */
    TYPE
  }

  static final int VALUE = 1;
  static final int TYPE = 2;

  /** May stand left of the dot in a type. */
  static final int NAMESPACE = 4;

  static final int ANY = VALUE | TYPE | NAMESPACE;

  private final String name;
  private final Scope scope;
  final int hash;
  final Node firstDeclaration;

  // Most bindings are never asked for their lists, so those are made on demand.
  private @Nullable List<Node> declarations;
  private @Nullable List<Node> references;
  private @Nullable Node firstReference;
  private @Nullable Node lastReference;

  private Form form;
  private boolean ambient = true;
  boolean reassigned;
  int meanings;

  /** What all blocks of an enum or namespace export. */
  @Nullable Scope members;

  Binding(Node identifier, Form form, Scope scope) {
    this.name = identifier.text;
    this.hash = name.hashCode();
    this.firstDeclaration = identifier;
    this.form = form;
    this.scope = scope;
  }

  public String name() {
    return name;
  }

  /** The form of the first declaration that gives a value, or else of the first. */
  public Form form() {
    return form;
  }

  public Scope scope() {
    return scope;
  }

  /** The declaring identifiers, in source order. Their parents are the declarations. */
  public List<Node> declarations() {
    if (declarations == null) {
      declarations = new ArrayList<>(1);
      declarations.add(firstDeclaration);
    }
    return declarations;
  }

  /** The identifiers that use it, in source order, including those with {@link Flag#IN_TYPE}. */
  public List<Node> references() {
    if (references == null) {
      references = new ArrayList<>();
      for (Node node = firstReference; node != null; node = node.nextReference) {
        references.add(node);
      }
    }
    return references;
  }

  /** Whether it is written after its declaration, or is a variable that is declared again. */
  public boolean isReassigned() {
    return reassigned;
  }

  /** Whether it may be a value. Every import may. */
  public boolean isValue() {
    return (meanings & VALUE) != 0;
  }

  /** Whether it may be a type. Every import may. */
  public boolean isType() {
    return (meanings & TYPE) != 0;
  }

  /** Whether it is a value only by {@code declare}, so that at run time the name is a global. */
  public boolean isAmbient() {
    return ambient && isValue();
  }

  void declare(Node identifier, Form newForm, int newMeanings) {
    if ((newMeanings & VALUE) != 0) {
      ambient &= identifier.has(Flag.IN_TYPE) && newForm != Form.IMPORT;
      if (isValue()) {
        reassigned |= newForm == Form.VAR || form == Form.VAR || replacesFunction(newForm);
      } else {
        form = newForm;
      }
    }
    meanings |= newMeanings;
    if (identifier != firstDeclaration) {
      declarations().add(identifier);
    }
    identifier.binding = this;
  }

  /** Overloads come before the one declaration with a body. */
  private boolean replacesFunction(Form newForm) {
    Node previous = declarations().get(declarations().size() - 1).parent();
    return newForm == Form.FUNCTION && previous.isFunction() && previous.body() != null;
  }

  void refer(Node identifier) {
    if (lastReference == null) {
      firstReference = identifier;
    } else {
      lastReference.nextReference = identifier;
    }
    lastReference = identifier;
    reassigned |= identifier.has(Flag.WRITTEN);
    identifier.binding = this;
  }
}
