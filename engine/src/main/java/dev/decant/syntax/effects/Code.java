package dev.decant.syntax.effects;

import java.util.List;

/** An expression or statement of the small language that {@link Op} describes. */
public record Code(Op op, String text, int number, List<Code> parts) {
  /** The call is marked {@code #__PURE__}. */
  public static final int PURE = 1;

  /** The call is written {@code f?.()}. */
  public static final int OPTIONAL = 2;

  /** The member belongs to the class, not to its prototype. */
  public static final int STATIC = 4;

  /** The call is half of a test for whether Web Storage works, if its receiver is a global. */
  public static final int STORAGE_PROBE = 8;

  /** The array has each element in its place. */
  public static final int TUPLE = 16;

  /** The decorator is a field's, so a function that it returns sets the field. */
  public static final int OF_FIELD = 32;

  /** The decorator is a method's or an accessor's, so what it returns takes that one's place. */
  public static final int OF_METHOD = 64;

  /** The text of a COMPUTE whose result is known to start with it. */
  public static final String DATA_URL = "data:";

  static final Code UNDEFINED = of(Op.UNDEFINED);
  static final Code PRIMITIVE = of(Op.PRIMITIVE);
  static final Code THIS = of(Op.THIS);

  static Code of(Op op) {
    return of(op, List.of());
  }

  static Code of(Op op, Code part) {
    return of(op, List.of(part));
  }

  static Code of(Op op, Code first, Code second) {
    return of(op, List.of(first, second));
  }

  static Code of(Op op, List<Code> parts) {
    return new Code(op, "", 0, parts);
  }

  static Code leaf(Op op, String text, int number) {
    return new Code(op, text, number, List.of());
  }

  static Code string(String value) {
    return leaf(Op.STRING, value, 0);
  }

  static Code member(Code object, String key) {
    return of(Op.MEMBER, object, string(key));
  }

  static Code sequence(List<Code> parts) {
    return switch (parts.size()) {
      case 0 -> UNDEFINED;
      case 1 -> parts.get(0);
      default -> of(Op.SEQUENCE, parts);
    };
  }

  public Code part(int index) {
    return parts.get(index);
  }

  public boolean is(Op other) {
    return op == other;
  }

  public boolean has(int flag) {
    return (number & flag) != 0;
  }

  /** Whether it does nothing, and its value is a primitive. */
  boolean isLiteral() {
    return op.compareTo(Op.PRIMITIVE) <= 0;
  }
}
