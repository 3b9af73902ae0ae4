package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The half of one resolution that finds a file for a path, by trying extensions, main fields and
 * indexes. On the way it notes where another host might find another file.
 */
final class FileSearch {
  private static final List<String> NO_SUFFIX = List.of("");
  private static final List<String> TYPES_FIELDS = List.of("typings", "types", "main");

  private final FileCache cache;
  private final ResolverOptions options;
  private final ImporterContext.Traits importer;
  private final Mode mode;
  private final List<String> moduleSuffixes;

  private String choices = "";
  private @Nullable String firstMiss;

  FileSearch(FileCache cache, ResolverOptions options, ImporterContext.Traits importer, Mode mode) {
    this.cache = cache;
    this.options = options;
    this.importer = importer;
    this.mode = mode;
    List<String> suffixes = importer.tsconfig().moduleSuffixes();
    boolean apply = !suffixes.isEmpty() && (mode == Mode.TYPES || !options.hostIsKnown());
    this.moduleSuffixes = apply ? suffixes : NO_SUFFIX;
  }

  /** See {@link TracedResolution#choices}. */
  String choices() {
    return choices;
  }

  void noteChoice(String choice) {
    if (!options.hostIsKnown()) {
      choices += choice + "\n";
    }
  }

  /** Node's LOAD_AS_FILE, then LOAD_AS_DIRECTORY. */
  @Nullable String load(String path, boolean folderOnly) {
    String found = folderOnly ? null : loadAsFile(path);
    if (found == null) {
      found = loadAsDirectory(cache.folder(path));
    }
    if (found == null && !folderOnly) {
      found = loadForAnyPlatform(path);
    }
    if (found == null && firstMiss == null && path.length() <= FileCache.MAX_PATH_LENGTH) {
      firstMiss = path;
    }
    return found;
  }

  /** The file of this very name, or the TypeScript that stands for it. */
  @Nullable String loadExactly(String path) {
    return loadExactly(cache.folderOf(path), Paths.name(path));
  }

  private @Nullable String loadExactly(Folder folder, String name) {
    String found = mode == Mode.TYPES ? typesNamed(folder, name) : codeNamed(folder, name);
    return found == null ? null : Paths.child(folder.path(), found);
  }

  /** The entry that the first path not found would have reached, but for its letter case. */
  @Nullable String nameInOtherCase() {
    String path = firstMiss;
    if (path == null) {
      return null;
    }
    while (!cache.folderOf(path).exists()) {
      path = Paths.parent(path);
    }
    String name = Paths.name(path);
    for (String stem : List.of(name, Paths.withoutExtension(name))) {
      for (String other : cache.folderOf(path).namesakes(stem)) {
        boolean fits = stem.equals(name) || isSameKind(name, other);
        if (fits && !other.startsWith(stem)) {
          return other;
        }
      }
    }
    return null;
  }

  private static boolean isSameKind(String name, String other) {
    return Extensions.compiled(Paths.extension(other))
        .equalsIgnoreCase(Extensions.compiled(Paths.extension(name)));
  }

  @Nullable String loadAsFile(String path) {
    Folder folder = cache.folderOf(path);
    String name = Paths.name(path);
    String exact = loadExactly(folder, name);
    return exact != null ? exact : loadWithExtension(folder, name);
  }

  private @Nullable String codeNamed(Folder folder, String name) {
    String extension = Paths.extension(name);
    boolean exists = folder.hasFile(name);
    if (!Extensions.isJavaScript(extension) || (exists && folder.isInstalled())) {
      return exists ? name : null;
    }
    String stem = Paths.withoutExtension(name);
    String source = firstFile(folder, stem, Extensions.sourcesOf(extension));
    if (source != null && (exists || !Paths.withoutExtension(source).equals(stem))) {
      noteChoice(folder.real().path() + " " + name);
    }
    return exists ? name : source;
  }

  private @Nullable String typesNamed(Folder folder, String name) {
    String extension = Paths.extension(name);
    if (extension.isEmpty()) {
      return null;
    }
    if (Extensions.isTypeScript(extension) && folder.hasFile(name)) {
      return name;
    }
    String stem = Paths.withoutExtension(name);
    String source = firstFile(folder, stem, Extensions.sourcesOf(extension));
    return source != null
        ? source
        : firstFile(folder, stem, List.of(Extensions.declarationOf(extension)));
  }

  private @Nullable String loadWithExtension(Folder folder, String stem) {
    if (!folder.exists()) {
      return null;
    }
    String found = firstFile(folder, stem, extensionsIn(folder));
    if (!options.hostIsKnown() && hasRival(folder, stem, found)) {
      noteChoice(folder.real().path() + " " + stem);
    }
    return found == null ? null : Paths.child(folder.path(), found);
  }

