package dev.decant.plugin;

import dev.decant.host.Host;
import dev.decant.host.Regex;
import dev.decant.resolve.Resolver;
import java.util.ArrayList;
import java.util.List;

/**
 * What a text shows without being parsed. Most files import no barrel, and a glance lets them pass
 * for a fraction of what a parse costs. It errs only by seeing too much.
 */
final class ImportScanner {
  /** A specifier, or text in a comment or a string that looks like one. */
  record Mention(String specifier, Resolver.Mode mode) {}

  /** White space and comments. No text matches in two ways, so a failure costs no backtracking. */
  private static final String GAP = "(?:\\s|/\\*(?:[^*]|\\*(?!/)){0,2000}\\*/|//[^\\n]*\\n){0,200}";

  private final Regex specifier;
  private final Regex certainReexport;
  private final Regex exportedNames;
  private final Regex word;

  ImportScanner(Host host) {
    specifier =
        host.regex(
            "\\b(from|import|require)"
                + GAP
                + "(?:\\("
                + GAP
                + ")?(?:'([^'\\n]*)|\"([^\"\\n]*)|`([^`\\n]*))",
            "");
    // A comment in a list of exports may hide its end.
    certainReexport =
        host.regex(
            "\\brequire\\b|\\bexport"
                + GAP
                + "(?:type"
                + GAP
                + ")?(?:\\*|\\{[^}/]*(?:/|\\}"
                + GAP
                + "from\\b))",
            "");
    exportedNames =
        host.regex(
            "\\bexport" + GAP + "(?:(?:type" + GAP + ")?\\{([^}]*)|default" + GAP + "([^\\s;]+))",
            "");
    word = host.regex("[\\w$\\u0080-\\uffff]+", "");
  }

  List<Mention> mentions(String text) {
    List<Mention> mentions = new ArrayList<>();
    for (Regex.Match match : all(specifier, text)) {
      List<String> groups = match.groups();
      boolean required = groups.get(1).equals("require");
      mentions.add(
          new Mention(
              groups.get(2).concat(groups.get(3)).concat(groups.get(4)),
              required ? Resolver.Mode.REQUIRE : Resolver.Mode.IMPORT));
    }
    return mentions;
  }

  /** False only if no export of this text can be another module's. */
  boolean mayPassNamesOn(String text) {
    if (certainReexport.test(text)) {
      return true;
    }
    List<Regex.Match> exports = all(exportedNames, text);
    String imports = exports.isEmpty() ? "" : upToLastImport(text);
    for (Regex.Match export : imports.isEmpty() ? List.<Regex.Match>of() : exports) {
      for (Regex.Match name : all(word, export.groups().get(1) + export.groups().get(2))) {
        if (hasWord(imports, name.groups().get(0))) {
          return true;
        }
      }
    }
    return false;
  }

  private String upToLastImport(String text) {
    int end = 0;
    for (Regex.Match match : all(specifier, text)) {
      end = match.groups().get(1).equals("from") ? match.start() : end;
    }
    return text.substring(0, end);
  }

  /** Whether the name stands as a word that is no part of a path. */
  private static boolean hasWord(String text, String name) {
    for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      if (endsName(text, at - 1) && endsName(text, at + name.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsName(String text, int index) {
    char c = index < 0 || index >= text.length() ? ' ' : text.charAt(index);
    return c <= ' ' || c > '~' || "{},/".indexOf(c) >= 0;
  }

  private static List<Regex.Match> all(Regex regex, String text) {
    List<Regex.Match> matches = new ArrayList<>();
    for (Regex.Match match = regex.find(text, 0);
        match != null;
        match = regex.find(text, match.end())) {
      matches.add(match);
    }
    return matches;
  }
}
