package dev.decant.syntax;

/**
 * What a {@link Node} is. Each kind lists its children by {@link Role}, in source order: {@code ?}
 * marks one that may be absent and {@code *} any number. The shapes are close to ESTree's.
 */
public enum Kind {
  /** ITEM*, the statements (of all script blocks, in a component file). */
  PROGRAM,

  // Statements. Their spans include the semicolon.

  /** EXPRESSION. One in a prologue has {@link Flag#DIRECTIVE}. */
  EXPRESSION_STATEMENT,
  /** ITEM*. Also the body of a function, a namespace or a static block. */
  BLOCK,
  /** A lone semicolon. */
  EMPTY,
  DEBUGGER,
  /** TEST CONSEQUENT ALTERNATE? */
  IF,
  /** INIT? TEST? UPDATE? BODY. INIT is VARIABLES or an expression. */
  FOR,
  /** LEFT RIGHT BODY. LEFT is VARIABLES or a target. */
  FOR_IN,
  /** As FOR_IN. {@code for await} has {@link Flag#ASYNC}. */
  FOR_OF,
  /** TEST BODY */
  WHILE,
  /** BODY TEST */
  DO_WHILE,
  /** EXPRESSION? */
  RETURN,
  /** EXPRESSION */
  THROW,
  /** The text is the label, or empty. */
  BREAK,
  /** The text is the label, or empty. */
  CONTINUE,
  /** BODY. The text is the label. */
  LABELED,
  /** OBJECT BODY */
  WITH,
  /** TEST ITEM*, each a CASE. */
  SWITCH,
  /** TEST? ITEM*, the statements. */
  CASE,
  /** BODY HANDLER? FINALIZER? */
  TRY,
  /** PARAMETER? BODY */
  CATCH,

  // Declarations. Those under `declare` have Flag.AMBIENT.

  /** ITEM*, each a DECLARATOR. The text is var, let, const, using or "await using". */
  VARIABLES,
  /** ID INIT? ID is an IDENTIFIER or a pattern. */
  DECLARATOR,
  /**
   * ID? PARAMETER* BODY? An overload or ambient signature has no body. A parameter is an
   * IDENTIFIER, a pattern, DEFAULT, REST or DECORATED_PARAMETER. Flow's components and hooks are
   * functions too.
   */
  FUNCTION_DECLARATION,
  /**
   * DECORATOR* ID? SUPERCLASS? ITEM*, each a METHOD, FIELD or STATIC_BLOCK. In {@code @a export
   * class}, both the class and the export start at the decorator.
   */
  CLASS_DECLARATION,
  /** ID ITEM*, each an ENUM_MEMBER. May have {@link Flag#CONST}. */
  ENUM,
  /** KEY INIT? */
  ENUM_MEMBER,
  /**
   * ID? BODY? ID is an IDENTIFIER, a STRING ({@code declare module 'a'}) or absent ({@code declare
   * global}). BODY is a BLOCK, or the NAMESPACE {@code B} in {@code namespace A.B}. One that holds
   * only types has {@link Flag#TYPE_ONLY}.
   */
  NAMESPACE,
  /** ID? An interface, a type alias, or another statement that only a type checker reads. */
  TYPE_DECLARATION,

  // Modules. `import type` and `export type` have Flag.TYPE_ONLY, as has a specifier with its own
  // `type`. An imported or exported name is a NAME or a STRING.

  /** ITEM* SOURCE ATTRIBUTES? Empty braces still give {@link Flag#BRACES}. */
  IMPORT,
  /** LOCAL */
  IMPORT_DEFAULT,
  /** LOCAL. Spans {@code * as a}. */
  IMPORT_NAMESPACE,
  /** IMPORTED LOCAL. Without {@code as}, both have the same span. */
  IMPORT_SPECIFIER,
  /** ID SOURCE for {@code import a = require('a')}; ID INIT for {@code import a = b.c}. */
  IMPORT_EQUALS,
  /** ITEM*, each a PROPERTY. Spans {@code with {...}}; the text is "with" or "assert". */
  ATTRIBUTES,
  /** DECLARATION, as in {@code export const a = 1}. */
  EXPORT_DECLARATION,
  /** DECLARATION: a function, class, enum or type declaration, or an expression. */
  EXPORT_DEFAULT,
  /** ITEM* SOURCE? ATTRIBUTES? Each item is an EXPORT_SPECIFIER. */
  EXPORT_NAMED,
  /**
   * LOCAL EXPORTED. LOCAL is an IDENTIFIER if the statement has no source. Without {@code as}, both
   * have the same span. The proposed {@code export a from 'a'} has the LOCAL "default", and its
   * statement lacks {@link Flag#BRACES}.
   */
  EXPORT_SPECIFIER,
  /** EXPORTED? SOURCE ATTRIBUTES? */
  EXPORT_ALL,
  /** EXPRESSION, as in {@code export = a}. */
  EXPORT_ASSIGNMENT,

