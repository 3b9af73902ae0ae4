package dev.decant.syntax;

/** What a node is to its parent. {@link Kind} says which roles each parent has. */
public enum Role {
  /** One of a list: a statement, argument, element, member or specifier. */
  ITEM,
  EXPRESSION,
  ID,
  INIT,
  TEST,
  UPDATE,
  CONSEQUENT,
  ALTERNATE,
  LEFT,
  RIGHT,
  BODY,
  HANDLER,
  FINALIZER,
  PARAMETER,
  DECORATOR,
  SUPERCLASS,
  OBJECT,
  KEY,
  VALUE,
  CALLEE,
  DECLARATION,
  IMPORTED,
  LOCAL,
  EXPORTED,
  SOURCE,
  ATTRIBUTES,
  TAG,
  ATTRIBUTE,
  CLOSING_TAG,
  /** One of {@link Program#typeUses}. It knows its parent, but is not among its children. */
  TYPE
}
