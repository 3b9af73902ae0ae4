package dev.decant.graph.effects;

/** Decides the tests whose outcome is plain, such as a check for a missing argument. */
final class Conditions {
  enum Outcome {
    TRUE,
    FALSE,
    EITHER;

    static Outcome of(boolean truth) {
      return truth ? TRUE : FALSE;
    }

    Outcome not() {
      return this == EITHER ? EITHER : of(this == FALSE);
    }

    Value value() {
      return this == EITHER ? Value.ANY_PRIMITIVE : Value.of(this == TRUE);
    }
  }

  private Conditions() {}

  static Outcome isTruthy(Value value) {
    if (!isConstant(value)) {
      return isObject(value) ? Outcome.TRUE : Outcome.EITHER;
    }
    return Outcome.of(
        value.primitive() == Value.Primitive.BOOLEAN
            ? value.text().equals("true")
            : !value.text().isEmpty());
  }

  static Outcome isNullish(Value value) {
    return isConstant(value) || isObject(value) ? Outcome.of(value.isNullish()) : Outcome.EITHER;
  }

  static Outcome areEqual(Value left, Value right, boolean strict) {
    if (!strict && (left.isNullish() || right.isNullish())) {
      return isNullish(left.isNullish() ? right : left);
    }
    if (isConstant(left) && isConstant(right)) {
      boolean sameType = left.primitive() == right.primitive();
      return sameType || strict
          ? Outcome.of(sameType && left.text().equals(right.text()))
          : Outcome.EITHER;
    }
    boolean differ = (isConstant(left) && isObject(right)) || (isObject(left) && isConstant(right));
    return strict && differ ? Outcome.FALSE : Outcome.EITHER;
  }

  static Value typeOf(Value value) {
    if (isObject(value)) {
      Value type = Value.NONE;
      for (Ref ref : value.refs()) {
        boolean data = ref instanceof HeapObject object && object.kind != HeapObject.Kind.FUNCTION;
        type = type.or(Value.of(data ? "object" : "function"));
      }
      return type;
    }
    return switch (value.refs().isEmpty() ? value.primitive() : Value.Primitive.ANY) {
      case UNDEFINED -> Value.of("undefined");
      case NULL -> Value.of("object");
      case BOOLEAN -> Value.of("boolean");
      case STRING -> Value.of("string");
      case NONE, ANY -> Value.ANY_PRIMITIVE;
    };
  }

  private static boolean isConstant(Value value) {
    return value.refs().isEmpty()
        && value.mayBePrimitive()
        && value.primitive() != Value.Primitive.ANY;
  }

  private static boolean isObject(Value value) {
    for (Ref ref : value.refs()) {
      if (!(ref instanceof HeapObject object && !object.isOpaque())) {
        return false;
      }
    }
    return !value.mayBePrimitive() && !value.refs().isEmpty();
  }
}
