package dev.decant.project.entries;

import dev.decant.config.PathPatterns;
import dev.decant.graph.Module;
import dev.decant.project.Project;
import dev.decant.resolve.PackageJson;
import dev.decant.text.Glob;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that are loaded from outside the program: by a package's users, or by a framework. */
public final class EntryPoints {
  /** Who may load a file. A name is only a hint, so this errs towards somebody. */
  public enum Loader {
    /** The configuration's {@code entries} lists it. */
    CONFIGURATION,
    TEST_RUNNER,
    /** Stories, mocks and the configuration of tools. */
    TOOL,
    /** A package.json names it, or the file that is built from it. */
    MANIFEST,
    /**
     * As {@link #MANIFEST} if the package is built in some unusual way, such as from {@code lib}.
     */
    MANIFEST_PERHAPS,
    FRAMEWORK,
    NOBODY
  }

  /** A manifest names {@code dist/esm/a.js}, which is built from {@code src/a.ts}. */
  private static final Set<String> BUILD_FOLDERS =
      Set.of(
          "src",
          "source",
          "lib",
          "dist",
          "build",
          "out",
          "output",
          "es",
          "esm",
          "cjs",
          "mjs",
          "umd",
          "commonjs",
          "module",
          "types",
          "typings",
          "typescript");

  /** Found by their names, whatever the framework. */
  private static final List<String> CONVENTIONS =
      List.of(
          "{,src/}{index,main,App,middleware,proxy,instrumentation*,mdx-components,hooks.*}.*",
          "{,src/}{api,functions,netlify,supabase}/**",
          "{,src/}app/**/{page,layout,template,route,loading,error,global-error,not-found,default}.*",
          "{,src/}app/**/{sitemap,robots,manifest,icon,apple-icon,*-image,forbidden,unauthorized}.*");

  // What may stand anywhere in a path is looked for as plain text, since every file is asked.
  private static final List<String> FRAMEWORK_MARKS = List.of("/+", "/gatsby-", ".worker.");
  private static final List<String> TEST_MARKS =
      List.of(".test.", ".spec.", "-test.", "-spec.", "_test.", "_spec.", "/__tests__/");
  private static final List<String> TOOL_MARKS =
      List.of(
          "/.",
          "/__mocks__/",
          "/setupTests.",
          "/gatsby-config.",
          "/gatsby-node.",
          ".config.",
          ".stories.");

  private static final Set<String> TEST_FOLDERS = Set.of("/test", "/tests");

  /** Where a default export is a route. Without one, it is a plain app's barrel of its pages. */
  private static final List<String> ROUTES = List.of("{,src/,app/}{pages,routes}/**");

  /** The folders whose every file a framework loads, by the dependency that shows it is in use. */
  private static final Map<String, String> FRAMEWORK_FOLDERS =
      Map.of(
          "next", "{,src/}pages",
          "gatsby", "src/{pages,templates}",
          "astro", "src/{pages,content,actions,middleware}",
          "nuxt",
              "{,app/,src/}{pages,layouts,components,composables,utils,plugins,middleware,modules,server,shared,stores}",
          "expo-router", "{,src/}app",
          "@sveltejs/kit", "src/params",
          "@remix-run/dev", "app/{routes,root.*,entry.*}",
          "@react-router/dev", "app/{routes,routes.*,root.*,entry.*}",
          "@tanstack/react-router", "src/routes",
          "@solidjs/start", "src/routes");

  private record Rules(
      PathPatterns framework,
      PathPatterns routes,
      List<Glob> built,
      @Nullable PackageJson manifest) {
    boolean names(String path) {
      return manifest != null && manifest.isEntry(path);
    }
  }

  private final Project project;
  private final Map<String, Rules> rulesByFolder = new HashMap<>();

  public EntryPoints(Project project) {
    this.project = project;
  }

