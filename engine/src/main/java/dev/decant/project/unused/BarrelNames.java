package dev.decant.project.unused;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.entries.EntryPoints;
import dev.decant.project.entries.Stems;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.text.Glob;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Says which of some barrels a path or a glob may name. Where it starts is seldom known, so the
 * folder of its file and each one above are tried, and so is the source of a built file.
 */
final class BarrelNames {
  private static final String SIGILS = "@~#$";

  private final ModuleGraph graph;
  private final String root;
  private final List<Module> barrels;
  private final Map<String, List<Module>> byStem = new HashMap<>();
  private final Map<String, List<Module>> byStemName = new HashMap<>();

  BarrelNames(ModuleGraph graph, String root, Collection<Module> barrels) {
    this.graph = graph;
    this.root = root;
    this.barrels = List.copyOf(barrels);
    for (Module barrel : barrels) {
      String stem = Stems.of(barrel.path());
      byStem.computeIfAbsent(stem, key -> new ArrayList<>()).add(barrel);
      byStemName.computeIfAbsent(Paths.name(stem), key -> new ArrayList<>()).add(barrel);
    }
  }

  /** Those that some host may take for this absolute path. */
  List<Module> at(String path) {
    return byStem.getOrDefault(Stems.of(path), List.of());
  }

  /** Those that a specifier may lead to, where Decant resolves it to {@code target}. */
  List<Module> meantBy(String specifier, Module target) {
    if (target.kind() == Module.Kind.UNRESOLVED) {
      // It may start with an alias that only the bundler knows.
      return specifier.startsWith(".") ? List.of() : endingLike(specifier);
    }
    boolean isScript = target.kind() == Module.Kind.SCRIPT || target.path().contains("?");
    return isScript && !target.isInstalled() ? at(target.path()) : List.of();
  }

  private List<Module> endingLike(String specifier) {
    return byStemName.getOrDefault(withoutSigil(Paths.name(Stems.of(specifier))), List.of());
  }

  List<Module> where(Predicate<String> paths) {
    return among(barrels, barrel -> paths.test(barrel.path()));
  }

  /** Those below a folder that is written as a specifier, which may start with an alias. */
  List<Module> below(String folder, Module importer) {
    if (folder.startsWith(".")) {
      String start = Paths.join(Paths.parent(importer.path()), folder);
      return where(path -> Paths.isInside(start, path));
    }
    String name = "/" + withoutSigil(Paths.name(folder)) + "/";
    return among(
        barrels, barrel -> barrel.path().contains(name) || isBehind(folder, importer, barrel));
  }

  private boolean isBehind(String alias, Module importer, Module barrel) {
    String path = barrel.path();
    for (int at = path.lastIndexOf('/'); at >= root.length(); at = path.lastIndexOf('/', at - 1)) {
      if (graph.resolve(alias + path.substring(at), importer, Resolver.Mode.IMPORT) == barrel) {
        return true;
      }
    }
    return false;
  }

  List<Module> namedBy(Mention mention) {
    String text = mention.text().replace("\\\\", "/").replace("\\/", "/").replace('\\', '/');
    if (text.startsWith("!") || text.contains("node_modules/")) {
      return List.of();
    }
    // A webpack request may have loaders before its path.
    text = text.substring(text.lastIndexOf('!') + 1);
    if (text.indexOf('*') >= 0 || text.indexOf('{') >= 0) {
      return namedByGlob(text, mention);
    }
    List<Module> named = new ArrayList<>(namedByPath(text, mention.place().path()));
    if (mention.mayBeFolderToLoad() && !isSettings(mention.place().path())) {
      String folder = Paths.join(Paths.parent(mention.place().path()), text);
      // The script's own folder, or one above it, is where other paths start.
      if (!Paths.isInside(folder, mention.place().path()) && !isSourceRoot(folder)) {
        named.addAll(where(path -> Paths.parent(Stems.of(path)).equals(folder)));
      }
    }
    return named;
  }

  private List<Module> namedByPath(String text, String file) {
    String stem = Stems.of(Paths.join("/", "./" + text));
    String name = Paths.name(stem);
    boolean hasExtension = FileKinds.isScript(text) && text.contains(".");
    if (name.isEmpty() || name.startsWith(".")) {
      return text.contains("index") ? at(Paths.join(Paths.parent(file), text)) : List.of();
    }
    List<Module> namesakes = endingLike(stem);
    if (namesakes.isEmpty() || !(hasExtension || text.contains("/"))) {
      return List.of();
    }
    String ending = EntryPoints.withoutBuildFolders(withoutStart(stem));
    List<String> stems = new ArrayList<>();
    startsOf(text, file).forEach(start -> stems.add(Stems.of(Paths.join(start, "./" + text))));
    Module resolved = graph.resolve(text, graph.module(file), Resolver.Mode.IMPORT);
    // "/orders" and "shop/orders" are more likely routes than modules, unless they lead to one.
    boolean isFile = hasExtension || text.endsWith("/index") || isBuilt(stem);
    return among(
        namesakes,
        barrel ->
            barrel == resolved
                || stems.contains(Stems.of(barrel.path()))
                || (isFile && endsAlike(Stems.of(barrel.path()), ending)));
  }

