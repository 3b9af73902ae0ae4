package dev.decant.project.unused;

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

/** The files that are loaded from outside the program: by a package's users, or by a framework. */
final class EntryPoints {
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
          "{,src/}app/**/{sitemap,robots,manifest,icon,apple-icon,*-image,forbidden,unauthorized}.*",
          "**/{+*,.*,gatsby-*,setupTests.*,*.config.*,*.stories.*,*.test.*,*.spec.*,*.worker.*}",
          "**/{.*,__mocks__,__tests__}/**");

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

  private record Rules(PathPatterns always, PathPatterns routes, List<Glob> built) {}

  private final Project project;
  private final Map<String, Rules> rulesByFolder = new HashMap<>();

  EntryPoints(Project project) {
    this.project = project;
  }

  boolean contains(Module module) {
    String path = module.path();
    if (project.config().entries().matches(path)
        || project.config().barrels().ignore().matches(path)) {
      return true;
    }
    // A nameless package.json in a folder makes entry points too, so each one above is asked.
    String root = project.layout().root();
    for (String folder = Paths.parent(path); ; folder = Paths.parent(folder)) {
      boolean isRoot = folder.length() <= root.length();
      if ((isRoot || project.files().contains(Paths.child(folder, "package.json")))
          && isEntryOf(folder, module)) {
        return true;
      }
      if (isRoot) {
        return false;
      }
    }
  }

  private boolean isEntryOf(String folder, Module module) {
    Rules rules = rulesByFolder.computeIfAbsent(folder, this::rulesOf);
    String source = withoutBuildFolders(folder, module.path());
    String file = Paths.withoutExtension(source);
    return rules.always().matches(module.path())
        || (module.facts().exports().containsKey("default")
            && rules.routes().matches(module.path()))
        || rules.built().stream()
            .anyMatch(entry -> entry.matches(file) || entry.matches(Stems.of(source)));
  }

  private Rules rulesOf(String folder) {
    List<String> always = new ArrayList<>(CONVENTIONS);
    List<Glob> built = new ArrayList<>();
    PackageJson manifest =
        project.graph().resolver().packageOf(Paths.child(folder, "package.json"));
    if (manifest != null) {
      FRAMEWORK_FOLDERS.forEach(
          (dependency, folders) -> {
            if (manifest.declares(dependency)) {
              always.add(folders);
            }
          });
      for (String entry : manifest.entries()) {
        built.add(globOf(withoutBuildFolders(folder, entry)));
      }
    }
    return new Rules(new PathPatterns(folder, always), new PathPatterns(folder, ROUTES), built);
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
    String rest = Paths.relative(folder, path);
    int slash;
    while ((slash = rest.indexOf('/')) > 0 && BUILD_FOLDERS.contains(rest.substring(0, slash))) {
      rest = rest.substring(slash + 1);
    }
    return "/" + rest;
  }
}