  public Loader loaderOf(Module module) {
    String path = module.path();
    if (project.config().entries().matches(path)) {
      return Loader.CONFIGURATION;
    }
    // A nameless package.json in a folder makes entry points too, so each one above is asked.
    String root = project.layout().root();
    for (String folder = Paths.parent(path); ; folder = Paths.parent(folder)) {
      boolean isRoot = folder.length() <= root.length();
      boolean hasRules = isRoot || project.files().contains(Paths.child(folder, "package.json"));
      Loader loader = hasRules ? loaderIn(folder, module) : Loader.NOBODY;
      if (isRoot || loader != Loader.NOBODY) {
        return loader;
      }
    }
  }

  private Loader loaderIn(String folder, Module module) {
    Rules rules = rulesByFolder.computeIfAbsent(folder, this::rulesOf);
    String path = module.path();
    String inside = "/" + Paths.relative(folder, path);
    if (holdsAny(inside, TEST_MARKS) || TEST_FOLDERS.contains(Paths.parent(inside))) {
      return Loader.TEST_RUNNER;
    }
    if (holdsAny(inside, TOOL_MARKS)) {
      return Loader.TOOL;
    }
    String source = withoutBuildFolders(folder, path);
    String file = Paths.withoutExtension(source);
    String stem = Stems.of(source);
    for (Glob entry : rules.built()) {
      if (entry.matches(file) || entry.matches(stem)) {
        return isPlainSource(inside, source) || rules.names(path)
            ? Loader.MANIFEST
            : Loader.MANIFEST_PERHAPS;
      }
    }
    boolean isRoute =
        module.facts().exports().containsKey("default") && rules.routes().matches(path);
    boolean isConvention = holdsAny(inside, FRAMEWORK_MARKS) || rules.framework().matches(path);
    return isRoute || isConvention ? Loader.FRAMEWORK : Loader.NOBODY;
  }

  private static boolean isPlainSource(String inside, String source) {
    return inside.equals(source)
        || inside.equals("/src" + source)
        || inside.equals("/source" + source);
  }

  private static boolean holdsAny(String path, List<String> marks) {
    for (String mark : marks) {
      if (path.contains(mark)) {
        return true;
      }
    }
    return false;
  }

  private Rules rulesOf(String folder) {
    List<String> framework = new ArrayList<>(CONVENTIONS);
    List<Glob> built = new ArrayList<>();
    PackageJson manifest =
        project.graph().resolver().packageOf(Paths.child(folder, "package.json"));
    if (manifest != null) {
      FRAMEWORK_FOLDERS.forEach(
          (dependency, folders) -> {
            if (manifest.declares(dependency)) {
              framework.add(folders);
            }
          });
      for (String entry : manifest.entries()) {
        built.add(globOf(withoutBuildFolders(folder, entry)));
      }
    }
    return new Rules(
        new PathPatterns(folder, framework), new PathPatterns(folder, ROUTES), built, manifest);
  }

  /** The star of an {@code exports} pattern crosses folders, and a bundle may flatten an index. */
  private static Glob globOf(String entry) {
    int dot = entry.indexOf('.', entry.lastIndexOf('/') + 1);
    String bare = dot < 0 ? entry : entry.substring(0, dot);
    String pattern = bare.contains("*") ? bare : Stems.of(entry);
    return Glob.compile(pattern.replace("[", "\\[").replace("{", "\\{").replace("*", "{*,*/**/*}"));
  }

  /** The path from the package's folder, after a slash. */
  private static String withoutBuildFolders(String folder, String path) {
    return withoutBuildFolders("/" + Paths.relative(folder, path));
  }

  /** What a built file and its source have in common: {@code /a.js} for {@code /dist/esm/a.js}. */
  public static String withoutBuildFolders(String path) {
    String rest = path.substring(1);
    int slash;
    while ((slash = rest.indexOf('/')) > 0 && BUILD_FOLDERS.contains(rest.substring(0, slash))) {
      rest = rest.substring(slash + 1);
    }
    return "/" + rest;
  }
}
