package dev.decant.barrels;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route.Hop;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The modules that some test replaces. An import that went past one would miss the mock. */
final class Mocks {
  private static final String FOLDER = "/__mocks__/";

  private final ModuleGraph graph;
  private final Map<Module, Place> mocked = new HashMap<>();

  /** Mocks by an alias that only the test runner knows, keyed by what follows the alias. */
  private final Map<String, Place> byPathEnd = new LinkedHashMap<>();

  Mocks(ModuleGraph graph, List<String> files) {
    this.graph = graph;
    for (String path : files) {
      Module file = graph.module(path);
      for (ModuleFacts.Mock mock : file.facts().mocks()) {
        addCall(file, mock);
      }
      if (path.contains(FOLDER)) {
        addManualMock(file);
      }
    }
  }

  /** The mock that keeps this name from going past the hop. */
  @Nullable Blocker holding(Want want, Hop hop) {
    Place mock = want.runs() ? of(hop.barrel()) : null;
    return mock == null ? null : mocked(hop.barrel(), mock);
  }

  private static Blocker mocked(Module barrel, Place mock) {
    return new Blocker(
        Blocker.Rule.MOCK,
        mock,
        "mocks " + Blockers.name(barrel) + ", and a direct import would miss the mock",
        "mock the modules behind the barrel instead");
  }

  /** The call or the file that mocks this module. */
  private @Nullable Place of(Module module) {
    Place place = mocked.get(module);
    if (place != null || byPathEnd.isEmpty() || module.isInstalled()) {
      return place;
    }
    String path = bare(module.path());
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      place = byPathEnd.get(path.substring(slash + 1));
      if (place != null) {
        return place;
      }
    }
    return null;
  }

  private void addCall(Module test, ModuleFacts.Mock mock) {
    String specifier = mock.specifier();
    Place place = test.place(mock.call());
    if (!add(specifier, test, place) && !specifier.startsWith(".")) {
      String rest = specifier.substring(specifier.indexOf('/') + 1);
      boolean sigil = rest.startsWith("@") || rest.startsWith("~") || rest.startsWith("#");
      byPathEnd.putIfAbsent(bare(sigil ? rest.substring(1) : rest), place);
    }
  }

  /** {@code a/__mocks__/b.js} stands for the file {@code a/b} or for the package {@code b}. */
  private void addManualMock(Module mock) {
    String path = mock.path();
    int folder = path.lastIndexOf(FOLDER);
    String name = bare(path.substring(folder + FOLDER.length()));
    Place place = mock.place(Span.at(0));
    add(Paths.join(path.substring(0, folder + 1), name), mock, place);
    add(name, mock, place);
  }

  private boolean add(String specifier, Module from, Place place) {
    boolean found = false;
    for (Resolver.Mode mode : List.of(Resolver.Mode.IMPORT, Resolver.Mode.REQUIRE)) {
      Module target = graph.resolve(specifier, from, mode);
      mocked.putIfAbsent(target, place);
      found |= target.kind() != Module.Kind.UNRESOLVED;
    }
    return found;
  }

  private static String bare(String path) {
    String name = FileKinds.isScript(path) ? Paths.withoutExtension(path) : path;
    return name.endsWith("/index") ? name.substring(0, name.length() - "/index".length()) : name;
  }
}
