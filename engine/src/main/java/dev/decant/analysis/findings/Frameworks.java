package dev.decant.analysis.findings;

import dev.decant.graph.Module;
import dev.decant.resolve.PackageJson;
import java.util.List;
import java.util.Set;

/**
 * The packages without which an app shows nothing, so that no advice about their weight is of use.
 */
final class Frameworks {
  private static final Set<String> NAMES =
      Set.of(
          "react",
          "react-dom",
          "react-native",
          "react-native-web",
          "react-router",
          "react-router-dom",
          "next",
          "gatsby",
          "expo",
          "expo-router",
          "preact",
          "vue",
          "vue-router",
          "nuxt",
          "svelte",
          "solid-js",
          "lit",
          "astro",
          "zone.js",
          "ember-source");

  private static final List<String> SCOPES =
      List.of("@angular/", "@vue/", "@sveltejs/", "@remix-run/", "@react-router/", "@solidjs/");

  private Frameworks() {}

  static boolean isDeclaredIn(PackageJson manifest) {
    return NAMES.stream().anyMatch(manifest::declares);
  }

  static boolean includes(Module module) {
    String name = InspectedProject.packageName(module);
    return NAMES.contains(name) || SCOPES.stream().anyMatch(name::startsWith);
  }
}
