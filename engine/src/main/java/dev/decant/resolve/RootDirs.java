package dev.decant.resolve;

import dev.decant.resolve.Specifiers.Question;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** TypeScript's {@code rootDirs}: folders that a build merges, so that relative paths span them. */
record RootDirs(List<String> folders) {
  /** The same path in each of the other folders. */
  List<String> counterparts(String path) {
    String own = folderOf(path);
    List<String> paths = new ArrayList<>();
    for (String folder : folders) {
      if (own != null && !folder.equals(own)) {
        paths.add(Paths.join(folder, Paths.relative(own, path)));
      }
    }
    return paths;
  }

  /**
   * Where a relative path from the importer must point to reach the target: into the importer's own
   * folder if the way there rests on the merging. Null if it cannot be told whether it does.
   */
  @Nullable String apparentTarget(Question question) {
    String from = question.origin().traits().folder().path();
    String target = question.target();
    String own = folderOf(from);
    String other = folderOf(target);
    if (other == null || other.equals(own)) {
      return target;
    }
    if (spans(from, question.written(), question.barrel())
        || spans(Paths.parent(question.lastBarrel()), question.targetAsWritten(), target)) {
      return own == null ? null : Paths.join(own, Paths.relative(other, target));
    }
    return Objects.equals(folderOf(question.barrel()), folderOf(question.lastBarrel()))
        ? target
        : null;
  }

  private boolean spans(String directory, String specifier, String file) {
    return SpecifierSyntax.isRelative(specifier)
        && !Objects.equals(folderOf(Paths.join(directory, specifier)), folderOf(file));
  }

  /** The longest that holds a path, as in tsc. */
  private @Nullable String folderOf(String path) {
    String longest = null;
    for (String folder : folders) {
      if (Paths.isInside(folder, path) && (longest == null || folder.length() > longest.length())) {
        longest = folder;
      }
    }
    return longest;
  }
}
