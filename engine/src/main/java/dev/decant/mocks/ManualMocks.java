package dev.decant.mocks;

import dev.decant.graph.FileKinds;
import dev.decant.text.Paths;

/** The files of {@code __mocks__} folders. */
public final class ManualMocks {
  private static final String FOLDER = "/__mocks__/";

  private ManualMocks() {}

  public static boolean isOne(String path) {
    return path.contains(FOLDER);
  }

  /** The file that {@code a/__mocks__/b.js} stands for: {@code a/b.js}, whatever its extension. */
  public static String original(String path) {
    return path.replace(FOLDER, "/");
  }

  /** The package that {@code a/__mocks__/b.js} stands for: {@code b}. */
  static String packageName(String path) {
    return withoutIndex(path.substring(path.lastIndexOf(FOLDER) + FOLDER.length()));
  }

  /** A path or a specifier without its extension and {@code /index}. */
  static String withoutIndex(String path) {
    String name = FileKinds.isScript(path) ? Paths.withoutExtension(path) : path;
    return name.endsWith("/index") ? name.substring(0, name.length() - "/index".length()) : name;
  }
}
