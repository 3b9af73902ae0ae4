package dev.decant.resolve;

import dev.decant.text.Glob;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A manifest's {@code sideEffects}, read as webpack reads it. */
record SideEffectsField(List<Glob> listed, DeclaredEffects otherwise) {
  private static final List<String> STYLESHEETS =
      List.of("css", "scss", "sass", "less", "styl", "stylus", "pcss");

  static @Nullable SideEffectsField of(Json.Obj manifest) {
    Json field = manifest.get("sideEffects");
    if (field instanceof Json.Bool flag) {
      return new SideEffectsField(
          List.of(), flag.value() ? DeclaredEffects.DECLARED : DeclaredEffects.NONE_IN_PACKAGE);
    }
    if (!(field instanceof Json.Arr || field instanceof Json.Str)) {
      return null;
    }
    List<Glob> listed = new ArrayList<>();
    boolean onlyStylesheets = true;
    for (String pattern : manifest.strings("sideEffects")) {
      String anchored = pattern.contains("/") ? pattern : "**/" + pattern;
      listed.add(Glob.compile(anchored.startsWith("./") ? anchored.substring(2) : anchored));
      onlyStylesheets &= matchesOnlyStylesheets(pattern);
    }
    return new SideEffectsField(
        listed, onlyStylesheets ? DeclaredEffects.NONE_IN_PACKAGE : DeclaredEffects.NONE_IN_FILE);
  }

  DeclaredEffects judge(String relativePath) {
    for (Glob glob : listed) {
      if (glob.matches(relativePath)) {
        return DeclaredEffects.DECLARED;
      }
    }
    return otherwise;
  }

  private static boolean matchesOnlyStylesheets(String pattern) {
    int dot = pattern.lastIndexOf('.');
    return dot >= 0 && STYLESHEETS.containsAll(TextParts.of(pattern.substring(dot + 1), "{,}"));
  }
}
