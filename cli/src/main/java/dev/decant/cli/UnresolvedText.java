package dev.decant.cli;

import dev.decant.UnresolvedImport;
import dev.decant.text.Ink;
import dev.decant.text.Json;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The summary's lines on imports that do not resolve: how many, the commonest, and what to do. */
final class UnresolvedText {
  private static final int MAX_GROUPS = 3;

  private UnresolvedText() {}

  static boolean lacksDependencies(List<UnresolvedImport> imports) {
    return imports.stream().anyMatch(one -> one.cause().equals("not-installed"));
  }

  static void print(Printer printer, List<UnresolvedImport> imports, boolean verbose) {
    if (imports.isEmpty()) {
      return;
    }
    List<List<UnresolvedImport>> groups = groups(imports);
    boolean cut = !verbose && groups.size() > MAX_GROUPS;
    printer
        .add(Ink.YELLOW, "Could not resolve " + Words.count(imports.size(), "import"))
        .line(cut ? "; --verbose lists them all. The commonest:" : ":");
    for (List<UnresolvedImport> group : cut ? groups.subList(0, MAX_GROUPS) : groups) {
      UnresolvedImport first = group.get(0);
      String where = printer.where(first.location());
      printer
          .add(Ink.BOLD, "  " + label(group))
          .line(
              group.size() == 1
                  ? " at " + where
                  : ", " + Words.number(group.size()) + " times, as at " + where);
      for (UnresolvedImport other :
          verbose ? group.subList(1, group.size()) : List.<UnresolvedImport>of()) {
        printer.line(
            "    " + Json.quote(other.specifier()) + " at " + printer.where(other.location()));
      }
    }
    printer.add(Ink.GREEN, "  help:").line(" " + remedy(groups.get(0)));
  }

  /** The largest first, but after all others those that the user can do nothing about. */
  private static List<List<UnresolvedImport>> groups(List<UnresolvedImport> imports) {
    Map<String, List<UnresolvedImport>> byPrefix = new LinkedHashMap<>();
    for (UnresolvedImport one : imports) {
      byPrefix
          .computeIfAbsent(one.cause() + prefix(one.specifier()), key -> new ArrayList<>())
          .add(one);
    }
    List<List<UnresolvedImport>> groups = new ArrayList<>(byPrefix.values());
    groups.sort((a, b) -> b.size() - a.size());
    groups.sort(Comparator.comparing(group -> group.get(0).cause().equals("virtual")));
    return groups;
  }

  private static String prefix(String specifier) {
    for (int i = 0; i < specifier.length(); i++) {
      if (specifier.charAt(i) == '/' || specifier.charAt(i) == ':') {
        return specifier.substring(0, i + 1);
      }
    }
    return specifier + "/";
  }

  private static String label(List<UnresolvedImport> group) {
    String specifier = group.get(0).specifier();
    boolean alike = group.stream().allMatch(other -> other.specifier().equals(specifier));
    return Json.quote(alike ? specifier : prefix(specifier) + "…");
  }

  private static String remedy(List<UnresolvedImport> group) {
    String label = label(group);
    return switch (group.get(0).cause()) {
      case "not-installed" -> "install the project's dependencies, and run this again";
      case "not-in-package" ->
          "the package has no file for "
              + label
              + ": build it if it is yours, or else correct the path";
      case "no-file" ->
          "if a build step makes " + label + ", run it first; otherwise correct the path";
      case "virtual" -> "a bundler or runtime provides " + label + ", so nothing needs mending";
      default ->
          "if "
              + label
              + " is a package, install it; if it is an alias, add it to \"paths\" in tsconfig.json, or to \"resolve.alias\" in decant.config.json";
    };
  }
}
