package dev.decant.syntax.constants;

import dev.decant.text.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A primitive value.
 *
 * @param json null for JavaScript's undefined
 * @param defined whether it rests on a name that the build defines, and not on literals alone
 */
public record Constant(@Nullable Json json, boolean defined) {
  static Constant literal(@Nullable Json json) {
    return new Constant(json, false);
  }

  public @Nullable String string() {
    return json instanceof Json.Str text ? text.value() : null;
  }

  public boolean isNullish() {
    return json == null || json instanceof Json.Null;
  }

  /** ECMAScript's ToBoolean. */
  public boolean isTruthy() {
    return !isNullish() && !List.of("false", "0", "\"\"").contains(code());
  }

  /** Whether this left operand of {@code &&}, {@code ||} or {@code ??} is also the result. */
  public boolean shortCircuits(String operator) {
    return operator.equals("??") ? !isNullish() : isTruthy() == operator.equals("||");
  }

  /** The value as JavaScript. It is equal for strictly equal values. */
  public String code() {
    return json == null ? "undefined" : json.compact();
  }

  String type() {
    if (isNullish()) {
      return json == null ? "undefined" : "object";
    }
    return json instanceof Json.Str ? "string" : json instanceof Json.Num ? "number" : "boolean";
  }
}