  // Expressions. Parentheses make no node: see Node.outerSpan.

  /** A variable, where it is declared ({@link Flag#DECLARES}) or used. The text is its name. */
  IDENTIFIER,
  /** A word that is no variable: a property, a key, an HTML tag, or {@code #a} with its hash. */
  NAME,
  /** The text is the value, with escapes decoded. */
  STRING,
  /** The text is as written, as it is for BIGINT, REGEX and BOOLEAN. */
  NUMBER,
  BIGINT,
  REGEX,
  BOOLEAN,
  NULL,
  THIS,
  SUPER,
  /** ITEM*, the substitutions. If there are none, the text is the value. */
  TEMPLATE,
  /** CALLEE EXPRESSION, the TEMPLATE. */
  TAGGED_TEMPLATE,
  /** ITEM*: expressions, SPREAD or HOLE. */
  ARRAY,
  HOLE,
  /** ITEM*: PROPERTY, METHOD or SPREAD. */
  OBJECT,
  /**
   * KEY VALUE, in an object or an object pattern. KEY is a NAME, STRING, NUMBER or BIGINT, or any
   * expression under {@link Flag#COMPUTED}. In {@code {a}}, both the property and the IDENTIFIER
   * have {@link Flag#SHORTHAND}.
   */
  PROPERTY,
  /**
   * DECORATOR* KEY VALUE, a FUNCTION_EXPRESSION. In an object or a class; also a getter, setter or
   * constructor.
   */
  METHOD,
  /** DECORATOR* KEY VALUE? */
  FIELD,
  /** BODY */
  STATIC_BLOCK,
  /** EXPRESSION */
  DECORATOR,
  /** EXPRESSION */
  SPREAD,
  /** As FUNCTION_DECLARATION. */
  FUNCTION_EXPRESSION,
  /** PARAMETER* BODY, a BLOCK or an expression. */
  ARROW,
  /** As CLASS_DECLARATION. */
  CLASS_EXPRESSION,
  /** OBJECT KEY. KEY is a NAME, or any expression under {@link Flag#COMPUTED}. */
  MEMBER,
  /** CALLEE ITEM*, the arguments. May have {@link Flag#PURE}, as may NEW. */
  CALL,
  /** CALLEE ITEM* */
  NEW,
  /** ITEM*, the arguments of {@code import()}. */
  IMPORT_CALL,
  /** {@code import.meta} */
  IMPORT_META,
  /** {@code new.target} */
  NEW_TARGET,
  /** EXPRESSION. The text is the operator: {@code ! - + ~ typeof void delete}. */
  UNARY,
  /** EXPRESSION. The text is {@code ++} or {@code --}; see {@link Flag#PREFIX}. */
  UPDATE,
  /** LEFT RIGHT. The text is the operator. */
  BINARY,
  /** LEFT RIGHT. The text is {@code &&}, {@code ||} or {@code ??}. */
  LOGICAL,
  /** LEFT RIGHT. The text is the operator. LEFT may be a pattern. */
  ASSIGNMENT,
  /** TEST CONSEQUENT ALTERNATE */
  CONDITIONAL,
  /** ITEM* */
  SEQUENCE,
  /** EXPRESSION */
  AWAIT,
  /** EXPRESSION? {@code yield*} has {@link Flag#GENERATOR}. */
  YIELD,
  /** EXPRESSION, under {@code as}, {@code satisfies}, {@code !}, a cast or type arguments. */
  TYPED,
  /** TEST ITEM*, each a MATCH_CASE. Flow's {@code match}, as an expression or a statement. */
  MATCH,
  /** ITEM* TEST? BODY. The items are the variables that the pattern reads or declares. */
  MATCH_CASE,

  // Patterns, in declarations and on the left of assignments.

  /** ITEM*: PROPERTY or REST. */
  OBJECT_PATTERN,
  /** ITEM*: targets, DEFAULT, REST or HOLE. */
  ARRAY_PATTERN,
  /** LEFT RIGHT: a target and its default value. */
  DEFAULT,
  /** EXPRESSION, the target. */
  REST,
  /** DECORATOR* EXPRESSION, the parameter. */
  DECORATED_PARAMETER,

  // JSX. Text and empty braces make no node.

  /**
   * TAG? ATTRIBUTE* ITEM* CLOSING_TAG? A fragment has no tag. A tag is a NAME ({@code div}), an
   * IDENTIFIER, THIS or a MEMBER; variables in both tags are references with {@link Flag#JSX_TAG}.
   * An attribute is a JSX_ATTRIBUTE or SPREAD; an item is a JSX_ELEMENT, SPREAD or an expression.
   */
  JSX_ELEMENT,
  /** KEY VALUE? A STRING value keeps its entities. */
  JSX_ATTRIBUTE,

  /** SOURCE, as in the type {@code import('a')}. Found only in {@link Program#typeUses}. */
  IMPORT_TYPE
}
