package dev.decant.graph.order;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.ModuleFacts;
import java.util.regex.Pattern;

/** Vitest runs {@code export *} as a copy of the names that its module has defined so far. */
final class VitestStars {
  /** From version 7 on, Vite defines the names that a module lists before its imports run. */
  private static final Pattern HOISTING_VITE = Pattern.compile("([7-9]|[1-9][0-9]+)\\.");

  private VitestStars() {}

  /** Whether the star loses names if it meets its module unfinished. */
  static boolean mayMissNames(ModuleGraph graph, Link star) {
    if (star.importer().isInstalled()) {
      return false;
    }
    Module vitest = graph.resolve("vitest/package.json", star.importer(), Resolver.Mode.REQUIRE);
    return vitest.isFile() && !(listsAllNames(star.target()) && hoistsExports(graph, vitest));
  }

  private static boolean listsAllNames(Module module) {
    ModuleFacts facts = module.facts();
    return facts.format() == ModuleFacts.Format.ESM && facts.stars().isEmpty();
  }

  private static boolean hoistsExports(ModuleGraph graph, Module vitest) {
    Module vite = graph.resolve("vite/package.json", vitest, Resolver.Mode.REQUIRE);
    PackageJson manifest = vite.isFile() ? graph.resolver().packageOf(vite.path()) : null;
    String version = manifest == null ? null : manifest.version();
    return version != null && HOISTING_VITE.matcher(version).lookingAt();
  }
}
