package dev.decant.resolve;

import dev.decant.resolve.FileCache.Document;
import dev.decant.resolve.TsConfig.Written;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a configuration, and merges it with those it extends. */
final class TsConfigLoader {
  private static final int MAX_EXTENDED_FILES = 100;
  private static final List<String> FILE_LISTS = List.of("files", "include", "exclude");
  private static final List<String> CONDITIONS = List.of("node", "require", "types");

  private final FileCache cache;
  private final Map<String, Written> options = new LinkedHashMap<>();
  private final Map<String, Written> fileLists = new LinkedHashMap<>();
  private final Set<String> open = new HashSet<>();
  private int extendedFiles;

  private TsConfigLoader(FileCache cache) {
    this.cache = cache;
  }

  static TsConfig load(FileCache cache, String path) {
    TsConfigLoader loader = new TsConfigLoader(cache);
    loader.merge(path);
    return new TsConfig(path, loader.options, loader.fileLists, loader.references(path));
  }

  private void merge(String path) {
    Document document = cache.document(path);
    Json.Obj json = document.json();
    if (json == null) {
      return;
    }
    open.add(path);
    Json bases = json.get("extends");
    if (bases != null) {
      for (Json base : bases instanceof Json.Arr array ? array.items() : List.of(bases)) {
        if (base instanceof Json.Str name) {
          mergeBase(name.value(), new Place(document.source(), name.span()));
        }
      }
    }
    open.remove(path);
    Json.Obj compilerOptions = json.object("compilerOptions");
    override(options, compilerOptions.members().keySet(), compilerOptions, path);
    override(fileLists, FILE_LISTS, json, path);
  }

  private void mergeBase(String name, Place place) {
    String base = findBase(name.replace('\\', '/'), cache.folderOf(place.path()));
    if (base == null) {
      String remedy = SpecifierSyntax.isPath(name) ? null : "install the project's dependencies";
      cache.warn(place.path(), place, "cannot find " + Json.quote(name) + " to extend", remedy);
    } else if (open.contains(base) || ++extendedFiles > MAX_EXTENDED_FILES) {
      cache.warn(place.path(), place, "extending " + Json.quote(name) + " never ends", null);
    } else {
      merge(base);
    }
  }

  private static void override(
      Map<String, Written> settings, Iterable<String> keys, Json.Obj holder, String path) {
    for (String key : keys) {
      Json value = holder.get(key);
      if (value instanceof Json.Null) {
        settings.remove(key);
      } else if (value != null) {
        settings.put(key, new Written(holder, Paths.parent(path)));
      }
    }
  }

  private @Nullable String findBase(String name, Folder from) {
    if (SpecifierSyntax.isPath(name)) {
      return configAt(Paths.join(from.path(), name));
    }
    String packageName = SpecifierSyntax.packageName(name);
    String subpath = SpecifierSyntax.subpath(name);
    for (Folder folder = from; folder != null; folder = folder.parent()) {
      Folder root = folder.child("node_modules").child(packageName);
      if (root.exists()) {
        return configInPackage(root.real(), subpath);
      }
    }
    Folder member = Workspace.findMember(cache, from, packageName);
    return member == null ? null : configInPackage(member, subpath);
  }

  private @Nullable String configInPackage(Folder root, String subpath) {
    PackageJson manifest = root.manifest();
    SubpathMap exports = manifest == null ? null : manifest.exports();
    SubpathMap.Match match = exports == null ? null : exports.match(subpath);
    List<String> targets = new ArrayList<>();
    if (match != null) {
      targets.addAll(match.targets(CONDITIONS::contains, true));
      targets.removeIf(target -> !target.endsWith(".json"));
    }
    if (manifest != null && subpath.equals(".")) {
      targets.addAll(manifest.json().strings("tsconfig"));
    }
    return configAt(Paths.join(root.path(), targets.isEmpty() ? subpath : targets.get(0)));
  }

  private @Nullable String configAt(String path) {
    for (String file : List.of(path, path + ".json", Paths.child(path, "tsconfig.json"))) {
      if (cache.isFile(file)) {
        return file;
      }
    }
    return null;
  }

  private List<String> references(String path) {
    List<String> found = new ArrayList<>();
    Json.Obj json = cache.document(path).json();
    if (json != null && json.get("references") instanceof Json.Arr references) {
      for (Json reference : references.items()) {
        String written = reference.string("path");
        String file = written == null ? null : configAt(Paths.join(Paths.parent(path), written));
        if (file != null) {
          found.add(file);
        }
      }
    }
    return found;
  }
}
