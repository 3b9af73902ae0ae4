package dev.decant.project;

import dev.decant.barrels.SideEffectsMode;
import dev.decant.host.FileSystem;
import dev.decant.host.FileSystem.EntryKind;
import dev.decant.resolve.Resolver;
import dev.decant.rules.Variant;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes a transformed copy of a folder: changed files with source maps, and the rest as it is. */
public final class TreeWriter {
  private final Project project;
  private final FileSystem files;
  private final String from;
  private final String to;
  private final List<Diagnostic> messages = new ArrayList<>();

  /**
   * Prepares to copy the project's one target to {@code outDirectory}.
   *
   * @throws InputException if writing there could overwrite the source or an installed package
   */
  public TreeWriter(Project project, String outDirectory) {
    this.project = project;
    this.files = project.graph().host().files();
    this.from = project.layout().targets().get(0);
    this.to = destination(outDirectory);
    if (!Layout.isFolder(files, from)) {
      throw refusal(from, "not a folder", "leave out --out-dir to print one file");
    }
    if (Paths.isInside(to, from)) {
      throw refusal(
          to, "the output folder holds the source", "name another, or use fix to rewrite in place");
    }
    if (Resolver.isInstalled(Paths.child(to, ""))) {
      throw refusal(to, "nothing in node_modules is ever written", "name another output folder");
    }
    if (files.stat(to) != null && !Layout.isFolder(files, to)) {
      throw refusal(to, "not a folder", "name another output folder");
    }
  }

  public Plan write(SideEffectsMode mode, Variant variant) {
    List<String> sources = new ArrayList<>(project.files().selected());
    sources.removeIf(path -> Paths.isInside(to, path));
    Plan plan = project.plan(sources, mode, variant.copying(from, to));
    Map<String, Change> changes = new HashMap<>();
    plan.changes().forEach(change -> changes.put(change.path(), change));
    List<String> paths = new ArrayList<>();
    collect(from, from, new HashSet<>(), paths);
    paths.removeIf(
        path -> path.endsWith(".map") && changes.containsKey(Paths.withoutExtension(path)));
    project
        .progress()
        .map(project.graph().host(), "Writing", paths, path -> writeFile(path, changes))
        .forEach(messages::addAll);
    return plan.withMessages(messages);
  }

  /**
   * Lists all that the program may need, ignored by git or not. Links are followed.
   *
   * @param open the real paths of the folders that enclose this one, to which a link would loop
   */
  private void collect(String folder, String real, Set<String> open, List<String> paths) {
    Map<String, EntryKind> entries = files.list(real);
    if (entries == null) {
      messages.add(FileWalk.cannotList(folder));
      return;
    }
    open.add(real);
    for (Map.Entry<String, EntryKind> entry : new TreeMap<>(entries).entrySet()) {
      String path = Paths.child(folder, entry.getKey());
      boolean isLink = entry.getValue() == EntryKind.SYMLINK;
      String target = isLink ? files.realPath(path) : Paths.child(real, entry.getKey());
      if (FileWalk.isForeign(entry.getKey()) || (target != null && Paths.isInside(to, target))) {
        continue;
      }
      if (target == null
          || (isLink && open.stream().anyMatch(outer -> Paths.isInside(target, outer)))) {
        messages.add(
            new Diagnostic(
                Diagnostic.Severity.WARNING,
                path,
                null,
                "not copied, as the link dangles or loops",
                null));
      } else if (isLink
          ? Layout.isFolder(files, target)
          : entry.getValue() == EntryKind.DIRECTORY) {
        collect(path, target, open, paths);
      } else {
        paths.add(path);
      }
    }
    open.remove(real);
  }

  private List<Diagnostic> writeFile(String path, Map<String, Change> changes) {
    String outPath = Paths.child(to, Paths.relative(from, path));
    Change change = changes.get(path);
    try {
      if (change == null) {
        put(outPath, files.readBytes(path));
        return List.of();
      }
      MappedOutput output = MappedOutput.of(files, change, outPath);
      put(outPath + ".map", output.map().getBytes(StandardCharsets.UTF_8));
      put(outPath, output.change().newBytes());
      return output.warnings();
    } catch (IOException e) {
      return List.of(Diagnostic.fileError(path, "cannot copy the file: " + e.getMessage(), null));
    }
  }

  private void put(String path, byte[] content) throws IOException {
    if (!Paths.isInside(to, destination(path))) {
      throw new IOException("a link leads out of the output folder");
    }
    files.write(path, content);
  }

  /** The real path that a file would have, whether or not it exists yet. */
  private String destination(String path) {
    String real = files.realPath(path);
    if (real != null || Paths.isRoot(path)) {
      return real != null ? real : path;
    }
    return Paths.child(destination(Paths.parent(path)), Paths.name(path));
  }

  private static InputException refusal(String path, String cause, String remedy) {
    return new InputException(Diagnostic.fileError(path, cause, remedy));
  }
}
