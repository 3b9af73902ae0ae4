package dev.decant.mocks;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.syntax.mocks.MockCall.Action;
import dev.decant.syntax.mocks.MockCall.Substitute;
import dev.decant.syntax.mocks.MockTool;
import dev.decant.text.Paths;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A project's mocks, by the module that they concern. The lists never change; scopes are worked out
 * on demand, by one thread at a time.
 */
public final class ProjectMocks {
  private record ScopeKey(@Nullable Object owner, MockTool tool) {}

  private final MockSources sources;
  private final TestResolver resolver;
  private final TestGraph testGraph;
  private final TestFiles testFiles;
  private final Map<Module, List<Mock>> byTarget = new LinkedHashMap<>();
  private final Map<String, List<Mock>> byMember = new HashMap<>();
  private final List<Mock> untargeted = new ArrayList<>();
  private final Map<ScopeKey, MockScope> scopes = new HashMap<>();

  public ProjectMocks(ModuleGraph graph, MockSources sources) {
    this.sources = sources;
    this.resolver = new TestResolver(graph, sources);
    this.testGraph = new TestGraph(graph, resolver);
    this.testFiles = new TestFiles(graph, sources, testGraph);
    for (String path : sources.files()) {
      Module file = graph.module(path);
      file.facts().mocks().forEach(call -> addCall(file, call));
      if (ManualMocks.isOne(path)) {
        addManualMock(file);
      }
      StorybookAliases.in(file, resolver).forEach(this::add);
    }
  }

  public TestGraph testGraph() {
    return testGraph;
  }

  /** The mocks of a module or of its members. */
  public List<Mock> of(Module module) {
    return byTarget.getOrDefault(module, List.of());
  }

  public Set<Module> targets() {
    return byTarget.keySet();
  }

  public @Nullable Module manualMockOf(Module module) {
    return resolver.manualMockOf(module);
  }

  /** The mocks whose factories give an export of this name. */
  List<Mock> giving(String name) {
    return byMember.getOrDefault(name, List.of());
  }

  /** Injections, and mocks of a module that is not fixed. Their target is their own file. */
  public List<Mock> untargeted() {
    return untargeted;
  }

  /** The modules that a specifier leads to when a test runs. */
  public List<Module> resolve(String specifier, Module importer) {
    return resolver.resolve(specifier, importer);
  }

  TestResolver resolver() {
    return resolver;
  }

  List<TestRunner> runners() {
    return sources.runners();
  }

  private void addCall(Module file, MockCall call) {
    if (call.action() == Action.RESET || call.action() == Action.RESTORE) {
      return;
    }
    if (call.action() == Action.INJECT || call.specifier().equals(MockCall.ANY)) {
      untargeted.add(new Mock(file, call, file));
      return;
    }
    if (!call.isKnownMock() && !mayBeMock(file, call)) {
      return;
    }
    for (Module target : targetsOf(call, file)) {
      if (call.action() != Action.PATCH_DEFAULT || isDefaultTheModule(call, target)) {
        add(new Mock(file, call, target));
      }
    }
  }

  /**
   * A configuration names files for many reasons. Outside tests no compiler makes a namespace
   * writable, and {@code PatchedExports} follows what is done to the exports of CommonJS.
   */
  private static boolean mayBeMock(Module file, MockCall call) {
    return call.action() == Action.REPLACE
        ? !Paths.name(file.path()).contains(".config.")
        : TestFiles.mayServeTests(file.path(), file.source().text());
  }

  private List<Module> targetsOf(MockCall call, Module file) {
    List<Module> targets =
        call.isKnownMock()
            ? resolver.guess(call.specifier(), file)
            : resolver.resolve(call.specifier(), file);
    return targets.stream().filter(target -> target.kind() == Module.Kind.SCRIPT).toList();
  }

  /** Any default import may be handed to a function, so a package is not opened to find out. */
  private static boolean isDefaultTheModule(MockCall call, Module target) {
    return (call.isKnownMock() || !target.isInstalled()) && target.facts().format() != Format.ESM;
  }

