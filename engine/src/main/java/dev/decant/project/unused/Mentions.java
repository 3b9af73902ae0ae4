package dev.decant.project.unused;

import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;

/** Finds what may be a specifier or a path in text that no parser of ours reads. */
final class Mentions {
  /** What comes before the string in JSDoc types, augmentations, references and script tags. */
  private static final List<String> LEADS =
      List.of("import(", "@import ", "declare module ", "<reference ", " src=", "Worker(");

  private static final String QUOTES = "\"'`";
  private static final String SEPARATORS = QUOTES + " \t\r\n=,;<>?\\";

  private Mentions() {}

  /** Whether the file can import scripts, although it is none. */
  static boolean isDocument(String path) {
    return switch (Paths.extension(path)) {
      case ".mdx", ".svx", ".marko", ".riot", ".gjs", ".gts", ".coffee", ".flow", ".md" -> true;
      default -> false;
    };
  }

  /** Whether the file tells a tool or a browser which scripts to load. */
  static boolean isSetup(String path) {
    String name = Paths.name(path);
    return switch (Paths.extension(path)) {
      case ".html", ".htm", ".ejs", ".toml" -> true;
      case ".json", ".jsonc" ->
          switch (Paths.withoutExtension(name)) {
            case "package",
                "project",
                "angular",
                "ng-package",
                "deno",
                "jsr",
                "manifest",
                "typedoc",
                "wrangler" ->
                true;
            default -> name.contains(".config.");
          };
      default ->
          name.contains(".config.")
              || name.startsWith("webpack.")
              || name.startsWith("serverless.")
              || name.startsWith("build.");
    };
  }

  /** The specifiers that a script's comments and types hold. */
  static List<String> inScript(String text) {
    return after(LEADS, text);
  }

  static List<String> inDocument(String text) {
    return after(List.of("from ", "import ", "import(", "require", " src="), text);
  }

  /** Every word that has a slash or a dot, as a path to a file does. */
  static List<String> inSetup(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || SEPARATORS.indexOf(text.charAt(at)) >= 0) {
        String word = text.substring(start, at);
        if (word.indexOf('/') >= 0 || word.indexOf('.') > 0) {
          words.add(word);
        }
        start = at + 1;
      }
    }
    return words;
  }

  /** The first string on the same line after each lead. */
  private static List<String> after(List<String> leads, String text) {
    List<String> strings = new ArrayList<>();
    for (String lead : leads) {
      for (int at = text.indexOf(lead); at >= 0; at = text.indexOf(lead, at + 1)) {
        int open = quoteOrLineEnd(text, at);
        at = quoteOrLineEnd(text, open + 1);
        if (at < text.length()
            && text.charAt(open) != '\n'
            && text.charAt(open) == text.charAt(at)) {
          strings.add(text.substring(open + 1, at));
        } else {
          at = open;
        }
      }
    }
    return strings;
  }

  private static int quoteOrLineEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && QUOTES.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
