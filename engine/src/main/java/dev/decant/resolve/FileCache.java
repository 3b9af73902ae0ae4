package dev.decant.resolve;

import dev.decant.host.FileSystem;
import dev.decant.host.FileSystem.EntryKind;
import dev.decant.host.Host;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that resolvers have learned from the disk: listings, links, manifests and tsconfigs. It is a
 * snapshot that never looks twice, so make a new one when the disk changes. Threads and resolvers
 * may share it.
 */
public final class FileCache {
  /** Hears what the answers of a {@link #watchedBy view} rest on. */
  public interface Watcher {
    /** The text of a manifest or a configuration was used. */
    void read(String file);

    void followed(String link);

    /** Something was looked for there in vain. */
    void missed(String path);
  }

  /** A configuration file. It has no JSON if that could not be read or is no object. */
  record Document(Source source, Json.@Nullable Obj json) {}

  /** A value, and the files that were read for it. */
  private record Watched<T>(T value, Set<String> filesRead) {
    static <T> Watched<T> of(FileCache cache, Function<FileCache, T> work) {
      Set<String> filesRead = new HashSet<>();
      Watcher recorder =
          new Watcher() {
            @Override
            public void read(String file) {
              filesRead.add(file);
            }

            @Override
            public void followed(String link) {}

            @Override
            public void missed(String path) {}
          };
      return new Watched<>(work.apply(cache.watchedBy(recorder)), filesRead);
    }
  }

  record LinkTarget(String path, EntryKind kind) {}

  /** Longer than any real path, and short enough that no recursion over its segments overflows. */
  static final int MAX_PATH_LENGTH = 2048;

  private static final String NO_SUCH_FOLDER = "/\0";

  private final FileSystem files;
  private final @Nullable FileCache shared;
  private final @Nullable Watcher watcher;
  private final Memo<String, Folder> folders = new Memo<>();
  private final Memo<String, Listing> listings = new Memo<>();
  private final Memo<String, Optional<LinkTarget>> links = new Memo<>();
  private final Memo<String, Optional<Source>> texts = new Memo<>();
  private final Memo<String, Document> documents = new Memo<>();
  private final Memo<String, PackageJson> manifests = new Memo<>();
  private final Memo<String, TsConfig> tsconfigs = new Memo<>();
  private final Memo<String, Workspace> workspaces = new Memo<>();
  private final Memo<String, Watched<ToolFiles>> toolFiles = new Memo<>();

  private final Map<String, Diagnostic> problems;

  /** One lookup asks for the same folder several times. Threads may overwrite it freely. */
  private @Nullable Folder lastAsked;

  public FileCache(FileSystem files) {
    this(files, null, null);
  }

  private FileCache(FileSystem files, @Nullable FileCache shared, @Nullable Watcher watcher) {
    this.files = files;
    this.watcher = watcher;
    this.shared = shared;
    this.problems = shared == null ? new ConcurrentHashMap<>() : shared.problems;
  }

  /**
   * A view that reads and parses nothing again, but remembers no lookup. A resolver that works on
   * it thus tells all that its own answers depend on.
   */
  public FileCache watchedBy(Watcher listener) {
    return new FileCache(files, this, listener);
  }

  /**
   * As {@link FileSystem#list}, so that a walk of the project and the resolver list a folder once.
   */
  public @Nullable Map<String, EntryKind> entriesOf(String directory) {
    Listing listing = listing(directory);
    return listing == Listing.NONE ? null : listing.entries();
  }

  List<Diagnostic> problems() {
    return new ArrayList<>(new TreeMap<>(problems).values());
  }

  Folder folder(String path) {
    return folders.get(path.length() > MAX_PATH_LENGTH ? NO_SUCH_FOLDER : path, this::newFolder);
  }

  /** The folder that holds {@code path}. */
  Folder folderOf(String path) {
    Folder folder = lastAsked;
    if (folder == null
        || path.lastIndexOf('/') != folder.path().length()
        || !path.startsWith(folder.path())) {
      folder = folder(Paths.parent(path));
      lastAsked = folder;
    }
    return folder;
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
    if (watcher != null) {
      watcher.missed(Paths.child(folder.real().path(), name));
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
    if (watcher != null) {
      watcher.followed(path);
    }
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
    if (watcher != null) {
      watcher.read(path);
    }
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
      Json json = source.text().strip().isEmpty() ? Json.Obj.EMPTY : Json.parse(source);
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
    return manifests.get(folder.path(), unused -> readManifest(folder));
  }

  private PackageJson readManifest(Folder folder) {
    Json.Obj json = document(folder.realPathOf("package.json")).json();
    return shared == null
        ? new PackageJson(folder.path(), json)
        : shared.manifest(shared.folder(folder.path()));
  }

  TsConfig tsconfig(String path) {
    return tsconfigs.get(path, unused -> TsConfigLoader.load(this, path));
  }

  /** Scripts are costly to read, so all views share the result, and each hears what it rests on. */
  ToolFiles toolFiles(Folder folder, Host host) {
    return watchedToolFiles(folder.path(), host).value();
  }

  private Watched<ToolFiles> watchedToolFiles(String directory, Host host) {
    Watched<ToolFiles> found =
        shared != null
            ? shared.watchedToolFiles(directory, host)
            : toolFiles.get(
                directory, path -> Watched.of(this, view -> ToolFiles.read(host, view, path)));
    if (watcher != null) {
      found.filesRead().forEach(watcher::read);
    }
    return found;
  }

  Workspace workspace(Folder root) {
    return workspaces.get(root.path(), unused -> new Workspace(this, root));
  }
}
