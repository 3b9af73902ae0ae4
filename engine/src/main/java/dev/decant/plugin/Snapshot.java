package dev.decant.plugin;

import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.ProjectContext;
import dev.decant.barrels.plan.Barrels;
import dev.decant.graph.Components;
import dev.decant.graph.Contents;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.Host;
import dev.decant.mocks.Mock;
import dev.decant.mocks.MockSources;
import dev.decant.mocks.ProjectMocks;
import dev.decant.mocks.RunnerConfigs;
import dev.decant.mocks.TestRunner;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.rules.Applied;
import dev.decant.rules.RuleRunner;
import dev.decant.text.Place;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The project as a session sees it between two changes: its rules, its graph and its planners. */
final class Snapshot {
  private final Host host;
  private final Adapter adapter;
  private final Setup setup;
  private final Disk disk;
  private final Supplier<MockIndex> mocks;
  private final Resolver plain;
  private final DependencyTracker tracker;
  private final RuleRunner rules;
  private final ModuleGraph graph;
  private final Components<Module> cycles = new Components<>(this::ownImportsOf);
  private final Map<String, Applied> ruled = new HashMap<>();

  /** By the specifiers that a host has asked to keep, which is nearly always none. */
  private final Map<Set<String>, Barrels> planners = new HashMap<>();

  private @Nullable ProjectContext surroundings;

  /** Throws if a rule or an alias is wrong. */
  Snapshot(Host host, Adapter adapter, Setup setup, Disk disk, Supplier<MockIndex> mocks) {
    this.host = host;
    this.adapter = adapter;
    this.setup = setup;
    this.disk = disk;
    this.mocks = mocks;
    this.plain = new Resolver(host, new FileCache(disk), setup.resolverOptions());
    WatchedHost forRules = new WatchedHost(host, adapter, Input.RULES);
    this.tracker = new DependencyTracker(host, adapter, setup.host().resolves(), plain);
    this.rules = setup.config().ruleRunner(setup.variant(), forRules, plain.watchedBy(forRules));
    this.graph = new ModuleGraph(host, plain.supervisedBy(tracker), this::read);
  }

  DependencyTracker tracker() {
    return tracker;
  }

  RuleRunner rules() {
    return rules;
  }

  ModuleGraph graph() {
    return graph;
  }

  /** A text after the rules. The file's own text is neither parsed nor ruled a second time. */
  Applied apply(Source source) {
    Contents onDisk = graph.module(source.path()).contents();
    Applied known = ruled.get(source.path());
    if (known == null) {
      known = new Applied(onDisk.source(), onDisk, List.of(), List.of());
    }
    return known.original().text().equals(source.text()) ? known : rules.apply(asScript(source));
  }

  /** Hosts hand over the script of a component by itself, under the component's name. */
  private static Source asScript(Source source) {
    String text = source.text();
    if (!FileKinds.isComponent(source.path())
        || text.contains("<script")
        || text.startsWith("---")) {
      return source;
    }
    Source typeScript = new Source(source.path() + ".ts", text);
    return Contents.parse(typeScript).opaque()
        ? new Source(source.path() + ".tsx", text)
        : typeScript;
  }

  /** The module at {@code path} if it had these contents, and how it would be rewritten. */
  record Planned(Module module, ModuleGraph graph, FileRewrite rewrite) {}

  Planned plan(String path, Contents contents, Set<String> kept) {
    Module module = graph.module(path);
    boolean isOnDisk = module.source().text().equals(contents.source().text());
    Module wanted = isOnDisk ? module : graph.standIn(path, contents);
    if (isOnDisk || isInNoCycle(module, wanted)) {
      return plan(wanted, graph, planners.computeIfAbsent(kept, key -> newPlanner(graph, key)));
    }
    // The rest of the cycle must see the new text too, which takes a graph of its own.
    ModuleGraph edited =
        new ModuleGraph(
            host,
            graph.resolver(),
            other -> other.equals(path) ? contents : graph.module(other).contents());
    return plan(edited.module(path), edited, newPlanner(edited, kept));
  }

  private Planned plan(Module module, ModuleGraph program, Barrels planner) {
    // An editor fixes whichever files its user chooses, and a build rewrites them all.
    boolean alone = setup.host().editsSource();
    return new Planned(
        module, program, alone ? planner.rewriteAlone(module) : planner.rewriteFile(module));
  }

