package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.BuildHost;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.text.Paths;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells where {@code 'use client'} and {@code 'use server'} are boundaries. They are plain strings
 * to a host without server components, but source code may be built by any host.
 */
final class Directives {
  private static final String CLIENT = "use client";
  private static final String SERVER = "use server";

  /** The packages that give the directives a meaning, or that frameworks need in order to. */
  private static final List<String> INTERPRETERS =
      List.of(
          "next",
          "waku",
          "vinext",
          "rwsdk",
          "@lazarv/react-server",
          "@parcel/rsc",
          "@redwoodjs/vite",
          "@solidjs/start",
          "@tanstack/react-start",
          "@vitejs/plugin-rsc",
          "expo-router",
          "react-server-dom-esm",
          "react-server-dom-parcel",
          "react-server-dom-rspack",
          "react-server-dom-turbopack",
          "react-server-dom-webpack",
          "rsbuild-plugin-rsc",
          "vinxi");

  private final Resolver resolver;
  private final @Nullable BuildHost host;
  private final boolean knowsHost;
  private final Map<String, Boolean> interpretedByFile = new ConcurrentHashMap<>();

  Directives(ModuleGraph graph, BarrelOptions options) {
    this.resolver = graph.resolver();
    this.host = options.audience() == Audience.SOURCE ? null : options.host();
    this.knowsHost = options.audience().knowsResolver();
  }

  /** The directive of {@code barrel} that {@code importer} may not go past, if there is one. */
  @Nullable String boundary(Module importer, Module barrel) {
    for (String directive : barrel.facts().directives()) {
      if ((directive.equals(CLIENT) || directive.equals(SERVER)) && !mayPass(importer, directive)) {
        return directive;
      }
    }
    return null;
  }

  private boolean mayPass(Module importer, String directive) {
    boolean isClient = directive.equals(CLIENT);
    // Whatever a client module imports is client code, with or without the directive.
    if (isClient && importer.facts().directives().contains(CLIENT)) {
      return true;
    }
    if (host == null || resolver.options().conditions().contains("react-server")) {
      return false;
    }
    return (isClient && host.runsTests())
        || !(isInterpreted(Paths.child(host.root(), "package.json"))
            || isInterpreted(importer.path()));
  }

  /** Whether the package around a file may be built by a host that has server components. */
  private boolean isInterpreted(String file) {
    return interpretedByFile.computeIfAbsent(file, this::findInterpreter);
  }

  private boolean findInterpreter(String file) {
    PackageJson manifest = resolver.packageOf(file);
    if (manifest != null && (isReactLibrary(manifest) || declaresInterpreter(manifest))) {
      return true;
    }
    // A loader or a Babel plugin may be running in one that another manifest declares.
    return !knowsHost
        && ((manifest != null && isWorkspaceRoot(manifest))
            || resolver.resolve("next", file, Resolver.Mode.REQUIRE) instanceof Resolution.File);
  }

  private boolean isWorkspaceRoot(PackageJson manifest) {
    Map<String, ?> entries = resolver.cache().entriesOf(manifest.directory());
    return manifest.json().get("workspaces") != null
        || (entries != null && entries.containsKey("pnpm-workspace.yaml"));
  }

  /** What is built from it goes on to other hosts. */
  private static boolean isReactLibrary(PackageJson manifest) {
    return manifest.json().object("peerDependencies").get("react") != null;
  }

  private static boolean declaresInterpreter(PackageJson manifest) {
    return INTERPRETERS.stream().anyMatch(manifest::declares);
  }
}
