package dev.decant.project;

import dev.decant.host.FileSystem;
import dev.decant.text.Glob;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The .gitignore files that apply in a folder, as a chain from the nearest one outwards. */
final class IgnoreRules {
  static final String FILE_NAME = ".gitignore";
  static final IgnoreRules NONE = new IgnoreRules("", List.of(), null);

  /**
   * One line.
   *
   * @param anchored whether it matches the path from the file's folder, rather than a name
   * @param head what every match starts with, which spares most runs of the glob
   */
  private record Rule(
      boolean negated, boolean foldersOnly, boolean anchored, String head, Glob glob) {
    boolean matches(String text) {
      return text.startsWith(head) && glob.matches(text);
    }
  }

  private final String directory;
  private final List<Rule> rules;
  private final @Nullable IgnoreRules outer;

  private IgnoreRules(String directory, List<Rule> rules, @Nullable IgnoreRules outer) {
    this.directory = directory;
    this.rules = rules;
    this.outer = outer;
  }

  /**
   * The rules that the folders from {@code top} down hand to {@code folder}. Those that would hide
   * it altogether are dropped, since the user asked for it.
   */
  static IgnoreRules above(FileSystem files, String top, String folder) {
    if (folder.equals(top) || !Paths.isInside(top, folder)) {
      return NONE;
    }
    String parent = Paths.parent(folder);
    IgnoreRules rules = above(files, top, parent).withFileIn(files, parent);
    boolean hidesAll =
        rules.ignores(Paths.child(folder, "\0"), false)
            && rules.ignores(Paths.child(folder, "\0"), true);
    return hidesAll || rules.ignores(folder, true) ? NONE : rules;
  }

  /** These rules and those of the folder's own .gitignore, if it has one that can be read. */
  IgnoreRules withFileIn(FileSystem files, String folder) {
    String text;
    try {
      text = TextFile.read(files, Paths.child(folder, FILE_NAME)).source().text();
    } catch (InputException e) {
      return this;
    }
    List<Rule> parsed = new ArrayList<>();
    for (int start = text.startsWith("\uFEFF") ? 1 : 0; start < text.length(); ) {
      int lineFeed = text.indexOf('\n', start);
      int end = lineFeed < 0 ? text.length() : lineFeed;
      String line = trimEnd(text.substring(start, end));
      if (!line.isEmpty() && !line.startsWith("#")) {
        parsed.add(parse(line));
      }
      start = end + 1;
    }
    return new IgnoreRules(folder, parsed, this);
  }

  /** The last line that matches, in the nearest file that has one, decides. */
  boolean ignores(String path, boolean isFolder) {
    String name = Paths.name(path);
    for (IgnoreRules file = this; file.outer != null; file = file.outer) {
      String relative = Paths.relative(file.directory, path);
      for (int i = file.rules.size() - 1; i >= 0; i--) {
        Rule rule = file.rules.get(i);
        if ((isFolder || !rule.foldersOnly()) && rule.matches(rule.anchored() ? relative : name)) {
          return !rule.negated();
        }
      }
    }
    return false;
  }

  private static String trimEnd(String line) {
    int end = line.endsWith("\r") ? line.length() - 1 : line.length();
    while (line.startsWith(" ", end - 1) && !line.startsWith("\\", end - 2)) {
      end--;
    }
    return line.substring(0, end);
  }

  private static Rule parse(String line) {
    boolean negated = line.startsWith("!");
    boolean foldersOnly = line.endsWith("/");
    String pattern = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
    boolean anchored = pattern.contains("/");
    // Braces mean nothing to git.
    String glob =
        pattern.substring(pattern.startsWith("/") ? 1 : 0).replace("\\{", "{").replace("{", "\\{");
    int plain = 0;
    while (plain < glob.length() && "*?[\\".indexOf(glob.charAt(plain)) < 0) {
      plain++;
    }
    return new Rule(negated, foldersOnly, anchored, glob.substring(0, plain), Glob.compile(glob));
  }
}
