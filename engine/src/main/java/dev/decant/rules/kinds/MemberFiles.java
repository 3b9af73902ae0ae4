package dev.decant.rules.kinds;

import dev.decant.host.FileSystem;
import dev.decant.host.FileSystem.EntryKind;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.rules.model.Casing;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Refusal;
import dev.decant.rules.model.Subject;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds a member by the name of its file in the installed package, ignoring case: first in the
 * folder that the specifier names, then in that of the package's entry, and then in the others.
 */
public final class MemberFiles implements Mapper {
  private static final int MAX_DEPTH = 6;

  private final @Nullable String lookupFolder;

  /** For each specifier's folder, the paths from it by name. Installed files do not change. */
  private final Map<String, Map<String, String>> indexes = new ConcurrentHashMap<>();

  /** Looks packages up from this folder, or else from each importer. */
  public MemberFiles(@Nullable String lookupFolder) {
    this.lookupFolder = lookupFolder;
  }

  static Refusal chain() {
    return new Refusal(
        "a lodash chain needs the whole library, so it cannot be split",
        "call the methods one by one, or join them with flow");
  }

  /** Whether the package of a specifier is there to look into. */
  public boolean isInstalled(String specifier, Draft file) {
    return entryOf(specifier, file) != null;
  }

  @Override
  public String map(Subject subject) {
    String specifier = subject.specifier();
    Draft file = subject.file();
    String entry = entryOf(specifier, file);
    PackageJson manifest = entry == null ? null : file.bench().resolver().packageOf(entry);
    if (entry == null || manifest == null) {
      throw new Refusal(Json.quote(specifier) + " is not installed", "install it");
    }
    if (subject.member().equals("chain") && specifier.startsWith("lodash")) {
      throw chain();
    }
    String subpath = specifier.substring(packageName(specifier).length());
    Map<String, String> index =
        indexes.computeIfAbsent(
            manifest.directory() + subpath,
            folder -> index(file.bench().files(), folder, Paths.parent(entry)));
    String path =
        index.getOrDefault(subject.member(), index.get(Casing.LOWER.apply(subject.member())));
    if (path == null) {
      throw new Refusal(
          Json.quote(specifier) + " has no module named " + Json.quote(subject.member()), null);
    }
    return specifier + "/" + path;
  }

  private @Nullable String entryOf(String specifier, Draft file) {
    String importer = lookupFolder == null ? file.path() : Paths.child(lookupFolder, "index.js");
    Resolution entry =
        file.bench().resolver().resolve(packageName(specifier), importer, Resolver.Mode.IMPORT);
    return entry instanceof Resolution.File found ? found.path() : null;
  }

  private static String packageName(String specifier) {
    int end = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    return end < 0 ? specifier : specifier.substring(0, end);
  }

  private static Map<String, String> index(FileSystem files, String root, String entryFolder) {
    Map<String, List<String>> scripts = new LinkedHashMap<>();
    scripts.put(root, List.of());
    scripts.put(entryFolder, List.of());
    collect(files, root, 0, scripts);
    Map<String, String> index = new HashMap<>();
    scripts.forEach(
        (folder, names) -> {
          for (String name : names) {
            String path = Paths.relative(root, Paths.child(folder, name));
            if (!index.containsKey(Casing.LOWER.apply(name))) {
              index.put(name, path);
              index.put(Casing.LOWER.apply(name), path);
            }
          }
        });
    return index;
  }

  private static void collect(
      FileSystem files, String folder, int depth, Map<String, List<String>> scripts) {
    Map<String, EntryKind> entries = depth > MAX_DEPTH ? null : files.list(folder);
    List<String> names = new ArrayList<>();
    scripts.put(folder, names);
    for (String name : entries == null ? Set.<String>of() : new TreeSet<>(entries.keySet())) {
      if (name.endsWith(".js")) {
        names.add(Paths.withoutExtension(name));
      } else if (!name.equals("node_modules") && !name.contains(".")) {
        collect(files, Paths.child(folder, name), depth + 1, scripts);
      }
    }
  }
}
