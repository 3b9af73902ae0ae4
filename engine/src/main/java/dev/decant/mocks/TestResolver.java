package dev.decant.mocks;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.mocks.TestRunner.Mapping;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.ModuleFacts.ComputedRequest;
import dev.decant.text.Glob;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Every module that a specifier may mean when a test runs. */
final class TestResolver {
  private final ModuleGraph graph;
  private final MockSources sources;

  /** The manual mocks, by the path of their original without its extension. */
  private final Map<String, Module> manualMocks = new HashMap<>();

  private final Map<String, List<Module>> byPathEnd = new HashMap<>();
  private final Map<String, List<Module>> mappedByFolder = new ConcurrentHashMap<>();

  TestResolver(ModuleGraph graph, MockSources sources) {
    this.graph = graph;
    this.sources = sources;
    for (String path : sources.files()) {
      if (ManualMocks.isOne(path)) {
        manualMocks.put(Paths.withoutExtension(ManualMocks.original(path)), graph.module(path));
      }
    }
  }

  @Nullable Module manualMockOf(Module module) {
    return manualMocks.get(Paths.withoutExtension(module.path()));
  }

  /** The files that a specifier leads to, by the project's settings or by a runner's. */
  List<Module> resolve(String specifier, Module importer) {
    Set<Module> found = new LinkedHashSet<>();
    found.add(graph.resolve(specifier, importer, Resolver.Mode.IMPORT));
    found.add(graph.resolve(specifier, importer, Resolver.Mode.REQUIRE));
    found.addAll(mapped(specifier, importer));
    found.removeIf(module -> module.kind() == Module.Kind.UNRESOLVED);
    return new ArrayList<>(found);
  }

  /** As {@link #resolve}, with a guess at an alias that only the runner knows. */
  List<Module> guess(String specifier, Module importer) {
    List<Module> found = resolve(specifier, importer);
    if (!found.isEmpty() || specifier.startsWith(".")) {
      return found;
    }
    String rest = specifier.substring(specifier.indexOf('/') + 1);
    String end = "/" + ManualMocks.withoutIndex(withoutSigil(rest));
    return byPathEnd.computeIfAbsent(end, this::endingIn);
  }

  private List<Module> endingIn(String end) {
    List<Module> found = new ArrayList<>();
    for (String path : sources.scripts().get()) {
      if (path.contains(end) && ManualMocks.withoutIndex(path).endsWith(end)) {
        found.add(graph.module(path));
      }
    }
    return found;
  }

  /** Whether a specifier is written as no package's name can be. */
  static boolean isAlias(String specifier) {
    return specifier.startsWith("@/") || (!specifier.startsWith("@") && hasSigil(specifier));
  }

  private static boolean hasSigil(String name) {
    return !name.isEmpty() && "@~#$".indexOf(name.charAt(0)) >= 0;
  }

  private static String withoutSigil(String name) {
    return hasSigil(name) ? name.substring(1) : name;
  }

  /** Where the runners' mappings send a specifier. */
  List<Module> mapped(String specifier, Module importer) {
    return sources.runners().isEmpty()
        ? List.of()
        : mappedByFolder.computeIfAbsent(
            Paths.parent(importer.path()) + "\0" + specifier,
            key -> findMapped(specifier, importer));
  }

  private List<Module> findMapped(String specifier, Module importer) {
    List<Module> found = new ArrayList<>(0);
    for (TestRunner runner : sources.runners()) {
      Mapping mapping = runner.mappingOf(specifier);
      Module target = mapping == null ? null : target(mapping, specifier, importer);
      if (target != null) {
        found.add(target);
      }
    }
    return found;
  }

  /** Null if the mapping's target is unknown or missing. */
  @Nullable Module target(Mapping mapping, String specifier, Module importer) {
    for (String replacement : Objects.requireNonNull(mapping.rule().apply(specifier))) {
      Module target = graph.resolve(replacement, importer, Resolver.Mode.IMPORT);
      if (target.kind() != Module.Kind.UNRESOLVED) {
        return target;
      }
    }
    return null;
  }

  /** The scripts that a computed specifier may name; null if that is any of them. */
  @Nullable List<Module> matches(ComputedRequest request, Module importer) {
    String glob = request.glob();
    String extension = Paths.extension(glob);
    if (!extension.isEmpty() && !Glob.isPattern(extension) && !FileKinds.isScript(glob)) {
      return List.of();
    }
    if (!glob.startsWith(".")) {
      return null;
    }
    String folder = Paths.join(Paths.parent(importer.path()), glob);
    while (Glob.isPattern(Paths.relative(Paths.parent(importer.path()), folder))) {
      folder = Paths.parent(folder);
    }
    List<Module> found = new ArrayList<>(resolve(glob, importer));
    for (String path : sources.scripts().get()) {
      if (Paths.isInside(folder, path)) {
        found.add(graph.module(path));
      }
    }
    return found;
  }
}
