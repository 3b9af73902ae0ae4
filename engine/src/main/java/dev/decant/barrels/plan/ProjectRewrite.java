package dev.decant.barrels.plan;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.Outcome;
import dev.decant.barrels.ProjectContext;
import dev.decant.barrels.edits.Rewrites;
import dev.decant.barrels.effects.PackageEffects;
import dev.decant.barrels.sites.ImportTarget;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.text.Edits;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rewrites some files of a project in rounds, until another run would change nothing. */
final class ProjectRewrite {
  private final BarrelOptions options;
  private final ProjectContext project;
  private final List<String> files;
  private final PackageEffects.Verdicts verdicts = new PackageEffects.Verdicts();
  private final Map<String, FileRewrite> results = new LinkedHashMap<>();
  private final Set<String> withMovedMocks = new HashSet<>();

  /** For each text that a round has made, all that had been done to its file by then. */
  private final IdentityHashMap<Source, FileRewrite> histories = new IdentityHashMap<>();

  /** The program as the rounds so far have left it. */
  private ModuleGraph program;

  private LoadAnalysis analysis;

  /** The planner of the last round, if that changed nothing. */
  private @Nullable Planner settled;

  ProjectRewrite(
      ModuleGraph graph, BarrelOptions options, List<String> files, List<String> projectFiles) {
    graph.load(projectFiles);
    this.options = options;
    this.project = ProjectContext.of(graph, projectFiles);
    this.files = files;
    this.program = graph;
    this.analysis = new LoadAnalysis(graph, options.pureCalls());
  }

  /** A result for each file, in the order in which to write them. */
  List<FileRewrite> run() {
    List<String> open = files;
    do {
      while (!open.isEmpty()) {
        open = rewriteImports(open);
      }
      open = moveMocks();
    } while (!open.isEmpty());
    // A moved mock serves imports through the barrel too, so it is safe ahead of them.
    List<FileRewrite> ordered = new ArrayList<>(results.values());
    ordered.replaceAll(this::withOriginalPlaces);
    ordered.sort(
        Comparator.comparing(rewrite -> !withMovedMocks.contains(rewrite.source().path())));
    return ordered;
  }

  /** One round, which returns the files in which it may have made more possible. */
  private List<String> rewriteImports(List<String> paths) {
    List<Module> modules = program.load(paths);
    Planner planner = planner(new HashSet<>(modules)::contains);
    planner.discover(modules);
    Map<Module, List<Site>> sites = new HashMap<>();
    List<String> unsettled = new ArrayList<>();
    boolean keepsAnalysis = true;
    for (Module module : modules) {
      List<Site> planned = planner.plan(module);
      sites.put(module, planned);
      keepsAnalysis &= planned.stream().allMatch(ProjectRewrite::keepsAnalysis);
      if (mayAllowMore(planned)) {
        unsettled.add(module.path());
      }
    }
    Function<Module, FileRewrite> write =
        module -> Rewrites.of(module, sites.getOrDefault(module, List.of()));
    List<FileRewrite> rewrites = program.host().map(planner.dependenciesFirst(modules), write);
    record(rewrites);
    settled = planner;
    return !unsettled.isEmpty() && advance(rewrites, keepsAnalysis) ? unsettled : List.of();
  }

  /**
   * Says which mocks can be moved and, if asked, moves them. Returns the files to look at again.
   */
  private List<String> moveMocks() {
    List<String> held = new ArrayList<>(results.keySet());
    held.removeIf(path -> outcomesOf(path).stream().noneMatch(Outcome::isHeldByMock));
    if (held.isEmpty() || options.audience() != BarrelOptions.Audience.SOURCE) {
      return List.of();
    }
    Set<String> writable = new HashSet<>(files);
    Planner planner = settled != null ? settled : planner(module -> false);
    MockMoves moves =
        new MockMoves(program, planner.mockMover(), module -> writable.contains(module.path()));
    held.forEach(path -> results.computeIfPresent(path, (key, rewrite) -> moves.explain(rewrite)));
    List<FileRewrite> rewrites = options.movesMocks() ? moves.rewrites() : List.of();
    record(rewrites);
    rewrites.forEach(rewrite -> withMovedMocks.add(rewrite.source().path()));
    if (!advance(rewrites, /* keepsAnalysis= */ false)) {
      return List.of();
    }
    List<String> open = new ArrayList<>(files);
    open.removeIf(
        path ->
            !withMovedMocks.contains(path)
                && outcomesOf(path).stream().allMatch(outcome -> outcome.blocker() == null));
    return open;
  }

