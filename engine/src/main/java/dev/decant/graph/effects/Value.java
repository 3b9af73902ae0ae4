package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import dev.decant.graph.effects.Ref.External;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an expression may give: perhaps a primitive, and any of some references.
 *
 * @param text the value of a STRING or BOOLEAN, or for ANY how it is known to start
 */
record Value(Primitive primitive, String text, List<Ref> refs) {
  enum Primitive {
    NONE,
    UNDEFINED,
    NULL,
    BOOLEAN,
    STRING,
    ANY
  }

  static final Value NONE = primitive(Primitive.NONE, "");
  static final Value UNDEFINED = primitive(Primitive.UNDEFINED, "");
  static final Value NULL = primitive(Primitive.NULL, "");
  static final Value ANY_PRIMITIVE = primitive(Primitive.ANY, "");
  private static final Value TRUE = primitive(Primitive.BOOLEAN, "true");
  private static final Value FALSE = primitive(Primitive.BOOLEAN, "false");

  private static Value primitive(Primitive primitive, String text) {
    return new Value(primitive, text, List.of());
  }

  static Value of(Ref ref) {
    return new Value(Primitive.NONE, "", List.of(ref));
  }

  static Value of(String string) {
    return primitive(Primitive.STRING, string);
  }

  static Value of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  boolean isNone() {
    return primitive == Primitive.NONE && refs.isEmpty();
  }

  boolean mayBePrimitive() {
    return primitive != Primitive.NONE;
  }

  boolean isNullish() {
    return refs.isEmpty() && (primitive == Primitive.UNDEFINED || primitive == Primitive.NULL);
  }

  /** The property that this names, or null if that is not known. */
  @Nullable String asKey() {
    if (refs.isEmpty()) {
      return primitive == Primitive.STRING ? text : null;
    }
    return refs.size() == 1
            && refs.get(0) instanceof External key
            && key.isGlobal()
            && key.path().startsWith("Symbol.")
        ? key.path()
        : null;
  }

  /** This value with no claim about which primitive it is, or that it is none. */
  Value widened() {
    return (primitive == Primitive.ANY && text.isEmpty())
        ? this
        : new Value(Primitive.ANY, "", refs);
  }

  Value primitivePart() {
    return new Value(primitive, text, List.of());
  }

  boolean hasAccessor() {
    for (int i = 0; i < refs.size(); i++) {
      if (refs.get(i) instanceof Accessor) {
        return true;
      }
    }
    return false;
  }

  /** The references that the other value does not have. */
  Value without(Value other) {
    List<Ref> kept = new ArrayList<>(refs);
    kept.removeIf(other.refs::contains);
    return new Value(Primitive.NONE, "", kept);
  }

  /** The join. This value's references come first, in their order. */
  Value or(Value other) {
    if (other.isNone()
        || (other.refs == refs && other.primitive == primitive && other.text.equals(text))) {
      return this;
    }
    if (isNone()) {
      return other;
    }
    if (!startsWith(other.refs)) {
      return new Union().add(this).add(other).value();
    }
    // A value is often joined with what it was made from, and long lists are costly to copy.
    Value joined = new Union().add(primitivePart()).add(other.primitivePart()).value();
    return (joined.primitive == primitive && joined.text.equals(text))
        ? this
        : new Value(joined.primitive, joined.text, refs);
  }

  private boolean startsWith(List<Ref> others) {
    if (others.size() > refs.size()) {
      return false;
    }
    for (int i = 0; others != refs && i < others.size(); i++) {
      if (!others.get(i).equals(refs.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Joins many values in linear time. */
  static final class Union {
    private static final int MAX_SCANNED = 8;

    private final List<Ref> refs = new ArrayList<>(2);
    private @Nullable Set<Ref> index;
    private int scans;
    private Primitive primitive = Primitive.NONE;
    private String text = "";

    Union add(Value value) {
      if (primitive == Primitive.NONE) {
        primitive = value.primitive;
        text = value.text;
      } else if (value.mayBePrimitive()
          && (primitive != value.primitive || !text.equals(value.text))) {
        primitive = Primitive.ANY;
        text = "";
      }
      if (refs.isEmpty()) {
        refs.addAll(value.refs);
        return this;
      }
      for (int i = 0; i < value.refs.size(); i++) {
        add(value.refs.get(i));
      }
      return this;
    }

    Union add(Ref ref) {
      if (index == null && refs.size() > MAX_SCANNED && ++scans > MAX_SCANNED) {
        index = new HashSet<>(refs);
      }
      if (index == null ? !refs.contains(ref) : index.add(ref)) {
        refs.add(ref);
      }
      return this;
    }

    /** Ends the union. */
    Value value() {
      return new Value(primitive, text, refs);
    }
  }
}
