package dev.decant.resolve;

import dev.decant.resolve.SourceRules.Use;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.List;

/**
 * What becomes of a path into another project of the repository once that is built or published.
 * Until then an alias or a link leads to its sources, where every file can be reached.
 */
final class PublishedPaths {
  private static final List<String> ROOT_FIELDS = List.of("main", "module", "types", "typings");

  private PublishedPaths() {}

  /** Whether the project around {@code target} will still give {@code from} what it takes. */
  static boolean serve(Folder target, Folder from, String written, String specifier, Use use) {
    Folder project = ProjectBorders.rootOf(target);
    if (project == null || project == ProjectBorders.rootOf(from)) {
      return true;
    }
    PackageJson manifest = target.owner();
    String name = SpecifierSyntax.packageName(specifier);
    String subpath = SpecifierSyntax.subpath(specifier);
    if (subpath.equals(".")) {
      return true;
    }
    if (project.hasFile(ProjectBorders.ANGULAR_ENTRY_POINT)) {
      // ng-packagr makes one bundle for each entry point, named after its folder.
      return Paths.name(specifier).equals(Paths.name(project.path()));
    }
    if (manifest == null || !name.equals(manifest.name())) {
      return true;
    }
    Json published = manifest.json().object("publishConfig").get("exports");
    SubpathMap exports = published == null ? manifest.exports() : SubpathMap.ofExports(published);
    if (exports != null) {
      return isExported(exports, subpath, use, from);
    }
    // An author who already goes past the root relies on the sources' layout no less.
    return written.startsWith(name + "/") || keepsLayout(manifest, project, target, subpath);
  }

  private static boolean isExported(SubpathMap exports, String subpath, Use use, Folder from) {
    SubpathMap.Match match = exports.match(subpath);
    if (match == null || match.value() instanceof Json.Null) {
      return false;
    }
    List<String> code = match.codeTargets();
    if (code.isEmpty()) {
      // Only an application, which bundles the sources by an alias, gets values this way.
      PackageJson importer = from.owner();
      return !use.runs() || (importer != null && importer.json().isTrue("private"));
    }
    // `"./*": "./dist/index.js"` serves every path from the root's bundle, by the root's names.
    boolean servedByRoot = Wildcard.isPattern(match.key()) && !Wildcard.isPattern(code.get(0));
    return !(servedByRoot && use.renamed());
  }

  /** Without {@code exports}, a subpath holds if it names a file that is published where it is. */
  private static boolean keepsLayout(
      PackageJson manifest, Folder project, Folder target, String subpath) {
    Json.Obj publishConfig = manifest.json().object("publishConfig");
    if (publishConfig.get("directory") != null
        || ROOT_FIELDS.stream().anyMatch(field -> publishConfig.get(field) != null)) {
      return false;
    }
    String path = Paths.join(manifest.directory(), subpath);
    if (path.equals(target.path()) || Paths.parent(path).equals(target.path())) {
      return !isCompiled(manifest, target);
    }
    // Only the alias finds this path, so it holds while nothing else is made of the sources.
    return manifest.json().isTrue("private")
        && !isCompiled(manifest, target)
        && !project.hasFile(ProjectBorders.NX_PROJECT);
  }

  /** Whether the manifest's entry lies in a build folder that the target is not part of. */
  private static boolean isCompiled(PackageJson manifest, Folder target) {
    for (String field : ROOT_FIELDS) {
      String build = PublicPaths.buildFolderOf(manifest.json().string(field));
      if (build != null
          && !Paths.isInside(Paths.child(manifest.directory(), build), target.path())) {
        return true;
      }
    }
    return false;
  }
}