  /** False if the new text imports any of the project's files that the old did not. */
  private boolean isInNoCycle(Module onDisk, Module standIn) {
    return new HashSet<>(ownImportsOf(onDisk)).containsAll(ownImportsOf(standIn))
        && !cycles.of(onDisk).isCyclic();
  }

  private List<Module> ownImportsOf(Module module) {
    List<Module> imports = new ArrayList<>();
    module.loadedLinks().forEach(link -> imports.addAll(graph.choices(link)));
    imports.removeIf(target -> target.kind() != Module.Kind.SCRIPT || target.isInstalled());
    return imports;
  }

  /** A place in a file that the rules have changed, as the user knows it. */
  Place originalPlace(Place place) {
    Applied applied = ruled.get(place.path());
    return applied == null || applied.contents().source() != place.source()
        ? place
        : applied.originalPlace(place.span());
  }

  /** The script that a resolution leads to, or null. */
  static @Nullable String scriptOf(Resolution resolution) {
    return resolution instanceof Resolution.File file
            && file.suffix().isEmpty()
            && FileKinds.isScript(file.path())
        ? file.path()
        : null;
  }

  /** False only if no import of this script can be rewritten. It is seldom parsed to find out. */
  boolean mayBeBarrel(String path) {
    if (!disk.mayPassNamesOn(path) && !rules.appliesTo(path)) {
      return false;
    }
    Module module = graph.module(path);
    return module.contents().opaque()
        || (module.passesNamesOn() && module.facts().exportsAreKnown());
  }

  private Contents read(String path) {
    tracker.read(path);
    if (isGenerated(path)) {
      return Contents.opaque(new Source(path, ""), null);
    }
    Source source = rules.appliesTo(path) ? disk.source(path) : null;
    if (source == null) {
      return disk.contents(path, graph.resolver());
    }
    Applied applied = rules.apply(source);
    ruled.put(path, applied);
    return applied.contents();
  }

  private boolean isGenerated(String path) {
    if (setup.generated().matchesModule(path)) {
      return true;
    }
    if (!setup.host().generates()) {
      return false;
    }
    adapter.depends(Input.module(path), new Input(Input.Kind.GENERATED, path));
    return adapter.isGenerated(path);
  }

  private Barrels newPlanner(ModuleGraph program, Set<String> kept) {
    if (surroundings == null) {
      surroundings = new ProjectContext(mockSources(), this::projectFiles, setup.config()::selects);
    }
    return new Barrels(program, rules.complete(setup.barrelOptions(kept)), surroundings);
  }

  /** A build that runs no tests is held by no mock. */
  private MockSources mockSources() {
    List<String> setupFiles = setup.host().mockFiles();
    if (setupFiles == null) {
      return MockSources.NONE;
    }
    List<String> files = mocks.get().mockingFiles(this::mayBeScript);
    MockSources sources = new MockSources(files, this::projectFiles, runners(setupFiles), false);
    // What a mock holds depends on its text, and on all that its test is found to load.
    ProjectMocks found = new ProjectMocks(graph, sources);
    for (Module target : found.targets()) {
      for (Mock mock : found.of(target)) {
        adapter.depends(Input.module(target.path()), Input.module(mock.file().path()));
      }
    }
    found
        .untargeted()
        .forEach(mock -> adapter.depends(Input.TESTS, Input.module(mock.file().path())));
    for (TestRunner runner :
        found.targets().isEmpty() ? List.<TestRunner>of() : sources.runners()) {
      runner.setupFiles().forEach(path -> adapter.depends(Input.TESTS, Input.module(path)));
    }
    return sources;
  }

  /** An editor serves every runner of the project, and a runner only itself. */
  private List<TestRunner> runners(List<String> setupFiles) {
    if (!setup.host().editsSource()) {
      return List.of(TestRunner.host(setupFiles));
    }
    Resolver watched = plain.watchedBy(new WatchedHost(host, adapter, Input.TESTS));
    return RunnerConfigs.find(host, watched, setup.projectScripts(host));
  }

  /** A mock that does not resolve may use an alias that only the test runner knows. */
  private boolean mayBeScript(String specifier, String test) {
    Resolution resolution = tracker.peek(specifier, test, Resolver.Mode.REQUIRE);
    return resolution instanceof Resolution.Unresolved || scriptOf(resolution) != null;
  }

  private List<String> projectFiles() {
    List<String> scripts = setup.projectScripts(host);
    scripts.forEach(path -> adapter.depends(Input.PROJECT, Input.module(path)));
    return scripts;
  }
}
