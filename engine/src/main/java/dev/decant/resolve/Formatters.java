package dev.decant.resolve;

import dev.decant.syntax.edit.LineBreaking;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a project's formatter breaks lines, so that a rewritten file still passes its check.
 * The settings are picked from the text, which serves JSON, YAML, TOML and scripts alike; a wrong
 * reading costs no more than a line break. Threads may share it.
 */
public final class Formatters {
  /** A formatter, by how the names of its configuration files start. */
  private record Tool(List<String> files, String widthKey, int defaultWidth, String commaKey) {}

  private static final Tool PRETTIER =
      new Tool(List.of(".prettierrc", "prettier.config."), "printWidth", 80, "trailingComma");
  private static final List<Tool> TOOLS =
      List.of(
          PRETTIER,
          new Tool(List.of("biome.json"), "lineWidth", 80, "trailingCommas"),
          new Tool(List.of(".oxfmtrc", "oxfmt.config."), "printWidth", 100, "trailingComma"));

  /** Signs that some settings come from another file. */
  private static final List<String> INHERITANCE =
      List.of("require(", "import ", "from ", "extends");

  private static final int MAX_WIDTH_DIGITS = 4;

  private final Resolver resolver;
  private final FileCache cache;
  private final Memo<Folder, Optional<LineBreaking>> settings = new Memo<>();

  public Formatters(Resolver resolver) {
    this.resolver = resolver;
    this.cache = resolver.cache();
  }

  /** Null if no formatter is configured for the file, or its width cannot be told. */
  public @Nullable LineBreaking lineBreakingOf(String file) {
    return nearest(cache.folderOf(file)).orElse(null);
  }

  private Optional<LineBreaking> nearest(Folder folder) {
    return settings.get(folder, this::find);
  }

  private Optional<LineBreaking> find(Folder folder) {
    PackageJson manifest = folder.manifest();
    Json inManifest = manifest == null ? null : manifest.json().get("prettier");
    if (inManifest != null) {
      String path = folder.realPathOf("package.json");
      return inManifest instanceof Json.Str shared
          ? readShared(shared.value(), folder)
          : cache.text(path).flatMap(text -> read(PRETTIER, text.slice(inManifest.span()), folder));
    }
    for (Tool tool : TOOLS) {
      for (String name : folder.sortedNames()) {
        if (startsWithAny(name, tool.files()) && folder.hasFile(name)) {
          return read(tool, textOf(folder.realPathOf(name)), folder);
        }
      }
    }
    Folder parent = folder.parent();
    return parent == null ? Optional.empty() : nearest(parent);
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private Optional<LineBreaking> readShared(String specifier, Folder folder) {
    String manifest = Paths.child(folder.path(), "package.json");
    return resolver.resolve(specifier, manifest, Resolver.Mode.REQUIRE)
            instanceof Resolution.File file
        ? read(PRETTIER, textOf(file.path()), folder)
        : Optional.empty();
  }

  private Optional<LineBreaking> read(Tool tool, String text, Folder folder) {
    Set<String> widths = valuesOf(tool.widthKey(), text);
    if (widths.isEmpty()) {
      if (text.trim().startsWith("\"") || INHERITANCE.stream().anyMatch(text::contains)) {
        return Optional.empty();
      }
      if (folder.hasFile(".editorconfig")) {
        widths = valuesOf("max_line_length", textOf(folder.realPathOf(".editorconfig")));
        widths.remove("off");
      }
    }
    String width =
        widths.isEmpty() ? Integer.toString(tool.defaultWidth()) : widths.iterator().next();
    if (widths.size() > 1 || !isNumber(width)) {
      return Optional.empty();
    }
    boolean trailingComma = !valuesOf(tool.commaKey(), text).contains("none");
    return Optional.of(new LineBreaking(Integer.parseInt(width), trailingComma));
  }

  /** The word after each mention of a key. Overrides for some files may give it several. */
  private static Set<String> valuesOf(String key, String text) {
    List<String> words = TextParts.of(text, " \t\r\n\"':=,{}");
    Set<String> values = new HashSet<>();
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).equals(key)) {
        values.add(words.get(i + 1));
      }
    }
    return values;
  }

  private static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return word.length() <= MAX_WIDTH_DIGITS;
  }

  private String textOf(String path) {
    return cache.text(path).map(Source::text).orElse("");
  }
}
