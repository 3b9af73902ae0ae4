package dev.decant.graph.effects.library;

import dev.decant.graph.effects.library.Signature.ArgumentUse;
import dev.decant.graph.effects.library.Signature.Result;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The exact members of a library's object. Of any other member nothing is known. */
public final class LibraryType {
  /** A primitive that the program may replace, such as {@code location.href}. */
  public static final LibraryType PRIMITIVE = new LibraryType(Map.of());

  /** A primitive that stays as it is, such as {@code Math.PI}. */
  public static final LibraryType CONSTANT = new LibraryType(Map.of());

  /** The member that stands for calling the object itself. */
  private static final String CALL = "()";

  private final Map<String, LibraryType> members;
  private @Nullable Signature signature;

  private LibraryType(Map<String, LibraryType> members) {
    this.members = members;
  }

  public @Nullable LibraryType member(String name) {
    return members.get(name);
  }

  /** What calling or constructing it does, if that is known. */
  public @Nullable Signature signature() {
    return signature;
  }

  public boolean isPrimitive() {
    return this == PRIMITIVE || this == CONSTANT;
  }

  /** The {@code types} of a library's file, by name. */
  static Map<String, LibraryType> readAll(Json.Obj definitions) {
    Map<String, LibraryType> types = new HashMap<>();
    for (String name : definitions.members().keySet()) {
      types.put(name, new LibraryType(new HashMap<>()));
    }
    for (Json.Member definition : definitions.members().values()) {
      for (Json group : ((Json.Arr) definition.value()).items()) {
        named(definition.key(), types).add(group, types);
      }
    }
    return types;
  }

  private void add(Json group, Map<String, LibraryType> types) {
    String holds = group.string("holds");
    LibraryType member = holds != null ? named(holds, types) : new LibraryType(Map.of());
    if (holds == null) {
      member.signature = signature(group, types);
    }
    for (String name : group.strings("names")) {
      if (name.equals(CALL)) {
        signature = member.signature;
      } else {
        members.put(name, member);
      }
    }
  }

  static LibraryType named(String name, Map<String, LibraryType> types) {
    return switch (name) {
      case "primitive" -> PRIMITIVE;
      case "constant" -> CONSTANT;
      default -> Objects.requireNonNull(types.get(name), name);
    };
  }

  private static Signature signature(Json group, Map<String, LibraryType> types) {
    List<ArgumentUse> arguments = new ArrayList<>(1);
    for (String use : group.strings("arguments")) {
      arguments.add(
          use.equals("callsAll")
              ? ArgumentUse.CALLS_ALL
              : ArgumentUse.valueOf(use.toUpperCase(Locale.ROOT)));
    }
    String passes = group.string("passes");
    String returns = Objects.requireNonNullElse(group.string("returns"), "object");
    LibraryType returnType = types.get(returns);
    Result typed = group.isTrue("shared") ? Result.SHARED_TYPED : Result.TYPED;
    return new Signature(
        arguments.isEmpty() ? List.of(ArgumentUse.KEEPS) : arguments,
        passes == null ? null : named(passes, types),
        returnType != null ? typed : Result.valueOf(returns.toUpperCase(Locale.ROOT)),
        returnType,
        group.isTrue("writesReceiver"),
        group.isTrue("effect"),
        group.isTrue("readsState"));
  }
}
