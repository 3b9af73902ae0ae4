package dev.decant.mocks;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.facts.ModuleFacts.ComputedRequest;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.mocks.MockApis;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.syntax.mocks.MockCall.Action;
import dev.decant.syntax.mocks.MockCall.Substitute;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The module graph as tests see it: with lazy imports, runners' mappings, and what mocks load. */
public final class TestGraph {
  /**
   * @param isEager whether it is followed while its importer loads
   * @param bypassesMocks whether it gives the real module, as {@code requireActual} does
   */
  private record Dependency(Module target, boolean isEager, boolean bypassesMocks) {}

  private static final class Dependencies {
    final List<Dependency> known = new ArrayList<>();
    boolean isUnbounded;

    void add(List<Module> targets, boolean isEager, boolean bypassesMocks) {
      targets.forEach(target -> known.add(new Dependency(target, isEager, bypassesMocks)));
    }
  }

  private final ModuleGraph graph;
  private final TestResolver resolver;
  private final Map<Module, Dependencies> dependencies = new HashMap<>();
  private final Map<Module, Set<Module>> descendants = new HashMap<>();

  TestGraph(ModuleGraph graph, TestResolver resolver) {
    this.graph = graph;
    this.resolver = resolver;
  }

  /** All that may be loaded from these modules, if those that are {@code replaced} are not. */
  public LoadedModules reachedFrom(Collection<Module> roots, Set<Module> replaced) {
    return walk(roots, replaced, /* onlyEager= */ false);
  }

  /** As {@link #reachedFrom}, by the time that the roots have loaded. */
  public LoadedModules loadedWith(Collection<Module> roots, Set<Module> replaced) {
    return walk(roots, replaced, /* onlyEager= */ true);
  }

  /** Whether loading a module leads back to {@code other}, which may be the same one. */
  public boolean leadsTo(Module module, Module other) {
    return descendants.computeIfAbsent(module, this::findDescendants).contains(other);
  }

  private Set<Module> findDescendants(Module module) {
    List<Module> next = new ArrayList<>();
    for (Dependency dependency : dependenciesOf(module).known) {
      if (dependency.isEager()) {
        next.add(dependency.target());
      }
    }
    return loadedWith(next, Set.of()).known();
  }

  List<Module> targetsOf(Module module) {
    return dependenciesOf(module).known.stream().map(Dependency::target).toList();
  }

  private LoadedModules walk(Collection<Module> roots, Set<Module> replaced, boolean onlyEager) {
    Set<Module> loaded = new LinkedHashSet<>(roots);
    Deque<Module> pending = new ArrayDeque<>(loaded);
    boolean isUnbounded = false;
    while (!pending.isEmpty()) {
      Dependencies next = dependenciesOf(pending.pop());
      isUnbounded |= next.isUnbounded && !onlyEager;
      for (Dependency dependency : next.known) {
        Module target = dependency.target();
        if ((dependency.isEager() || !onlyEager)
            && (dependency.bypassesMocks() || !replaced.contains(target))
            && loaded.add(target)) {
          pending.add(target);
        }
      }
    }
    return new LoadedModules(loaded, isUnbounded);
  }

  private Dependencies dependenciesOf(Module module) {
    Dependencies found = dependencies.get(module);
    if (found == null) {
      found = new Dependencies();
      if (module.isOwnScript()) {
        collect(module, found);
      }
      dependencies.put(module, found);
    }
    return found;
  }

  private void collect(Module module, Dependencies found) {
    found.isUnbounded = module.contents().opaque();
    for (Link link : module.links()) {
      addLink(link, found);
    }
    for (ComputedRequest request : module.facts().computedRequests()) {
      List<Module> matches = resolver.matches(request, module);
      found.isUnbounded |= matches == null;
      found.add(matches == null ? List.of() : matches, false, false);
    }
    for (MockCall call : module.facts().mocks()) {
      addMock(module, call, found);
    }
  }

  private void addLink(Link link, Dependencies found) {
    Request request = link.request();
    boolean isReference = request.kind() == Request.Kind.REFERENCE && !request.typeOnly();
    if (!link.runs() && !isReference) {
      return;
    }
    String specifier = request.specifier();
    List<Module> targets = new ArrayList<>(graph.choices(link));
    targets.addAll(resolver.mapped(specifier, link.importer()));
    if (link.target().kind() == Module.Kind.UNRESOLVED && !MockApis.isToolPackage(specifier)) {
      List<Module> guessed = resolver.guess(specifier, link.importer());
      found.isUnbounded |= guessed.isEmpty() && TestResolver.isAlias(specifier);
      targets.addAll(guessed);
    }
    // `vi.mock(import('./a'))` and `require.resolve('./a')` only name their module.
    String text = isReference ? link.importer().source().slice(request.span()) : "";
    boolean bypasses = isReference && !text.startsWith("import(") && !text.startsWith("require.");
    found.add(targets, request.timing() != Request.Timing.LATER, bypasses);
  }

  private void addMock(Module module, MockCall call, Dependencies found) {
    boolean mayLoad =
        call.action() == Action.RESTORE
            || (call.action() == Action.REPLACE
                && call.substitute() != Substitute.FACTORY
                && call.isKnownMock());
    if (!call.subject().isEmpty()) {
      found.add(resolver.guess(call.subject(), module), false, true);
    }
    if (call.specifier().isEmpty()) {
      found.isUnbounded |= call.action() == Action.INJECT && call.subject().isEmpty();
    } else if (mayLoad) {
      for (Module target : resolver.guess(call.specifier(), module)) {
        Module manual =
            call.substitute() == Substitute.AUTOMATIC ? resolver.manualMockOf(target) : null;
        found.add(List.of(manual != null ? manual : target), false, true);
      }
    } else if (call.action() == Action.REPLACE && !call.isKnownMock()) {
      // An unknown function may as well load the module that it is told of.
      found.add(resolver.resolve(call.specifier(), module), false, false);
    }
  }
}
