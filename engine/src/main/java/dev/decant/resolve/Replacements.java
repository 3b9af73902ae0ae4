package dev.decant.resolve;

import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The maps in which a package swaps files and modules for browsers or React Native. */
final class Replacements {
  static final List<String> FIELDS = List.of("react-native", "browser");

  private Replacements() {}

  /** What the first of these fields puts in place of a module: a string, false or null. */
  static @Nullable Json ofModule(PackageJson manifest, List<String> fields, String specifier) {
    for (String field : fields) {
      Json replacement = manifest.json().object(field).get(specifier);
      if (replacement != null && FIELDS.contains(field)) {
        return replacement;
      }
    }
    return null;
  }

  /** The same for a file, whose key may lack the leading dot, the extension or the index. */
  static @Nullable Json ofFile(PackageJson manifest, List<String> fields, String path) {
    if (!hasAny(manifest)) {
      return null;
    }
    String file = Paths.relative(manifest.directory(), path);
    String stem = Extensions.stripScript(file);
    String folder = Paths.name(stem).equals("index") ? Paths.parent(stem) : stem;
    String undottedStem = stem.contains("/") ? stem : file;
    for (String key : List.of("./" + file, file, "./" + stem, undottedStem, "./" + folder)) {
      Json replacement = ofModule(manifest, fields, key);
      if (replacement != null) {
        return replacement;
      }
    }
    return null;
  }

  private static boolean hasAny(PackageJson manifest) {
    for (String field : FIELDS) {
      if (manifest.json().get(field) instanceof Json.Obj) {
        return true;
      }
    }
    return false;
  }
}
