package dev.decant.index;

import dev.decant.graph.FileKinds;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.project.IndexMarker;
import dev.decant.project.Project;
import dev.decant.resolve.Resolver;
import dev.decant.text.Diagnostic;
import dev.decant.text.Encoding;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The indexes of some folders: which of them are out of date, and what they should be. */
public final class Indexes {
  /**
   * An index that is out of date.
   *
   * @param text null if it should be deleted
   */
  public record Update(String path, boolean exists, @Nullable String text, int exports) {}

  /** What a folder's index exports; an empty path means that it has none. */
  private record Planned(String path, List<Offer> offers) {}

  private final Project project;
  private final ModuleGraph graph;
  private final FileSystem files;
  private final Map<String, Planned> planned = new HashMap<>();
  private final List<Update> updates = new ArrayList<>();
  private final List<Diagnostic> messages = new ArrayList<>();
  private final Set<String> inputs = new TreeSet<>();
  private int current;

  /**
   * Plans, and writes nothing.
   *
   * @param named the real paths of folders; none means those that are configured
   * @param ignore adds to each folder's own list
   */
  public Indexes(Project project, IndexSettings settings, List<String> named, List<String> ignore) {
    this.project = project;
    this.graph = project.graph();
    this.files = graph.host().files();
    List<Map.Entry<String, IndexOptions>> folders =
        new ArrayList<>(settings.folders(files, named).entrySet());
    Collections.reverse(folders); // A subfolder comes first, so that its parent can export it.
    for (Map.Entry<String, IndexOptions> folder : folders) {
      plan(folder.getKey(), folder.getValue().ignoring(ignore));
    }
    updates.sort((a, b) -> a.path().compareTo(b.path()));
    inputs.addAll(named.isEmpty() ? settings.bases() : List.of());
  }

  public List<Update> updates() {
    return updates;
  }

  /** How many indexes are up to date. */
  public int current() {
    return current;
  }

  public List<Diagnostic> messages() {
    return messages;
  }

  /** The files and folders on which the plan rests. */
  public Set<String> inputs() {
    return inputs;
  }

  /** Carries out the updates. One that fails is taken from the list, and gets a message. */
  public void write() {
    updates.removeIf(update -> !apply(update));
  }

  private boolean apply(Update update) {
    String path = update.path();
    String text = update.text();
    try {
      if (files.stat(path) != null && !IndexMarker.isIn(TextFile.read(files, path).source())) {
        messages.add(handWritten(path));
        return false;
      }
      if (text == null) {
        files.delete(path);
      } else {
        files.write(path, Encoding.UTF_8.encode(text));
      }
      return true;
    } catch (InputException e) {
      messages.add(e.diagnostic());
    } catch (IOException e) {
      messages.add(Diagnostic.fileError(path, "cannot write the file: " + e.getMessage(), null));
    }
    return false;
  }

  private void plan(String folder, IndexOptions options) {
    inputs.add(folder);
    Members finder = new Members(files, options, this::plannedIndex);
    List<String> old = finder.indexesIn(folder);
    Diagnostic refusal = refusal(folder, old);
    if (refusal != null) {
      messages.add(refusal);
      return;
    }
    List<Members.Member> members = finder.of(folder);
    Offers offers = offersOf(members, old);
    if (offers.messages.stream()
        .anyMatch(message -> message.severity() == Diagnostic.Severity.ERROR)) {
      return;
    }
    String path = Paths.child(folder, fileName(folder, options, members, old));
    List<Offer> exported = offers.all();
    exported.removeIf(offer -> offer.typeOnly() && !FileKinds.isTypeScript(path));
    planned.put(folder, new Planned(exported.isEmpty() ? "" : path, exported));
    for (String stale : old) {
      if (exported.isEmpty() || !stale.equals(path)) {
        updates.add(new Update(stale, true, null, 0));
      }
    }
    if (exported.isEmpty()) {
      messages.add(
          new Diagnostic(
              Diagnostic.Severity.NOTE, folder, null, "there is nothing to export", null));
    } else {
      planText(path, old.contains(path), exported, options);
    }
  }

  private void planText(String path, boolean exists, List<Offer> exported, IndexOptions options) {
    IndexText printer = new IndexText(graph, path, conventions(path), options);
    String text = printer.print(exported);
    if (exists && printer.isCurrent(graph.module(path), text)) {
      current++;
    } else {
      updates.add(new Update(path, exists, text, exported.size()));
    }
  }

  private @Nullable Diagnostic refusal(String folder, List<String> old) {
    if (Resolver.isInstalled(Paths.child(folder, ""))) {
      return Diagnostic.fileError(folder, "nothing in node_modules is ever written", null);
    }
    if (files.list(folder) == null) {
      return Diagnostic.fileError(folder, "cannot list the folder", null);
    }
    for (String path : old) {
      if (!path.equals(files.realPath(path)) || !IndexMarker.isIn(graph.module(path).source())) {
        return handWritten(path);
      }
    }
    return null;
  }

  private static Diagnostic handWritten(String path) {
    return Diagnostic.fileError(
        path,
        "not overwritten, as it was written by hand or by another tool",
        "delete it to have it generated");
  }

  private Offers offersOf(List<Members.Member> members, List<String> old) {
    Offers offers = new Offers(graph, old);
    for (Members.Member member : members) {
      Planned below = planned.get(Paths.parent(member.path()));
      if (below != null && below.path().equals(member.path())) {
        below.offers().forEach(offer -> offers.add(offer.through(member)));
      } else {
        offers.addExportsOf(member);
      }
    }
    messages.addAll(offers.messages);
    inputs.addAll(offers.sources);
    return offers;
  }

  private @Nullable String plannedIndex(String folder) {
    Planned index = planned.get(folder);
    return index == null ? null : index.path();
  }

  /** An index keeps its name, unless it must become TypeScript. */
  private String fileName(
      String folder, IndexOptions options, List<Members.Member> members, List<String> old) {
    String given = options.fileName();
    if (given != null) {
      return given;
    }
    List<String> scripts = new ArrayList<>();
    members.forEach(member -> scripts.add(member.path()));
    scripts.removeIf(FileKinds::isComponent);
    boolean typeScript = scripts.stream().anyMatch(FileKinds::isTypeScript);
    if (!old.isEmpty() && (!typeScript || FileKinds.isTypeScript(old.get(0)))) {
      return Paths.name(old.get(0));
    }
    if (scripts.isEmpty()) {
      return conventions(Paths.child(folder, "index.js")).prefersTypeScript()
          ? "index.ts"
          : "index.js";
    }
    boolean explicit =
        scripts.stream().allMatch(path -> path.endsWith(".mjs") || path.endsWith(".mts"));
    return "index." + (explicit ? "m" : "") + (typeScript ? "ts" : "js");
  }

  private Conventions conventions(String path) {
    return new Conventions(graph, path, project.files().scripts());
  }
}
