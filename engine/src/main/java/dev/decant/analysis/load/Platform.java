package dev.decant.analysis.load;

import dev.decant.project.Project;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.ResolverOptions;
import dev.decant.text.Paths;
import java.util.List;

/** What a project is bundled for, which decides the build of each package that it loads. */
public enum Platform {
  BROWSER,
  NODE,
  /** The configuration gives the conditions or the main fields. */
  CONFIGURED;

  private static final List<String> BROWSER_PACKAGES =
      List.of(
          "react", "preact", "vue", "svelte", "solid-js", "lit", "astro", "nuxt", "@angular/core");

  private static final List<String> SERVER_PACKAGES =
      List.of("express", "fastify", "koa", "@hapi/hapi", "@nestjs/core");

  static Platform of(Project project, List<Entry> entries) {
    ResolverOptions given = project.config().resolve();
    ResolverOptions defaults = ResolverOptions.defaults();
    if (!given.conditions().equals(defaults.conditions())
        || !given.mainFields().equals(defaults.mainFields())) {
      return CONFIGURED;
    }
    PackageJson manifest =
        project.graph().resolver().packageOf(Paths.child(project.layout().root(), "package.json"));
    if (manifest == null
        || entries.stream().anyMatch(entry -> entry.kind() == Entry.Kind.PAGE)
        || BROWSER_PACKAGES.stream().anyMatch(manifest::declares)) {
      return BROWSER;
    }
    boolean isServer = SERVER_PACKAGES.stream().anyMatch(manifest::declares);
    return isServer || manifest.json().get("bin") != null ? NODE : BROWSER;
  }

  ResolverOptions adapt(ResolverOptions options) {
    return switch (this) {
      case BROWSER ->
          options
              .withConditions(List.of("browser", "module", "production"))
              .withMainFields(List.of("browser", "module", "main"));
      case NODE, CONFIGURED -> options;
    };
  }
}
