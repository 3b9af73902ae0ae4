package dev.decant.resolve;

import dev.decant.text.Glob;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tsconfig.json or jsconfig.json, merged with those it extends. */
public final class TsConfig {
  /** Stands in for files that no configuration covers. */
  static final TsConfig NONE = new TsConfig("", Map.of(), Map.of(), List.of());

  private static final String CONFIG_DIR = "${configDir}";

  /** The object in which a setting was written, and the folder at which its paths start. */
  record Written(Json.Obj holder, String directory) {}

  private final String path;
  private final Map<String, Written> fileLists;
  private final List<String> references;
  private final Json.Obj options;
  private final @Nullable String baseUrl;
  private final PathMap paths;
  private final RootDirs rootDirs;
  private final String resolution;
  private final Memo<String, List<Glob>> globs = new Memo<>();

  TsConfig(
      String path,
      Map<String, Written> compilerOptions,
      Map<String, Written> fileLists,
      List<String> references) {
    this.path = path;
    this.fileLists = new HashMap<>(fileLists);
    this.references = references;
    Map<String, Json> values = new LinkedHashMap<>();
    compilerOptions.forEach((key, written) -> values.put(key, written.holder().get(key)));
    this.options = Json.of(values);
    this.resolution = moduleResolution();
    List<String> base = pathsOf(compilerOptions, "baseUrl");
    this.baseUrl = base.isEmpty() ? null : base.get(0);
    this.rootDirs = new RootDirs(pathsOf(compilerOptions, "rootDirs"));
    Written mapped = compilerOptions.get("paths");
    String start = baseUrl != null ? baseUrl : mapped == null ? "" : mapped.directory();
    this.paths = new PathMap(options.object("paths"), target -> toAbsolute(start, target));
  }

  /** The file, or null if there is none and every option has its default. */
  public @Nullable String path() {
    return path.isEmpty() ? null : path;
  }

  /** The merged {@code compilerOptions}; paths in them are as written. */
  public Json.Obj compilerOptions() {
    return options;
  }

  /** Whether an import still loads its module when all its names are types or unused. */
  public boolean keepsUnusedImports() {
    String unused = lowerCase("importsNotUsedAsValues");
    return options.isTrue("verbatimModuleSyntax")
        || options.isTrue("preserveValueImports")
        || unused.equals("preserve")
        || unused.equals("error");
  }

  public boolean emitsDecoratorMetadata() {
    return options.isTrue("emitDecoratorMetadata");
  }

  /** The {@code module} option in lower case, or empty. */
  public String module() {
    return lowerCase("module");
  }

  /** The {@code jsxFactory} option, such as {@code h} or {@code preact.h}. */
  public @Nullable String jsxFactory() {
    return options.string("jsxFactory");
  }

  /** Whether tsc holds ES modules to the rules of Node's own loader. */
  boolean followsNode() {
    return resolution.equals("node16") || resolution.equals("nodenext");
  }

  /** Whether tsc resolves as Node did before {@code exports} and {@code imports}. */
  boolean ignoresExports() {
    return resolution.equals("node") || resolution.equals("node10");
  }

  @Nullable String baseUrl() {
    return baseUrl;
  }

  PathMap paths() {
    return paths;
  }

  RootDirs rootDirs() {
    return rootDirs;
  }

  boolean mapsNames() {
    return baseUrl != null || !options.object("paths").members().isEmpty();
  }

  String directory() {
    return Paths.parent(path);
  }

  List<String> moduleSuffixes() {
    return options.strings("moduleSuffixes");
  }

  List<String> customConditions() {
    return options.strings("customConditions");
  }

  /** The configuration files of the projects that this one refers to. */
  List<String> references() {
    return references;
  }

  boolean listsFiles() {
    return fileLists.containsKey("include") || fileLists.containsKey("files");
  }

  boolean includes(String file) {
    if (matches("files", file)) {
      return true;
    }
    boolean included =
        listsFiles() ? matches("include", file) : Paths.isInside(Paths.parent(path), file);
    return included && !matches("exclude", file);
  }

  private boolean matches(String list, String file) {
    for (Glob glob : globs.get(list, this::compile)) {
      if (glob.matches(file)) {
        return true;
      }
    }
    return false;
  }

  private List<Glob> compile(String list) {
    List<Glob> compiled = new ArrayList<>();
    for (String pattern : pathsOf(fileLists, list)) {
      // tsc knows no classes or braces, and takes a folder for all that is in it.
      String escaped = pattern.replace("[", "\\[").replace("{", "\\{");
      compiled.add(Glob.compile(escaped));
      if (!list.equals("include") || !Wildcard.isPattern(Paths.name(pattern))) {
        compiled.add(Glob.compile(Paths.child(escaped, "**")));
      }
    }
    return compiled;
  }

  private List<String> pathsOf(Map<String, Written> settings, String key) {
    Written written = settings.get(key);
    if (written == null) {
      return List.of();
    }
    List<String> absolute = new ArrayList<>(written.holder().strings(key));
    absolute.replaceAll(relative -> toAbsolute(written.directory(), relative));
    return absolute;
  }

  private String toAbsolute(String directory, String written) {
    String slashed = written.replace('\\', '/');
    return slashed.startsWith(CONFIG_DIR)
        ? Paths.join(Paths.parent(path), "./" + slashed.substring(CONFIG_DIR.length()))
        : Paths.join(directory, slashed);
  }

  /** The option, or what {@code module} implies for it. */
  private String moduleResolution() {
    String given = lowerCase("moduleResolution");
    if (!given.isEmpty()) {
      return given;
    }
    return module().startsWith("node") ? "nodenext" : module().equals("commonjs") ? "node10" : "";
  }

  private String lowerCase(String option) {
    String value = options.string(option);
    return value == null ? "" : value.toLowerCase(Locale.ROOT);
  }
}
