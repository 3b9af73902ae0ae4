package dev.decant.project.unused;

import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.List;
import java.util.Locale;

/**
 * What a glob is for, going by the keys and commands around it. Nearly every project has a pattern
 * such as {@code src/**} for its linter, which must not spare every barrel.
 */
enum GlobPurpose {
  /** Each file that it matches is built or loaded. */
  ENTRIES,
  /** It picks files to inspect, or to leave out. */
  FILTER,
  UNKNOWN;

  private static final List<String> ENTRY_WORDS =
      List.of(
          "entry",
          "entries",
          "input",
          "expose",
          "tsup",
          "tsdown",
          "esbuild ",
          "bun build",
          "glob(",
          "globsync(",
          "glob.sync(",
          "globby",
          "fg(",
          "fg.sync(");

  private static final List<String> FILTER_WORDS =
      List.of(
          "exclude",
          "ignore",
          "allow",
          "coverage",
          "lint",
          "prettier",
          "biome",
          "spell",
          "knip",
          "tailwind",
          "watch",
          "codegen",
          "cruiser",
          "labeler",
          "sonar",
          "renovate",
          "i18n");

  /** These hold the inputs of a task's cache, which are no entries. */
  private static final List<String> TASK_WORDS = List.of("inputs\"", "turbo.json", ".vscode");

  private static final int MAX_LINES = 400;
  private static final int MAX_LINE_LENGTH = 200;

  static GlobPurpose at(Place place) {
    String context = contextOf(place).toLowerCase(Locale.ROOT);
    String file = Paths.name(Paths.parent(place.path())) + "/" + Paths.name(place.path());
    if (holdsAny(file + context, TASK_WORDS) || isFilterSettings(Paths.name(file))) {
      return FILTER;
    }
    return holdsAny(context, ENTRY_WORDS)
        ? ENTRIES
        : holdsAny(context, FILTER_WORDS) ? FILTER : UNKNOWN;
  }

  private static boolean isFilterSettings(String name) {
    boolean isSettings =
        name.startsWith(".")
            || name.contains("config")
            || List.of(".json", ".jsonc", ".yml", ".yaml", ".toml", ".properties")
                .contains(Paths.extension(name));
    return isSettings && holdsAny(name, FILTER_WORDS);
  }

  /** What precedes the place on its line, and the less indented lines that it stands under. */
  private static String contextOf(Place place) {
    Source source = place.source();
    int at = place.span().start();
    Span line = source.lineSpan(at);
    String context = source.text().substring(Math.max(line.start(), at - MAX_LINE_LENGTH), at);
    int indent = indentOf(source, line);
    for (int i = 0; i < MAX_LINES && indent > 0 && line.start() > 0; i++) {
      int previousEnd = source.text().startsWith("\r\n", line.start() - 2) ? 2 : 1;
      line = source.lineSpan(line.start() - previousEnd);
      int own = indentOf(source, line);
      if (own < indent && line.start() + own < line.end()) {
        indent = own;
        int end = Math.min(line.end(), line.start() + MAX_LINE_LENGTH);
        context += " " + source.text().substring(line.start(), end);
      }
    }
    return context;
  }

  /** YAML lets the items of a list stand level with their key. */
  private static int indentOf(Source source, Span line) {
    int at = line.start();
    while (at < line.end() && " \t-".indexOf(source.text().charAt(at)) >= 0) {
      at++;
    }
    return at - line.start();
  }

  private static boolean holdsAny(String text, List<String> words) {
    return words.stream().anyMatch(text::contains);
  }
}
