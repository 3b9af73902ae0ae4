package dev.decant.syntax;

/** The language of a file or of a script block. */
public enum Dialect {
  /** JavaScript, in which JSX and Flow are allowed. */
  JAVASCRIPT,
  TYPESCRIPT,
  /** TypeScript with JSX. */
  TSX,
  /** A TypeScript declaration file. */
  DECLARATIONS;

  public boolean isTypeScript() {
    return this != JAVASCRIPT;
  }

  /** The dialect that a file's name implies. A component file's blocks name their own. */
  public static Dialect of(String path) {
    if (path.endsWith(".tsx")) {
      return TSX;
    }
    if (!path.endsWith(".ts") && !path.endsWith(".mts") && !path.endsWith(".cts")) {
      return JAVASCRIPT;
    }
    // Beside a.d.ts, TypeScript reads a.d.css.ts as the declarations of a.css.
    return path.indexOf(".d.", path.lastIndexOf('/') + 1) >= 0 ? DECLARATIONS : TYPESCRIPT;
  }
}