  private FileRewrite withOriginalPlaces(FileRewrite rewrite) {
    List<Outcome> outcomes = new ArrayList<>(rewrite.outcomes());
    outcomes.replaceAll(
        outcome ->
            outcome.blocker() == null
                ? outcome
                : outcome.withBlocker(inOriginal(outcome.blocker())));
    return new FileRewrite(rewrite.source(), rewrite.edits(), outcomes);
  }

  private Blocker inOriginal(Blocker blocker) {
    FileRewrite history = histories.get(blocker.place().source());
    if (history == null) {
      return blocker;
    }
    Span span = blocker.place().span();
    int start = Edits.originalOffset(history.edits(), span.start());
    int end = Math.max(start, Edits.originalOffset(history.edits(), span.end()));
    return new Blocker(
        blocker.rule(),
        new Place(history.source(), new Span(start, end)),
        blocker.cause(),
        blocker.remedy());
  }

  private List<Outcome> outcomesOf(String path) {
    FileRewrite rewrite = results.get(path);
    return rewrite == null ? List.of() : rewrite.outcomes();
  }

  private Planner planner(Predicate<Module> rewritable) {
    return new Planner(
        program, options, project, Planner.Scope.PROJECT, rewritable, analysis, verdicts);
  }

  private void record(List<FileRewrite> rewrites) {
    rewrites.forEach(rewrite -> results.merge(rewrite.source().path(), rewrite, Rewrites::compose));
  }

  /** Goes on to the program that these rewrites give, and returns whether that is another. */
  private boolean advance(List<FileRewrite> rewrites, boolean keepsAnalysis) {
    Map<String, Source> changed = new HashMap<>();
    for (FileRewrite rewrite : rewrites) {
      Source source = rewrite.source();
      if (!rewrite.edits().isEmpty()) {
        Source next = new Source(source.path(), Edits.apply(source.text(), rewrite.edits()));
        changed.put(source.path(), next);
        histories.put(next, Objects.requireNonNull(results.get(source.path())));
      }
    }
    if (changed.isEmpty()) {
      return false;
    }
    program = program.with(changed);
    analysis =
        keepsAnalysis
            ? analysis.carriedTo(program)
            : new LoadAnalysis(program, options.pureCalls());
    settled = null;
    return true;
  }

  /** A barrel that copies a value is read, and a require has a place among its file's effects. */
  private static boolean keepsAnalysis(Site site) {
    return !site.isRewritten()
        || (site.importer().loadedLinks().stream().allMatch(link -> link.request().isStatement())
            && site.redirects().stream()
                .flatMap(redirect -> redirect.passed().stream())
                .noneMatch(Route.Hop::copies));
  }

  /** Once other imports are direct, the test that has the mock may no longer load this one. */
  private static boolean isHeldByMock(Site site) {
    return site.redirects().stream()
        .anyMatch(
            redirect ->
                redirect.blocker() != null && redirect.blocker().rule() == Blocker.Rule.MOCK);
  }

  /** Whether a file's own rewrite, or another's, may open a way that is closed now. */
  private static boolean mayAllowMore(List<Site> sites) {
    Set<Module> kept = new HashSet<>();
    Set<Module> reached = new HashSet<>();
    for (Site site : sites) {
      if (site.isProvisional() || isHeldByMock(site)) {
        return true;
      }
      if (!site.isRewritten()) {
        kept.add(site.barrel());
        continue;
      }
      for (Redirect redirect : site.redirects()) {
        ImportTarget importTarget = redirect.importTarget();
        // A module taken whole may be a barrel that is read only by its members.
        if (importTarget != null
            && importTarget.isWholeModule()
            && importTarget.module().passesNamesOn()) {
          return true;
        }
        // Another project's deeper paths are open to a file once it names that project itself.
        if (importTarget != null
            && importTarget.depth() < redirect.requested().hops().size()
            && !importTarget.module().isInstalled()) {
          return true;
        }
        reached.add(redirect.via().target());
      }
    }
    return !Collections.disjoint(kept, reached);
  }
}
