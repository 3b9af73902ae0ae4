package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The resolution of one specifier. Methods follow the steps of Node's two algorithms, which differ
 * here only in their conditions, since bundlers try extensions and indexes for both. Each gives a
 * file, a built-in module's name or null.
 */
final class Lookup {
  private static final int MAX_REDIRECTS = 32;

  private final Resolver resolver;
  private final FileCache cache;
  private final ResolverOptions options;
  private final ImporterContext.Traits importer;
  private final Mode mode;
  private final FileSearch files;
  private final List<AliasRule> aliasesInUse = new ArrayList<>();

  private int redirects;
  private boolean aliased;
  private boolean conditional;
  private @Nullable Folder packageRoot;
  private @Nullable String failure;

  Lookup(Resolver resolver, ImporterContext.Traits importer, Mode mode) {
    this.resolver = resolver;
    this.cache = resolver.cache();
    this.options = resolver.options();
    this.importer = importer;
    this.mode = mode;
    this.files = new FileSearch(cache, options, importer, mode);
  }

  TracedResolution answer(String specifier, String suffix) {
    String found = resolveAliased(specifier, importer.folder());
    if (found != null && Paths.isAbsolute(found)) {
      found = replaceFile(found);
    }
    if (found == null) {
      return TracedResolution.unresolved(causeOfFailure());
    }
    Resolution resolution =
        Paths.isAbsolute(found)
            ? resolver.file(finalPath(found), suffix, !files.choices().isEmpty())
            : new Resolution.Builtin(found);
    String root = packageRoot == null ? null : finalFolder(packageRoot).path();
    return new TracedResolution(resolution, files.choices(), aliased, root, conditional);
  }

  private @Nullable String resolveAliased(String specifier, Folder from) {
    for (AliasRule alias : resolver.aliases()) {
      List<String> targets = aliasesInUse.contains(alias) ? null : alias.apply(specifier);
      if (targets != null) {
        return followAlias(alias, targets, from);
      }
    }
    return resolve(specifier, from);
  }

  private @Nullable String followAlias(AliasRule alias, List<String> targets, Folder from) {
    aliased = true;
    aliasesInUse.add(alias);
    String found = targets.isEmpty() ? fail("an alias replaces it with an empty module") : null;
    for (int i = 0; found == null && i < targets.size() && mayRedirect(); i++) {
      found = alias.chains() ? resolveAliased(targets.get(i), from) : resolve(targets.get(i), from);
    }
    aliasesInUse.remove(alias);
    return found;
  }

  private @Nullable String resolve(String specifier, Folder from) {
    if (SpecifierSyntax.isPath(specifier)) {
      String found = loadPath(from.path(), specifier);
      if (found == null && !SpecifierSyntax.isRelative(specifier)) {
        found = loadTsConfigPaths(specifier);
      }
      return found != null ? found : loadFromRootDirs(from.path(), specifier);
    }
    String mapped = loadTsConfigPaths(specifier);
    if (mapped != null) {
      return mapped;
    }
    PackageJson scope = from.scope();
    if (scope == null) {
      return packageResolve(specifier, from);
    }
    if (specifier.startsWith("#")) {
      return packageImportsResolve(specifier, scope);
    }
    if (mode != Mode.TYPES
        && Replacements.ofModule(scope, Replacements.FIELDS, specifier) != null) {
      files.noteChoice(scope + " replaces " + specifier);
      Json replacement = Replacements.ofModule(scope, options.mainFields(), specifier);
      if (replacement != null) {
        return loadReplacement(replacement, scope);
      }
    }
    return packageResolve(specifier, from);
  }

  private @Nullable String loadPath(String directory, String path) {
    String joined = Paths.join(directory, path);
    boolean folderOnly = SpecifierSyntax.namesFolder(path);
    // For `..` Node takes the folder, but oxc-resolver a file of the same name beside it.
    if (folderOnly && path.endsWith(".") && files.loadAsFile(joined) != null) {
      files.noteChoice("file or folder " + joined);
    }
    return files.load(joined, folderOnly);
  }

