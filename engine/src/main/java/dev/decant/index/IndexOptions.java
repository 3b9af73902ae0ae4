package dev.decant.index;

import dev.decant.text.Glob;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one folder's index is made.
 *
 * @param ignore file names, base names, extensions and globs
 * @param fileName null leaves the extension to the folder's files
 * @param folderEntry the file through which a subfolder is exported; null means its index
 * @param plugin the choices that only the options of named-exports make
 */
public record IndexOptions(
    List<String> ignore,
    @Nullable String fileName,
    boolean includeFolders,
    @Nullable String folderEntry,
    @Nullable Plugin plugin) {
  /** The layout of the file; {@code comment} is empty if there is none. */
  public record Plugin(
      String comment, boolean semicolons, boolean singleQuotes, boolean finalNewline) {}

  public static final IndexOptions DEFAULT = new IndexOptions(List.of(), null, true, null, null);

  public IndexOptions ignoring(List<String> more) {
    List<String> all = new ArrayList<>(ignore);
    all.addAll(more);
    return new IndexOptions(all, fileName, includeFolders, folderEntry, plugin);
  }

  boolean ignores(String name) {
    for (String pattern : ignore) {
      if (pattern.equals(name)
          || name.startsWith(pattern + ".")
          || (pattern.startsWith(".") && name.endsWith(pattern))
          || Glob.compile(pattern).matches(name)) {
        return true;
      }
    }
    return false;
  }
}
