package dev.decant.resolve;

import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the paths that a package offers to its users from those that merely resolve. The second
 * kind may vanish in any release, and so has no place in source code.
 */
public final class PublicPaths {
  /** Also with a version, or in pairs, as in {@code fesm2022} or {@code build-module}. */
  private static final List<String> BUILD_FOLDERS =
      TextParts.of(
          "dist distribution lib build built compiled out output bundle bundles chunks src source"
              + " sources cjs commonjs mjs es esm fesm esnext module umd amd",
          " ");

  /** These name a build whatever follows, as in {@code dist-node}. */
  private static final List<String> BUILD_PREFIXES = List.of("dist", "lib", "esm", "cjs");

  private static final List<String> PRIVATE_NAMES = List.of("internal", "internals", "private");

  /** Rollup's and esbuild's. */
  private static final int HASH_LENGTH = 8;

  private PublicPaths() {}

  /**
   * Whether an installed package offers a subpath that resolves.
   *
   * @param subpath as a key of {@code exports}: {@code .} or {@code ./a}
   */
  static boolean isOffered(Folder root, String subpath) {
    if (subpath.equals(".")) {
      return true;
    }
    if (isInner(subpath)) {
      return false;
    }
    PackageJson manifest = root.manifest();
    SubpathMap exports = manifest == null ? null : manifest.exports();
    SubpathMap.Match match = exports == null ? null : exports.match(subpath);
    if (match != null && !match.key().startsWith("./*")) {
      // A pattern that is meant for the modules of a folder matches its index too.
      return !Extensions.stripScript(match.captured()).equals("index");
    }
    // With `./*` or with no `exports`, every file resolves, so the layout has to tell.
    String path = withoutIndex(subpath.substring(2));
    Folder folder = root.child(path);
    if (folder.manifest() != null) {
      return true;
    }
    return path.indexOf('/') < 0
        && isModuleName(Extensions.stripScript(path))
        && (isMadeForPicking(manifest) || !isSourceTree(root));
  }

  /**
   * Whether a package is one program in two formats, as antd's {@code lib} and {@code es} are, and
   * has no path that leads into both.
   */
  public static boolean hasOnlyTwinBuilds(Resolver resolver, PackageJson manifest) {
    Json.Obj json = manifest.json();
    if (manifest.exports() != null
        || json.get("browser") != null
        || json.get("react-native") != null) {
      return false;
    }
    Folder root = resolver.cache().folder(manifest.directory());
    return buildFolderOf(json.string("main")) != null
        && buildFolderOf(json.string("module")) != null
        && root.sortedNames().stream()
            .noneMatch(name -> root.hasFolder(name) && root.child(name).hasFile("package.json"));
  }

  /** A path into a package less the build folders that it starts with; null if it has none. */
  public static @Nullable String withoutBuildFolder(String specifier) {
    if (SpecifierSyntax.isPath(specifier)) {
      return null;
    }
    List<String> segments = TextParts.of(SpecifierSyntax.subpath(specifier).substring(1), "/");
    int start = 0;
    while (start < segments.size() - 1 && isBuild(segments.get(start))) {
      start++;
    }
    String rest =
        Extensions.stripScript(String.join("/", segments.subList(start, segments.size())));
    return start == 0 ? null : SpecifierSyntax.packageName(specifier) + "/" + rest;
  }

  /** The build folder that a main field's path starts with, if it does. */
  static @Nullable String buildFolderOf(@Nullable String entry) {
    List<String> segments = entry == null ? List.of() : TextParts.of(Paths.normalize(entry), "/");
    return segments.size() > 1 && isBuild(segments.get(0)) ? segments.get(0) : null;
  }

  /** Whether a subpath goes by a build folder, or by a name that is marked as private. */
  static boolean isInner(String subpath) {
    List<String> segments = TextParts.of(withoutIndex(subpath.substring(1)), "/");
    for (int i = 0; i < segments.size(); i++) {
      String name = Extensions.stripScript(segments.get(i));
      // `date-fns/locale/es` is Spanish, and `icons/build` an icon.
      boolean isLeaf = i > 0 && i == segments.size() - 1;
      if (isPrivate(name) || (!isLeaf && isBuild(name))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPrivate(String name) {
    return name.startsWith("_") || name.startsWith(".") || PRIVATE_NAMES.contains(name);
  }

  private static boolean isBuild(String name) {
    List<String> words = TextParts.of(name, "-_.0123456789");
    return !words.isEmpty()
        && (BUILD_FOLDERS.containsAll(words) || BUILD_PREFIXES.contains(words.get(0)));
  }

  private static String withoutIndex(String path) {
    return Extensions.stripScript(path).endsWith("/index") ? Paths.parent(path) : path;
  }

  /** Not what a bundler calls its output, as {@code kit.esm} or {@code chunk-4FJ2KQ7A}. */
  private static boolean isModuleName(String stem) {
    return !stem.equals("index") && stem.indexOf('.') < 0 && !endsInHash(stem);
  }

  private static boolean endsInHash(String stem) {
    int start = stem.length() - HASH_LENGTH;
    if (start < 1 || stem.charAt(start - 1) != '-') {
      return false;
    }
    for (int i = start; i < stem.length(); i++) {
      if (Character.isDigit(stem.charAt(i)) || Character.isUpperCase(stem.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMadeForPicking(@Nullable PackageJson manifest) {
    return manifest != null && (manifest.exports() != null || manifest.sideEffects() != null);
  }

  /**
   * Whether the package is just its compiled sources, with an index in each folder, as NestJS is.
   */
  private static boolean isSourceTree(Folder root) {
    return root.sortedNames().stream()
        .anyMatch(name -> root.hasFolder(name) && root.child(name).hasFile("index.js"));
  }
}
