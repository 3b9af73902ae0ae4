package dev.decant.resolve;

import dev.decant.host.Host;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that a specifier names, and tells what manifests and tsconfigs say about a file.
 * Paths are absolute and normal (see {@link Paths}). Every answer is cached, and threads may share
 * a resolver.
 */
public final class Resolver {
  public enum Mode {
    /** {@code import}. Where no code matches, a declaration file of the project's own will do. */
    IMPORT,
    REQUIRE,
    /** As tsc finds types. Where none match, a file of the project's own will do. */
    TYPES
  }

  /** Hears of each answer of {@link #resolve}, and may give another. */
  public interface Supervisor {
    Resolution review(String specifier, String importer, Mode mode, Resolution answer);
  }

  private static final List<String> NODE_MODULES = List.of("node_modules");

  private final Host host;
  private final FileCache cache;
  private final ResolverOptions options;
  private final List<AliasRule> aliases;
  private final ToolAliases toolAliases;
  private final TsConfigFinder tsconfigs;
  private final @Nullable Supervisor supervisor;

  /** The resolver of which this one is a variant. */
  private final @Nullable Resolver base;

  private final Memo<String, Folder> foldersByFile = new Memo<>();
  private final Memo<String, Resolution> plainFiles = new Memo<>();
  private final Memo<String, ImporterContext> originsByFile = new Memo<>();
  private final Memo<ImporterContext.Traits, ImporterContext> origins = new Memo<>();
  private final Memo<Folder, List<Folder>> moduleFolders = new Memo<>();
  private final Memo<String, List<Resolver>> variantsByPackage = new Memo<>();
  private final Memo<List<List<String>>, Resolver> variantsByOptions = new Memo<>();

  /**
   * Reads nothing until it is asked.
   *
   * @throws dev.decant.text.InputException if an alias is not a valid regular expression
   */
  public Resolver(Host host, FileCache cache, ResolverOptions options) {
    this(host, cache, options, compile(options.aliases(), host), null, null);
  }

  private Resolver(
      Host host,
      FileCache cache,
      ResolverOptions options,
      List<AliasRule> aliases,
      @Nullable Supervisor supervisor,
      @Nullable Resolver base) {
    this.host = host;
    this.cache = cache;
    this.options = options;
    this.aliases = aliases;
    this.supervisor = supervisor;
    this.base = base;
    this.tsconfigs = new TsConfigFinder(cache);
    this.toolAliases = new ToolAliases(this, host);
  }

  private static List<AliasRule> compile(List<Alias> aliases, Host host) {
    List<AliasRule> rules = new ArrayList<>();
    aliases.forEach(alias -> rules.add(new AliasRule(alias, host)));
    return rules;
  }

  /** A resolver like this one, whose answers and those of its variants go past a supervisor. */
  public Resolver supervisedBy(Supervisor reviewer) {
    return new Resolver(host, cache, options, aliases, reviewer, base);
  }

  /** A resolver like this one, on a {@linkplain FileCache#watchedBy watched view} of its cache. */
  public Resolver watchedBy(FileCache.Watcher watcher) {
    return new Resolver(host, cache.watchedBy(watcher), options, aliases, supervisor, base);
  }

  /** Whether a path lies in a node_modules folder. */
  public static boolean isInstalled(String path) {
    return path.contains("/node_modules/");
  }

  public FileCache cache() {
    return cache;
  }

  public ResolverOptions options() {
    return options;
  }

  /** The importer need not exist. */
  public Resolution resolve(String specifier, String importerPath, Mode mode) {
    Resolution answer = answer(specifier, originOf(importerPath), mode).resolution();
    return supervisor == null ? answer : supervisor.review(specifier, importerPath, mode, answer);
  }

  /**
   * The package that a file is part of: the one installed in node_modules, whatever manifests lie
   * deeper in it; else the nearest manifest with a name; else the nearest.
   */
  public @Nullable PackageJson packageOf(String path) {
    return folderOf(path).owner();
  }

  /** Whether Node takes the file for an ES module without looking at its syntax. */
  public boolean isTypeModule(String path) {
    return switch (Paths.extension(path)) {
      case ".mjs", ".mts" -> true;
      case ".cjs", ".cts" -> false;
      default -> {
        PackageJson scope = folderOf(path).scope();
        yield scope != null && "module".equals(scope.json().string("type"));
      }
    };
  }

