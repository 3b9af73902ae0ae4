package dev.decant.graph;

/** What a file is, going by its name. */
public final class FileKinds {
  private FileKinds() {}

  static Module.Kind of(String path) {
    if (holdsImports(path)) {
      return Module.Kind.SCRIPT;
    }
    return isStylesheet(path) ? Module.Kind.STYLESHEET : Module.Kind.ASSET;
  }

  public static boolean isScript(String path) {
    return switch (extension(path)) {
      case "js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "vue", "svelte", "astro" -> true;
      default -> false;
    };
  }

  /** A document with imports. Unlike a script, it never stands in for its namesake or an index. */
  public static boolean isMdx(String path) {
    return path.endsWith(".mdx");
  }

  /** Whether its imports are read, and may be rewritten. */
  public static boolean holdsImports(String path) {
    return isScript(path) || isMdx(path);
  }

  public static boolean isStylesheet(String path) {
    return switch (extension(path)) {
      case "css", "scss", "sass", "less", "styl", "stylus", "pcss", "postcss", "sss" -> true;
      default -> false;
    };
  }

  public static boolean isTypeScript(String path) {
    return switch (extension(path)) {
      case "ts", "tsx", "mts", "cts" -> true;
      default -> false;
    };
  }

  /** Whether scripts are only a part of the file. */
  public static boolean isComponent(String path) {
    return switch (extension(path)) {
      case "vue", "svelte", "astro", "mdx" -> true;
      default -> false;
    };
  }

  public static boolean isDeclaration(String path) {
    return path.endsWith(".d.ts") || path.endsWith(".d.mts") || path.endsWith(".d.cts");
  }

  private static String extension(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
