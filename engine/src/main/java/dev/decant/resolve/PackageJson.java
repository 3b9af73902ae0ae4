package dev.decant.resolve;

import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A package.json. One that does not parse reads as empty. */
public final class PackageJson {
  private static final List<String> DEPENDENCY_FIELDS =
      List.of("dependencies", "devDependencies", "peerDependencies", "optionalDependencies");
  private static final List<String> ENTRY_FIELDS =
      List.of(
          "main",
          "module",
          "jsnext:main",
          "browser",
          "react-native",
          "source",
          "svelte",
          "bin",
          "types",
          "typings");

  private final String directory;
  private final Json.Obj json;
  private final boolean broken;
  private final @Nullable SubpathMap exports;
  private final SubpathMap imports;
  private final @Nullable SideEffectsField sideEffects;

  PackageJson(String directory, Json.@Nullable Obj parsed) {
    this.directory = directory;
    this.json = parsed == null ? Json.Obj.EMPTY : parsed;
    this.broken = parsed == null;
    Json exported = json.get("exports");
    this.exports =
        exported == null || exported instanceof Json.Null ? null : SubpathMap.ofExports(exported);
    this.imports = SubpathMap.ofImports(json.object("imports"));
    this.sideEffects = SideEffectsField.of(json);
  }

  public String directory() {
    return directory;
  }

  public @Nullable String name() {
    return json.string("name");
  }

  public @Nullable String version() {
    return json.string("version");
  }

  public Json.Obj json() {
    return json;
  }

  /** Whether this is a dependency of any kind. */
  public boolean declares(String dependency) {
    for (String field : DEPENDENCY_FIELDS) {
      if (json.object(field).get(dependency) != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where others enter the package, as absolute paths that are otherwise as written: they may lack
   * an extension, or hold the {@code *} of an {@code exports} pattern.
   */
  public List<String> entries() {
    Set<String> written = new LinkedHashSet<>();
    addEntryFields(json, written);
    addEntryFields(json.object("publishConfig"), written);
    if (exports == null && json.string("main") == null) {
      written.add("index");
    }
    List<String> entries = new ArrayList<>();
    written.forEach(entry -> entries.add(Paths.join(directory, entry)));
    return entries;
  }

  /** Whether one of the {@link #entries} names this file, or the file compiled beside it. */
  public boolean isEntry(String path) {
    String stem = Extensions.stripScript(path);
    for (String entry : entries()) {
      if (Wildcard.capture(Extensions.stripScript(entry), stem) != null
          || Paths.child(entry, "index").equals(stem)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return Paths.child(directory, "package.json");
  }

  boolean isBroken() {
    return broken;
  }

  @Nullable SubpathMap exports() {
    return exports;
  }

  SubpathMap imports() {
    return imports;
  }

  @Nullable SideEffectsField sideEffects() {
    return sideEffects;
  }

  private static void addEntryFields(Json.Obj fields, Set<String> written) {
    for (String field : ENTRY_FIELDS) {
      written.addAll(fields.strings(field));
      Json.Obj map = fields.object(field);
      map.members().keySet().forEach(key -> written.addAll(map.strings(key)));
    }
    Json exported = fields.get("exports");
    if (exported != null) {
      written.addAll(SubpathMap.ofExports(exported).allTargets());
    }
  }
}