  /** The word of the nearest manifest that has the field, within the file's own package. */
  public DeclaredEffects sideEffectsOf(String path) {
    Folder folder = folderOf(path);
    PackageJson manifest = folder.scope();
    while (manifest != null) {
      SideEffectsField field = manifest.sideEffects();
      if (field != null) {
        return field.judge(Paths.relative(manifest.directory(), path));
      }
      manifest = manifest.equals(folder.owner()) ? null : folder.scopeAbove(manifest);
    }
    return DeclaredEffects.UNDECLARED;
  }

  /** The configuration that governs a file. Installed files have the defaults. */
  public TsConfig tsconfigOf(String path) {
    return originOf(path).traits().tsconfig();
  }

  /**
   * Every configuration that type-checks a file, {@link #tsconfigOf} first: the others are those in
   * the folders above it, under any name, and the projects that they refer to.
   */
  public List<TsConfig> tsconfigsIncluding(String path) {
    ImporterContext.Traits traits = originOf(path).traits();
    List<TsConfig> found = new ArrayList<>(List.of(traits.tsconfig()));
    if (!traits.folder().isInstalled()) {
      String file = Paths.child(traits.folder().path(), Paths.name(path));
      tsconfigs.including(file).stream()
          .filter(other -> !other.equals(traits.tsconfig()))
          .forEach(found::add);
    }
    return found;
  }

  /** As {@link #resolve} for types, but under one of {@link #tsconfigsIncluding}. */
  public Resolution resolveTypes(String specifier, String importerPath, TsConfig tsconfig) {
    String file = options.preserveSymlinks() ? importerPath : realPathOf(importerPath);
    return answer(specifier, originUnder(tsconfig, file), Mode.TYPES).resolution();
  }

  /**
   * What another tool's configuration file exports, read afresh and without running it. Null if it
   * cannot be read or parsed, which is for that tool to report.
   */
  public @Nullable ConfigValue readConfiguration(String path) {
    return ConfigImports.read(host, cache, path, Paths.parent(path));
  }

  /**
   * Resolvers for the other ways in which a host may read a package: under other conditions if it
   * has {@code exports}, else by other main fields. Empty if the host is known.
   */
  public List<Resolver> variants(PackageJson manifest) {
    if (options.hostIsKnown()) {
      return List.of();
    }
    return base != null
        ? base.variants(manifest)
        : variantsByPackage.get(manifest.directory(), unused -> newVariants(manifest));
  }

  /** Warnings about the manifests and tsconfigs read so far, sorted by path. */
  public List<Diagnostic> problems() {
    return cache.problems();
  }

  ToolAliases toolAliases() {
    return toolAliases;
  }

  List<AliasRule> aliases() {
    return aliases;
  }

  /** A project that gives tsc conditions gives its bundler the same, for all we know. */
  boolean usesCustomConditions() {
    return base == null && !options.hostIsKnown();
  }

  /** Modules are asked about again and again, and this spares cutting and hashing their paths. */
  private Folder folderOf(String file) {
    return foldersByFile.get(file, cache::folderOf);
  }

  /** One object, and one copy of the path, however many specifiers lead to a file. */
  Resolution file(String path, String suffix, boolean hostChooses) {
    return suffix.isEmpty() && !hostChooses
        ? plainFiles.get(path, key -> new Resolution.File(key, "", false))
        : new Resolution.File(path, suffix, hostChooses);
  }

  ImporterContext originOf(String importer) {
    return originsByFile.get(importer, this::findOrigin);
  }

  TracedResolution answer(String specifier, ImporterContext origin, Mode mode) {
    ImporterContext asker =
        SpecifierSyntax.isPath(specifier) ? origin : origin.forNames(this::originOfNames);
    return asker.answers(mode).get(specifier, unused -> find(specifier, asker.traits(), mode));
  }

  /** A name means the same in all folders of a package, unless some setting makes it relative. */
  private ImporterContext originOfNames(ImporterContext origin) {
    ImporterContext.Traits traits = origin.traits();
    Folder folder = traits.folder();
    if (!aliases.isEmpty()
        || options.preserveSymlinks()
        || !options.modules().equals(NODE_MODULES)) {
      return origin;
    }
    while (folder.parent() != null
        && !folder.bearsOnNames()
        && !toolAliases.areDeclaredIn(folder)) {
      folder = folder.parent();
    }
    return origins.get(
        new ImporterContext.Traits(
            folder, traits.tsconfig(), traits.typeScript(), traits.commonJs()),
        ImporterContext::new);
  }

  /** Node's NODE_MODULES_PATHS, less the folders that do not exist. */
  List<Folder> moduleFolders(Folder from) {
    return moduleFolders.get(from, this::findModuleFolders);
  }

