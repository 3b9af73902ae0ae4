package dev.decant.resolve;

import dev.decant.text.Paths;
import java.util.List;

/** What file names say about files. */
final class Extensions {
  static final List<String> TYPESCRIPT_FIRST =
      List.of(".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".json", ".vue");
  static final List<String> JAVASCRIPT_FIRST =
      List.of(
          ".js", ".jsx", ".ts", ".tsx", ".json", ".node", ".mjs", ".cjs", ".mts", ".cts", ".vue");
  static final List<String> TYPED = List.of(".ts", ".tsx", ".d.ts");

  private Extensions() {}

  /** Like {@link Paths#extension}, but {@code .d.ts} and its kin count as one. */
  static String of(String path) {
    String last = Paths.extension(path);
    boolean declares =
        isTypeScript(last) && path.startsWith(".d", path.length() - last.length() - 2);
    return declares ? ".d" + last : last;
  }

  static String strip(String path) {
    return path.substring(0, path.length() - of(path).length());
  }

  /** The path without its extension if that is a script's, else the whole path. */
  static String stripScript(String path) {
    return isScript(Paths.extension(path)) ? strip(path) : path;
  }

  static boolean isScript(String extension) {
    return isJavaScript(extension) || isTypeScript(extension) || isDeclaration(extension);
  }

  static boolean isJavaScript(String extension) {
    return switch (extension) {
      case ".js", ".jsx", ".mjs", ".cjs" -> true;
      default -> false;
    };
  }

  static boolean isTypeScript(String extension) {
    return switch (extension) {
      case ".ts", ".tsx", ".mts", ".cts" -> true;
      default -> false;
    };
  }

  static boolean isDeclaration(String extension) {
    return extension.startsWith(".d.");
  }

  /** The TypeScript files for which this JavaScript extension may be written. */
  static List<String> sourcesOf(String extension) {
    return switch (extension) {
      case ".js" -> List.of(".ts", ".tsx");
      case ".jsx" -> List.of(".tsx", ".ts");
      case ".mjs" -> List.of(".mts");
      case ".cjs" -> List.of(".cts");
      default -> List.of();
    };
  }

  static String declarationOf(String extension) {
    return switch (extension) {
      case ".js", ".jsx", ".ts", ".tsx" -> ".d.ts";
      case ".mjs", ".mts" -> ".d.mts";
      case ".cjs", ".cts" -> ".d.cts";
      default -> ".d" + extension + ".ts";
    };
  }

  /** The extension of the JavaScript that a file is compiled to, or that it declares. */
  static String compiled(String extension) {
    return switch (extension) {
      case ".ts", ".tsx", ".d.ts" -> ".js";
      case ".mts", ".d.mts" -> ".mjs";
      case ".cts", ".d.cts" -> ".cjs";
      default -> extension;
    };
  }
}