  /** The text may have less before it than the barrel's path, or more, as a URL has. */
  private boolean endsAlike(String stem, String ending) {
    return stem.endsWith(ending) || ending.endsWith(stem.substring(root.length()));
  }

  private List<Module> namedByGlob(String text, Mention mention) {
    String file = mention.place().path();
    String name = Paths.name(text);
    boolean singlesOut = !name.startsWith("*.") && !name.equals("*") && !name.equals("**");
    boolean namesScripts = name.contains(".") || name.equals("index");
    if (!text.contains("/") || (text.startsWith("*") && !(singlesOut && namesScripts))) {
      return List.of();
    }
    List<Glob> globs = new ArrayList<>();
    String pattern = asGlob(text);
    if (text.startsWith("*")) {
      globs.add(Glob.compile(escaped(packageOf(file)) + "/**/" + pattern.replace("**/", "")));
    } else {
      String source =
          "{,src/}" + EntryPoints.withoutBuildFolders(withoutStart(pattern)).substring(1);
      for (String start : startsOf(text, file)) {
        globs.add(Glob.compile(Paths.join(escaped(start), "./" + pattern)));
        if (isBuilt(pattern) || SIGILS.indexOf(text.charAt(0)) >= 0) {
          globs.add(Glob.compile(escaped(start) + "/" + source));
        }
      }
    }
    List<Module> named = where(path -> globs.stream().anyMatch(glob -> matches(glob, path)));
    if (named.isEmpty()) {
      return named;
    }
    return switch (GlobPurpose.at(mention.place())) {
      case ENTRIES -> named;
      case FILTER -> List.of();
      case UNKNOWN -> singlesOut || !coversProject(text, file) ? named : List.of();
    };
  }

  /** A path may leave out the extension, or have that of the compiled file. */
  private static boolean matches(Glob glob, String path) {
    String bare = Paths.withoutExtension(path);
    return glob.matches(path)
        || glob.matches(bare)
        || glob.matches(bare + ".js")
        || glob.matches(Stems.of(path));
  }

  /** Turns {@code @(a|b)} into braces. */
  private static String asGlob(String text) {
    int open = Math.max(text.indexOf("@("), text.indexOf("+("));
    int close = text.indexOf(')', open + 1);
    return open < 0 || close < 0
        ? text
        : asGlob(
            text.substring(0, open)
                + ("{" + text.substring(open + 2, close).replace('|', ',') + "}")
                + text.substring(close + 1));
  }

  /** Whether it takes every script of a package or of its sources, at any depth. */
  private boolean coversProject(String glob, String file) {
    int globstar = glob.indexOf("**");
    if (globstar < 0) {
      return false;
    }
    String fixed = "./" + glob.substring(0, globstar);
    return Glob.isPattern(fixed)
        || startsOf(glob, file).stream()
            .map(start -> Paths.join(start, fixed))
            .anyMatch(folder -> isSourceRoot(folder) || isBuilt(Paths.name(folder) + "/"));
  }

  private boolean isSourceRoot(String folder) {
    return List.of("src", "app", "apps", "packages", "libs").contains(Paths.name(folder))
        || folder.equals(packageOf(Paths.child(folder, "package.json")));
  }

  /** The folders from which a relative path may be meant. An absolute one starts at a package. */
  private List<String> startsOf(String text, String file) {
    if (text.startsWith("/") || text.startsWith("./") || text.startsWith("../")) {
      return text.startsWith("/") && !isSettings(file)
          ? List.of(packageOf(file), root)
          : List.of(Paths.parent(file), packageOf(file), root);
    }
    List<String> starts = new ArrayList<>();
    for (String folder = Paths.parent(file); ; folder = Paths.parent(folder)) {
      starts.add(folder);
      if (folder.length() <= root.length()) {
        return starts;
      }
    }
  }

  private String packageOf(String file) {
    PackageJson manifest = graph.resolver().packageOf(file);
    return manifest == null || !Paths.isInside(root, manifest.directory())
        ? root
        : manifest.directory();
  }

  private static boolean isSettings(String file) {
    String name = Paths.name(file);
    return !FileKinds.isScript(file) || name.contains(".config.") || name.startsWith("webpack.");
  }

  private static boolean isBuilt(String path) {
    String inside = withoutStart(path);
    return !inside.startsWith("/src/") && !EntryPoints.withoutBuildFolders(inside).equals(inside);
  }

  /** The path after a slash, less the dots, alias or variable at its start. */
  private static String withoutStart(String path) {
    String rest = path;
    for (int slash = rest.indexOf('/'); slash >= 0; slash = rest.indexOf('/')) {
      if (slash > 0 && (SIGILS + ".%").indexOf(rest.charAt(0)) < 0) {
        break;
      }
      rest = rest.substring(slash + 1);
    }
    return "/" + withoutSigil(rest);
  }

  private static String withoutSigil(String name) {
    return !name.isEmpty() && SIGILS.indexOf(name.charAt(0)) >= 0 ? name.substring(1) : name;
  }

  private static String escaped(String folder) {
    return folder.replace('[', '?').replace('{', '?');
  }

  private static List<Module> among(List<Module> modules, Predicate<Module> test) {
    List<Module> passed = new ArrayList<>(modules);
    passed.removeIf(test.negate());
    return passed;
  }
}
