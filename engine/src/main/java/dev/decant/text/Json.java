package dev.decant.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable JSON value that knows where it was written. */
public sealed interface Json {
  /** The span of values that were built rather than parsed. */
  Span NOWHERE = Span.at(0);

  Json NULL = new Null(NOWHERE);

  Span span();

  /** Members keep their order. Of two with the same key, the last gives the value. */
  record Obj(Map<String, Member> members, Span span) implements Json {
    public static final Obj EMPTY = new Obj(Map.of(), NOWHERE);

    @Override
    public @Nullable Json get(String key) {
      Member member = members.get(key);
      return member == null ? null : member.value();
    }

    /** A copy in which {@code key} has this value. */
    public Obj with(String key, Json value) {
      Map<String, Member> copy = new LinkedHashMap<>(members);
      copy.put(key, new Member(key, NOWHERE, value));
      return new Obj(Collections.unmodifiableMap(copy), span);
    }
  }

  record Member(String key, Span keySpan, Json value) {}

  record Arr(List<Json> items, Span span) implements Json {}

  record Str(String value, Span span) implements Json {}

  record Num(double value, Span span) implements Json {}

  record Bool(boolean value, Span span) implements Json {}

  /** Only {@link Json} makes one, so no thread can start to initialise this class before it. */
  final class Null implements Json {
    private final Span span;

    private Null(Span span) {
      this.span = span;
    }

    @Override
    public Span span() {
      return span;
    }
  }

  /**
   * Reads JSON that may have comments, trailing commas and a byte-order mark.
   *
   * @throws InputException with the place of the first fault
   */
  static Json parse(Source source) {
    return new JsonParser(source).document();
  }

  static Json nullAt(Span span) {
    return new Null(span);
  }

  static Str of(String value) {
    return new Str(value, NOWHERE);
  }

  static Num of(double value) {
    return new Num(value, NOWHERE);
  }

  static Bool of(boolean value) {
    return new Bool(value, NOWHERE);
  }

  static Arr of(List<? extends Json> items) {
    return new Arr(List.copyOf(items), NOWHERE);
  }

  /** An object whose members come in the map's order. */
  static Obj of(Map<String, ? extends Json> values) {
    Map<String, Member> members = new LinkedHashMap<>();
    values.forEach((key, value) -> members.put(key, new Member(key, NOWHERE, value)));
    return new Obj(Collections.unmodifiableMap(members), NOWHERE);
  }

  /** A string literal that is valid in JSON and in JavaScript. */
  static String quote(String text) {
    return JsonWriter.quote(text);
  }

  /** This value on one line, without spaces. */
  default String compact() {
    return JsonWriter.write(this, "");
  }

  /** This value indented by two spaces, without a final line break. */
  default String pretty() {
    return JsonWriter.write(this, "  ");
  }

  /** The value of a member; null if there is none or this is no object. */
  default @Nullable Json get(String key) {
    return null;
  }

  /** The value of a member, if it is a string. */
  default @Nullable String string(String key) {
    return get(key) instanceof Str text ? text.value() : null;
  }

  /** The value of a member if it is an object, else an empty one. */
  default Obj object(String key) {
    return get(key) instanceof Obj object ? object : Obj.EMPTY;
  }

  default boolean isTrue(String key) {
    return get(key) instanceof Bool flag && flag.value();
  }

  /** The strings of a member that is a string or an array; anything else is left out. */
  default List<String> strings(String key) {
    Json value = get(key);
    if (!(value instanceof Arr array)) {
      return value instanceof Str text ? List.of(text.value()) : List.of();
    }
    List<String> strings = new ArrayList<>();
    for (Json item : array.items()) {
      if (item instanceof Str text) {
        strings.add(text.value());
      }
    }
    return strings;
  }
}
