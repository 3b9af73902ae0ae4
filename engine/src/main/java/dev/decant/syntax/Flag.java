package dev.decant.syntax;

/** The bits that {@link Node#has} tests. */
public final class Flag {
  public static final int ASYNC = 1;
  public static final int GENERATOR = 1 << 1;
  public static final int STATIC = 1 << 2;
  public static final int GETTER = 1 << 3;
  public static final int SETTER = 1 << 4;

  /** The key is in square brackets. */
  public static final int COMPUTED = 1 << 5;

  /** The property {@code {a}} and its identifier. */
  public static final int SHORTHAND = 1 << 6;

  /** A member access or call written with {@code ?.}. */
  public static final int OPTIONAL = 1 << 7;

  /** {@code ++a} rather than {@code a++}. */
  public static final int PREFIX = 1 << 8;

  /** A call or {@code new} after a {@code #__PURE__} or {@code @__PURE__} comment. */
  public static final int PURE = 1 << 9;

  /** A function under a {@code #__NO_SIDE_EFFECTS__} comment. */
  public static final int NO_SIDE_EFFECTS = 1 << 10;

  /** A statement such as {@code 'use strict'}. */
  public static final int DIRECTIVE = 1 << 11;

  /** An identifier that declares its variable. */
  public static final int DECLARES = 1 << 12;

  /** An identifier or member that is the target of an assignment, update or loop. */
  public static final int WRITTEN = 1 << 13;

  /** An identifier or member in an opening or closing JSX tag. */
  public static final int JSX_TAG = 1 << 14;

  /** A node that compiles to nothing, being part of a type or of an ambient declaration. */
  public static final int IN_TYPE = 1 << 15;

  /**
   * A value named in a type ({@code typeof a}, {@code [a]: T}), or Flow's {@code import typeof}.
   */
  public static final int TYPEOF = 1 << 16;

  /** A use in a decorated signature, which {@code emitDecoratorMetadata} turns into a value. */
  public static final int DECORATED = 1 << 17;

  /** An import, export or specifier with {@code type} or {@code typeof}; a namespace of types. */
  public static final int TYPE_ONLY = 1 << 18;

  /** A declaration, export or class member under {@code declare}, or an abstract member. */
  public static final int AMBIENT = 1 << 19;

  /** A {@code const enum}. */
  public static final int CONST = 1 << 20;

  /** An import or export statement that has a list in braces. */
  public static final int BRACES = 1 << 21;

  /** {@code import defer} or {@code import.defer()}. */
  public static final int DEFER_PHASE = 1 << 22;

  /** {@code import source} or {@code import.source()}. */
  public static final int SOURCE_PHASE = 1 << 23;

  /** A constructor's parameter that also declares a field, as in {@code private a}. */
  public static final int PARAMETER_PROPERTY = 1 << 24;

  private Flag() {}
}
