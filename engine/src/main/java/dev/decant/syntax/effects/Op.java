package dev.decant.syntax.effects;

/** What a piece of {@link Code} does. Each lists its parts; {@code *} means any number. */
public enum Op {
  UNDEFINED,
  NULL,
  /** The text is {@code true} or {@code false}. */
  BOOLEAN,
  /** The text is the value. */
  STRING,
  /** Any other primitive. The text is the value of a number that is an index into a tuple. */
  PRIMITIVE,
  /** A regular expression. The text is its flags. */
  REGEXP,
  /** A value that comes from anywhere, as what is caught does. */
  UNSEEN,

  /** The text is the name, and the number an index into {@link LoadSummary#variables}. */
  VARIABLE,
  /** The imported name, a STRING. The text is the local name, and the number the request. */
  IMPORT,
  /** The number is the request. */
  REQUIRE,
  /** The text is the name. */
  GLOBAL,
  THIS,
  SUPER,
  ARGUMENTS,

  /** Object, key. */
  MEMBER,
  /** Callee, argument*. The number has the flags of a call in {@link Code}. */
  CALL,
  /** As CALL. */
  NEW,
  /** Target, value. A target is a VARIABLE, GLOBAL, IMPORT, MEMBER, DEFAULT, ARRAY or OBJECT. */
  ASSIGN,
  /** Target, the value that it gets instead of {@code undefined}. */
  DEFAULT,

  /** Element*, in no particular order unless the number has {@link Code#TUPLE}. */
  ARRAY,
  /** Member*, each a PROPERTY, GETTER, SETTER or SPREAD. */
  OBJECT,
  /** Key, value. In a class the number has {@link Code#STATIC}. */
  PROPERTY,
  /** As PROPERTY. */
  GETTER,
  /** As PROPERTY. */
  SETTER,
  /** What is spread, or in a target, what gets the rest. */
  SPREAD,
  /** The number is an index into {@link LoadSummary#functions}. */
  FUNCTION,
  /**
   * The variable that names it, superclass, constructor (each UNDEFINED if absent), the code that
   * sets the fields of an instance, the code that runs once with the class as {@code this}, and
   * then each PROPERTY, GETTER, SETTER and DECORATOR.
   */
  CLASS,
  /** The decorator. The number has {@link Code#OF_FIELD} or {@link Code#OF_METHOD}. */
  DECORATOR,
  /** What a JSX element holds*. */
  ELEMENT,

  /** Operand*, from which a primitive is computed. */
  COMPUTE,
  /** Operand. */
  NOT,
  /** Operand. */
  TYPEOF,
  /** Left, right. The text is {@code ==} or {@code ===}. */
  EQUALS,
  /** Left, right. The text is the operator. */
  LOGICAL,
  /** Value, constructor. */
  INSTANCE_OF,
  /** An object, of which this is some key. The text, if any, is the only key that is looked for. */
  KEY_OF,
  /** An iterable, of which this is some element. */
  ELEMENT_OF,

  /** Part*. The value is the last one's. */
  SEQUENCE,
  /** Test, consequent, alternate. */
  IF,
  /** Part*, which may be skipped or left at any point. */
  MAYBE,
  /** Part*, which may run any number of times. */
  LOOP,
  /** Code whose exceptions are caught. */
  TRY,
  /** Value. */
  RETURN,
  /** Value. */
  YIELD,
  /** Value. */
  THROW,
  /** Value. */
  AWAIT,

  /** Top-level code that can be blamed. The number is an index into {@link LoadSummary#sites}. */
  SITE,
  /** What it mentions*. It may do anything, and the text says why. */
  UNKNOWN
}