  /**
   * Jest takes a package's manual mock unasked. That of a file waits for a call, which stands for
   * it, unless the tests are nowhere to be seen.
   */
  private void addManualMock(Module file) {
    String name = ManualMocks.packageName(file.path());
    List<Module> targets = new ArrayList<>(resolver.resolve(name, file));
    if (sources.isComplete() && testFiles.testsOf(null) == null) {
      String original = ManualMocks.withoutIndex(ManualMocks.original(file.path()));
      targets.addAll(resolver.resolve(original, file));
    }
    for (Module target : targets) {
      add(new Mock(file, MockCall.standing(MockTool.REQUIRE_CACHE, name, Span.at(0)), target));
    }
  }

  private void add(Mock mock) {
    byTarget.computeIfAbsent(mock.target(), key -> new ArrayList<>()).add(mock);
    for (String name : mock.replacesModule() ? mock.call().names() : List.<String>of()) {
      byMember.computeIfAbsent(name, key -> new ArrayList<>()).add(mock);
    }
  }

  public MockScope scopeOf(Mock mock) {
    MockTool tool = mock.call().tool();
    return scopes.computeIfAbsent(
        new ScopeKey(mock.file(), tool),
        key -> scope(testFiles.rootsFor(mock.file(), tool), replacedBy(mock.file(), tool)));
  }

  MockScope scopeOf(TestRunner runner) {
    return scopes.computeIfAbsent(
        new ScopeKey(runner.roots(), runner.tool()),
        key -> scope(testFiles.testsOf(runner), Set.of()));
  }

  private MockScope scope(@Nullable List<Module> roots, Set<Module> replaced) {
    List<Module> setups = roots == null ? List.of() : testFiles.setupsOf(roots);
    return new MockScope(testGraph, roots, setups, replaced);
  }

  /** The modules that a file has replaced before anything can import them. */
  private Set<Module> replacedBy(Module file, MockTool tool) {
    Set<Module> replaced = new HashSet<>();
    boolean runsFirst = TestFiles.isTest(file.path(), file.source().text()) || isSetup(file);
    for (MockCall call :
        runsFirst && tool.isJestLike() ? file.facts().mocks() : List.<MockCall>of()) {
      if (call.action() == Action.REPLACE
          && !call.specifier().isEmpty()
          && comesFirst(file, call)) {
        replaced.addAll(resolver.resolve(call.specifier(), file));
      }
    }
    return replaced;
  }

  private boolean isSetup(Module file) {
    return sources.runners().stream().anyMatch(runner -> runner.setupFiles().contains(file.path()));
  }

  /** Nothing hoists a mock in CommonJS that is run without a compiler. */
  private static boolean comesFirst(Module file, MockCall call) {
    return call.hoisted()
        && file.facts().requests().stream()
            .noneMatch(
                request ->
                    request.kind() == Request.Kind.REQUIRE
                        && request.timing() != Request.Timing.LATER
                        && request.span().start() < call.call().start());
  }

  /** Whether a module may have loaded, and stay loaded, by the time that a mock takes effect. */
  public boolean isLoadedBefore(Mock mock, Module module) {
    Module file = mock.file();
    if (file.facts().mocks().stream().anyMatch(call -> call.action() == Action.RESET)) {
      return false;
    }
    MockScope scope = scopeOf(mock);
    if (mock.call().hoisted()) {
      return scope.isLoadedBefore(file, module);
    }
    List<Module> earlier = new ArrayList<>();
    for (int i = 0; i < file.facts().requests().size(); i++) {
      Request request = file.facts().requests().get(i);
      boolean isEarlier =
          request.isStatement() || request.span().end() <= mock.call().call().start();
      if (isEarlier && file.link(i).runs()) {
        earlier.add(file.link(i).target());
      }
    }
    return scope.isLoadedBefore(file, module)
        || testGraph.loadedWith(earlier, Set.of()).mayInclude(module);
  }

  /** Whether the real module's code does not run, so that its imports are not loaded either. */
  public boolean skipsOriginal(Mock mock) {
    Substitute substitute = mock.call().substitute();
    return mock.replacesModule()
        && (substitute == Substitute.FACTORY
            || (substitute == Substitute.AUTOMATIC && manualMockOf(mock.target()) != null));
  }
}