  private @Nullable String firstFile(Folder folder, String stem, List<String> extensions) {
    List<String> suffixes = suffixesIn(folder);
    for (String extension : extensions) {
      for (String suffix : suffixes) {
        String name = suffix.isEmpty() ? stem.concat(extension) : stem + suffix + extension;
        if (folder.hasFile(name)) {
          return name;
        }
      }
    }
    return null;
  }

  private List<String> suffixesIn(Folder folder) {
    return moduleSuffixes.equals(NO_SUFFIX) || (mode != Mode.TYPES && folder.isInstalled())
        ? NO_SUFFIX
        : moduleSuffixes;
  }

  private List<String> extensionsIn(Folder folder) {
    if (mode == Mode.TYPES) {
      return Extensions.TYPED;
    }
    if (!options.extensions().isEmpty()) {
      return options.extensions();
    }
    return importer.typeScript() && !folder.isInstalled()
        ? Extensions.TYPESCRIPT_FIRST
        : Extensions.JAVASCRIPT_FIRST;
  }

  /** Whether some host would take another file for {@code stem} than {@code found}, if any. */
  private boolean hasRival(Folder folder, String stem, @Nullable String found) {
    String foundExtension = found == null ? "" : Extensions.of(found);
    if (found != null && found.length() > stem.length() + foundExtension.length()) {
      return true;
    }
    for (String other : folder.namesakes(stem)) {
      String extension = Extensions.of(other);
      boolean forPlatform = other.length() > stem.length() + extension.length();
      boolean isTwin = !extension.equals(foundExtension) && mayRankFirst(extension, folder);
      if (Extensions.isScript(extension) && (forPlatform || isTwin)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any well-known host tries this extension before those of other scripts. */
  private boolean mayRankFirst(String extension, Folder folder) {
    return mode != Mode.TYPES
        && switch (extension) {
          case ".js", ".jsx" -> true;
          case ".mjs" -> mode == Mode.IMPORT;
          case ".ts", ".tsx" -> !folder.isInstalled();
          default -> false;
        };
  }

  /** Where every platform has its own file, any of them shows that the module exists. */
  private @Nullable String loadForAnyPlatform(String path) {
    Folder folder = cache.folderOf(path);
    String stem = Paths.name(path);
    if (options.hostIsKnown() || folder.namesakes(stem).isEmpty()) {
      return null;
    }
    for (String platform : Platforms.MARKS) {
      String found = firstFile(folder, stem + platform, extensionsIn(folder));
      if (found != null) {
        return Paths.child(folder.path(), found);
      }
    }
    return null;
  }

  private @Nullable String loadAsDirectory(Folder folder) {
    if (!folder.exists()) {
      return null;
    }
    PackageJson manifest = folder.manifest();
    if (manifest == null) {
      return loadIndex(folder);
    }
    if (mode != Mode.TYPES && PackageReadings.missesMainFieldOf(manifest, enteredPackage(folder))) {
      noteChoice(folder.real().path() + " main fields");
    }
    String found = loadMain(manifest, mode == Mode.TYPES ? TYPES_FIELDS : options.mainFields());
    if (found == null) {
      found = loadEntry(manifest, "index");
    }
    return found != null || options.hostIsKnown() ? found : loadMain(manifest, List.of("module"));
  }

  /** The folder's package, unless it is the project's own, whose variants nobody asks for. */
  private @Nullable PackageJson enteredPackage(Folder folder) {
    PackageJson owner = folder.real().owner();
    return folder.isInstalled() || !Objects.equals(owner, importer.folder().owner()) ? owner : null;
  }

  private @Nullable String loadMain(PackageJson manifest, List<String> fields) {
    for (String field : fields) {
      if (manifest.json().get(field) instanceof Json.Str entry && !entry.value().isEmpty()) {
        String found = loadEntry(manifest, entry.value());
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private @Nullable String loadEntry(PackageJson manifest, String entry) {
    List<String> paths = new ArrayList<>();
    if (mode == Mode.TYPES) {
      paths.addAll(TypesVersions.redirect(manifest, Paths.normalize(entry)));
    }
    paths.add(Paths.join(manifest.directory(), entry));
    for (String path : paths) {
      String found = path.equals(manifest.directory()) ? null : loadAsFile(path);
      found = found != null ? found : loadIndex(cache.folder(path));
      found = found != null ? found : loadForAnyPlatform(path);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Node's LOAD_INDEX. */
  private @Nullable String loadIndex(Folder folder) {
    String found = loadWithExtension(folder, "index");
    return found != null ? found : loadForAnyPlatform(Paths.child(folder.path(), "index"));
  }
}
