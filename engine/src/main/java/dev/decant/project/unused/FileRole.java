package dev.decant.project.unused;

import dev.decant.graph.FileKinds;
import dev.decant.text.Paths;
import java.util.List;

/** How a file can refer to scripts, going by its name. */
enum FileRole {
  SCRIPT,
  /** It may hold import statements, and its prose loads nothing. */
  DOCUMENT,
  TSCONFIG,
  /** A manifest, a page, a server's template, a shell script: any path in it may be loaded. */
  OTHER,
  /** An asset, or a list that a tool keeps about files. */
  INERT;

  private static final List<String> DOCUMENTS =
      List.of("svx marko riot gjs gts coffee flow md markdown mdc rst adoc".split(" "));

  private static final List<String> INERT_EXTENSIONS =
      List.of(
          ("png jpg jpeg gif webp avif ico icns bmp tiff svg psd pdf mp3 mp4 mov wav ogg webm woff"
                  + " woff2 ttf otf eot zip gz tgz jar wasm node so dll exe bin db sqlite csv tsv"
                  + " po pot xlf txt log lock lockb map snap har patch diff tsbuildinfo graphql gql")
              .split(" "));

  private static final List<String> INERT_ENDINGS =
      List.of(
          "ignore",
          "-lock.json",
          "-lock.yaml",
          "shrinkwrap.json",
          "suppressions.json",
          "CODEOWNERS",
          ".gitattributes",
          ".editorconfig",
          ".eslintcache");

  static FileRole of(String path) {
    String name = Paths.name(path);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (FileKinds.holdsImports(path)) {
      return SCRIPT;
    }
    if ((name.startsWith("tsconfig") || name.startsWith("jsconfig")) && name.endsWith(".json")) {
      return TSCONFIG;
    }
    if (DOCUMENTS.contains(extension)) {
      return DOCUMENT;
    }
    boolean isInert =
        FileKinds.isStylesheet(path)
            || INERT_EXTENSIONS.contains(extension)
            || INERT_ENDINGS.stream().anyMatch(name::endsWith);
    return isInert ? INERT : OTHER;
  }
}
