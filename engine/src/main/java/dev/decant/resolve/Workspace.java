package dev.decant.resolve;

import dev.decant.text.Glob;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The packages of a monorepo by name, for when no package manager has linked them. */
final class Workspace {
  static final String PNPM_FILE = "pnpm-workspace.yaml";

  private final Folder root;
  private final List<Glob> included = new ArrayList<>();
  private final List<Glob> excluded = new ArrayList<>();
  private final Map<String, Folder> members = new HashMap<>();

  Workspace(FileCache cache, Folder root) {
    this.root = root;
    for (String pattern : patterns(cache)) {
      boolean negated = pattern.startsWith("!");
      String normal = Paths.normalize(negated ? pattern.substring(1) : pattern);
      (negated ? excluded : included).add(Glob.compile(normal));
    }
    if (!included.isEmpty()) {
      addMembersBelow(root);
    }
  }

  Collection<Folder> members() {
    return members.values();
  }

  /** The package of this name in a workspace whose root is {@code from} or above it. */
  static @Nullable Folder findMember(FileCache cache, Folder from, String name) {
    for (Folder folder = from; folder != null; folder = folder.parent()) {
      if (folder.hasFile("package.json") || folder.hasFile(PNPM_FILE)) {
        Folder member = cache.workspace(folder).members.get(name);
        if (member != null) {
          return member;
        }
      }
    }
    return null;
  }

  private List<String> patterns(FileCache cache) {
    List<String> patterns = new ArrayList<>();
    PackageJson manifest = root.manifest();
    if (manifest != null) {
      patterns.addAll(manifest.json().strings("workspaces"));
      patterns.addAll(manifest.json().object("workspaces").strings("packages"));
    }
    if (root.hasFile(PNPM_FILE)) {
      cache
          .text(root.realPathOf(PNPM_FILE))
          .ifPresent(source -> patterns.addAll(pnpmPatterns(source.text())));
    }
    return patterns;
  }

  /** Reads the one list that matters, {@code packages}, in YAML's block or flow style. */
  private static List<String> pnpmPatterns(String yaml) {
    List<String> items = new ArrayList<>();
    boolean inList = false;
    for (String line : TextParts.of(yaml, "\r\n")) {
      int comment = (" " + line).indexOf(" #");
      String text = (comment < 0 ? line : line.substring(0, comment)).trim();
      if (line.startsWith("packages:")) {
        inList = true;
        text = text.substring("packages:".length());
      } else if (Character.isLetter(line.charAt(0))) {
        inList = false;
      }
      if (inList) {
        items.addAll(text.startsWith("-") ? List.of(text.substring(1)) : TextParts.of(text, "[,]"));
      }
    }
    items.replaceAll(item -> item.trim().replace("'", "").replace("\"", ""));
    items.removeIf(String::isEmpty);
    return items;
  }

  private void addMembersBelow(Folder parent) {
    for (String name : parent.sortedNames()) {
      if (name.equals("node_modules") || name.startsWith(".") || !parent.hasFolder(name)) {
        continue;
      }
      Folder folder = parent.child(name);
      String relative = Paths.relative(root.path(), folder.path());
      PackageJson manifest = isListed(relative) ? folder.manifest() : null;
      String packageName = manifest == null ? null : manifest.name();
      if (packageName != null) {
        members.putIfAbsent(packageName, folder);
      }
      if (!parent.hasLink(name)
          && included.stream().anyMatch(glob -> glob.mayMatchInside(relative))) {
        addMembersBelow(folder);
      }
    }
  }

  private boolean isListed(String folder) {
    return included.stream().anyMatch(glob -> glob.matches(folder))
        && excluded.stream().noneMatch(glob -> glob.matches(folder) || glob.matches(folder + "/"));
  }
}
