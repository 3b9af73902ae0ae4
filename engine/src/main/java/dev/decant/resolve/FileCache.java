package dev.decant.resolve;

import dev.decant.host.FileSystem;
import dev.decant.host.FileSystem.EntryKind;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All that resolvers have learned from the disk: listings, links, manifests and tsconfigs. It is a
 * snapshot that never looks twice, so make a new one when one of its {@link #inputs} changes.
 * Threads and resolvers may share it.
 */
public final class FileCache {
  /**
   * What answers depended on, each list sorted.
   *
   * @param directories folders that were listed; a new or deleted entry may change an answer
   * @param files manifests and configurations whose text was used
   * @param links symbolic links that were followed
   * @param missing paths that were looked for in vain. Only a {@link #tracking} view notes them
   *     all; otherwise {@code directories} covers those whose folder exists.
   */
  public record Inputs(
      List<String> directories, List<String> files, List<String> links, List<String> missing) {}

  /** A configuration file. It has no JSON if that could not be read or is no object. */
  record Document(Source source, Json.@Nullable Obj json) {}

  record LinkTarget(String path, EntryKind kind) {}

  /** Longer than any real path, and short enough that no recursion over its segments overflows. */
  static final int MAX_PATH_LENGTH = 2048;

  private static final String NO_SUCH_FOLDER = "/\0";

  private final FileSystem files;
  private final @Nullable FileCache shared;
  private final Memo<String, Folder> folders = new Memo<>();
  private final Memo<String, Listing> listings = new Memo<>();
  private final Memo<String, Optional<LinkTarget>> links = new Memo<>();
  private final Memo<String, Optional<Source>> texts = new Memo<>();
  private final Memo<String, Document> documents = new Memo<>();
  private final Memo<String, PackageJson> manifests = new Memo<>();
  private final Memo<String, TsConfig> tsconfigs = new Memo<>();
  private final Memo<String, Workspace> workspaces = new Memo<>();
  private final Map<String, Boolean> missing = new ConcurrentHashMap<>();
  private final Map<String, Diagnostic> problems;

  public FileCache(FileSystem files) {
    this(files, null);
  }

  private FileCache(FileSystem files, @Nullable FileCache shared) {
    this.files = files;
    this.shared = shared;
    this.problems = shared == null ? new ConcurrentHashMap<>() : shared.problems;
  }

  /**
   * A view that reads and parses nothing again, but whose {@link #inputs} start out empty. A
   * resolver that works on it thus tells what its own answers depended on.
   */
  public FileCache tracking() {
    return new FileCache(files, this);
  }

  public Inputs inputs() {
    TreeSet<String> listed = new TreeSet<>();
    TreeSet<String> absent = new TreeSet<>(missing.keySet());
    listings.known().forEach((path, found) -> (found == Listing.NONE ? absent : listed).add(path));
    folders.known().forEach((path, folder) -> addIfMissing(folder, absent));
    return new Inputs(
        List.copyOf(listed),
        List.copyOf(new TreeSet<>(texts.known().keySet())),
        List.copyOf(new TreeSet<>(links.known().keySet())),
        List.copyOf(absent));
  }

  private static void addIfMissing(Folder folder, Set<String> absent) {
    if (folder.isKnownToBeMissing()) {
      absent.add(folder.path());
    }
  }

  List<Diagnostic> problems() {
    return new ArrayList<>(new TreeMap<>(problems).values());
  }

  Folder folder(String path) {
    return folders.get(path.length() > MAX_PATH_LENGTH ? NO_SUCH_FOLDER : path, this::newFolder);
  }

  /** The folder that holds {@code path}. */
  Folder folderOf(String path) {
    return folder(Paths.parent(path));
  }

  private Folder newFolder(String path) {
    String parent = Paths.parent(path);
    return new Folder(this, path, parent.equals(path) ? null : folder(parent));
  }

  boolean isFile(String path) {
    return folderOf(path).hasFile(Paths.name(path));
  }

  /** The real path of a file that exists. */
  String realPath(String path) {
    Folder folder = folderOf(path);
    String name = Paths.name(path);
    return folder.holdsDirectly(name) ? path : folder.realPathOf(name);
  }

  void noteMissing(Folder folder, String name) {
    if (shared != null) {
      missing.put(Paths.child(folder.path(), name), true);
    }
  }

  Listing listing(String directory) {
    return listings.get(directory, shared == null ? this::list : shared::listing);
  }

  private Listing list(String directory) {
    Map<String, EntryKind> entries = files.list(directory);
    return entries == null ? Listing.NONE : new Listing(entries);
  }

  /** Asks the disk where a path ends up. Empty if it dangles or loops. */
  Optional<LinkTarget> follow(String path) {
    return links.get(path, shared == null ? this::readLink : shared::follow);
  }

  private Optional<LinkTarget> readLink(String path) {
    String real = files.realPath(path);
    FileSystem.Stat stat = real == null ? null : files.stat(real);
    return real == null || stat == null
        ? Optional.empty()
        : Optional.of(new LinkTarget(real, stat.kind()));
  }

  Optional<Source> text(String path) {
    return texts.get(path, shared == null ? this::read : shared::text);
  }

  private Optional<Source> read(String path) {
    try {
      return Optional.of(TextFile.read(files, path).source());
    } catch (InputException e) {
      warn(path, null, e.diagnostic().cause(), e.diagnostic().remedy());
      return Optional.empty();
    }
  }

  Document document(String path) {
    Optional<Source> text = text(path);
    if (text.isEmpty()) {
      return new Document(new Source(path, ""), null);
    }
    return shared == null
        ? documents.get(path, unused -> parse(text.get()))
        : shared.document(path);
  }

  private Document parse(Source source) {
    try {
      Json json = source.text().isBlank() ? Json.Obj.EMPTY : Json.parse(source);
      if (json instanceof Json.Obj object) {
        return new Document(source, object);
      }
      warn(source.path(), new Place(source, json.span()), "expected a JSON object", null);
    } catch (InputException e) {
      warn(source.path(), e.diagnostic().place(), e.diagnostic().cause(), e.diagnostic().remedy());
    }
    return new Document(source, null);
  }

  void warn(String path, @Nullable Place place, String cause, @Nullable String remedy) {
    problems.put(
        path + "\n" + cause,
        new Diagnostic(Diagnostic.Severity.WARNING, path, place, cause, remedy));
  }

  PackageJson manifest(Folder folder) {
    return manifests.get(
        folder.path(),
        directory ->
            new PackageJson(directory, document(folder.realPathOf("package.json")).json()));
  }

  TsConfig tsconfig(String path) {
    return tsconfigs.get(path, unused -> TsConfigLoader.load(this, path));
  }

  Workspace workspace(Folder root) {
    return workspaces.get(root.path(), unused -> new Workspace(this, root));
  }
}