  private @Nullable String loadFromRootDirs(String directory, String path) {
    if (mode == Mode.TYPES || !options.hostIsKnown()) {
      for (String other :
          importer.tsconfig().rootDirs().counterparts(Paths.join(directory, path))) {
        String found = files.load(other, SpecifierSyntax.namesFolder(path));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private @Nullable String loadTsConfigPaths(String specifier) {
    TsConfig tsconfig = importer.tsconfig();
    List<String> paths = tsconfig.paths().apply(specifier);
    String baseUrl = tsconfig.baseUrl();
    String found = null;
    for (int i = 0; found == null && i < paths.size(); i++) {
      boolean onlyTypes = Extensions.isDeclaration(Extensions.of(paths.get(i)));
      found = onlyTypes && mode != Mode.TYPES ? null : files.load(paths.get(i), false);
    }
    if (found == null && baseUrl != null) {
      found = loadPath(baseUrl, specifier);
    }
    aliased |= found != null;
    return found;
  }

  /** Node's PACKAGE_RESOLVE and LOAD_NODE_MODULES. */
  private @Nullable String packageResolve(String specifier, Folder from) {
    String builtin = SpecifierSyntax.builtin(specifier);
    if (builtin != null) {
      return builtin;
    }
    String name = SpecifierSyntax.packageName(specifier);
    if (name.indexOf(':') >= 0) {
      return fail("it is a URL or a virtual module");
    }
    PackageJson scope = from.scope();
    if (scope != null && name.equals(scope.name()) && exportsOf(scope) != null) {
      return loadPackage(cache.folder(scope.directory()), SpecifierSyntax.subpath(specifier));
    }
    for (Folder modules : resolver.moduleFolders(from)) {
      String found = loadFromModules(modules, name, specifier);
      if (found != null || failure != null) {
        return found;
      }
    }
    if (packageRoot != null) {
      return null;
    }
    Folder member = from.isInstalled() ? null : Workspace.findMember(cache, from, name);
    return member == null ? null : loadPackage(member, SpecifierSyntax.subpath(specifier));
  }

  private @Nullable String loadFromModules(Folder modules, String name, String specifier) {
    String subpath = SpecifierSyntax.subpath(specifier);
    Folder root = modules.child(name);
    String found;
    if (root.manifest() != null || (root.exists() && root.installedRoot() != null)) {
      found = loadPackage(root, subpath);
    } else {
      found = loadPath(modules.path(), specifier);
      aliased |= found != null && !Resolver.isInstalled(found);
    }
    if (found == null && mode == Mode.TYPES) {
      Folder types = modules.child(SpecifierSyntax.typesPackage(name));
      found = types.exists() ? loadPackage(types, subpath) : null;
    }
    return found;
  }

  private @Nullable String loadPackage(Folder root, String subpath) {
    packageRoot = root;
    PackageJson manifest = root.manifest();
    if (manifest != null && manifest.isBroken()) {
      return fail(manifest + " is not valid");
    }
    SubpathMap exports = manifest == null ? null : exportsOf(manifest);
    if (manifest != null && exports != null) {
      return packageExportsResolve(manifest, exports, subpath);
    }
    if (manifest != null && mode == Mode.TYPES && subpath.length() > 2) {
      for (String path : TypesVersions.redirect(manifest, subpath.substring(2))) {
        String found = files.load(path, false);
        if (found != null) {
          return found;
        }
      }
    }
    return loadPath(root.path(), subpath.equals(".") ? "./" : subpath);
  }

  private @Nullable SubpathMap exportsOf(PackageJson manifest) {
    return mode == Mode.TYPES && importer.tsconfig().ignoresExports() ? null : manifest.exports();
  }

  /** Node's PACKAGE_EXPORTS_RESOLVE. */
  private @Nullable String packageExportsResolve(
      PackageJson manifest, SubpathMap exports, String subpath) {
    SubpathMap.Match match = exports.match(subpath);
    if (match == null) {
      return fail(manifest + " does not export " + Json.quote(subpath));
    }
    conditional = match.isConditional();
    return packageTargetResolve(manifest, match, subpath);
  }

  /** Node's PACKAGE_IMPORTS_RESOLVE. */
  private @Nullable String packageImportsResolve(String specifier, PackageJson scope) {
    SubpathMap.Match match = scope.imports().match(specifier);
    if (match == null) {
      return fail("the \"imports\" of " + scope + " do not define it");
    }
    if (match.isConditional()) {
      files.noteChoice(scope + " imports " + specifier);
    }
    return packageTargetResolve(scope, match, specifier);
  }

  /** Node's PACKAGE_TARGET_RESOLVE. */
  private @Nullable String packageTargetResolve(
      PackageJson manifest, SubpathMap.Match match, String subpath) {
    List<String> targets = match.targets(this::isActive, mode == Mode.TYPES);
    if (targets.isEmpty()) {
      return fail(manifest + " blocks " + Json.quote(subpath));
    }
    for (String target : targets) {
      String found =
          target.startsWith("./")
              ? files.loadExactly(Paths.join(manifest.directory(), target))
              : packageResolve(target, cache.folder(manifest.directory()));
      if (found != null) {
        // webpack and tsc go past a target that does not exist; Node and esbuild stop at it.
        if (mode != Mode.TYPES && !target.equals(targets.get(0))) {
          files.noteChoice(manifest + " falls back for " + subpath);
        }
        return found;
      }
    }
    return fail(manifest + " maps it to " + Json.quote(targets.get(0)) + ", which is missing");
  }

  private boolean isActive(String condition) {
    TsConfig tsconfig = importer.tsconfig();
    if (mode != Mode.TYPES) {
      return PackageReadings.isActive(condition, options.conditions(), mode)
          || (resolver.usesCustomConditions() && tsconfig.customConditions().contains(condition));
    }
    return switch (condition) {
      case "import" -> !importer.commonJs();
      case "require" -> importer.commonJs();
      case "node" -> tsconfig.followsNode();
      default ->
          TypesVersions.isActive(condition) || tsconfig.customConditions().contains(condition);
    };
  }

  private @Nullable String replaceFile(String path) {
    PackageJson scope = mode == Mode.TYPES ? null : cache.folderOf(path).scope();
    if (scope == null || Replacements.ofFile(scope, Replacements.FIELDS, path) == null) {
      return path;
    }
    files.noteChoice("replacement of " + finalPath(path));
    Json replacement = Replacements.ofFile(scope, options.mainFields(), path);
    return replacement == null ? path : loadReplacement(replacement, scope);
  }

  private @Nullable String loadReplacement(Json replacement, PackageJson manifest) {
    if (!(replacement instanceof Json.Str target)) {
      return fail(manifest + " replaces it with an empty module");
    }
    Folder root = finalFolder(cache.folder(manifest.directory()));
    String found =
        SpecifierSyntax.isPath(target.value()) ? null : packageResolve(target.value(), root);
    return found != null ? found : loadPath(root.path(), target.value());
  }

  private String finalPath(String file) {
    return options.preserveSymlinks() ? file : cache.realPath(file);
  }

  private Folder finalFolder(Folder folder) {
    return options.preserveSymlinks() ? folder : folder.real();
  }

  private boolean mayRedirect() {
    if (++redirects > MAX_REDIRECTS) {
      failure = "its aliases go on for more than " + MAX_REDIRECTS + " steps";
    }
    return redirects <= MAX_REDIRECTS;
  }

  private @Nullable String fail(String cause) {
    failure = cause;
    return null;
  }

  private String causeOfFailure() {
    if (failure != null) {
      return failure;
    }
    String other = files.nameInOtherCase();
    return other == null
        ? "no such file or package"
        : Resolution.Unresolved.MISCASED + Json.quote(other);
  }
}
