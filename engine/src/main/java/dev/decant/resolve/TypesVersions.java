package dev.decant.resolve;

import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.List;

/** Declarations that a package keeps apart for certain versions of TypeScript. */
final class TypesVersions {
  /** Ranges single out old compilers, so any recent version gives the same answers. */
  private static final int[] COMPILER = {5, 9};

  private TypesVersions() {}

  /** Where {@code typesVersions} sends a path within the package; empty if nowhere. */
  static List<String> redirect(PackageJson manifest, String relativePath) {
    for (Json.Member range : manifest.json().object("typesVersions").members().values()) {
      if (includesCompiler(range.key()) && range.value() instanceof Json.Obj paths) {
        return new PathMap(paths, target -> Paths.join(manifest.directory(), target))
            .apply(relativePath);
      }
    }
    return List.of();
  }

  /** Whether tsc follows this condition: {@code types}, or {@code types@>=5} and the like. */
  static boolean isActive(String condition) {
    return condition.equals("types")
        || (condition.startsWith("types@") && includesCompiler(condition.substring(6)));
  }

  private static boolean includesCompiler(String range) {
    for (String alternative : TextParts.of(range, "|")) {
      String attached = alternative.replace("= ", "=").replace("< ", "<").replace("> ", ">");
      boolean holds = true;
      for (String comparator : TextParts.of(attached, " ")) {
        holds &= holds(comparator);
      }
      if (holds) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(String comparator) {
    int start = 0;
    while (start < comparator.length() && "<>=~^".indexOf(comparator.charAt(start)) >= 0) {
      start++;
    }
    List<String> parts = TextParts.of(comparator.substring(start), ".");
    int order = compareCompilerTo(parts, COMPILER.length);
    return switch (comparator.substring(0, start)) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "^" -> order >= 0 && compareCompilerTo(parts, 1) == 0;
      default -> order == 0;
    };
  }

  /** Parts that are left out or are no numbers match anything. */
  private static int compareCompilerTo(List<String> parts, int count) {
    for (int i = 0; i < Math.min(count, parts.size()) && isNumber(parts.get(i)); i++) {
      int difference = COMPILER[i] - Integer.parseInt(parts.get(i));
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  private static boolean isNumber(String part) {
    return part.length() < 6 && TextParts.of(part, "0123456789").isEmpty();
  }
}
