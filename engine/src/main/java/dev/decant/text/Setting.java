package dev.decant.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value of the user's configuration, which may be absent, read as the type that it should have.
 * Every mismatch is an {@link InputException} that names the key and its place.
 *
 * <pre>{@code
 * setting.object(keys -> new Rule(keys.get("from").string(), keys.get("exact").bool(false)));
 * }</pre>
 */
public final class Setting {
  private final String path;
  private final @Nullable Source source;
  private final String key;
  private final @Nullable Json value;

  /** The key of a member or the value of an item; for what is absent, that of its parent. */
  private final Span nameSpan;

  private Setting(
      String path, @Nullable Source source, String key, @Nullable Json value, Span nameSpan) {
    this.path = path;
    this.source = source;
    this.key = key;
    this.value = value;
    this.nameSpan = nameSpan;
  }

  /** A value that was parsed from {@code source}. */
  public static Setting parsed(Source source, Json value) {
    return new Setting(source.path(), source, "", value, value.span());
  }

  /** A value that the script or program at {@code path} worked out, so that it has no place. */
  public static Setting computed(String path, Json value) {
    return new Setting(path, null, "", value, Json.NOWHERE);
  }

  /** The folder at which relative paths in this setting start. */
  public String directory() {
    return Paths.parent(path);
  }

  /** The raw value, to tell the forms of a setting apart; null if it is absent. */
  public @Nullable Json json() {
    return value;
  }

  /** A setting that is left out, at the place of this one. */
  public Setting absent() {
    return new Setting(path, source, key, null, nameSpan);
  }

  /** This setting with each string and key in it changed, and all in their places. */
  public Setting withStrings(UnaryOperator<String> change) {
    return new Setting(path, source, key, value == null ? null : changed(value, change), nameSpan);
  }

  private static Json changed(Json json, UnaryOperator<String> change) {
    if (json instanceof Json.Arr array) {
      return new Json.Arr(
          array.items().stream().map(item -> changed(item, change)).toList(), json.span());
    }
    if (json instanceof Json.Obj object) {
      Map<String, Json.Member> members = new LinkedHashMap<>();
      for (Json.Member member : object.members().values()) {
        String name = change.apply(member.key());
        members.put(name, new Json.Member(name, member.keySpan(), changed(member.value(), change)));
      }
      return new Json.Obj(members, json.span());
    }
    return json instanceof Json.Str text
        ? new Json.Str(change.apply(text.value()), json.span())
        : json;
  }

  public boolean isPresent() {
    return value != null;
  }

  public String string() {
    if (!(value instanceof Json.Str text)) {
      throw mismatch("a string");
    }
    if (Encoding.hasStrayBytes(text.value())) {
      throw error("has a byte that is not UTF-8", "save the file as UTF-8");
    }
    return text.value();
  }

  public String string(String fallback) {
    return isPresent() ? string() : fallback;
  }

  public boolean bool(boolean fallback) {
    if (value instanceof Json.Bool flag) {
      return flag.value();
    }
    requireAbsent("true or false");
    return fallback;
  }

  /** The constant that is spelt here, as by {@link #spell}; null if the setting is absent. */
  public <E extends Enum<E>> @Nullable E choice(E[] constants) {
    if (!isPresent()) {
      return null;
    }
    List<String> names = spell(constants);
    int index = names.indexOf(string());
    if (index < 0) {
      throw error("cannot be " + Json.quote(string()), Spelling.suggest(string(), names));
    }
    return constants[index];
  }

  /** How users write a constant: {@code SIDE_EFFECT} is {@code side-effect}. */
  public static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> spell(Enum<?>[] constants) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : constants) {
      names.add(spell(constant));
    }
    return names;
  }

  /** A list of strings. One string is a list of one, and an absent setting is empty. */
  public List<String> strings() {
    return value instanceof Json.Str ? List.of(string()) : list(Setting::string);
  }

  /** Reads each item of a list. An absent setting is empty. */
  public <T> List<T> list(Function<Setting, T> reader) {
    List<T> items = new ArrayList<>();
    if (value instanceof Json.Arr array) {
      for (Json item : array.items()) {
        String itemKey = key + "[" + items.size() + "]";
        items.add(reader.apply(new Setting(path, source, itemKey, item, item.span())));
      }
    } else {
      requireAbsent("a list");
    }
    return items;
  }

  /** Reads each member of an object whose keys are the user's own. An absent setting is empty. */
  public <T> Map<String, T> map(Function<Setting, T> reader) {
    Map<String, T> members = new LinkedHashMap<>();
    for (String name : asObject().members().keySet()) {
      members.put(name, reader.apply(member(name)));
    }
    return members;
  }

  /** Reads an object, and refuses any key that {@code reader} did not ask for. */
  public <T> T object(Function<Keys, T> reader) {
    Keys keys = new Keys(this);
    T result = reader.apply(keys);
    for (String name : asObject().members().keySet()) {
      if (!keys.known.contains(name)) {
        Setting unknown = member(name);
        String cause = "unknown setting " + Json.quote(unknown.key);
        throw unknown.errorAt(unknown.nameSpan, cause, Spelling.suggest(name, keys.known));
      }
    }
    return result;
  }

  /** The members of an object with fixed keys. */
  public static final class Keys {
    private final Setting object;
    private final Set<String> known = new LinkedHashSet<>();

    private Keys(Setting object) {
      this.object = object;
    }

    public Setting get(String name) {
      known.add(name);
      return object.member(name);
    }
  }

  /**
   * An error at this value.
   *
   * @param complaint what follows the key in the message, such as "must not be empty"
   */
  public InputException error(String complaint, @Nullable String remedy) {
    String subject = key.isEmpty() ? "the configuration" : Json.quote(key);
    return errorAt(value == null ? nameSpan : value.span(), subject + " " + complaint, remedy);
  }

  /** An error that says what the value should be, such as "a string or a list". */
  public InputException mismatch(String expected) {
    String found = value == null ? ", but is missing" : ", not " + describe(value);
    return error("must be " + expected + found, null);
  }

  private InputException errorAt(Span span, String cause, @Nullable String remedy) {
    return new InputException(
        source == null
            ? Diagnostic.fileError(path, cause, remedy)
            : Diagnostic.error(new Place(source, span), cause, remedy));
  }

  private Setting member(String name) {
    Json.Member member = asObject().members().get(name);
    String memberKey = key.isEmpty() ? name : key + "." + name;
    return member == null
        ? new Setting(path, source, memberKey, null, nameSpan)
        : new Setting(path, source, memberKey, member.value(), member.keySpan());
  }

  private Json.Obj asObject() {
    if (value instanceof Json.Obj object) {
      return object;
    }
    requireAbsent("an object");
    return Json.Obj.EMPTY;
  }

  private void requireAbsent(String expected) {
    if (isPresent()) {
      throw mismatch(expected);
    }
  }

  private static String describe(Json value) {
    if (value instanceof Json.Obj) {
      return "an object";
    }
    return value instanceof Json.Arr ? "a list" : value.compact();
  }
}
