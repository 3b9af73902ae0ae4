package dev.decant.syntax;

/**
 * The kinds of token, as ints. A token of one character is that character, so the grammar reads
 * {@code expect('(')}. The lexer yields {@code <} and {@code >} singly, since types close with
 * them; only where an operator may stand are they joined to what follows.
 */
final class Token {
  static final int END = 0;
  static final int STRING = 128;
  static final int NUMBER = 129;
  static final int BIGINT = 130;
  static final int PRIVATE_NAME = 131;
  static final int ARROW = 132;
  static final int ELLIPSIS = 133;
  static final int QUESTION_DOT = 134;

  /** {@code ++} or {@code --} */
  static final int UPDATE = 135;

  /** {@code +=} and its like */
  static final int COMPOUND_ASSIGNMENT = 136;

  static final int NULLISH = 137;
  static final int OR = 138;
  static final int AND = 139;

  /** {@code == != === !==} */
  static final int EQUALITY = 140;

  /** {@code <= >=} */
  static final int COMPARISON = 141;

  static final int SHIFT = 142;
  static final int POWER = 143;

  /** Every token from here on is a word. Those below {@link #RESERVED} may name a variable. */
  static final int IDENTIFIER = 200;

  static final int ABSTRACT = 201;
  static final int ACCESSOR = 202;
  static final int AS = 203;
  static final int ASSERT = 204;
  static final int ASSERTS = 205;
  static final int ASYNC = 206;
  static final int AWAIT = 207;
  static final int COMPONENT = 208;
  static final int DECLARE = 209;
  static final int DEFER = 210;
  static final int FROM = 211;
  static final int GET = 212;
  static final int GLOBAL = 213;
  static final int HOOK = 214;
  static final int IMPLEMENTS = 215;
  static final int IMPLIES = 216;
  static final int INFER = 217;
  static final int INTERFACE = 218;
  static final int IS = 219;
  static final int KEYOF = 220;
  static final int LET = 221;
  static final int MIXINS = 222;
  static final int MODULE = 223;
  static final int NAMESPACE = 224;
  static final int OF = 225;
  static final int OPAQUE = 226;
  static final int OUT = 227;
  static final int OVERRIDE = 228;
  static final int PRIVATE = 229;
  static final int PROTECTED = 230;
  static final int PROTO = 231;
  static final int PUBLIC = 232;
  static final int READONLY = 233;
  static final int RENDERS = 234;
  static final int SATISFIES = 235;
  static final int SET = 236;
  static final int SOURCE = 237;
  static final int STATIC = 238;
  static final int TYPE = 239;
  static final int UNIQUE = 240;
  static final int USING = 241;
  static final int YIELD = 242;

  static final int RESERVED = 300;
  static final int BREAK = 301;
  static final int CASE = 302;
  static final int CATCH = 303;
  static final int CLASS = 304;
  static final int CONST = 305;
  static final int CONTINUE = 306;
  static final int DEBUGGER = 307;
  static final int DEFAULT = 308;
  static final int DELETE = 309;
  static final int DO = 310;
  static final int ELSE = 311;
  static final int ENUM = 312;
  static final int EXPORT = 313;
  static final int EXTENDS = 314;
  static final int FALSE = 315;
  static final int FINALLY = 316;
  static final int FOR = 317;
  static final int FUNCTION = 318;
  static final int IF = 319;
  static final int IMPORT = 320;
  static final int IN = 321;
  static final int INSTANCEOF = 322;
  static final int NEW = 323;
  static final int NULL = 324;
  static final int RETURN = 325;
  static final int SUPER = 326;
  static final int SWITCH = 327;
  static final int THIS = 328;
  static final int THROW = 329;
  static final int TRUE = 330;
  static final int TRY = 331;
  static final int TYPEOF = 332;
  static final int VAR = 333;
  static final int VOID = 334;
  static final int WHILE = 335;
  static final int WITH = 336;

  private Token() {}

  static int ofWord(String word) {
    return switch (word) {
      case "abstract" -> ABSTRACT;
      case "accessor" -> ACCESSOR;
      case "as" -> AS;
      case "assert" -> ASSERT;
      case "asserts" -> ASSERTS;
      case "async" -> ASYNC;
      case "await" -> AWAIT;
      case "break" -> BREAK;
      case "case" -> CASE;
      case "catch" -> CATCH;
      case "class" -> CLASS;
      case "component" -> COMPONENT;
      case "const" -> CONST;
      case "continue" -> CONTINUE;
      case "debugger" -> DEBUGGER;
      case "declare" -> DECLARE;
      case "default" -> DEFAULT;
      case "defer" -> DEFER;
      case "delete" -> DELETE;
      case "do" -> DO;
      case "else" -> ELSE;
      case "enum" -> ENUM;
      case "export" -> EXPORT;
      case "extends" -> EXTENDS;
      case "false" -> FALSE;
      case "finally" -> FINALLY;
      case "for" -> FOR;
      case "from" -> FROM;
      case "function" -> FUNCTION;
      case "get" -> GET;
      case "global" -> GLOBAL;
      case "hook" -> HOOK;
      case "if" -> IF;
      case "implements" -> IMPLEMENTS;
      case "implies" -> IMPLIES;
      case "import" -> IMPORT;
      case "in" -> IN;
      case "infer" -> INFER;
      case "instanceof" -> INSTANCEOF;
      case "interface" -> INTERFACE;
      case "is" -> IS;
      case "keyof" -> KEYOF;
      case "let" -> LET;
      case "mixins" -> MIXINS;
      case "module" -> MODULE;
      case "namespace" -> NAMESPACE;
      case "new" -> NEW;
      case "null" -> NULL;
      case "of" -> OF;
      case "opaque" -> OPAQUE;
      case "out" -> OUT;
      case "override" -> OVERRIDE;
      case "private" -> PRIVATE;
      case "protected" -> PROTECTED;
      case "proto" -> PROTO;
      case "public" -> PUBLIC;
      case "readonly" -> READONLY;
      case "renders" -> RENDERS;
      case "return" -> RETURN;
      case "satisfies" -> SATISFIES;
      case "set" -> SET;
      case "source" -> SOURCE;
      case "static" -> STATIC;
      case "super" -> SUPER;
      case "switch" -> SWITCH;
      case "this" -> THIS;
      case "throw" -> THROW;
      case "true" -> TRUE;
      case "try" -> TRY;
      case "type" -> TYPE;
      case "typeof" -> TYPEOF;
      case "unique" -> UNIQUE;
      case "using" -> USING;
      case "var" -> VAR;
      case "void" -> VOID;
      case "while" -> WHILE;
      case "with" -> WITH;
      case "yield" -> YIELD;
      default -> IDENTIFIER;
    };
  }
}
