package dev.decant.mocks;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.mocks.MockApis;
import dev.decant.syntax.mocks.MockTool;
import dev.decant.text.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells tests from their helpers and set-up files, and finds the tests that each file serves. */
public final class TestFiles {
  /** What marks a test in the name of a file, wherever it is. */
  public static final List<String> NAME_MARKS =
      List.of(".test.", ".spec.", "-test.", "-spec.", "_test.", "_spec.");

  private static final List<String> TEST_WORDS =
      List.of("test", "spec", "mock", "fake", "stub", "setup", "cypress", "e2e");

  private static final List<String> DECLARATIONS =
      List.of("describe(", "describe.", "test(", "test.", "it(", "it.", "suite(");

  private final ModuleGraph graph;
  private final MockSources sources;
  private final TestGraph loads;
  private @Nullable List<Module> tests;
  private @Nullable Map<Module, List<Module>> importers;

  TestFiles(ModuleGraph graph, MockSources sources, TestGraph loads) {
    this.graph = graph;
    this.sources = sources;
    this.loads = loads;
  }

  /** Whether a runner may start at this file: it is named so, or a line of it declares a test. */
  public static boolean isTest(String path, String text) {
    String name = Paths.name(path);
    if (name.contains(".stories.") || name.contains(".cy.")) {
      return true;
    }
    if (NAME_MARKS.stream().anyMatch(name::contains) && !soundsLikeSetup(path)) {
      return true;
    }
    for (int line = 0; line >= 0 && line < text.length(); line = nextLine(text, line)) {
      for (String call : "dtis".indexOf(text.charAt(line)) < 0 ? List.<String>of() : DECLARATIONS) {
        if (text.startsWith(call, line)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int nextLine(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? -1 : end + 1;
  }

  /** Whether this may be a test or a helper of tests, by its text, its name or its folders'. */
  public static boolean mayServeTests(String path, String text) {
    String folder = Paths.parent(Paths.parent(Paths.parent(path)));
    String end = path.substring(folder.length()).toLowerCase(Locale.ROOT);
    return TEST_WORDS.stream().anyMatch(end::contains)
        || MockApis.mayBeUsedIn(text)
        || isTest(path, text);
  }

  private static boolean soundsLikeSetup(String path) {
    String name = Paths.name(path).toLowerCase(Locale.ROOT);
    return name.contains("setup") || name.contains("preload");
  }

  private static boolean isTest(Module module) {
    return isTest(module.path(), module.source().text());
  }

  /** The tests of a runner, or with null of any. Null if they cannot be told. */
  @Nullable List<Module> testsOf(@Nullable TestRunner runner) {
    if (!sources.isComplete()) {
      return null;
    }
    if (tests == null) {
      tests = sources.files().stream().map(graph::module).filter(TestFiles::isTest).toList();
    }
    List<Module> found =
        tests.stream().filter(test -> runner == null || runner.mayRun(test.path())).toList();
    return found.isEmpty() ? null : found;
  }

  /** Where the programs start in which a mock of this file may be active; null for anywhere. */
  @Nullable List<Module> rootsFor(Module file, MockTool tool) {
    if (tool == MockTool.STORYBOOK || (isTest(file) && loadsNothing(file))) {
      return null;
    }
    boolean leaks =
        tool.sharesModulesAmongTests()
            || sources.runners().stream()
                .anyMatch(runner -> !runner.isolatesTests() && runner.mayRun(file.path()));
    if (!sources.isComplete()) {
      boolean standsAlone =
          isTest(file) && file.facts().exports().isEmpty() && runnersSetUpBy(file).isEmpty();
      return standsAlone && !leaks ? List.of(file) : null;
    }
    Set<Module> roots = new LinkedHashSet<>();
    for (Module module : withImporters(file)) {
      List<@Nullable TestRunner> runners = new ArrayList<>(runnersSetUpBy(module));
      boolean isTest = isTest(module);
      boolean isRoot = isTest || importersOf(module).isEmpty();
      // What nothing imports, and is no test, may be a set-up file that a command line names.
      if (leaks || (runners.isEmpty() && !isTest && (isRoot || soundsLikeSetup(module.path())))) {
        runners.add(null);
      }
      for (TestRunner runner : runners) {
        List<Module> served = testsOf(runner);
        if (served == null) {
          return null;
        }
        roots.addAll(served);
      }
      if (isRoot) {
        roots.add(module);
      }
    }
    roots.add(file);
    return List.copyOf(roots);
  }

  /** A test that mocks, and is seen to load nothing, gets at its subject in some unknown way. */
  private static boolean loadsNothing(Module test) {
    return test.facts().computedRequests().isEmpty()
        && test.facts().requests().stream()
            .allMatch(request -> MockApis.isToolPackage(request.specifier()))
        && test.facts().mocks().stream().allMatch(call -> call.subject().isEmpty());
  }

  private List<TestRunner> runnersSetUpBy(Module file) {
    return sources.runners().stream()
        .filter(runner -> runner.setupFiles().contains(file.path()))
        .toList();
  }

  /** The set-up files that may run before any of these. */
  List<Module> setupsOf(List<Module> roots) {
    Set<Module> setups = new LinkedHashSet<>();
    for (TestRunner runner : sources.runners()) {
      if (roots.stream().anyMatch(root -> runner.mayRun(root.path()))) {
        runner.setupFiles().forEach(path -> setups.add(graph.module(path)));
      }
    }
    return List.copyOf(setups);
  }

  private Set<Module> withImporters(Module file) {
    Set<Module> found = new LinkedHashSet<>(List.of(file));
    Deque<Module> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      importersOf(pending.pop()).stream().filter(found::add).forEach(pending::add);
    }
    return found;
  }

  private List<Module> importersOf(Module module) {
    if (importers == null) {
      importers = new HashMap<>();
      for (String path : sources.files()) {
        Module importer = graph.module(path);
        for (Module target : loads.targetsOf(importer)) {
          importers.computeIfAbsent(target, key -> new ArrayList<>()).add(importer);
        }
      }
    }
    return importers.getOrDefault(module, List.of());
  }
}