  private List<Folder> findModuleFolders(Folder from) {
    List<Folder> found = new ArrayList<>();
    for (String name : options.modules()) {
      if (Paths.isAbsolute(name)) {
        found.add(cache.folder(Paths.normalize(name)));
        continue;
      }
      for (Folder folder = from; folder != null; folder = folder.parent()) {
        if (name.contains("/") || name.startsWith(".") || folder.hasFolder(name)) {
          found.add(cache.folder(Paths.join(folder.path(), name)));
        }
      }
    }
    found.removeIf(folder -> !folder.exists());
    return found;
  }

  private ImporterContext findOrigin(String importer) {
    String file = options.preserveSymlinks() ? importer : realPathOf(importer);
    return originUnder(isInstalled(file) ? TsConfig.NONE : tsconfigs.governing(file), file);
  }

  private ImporterContext originUnder(TsConfig tsconfig, String file) {
    Folder folder = cache.folderOf(file);
    boolean installed = isInstalled(file);
    String extension = Paths.extension(file);
    boolean commonJs =
        (tsconfig.followsNode() || installed)
            ? !isTypeModule(file)
            : extension.equals(".cts") || extension.equals(".cjs");
    boolean typeScript = !installed && Extensions.isTypeScript(extension);
    return origins.get(
        new ImporterContext.Traits(folder, tsconfig, typeScript, commonJs), ImporterContext::new);
  }

  private String realPathOf(String importer) {
    return cache.isFile(importer)
        ? cache.realPath(importer)
        : Paths.child(cache.folderOf(importer).real().path(), Paths.name(importer));
  }

  private TracedResolution find(String specifier, ImporterContext.Traits importer, Mode mode) {
    TracedResolution standard = findWithoutTools(specifier, importer, mode);
    boolean isFinal =
        (mode == Mode.TYPES && standard.isResolved())
            || isExternal(specifier)
            || aliases.stream().anyMatch(alias -> alias.apply(specifier) != null);
    return isFinal ? standard : toolAliases.review(specifier, importer, mode, standard);
  }

  /** By Decant's own aliases, the tsconfig and Node's algorithm. */
  TracedResolution findWithoutTools(String specifier, ImporterContext.Traits importer, Mode mode) {
    if (specifier.isEmpty() || specifier.length() > FileCache.MAX_PATH_LENGTH) {
      return TracedResolution.unresolved(
          specifier.isEmpty() ? "it is empty" : "it is too long for a path");
    }
    if (isExternal(specifier)) {
      return TracedResolution.unresolved("it is external");
    }
    TracedResolution answer = findAsPathOrUrl(specifier, importer, mode);
    if (answer.isResolved() || mode == Mode.REQUIRE) {
      return answer;
    }
    TracedResolution other =
        findAsPathOrUrl(specifier, importer, mode == Mode.TYPES ? Mode.IMPORT : Mode.TYPES);
    String path = other.path();
    if (path == null) {
      return answer;
    }
    if (mode == Mode.IMPORT) {
      return !isInstalled(path) && other.packageRoot() == null ? other : answer;
    }
    return isInstalled(path) || other.packageRoot() != null
        ? TracedResolution.unresolved("it has no type declarations")
        : other;
  }

  /** {@code ?}, {@code #} and {@code %} are part of a file's name if there is such a file. */
  private TracedResolution findAsPathOrUrl(
      String specifier, ImporterContext.Traits importer, Mode mode) {
    TracedResolution literal = new Lookup(this, importer, mode).answer(specifier, "");
    if (literal.isResolved()) {
      return literal;
    }
    String path = SpecifierSyntax.withoutSuffix(specifier);
    String decoded = mode == Mode.REQUIRE ? path : SpecifierSyntax.decodeUrl(path);
    return decoded.isEmpty() || decoded.equals(specifier)
        ? literal
        : new Lookup(this, importer, mode).answer(decoded, specifier.substring(path.length()));
  }

  private boolean isExternal(String specifier) {
    for (String external : options.externals()) {
      if (Paths.isInside(external, specifier) || Wildcard.capture(external, specifier) != null) {
        return true;
      }
    }
    return false;
  }

  private List<Resolver> newVariants(PackageJson manifest) {
    List<Resolver> variants = new ArrayList<>();
    for (ResolverOptions other : PackageReadings.of(manifest, options)) {
      variants.add(
          variantsByOptions.get(
              List.of(other.conditions(), other.mainFields()),
              unused -> new Resolver(host, cache, other, aliases, supervisor, this)));
    }
    return List.copyOf(variants);
  }
}
