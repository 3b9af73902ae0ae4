package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.text.Edits;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rewrites imports through barrels in one snapshot of a program. For one thread. */
public final class Barrels {
  private final ModuleGraph graph;
  private final BarrelOptions options;
  private final Surroundings surroundings;
  private final Map<Planner.Scope, Planner> planners = new HashMap<>();
  private final PackageEffects.Verdicts verdicts = new PackageEffects.Verdicts();

  public Barrels(ModuleGraph graph, BarrelOptions options) {
    this(graph, options, Surroundings.NONE);
  }

  public Barrels(ModuleGraph graph, BarrelOptions options, Surroundings surroundings) {
    this.graph = graph;
    this.options = options;
    this.surroundings = surroundings;
  }

  /**
   * Rewrites one file for a host that will have the other files of its surroundings rewritten too,
   * in any order. It opens only what the answer depends on.
   */
  public FileRewrite rewriteFile(Module module) {
    return rewrite(module, Planner.Scope.FILE);
  }

  /** Rewrites one file so that it is safe whichever other files are rewritten, as in an editor. */
  public FileRewrite rewriteAlone(Module module) {
    return rewrite(module, Planner.Scope.IMPORT);
  }

  /** Why the program may behave differently if this link is no longer followed. */
  public @Nullable Blocker whyLoaded(Link link) {
    return planner(Planner.Scope.IMPORT).whyLoaded(link);
  }

  private FileRewrite rewrite(Module module, Planner.Scope scope) {
    return Rewrites.of(module, planner(scope).plan(module));
  }

  private Planner planner(Planner.Scope scope) {
    return planners.computeIfAbsent(
        scope,
        key ->
            new Planner(
                graph, options, surroundings, key, this::isRewritten, analyse(graph), verdicts));
  }

  private LoadAnalysis analyse(ModuleGraph program) {
    return new LoadAnalysis(program, options.pureCalls());
  }

  private boolean isRewritten(Module module) {
    return !module.isInstalled() && surroundings.rewritten().test(module.path());
  }

  /**
   * Rewrites some files of a project, until another run would change nothing.
   *
   * @return a result for each of {@code files}, dependencies first, which is the order in which to
   *     write them
   */
  public List<FileRewrite> rewriteProject(List<String> files, List<String> projectFiles) {
    graph.load(projectFiles);
    Map<String, FileRewrite> results = new LinkedHashMap<>();
    Surroundings project = Surroundings.of(graph, projectFiles);
    ModuleGraph current = graph;
    LoadAnalysis analysis = analyse(graph);
    List<String> open = files;
    while (true) {
      Pass pass = pass(current, open, project, analysis);
      Map<String, Source> changed = new HashMap<>();
      for (FileRewrite rewrite : pass.rewrites()) {
        String path = rewrite.source().path();
        results.merge(path, rewrite, Rewrites::compose);
        if (!rewrite.edits().isEmpty() && !pass.unsettled().isEmpty()) {
          changed.put(
              path, new Source(path, Edits.apply(rewrite.source().text(), rewrite.edits())));
        }
      }
      if (changed.isEmpty()) {
        return new ArrayList<>(results.values());
      }
      current = current.with(changed);
      analysis = pass.keepsAnalysis() ? analysis.carriedTo(current) : analyse(current);
      open = pass.unsettled();
    }
  }

  /**
   * One round of rewriting.
   *
   * @param unsettled the files in which it may have made more possible
   * @param keepsAnalysis whether every module will do and read just what it did
   */
  private record Pass(List<FileRewrite> rewrites, List<String> unsettled, boolean keepsAnalysis) {}

  private Pass pass(
      ModuleGraph program, List<String> files, Surroundings project, LoadAnalysis analysis) {
    List<Module> modules = program.load(files);
    Set<Module> rewritable = new HashSet<>(modules);
    Planner planner =
        new Planner(
            program,
            options,
            project,
            Planner.Scope.PROJECT,
            rewritable::contains,
            analysis,
            verdicts);
    planner.discover(modules);
    Map<Module, List<Site>> sites = new HashMap<>();
    List<String> unsettled = new ArrayList<>();
    boolean keepsAnalysis = true;
    for (Module module : modules) {
      List<Site> planned = planner.plan(module);
      sites.put(module, planned);
      keepsAnalysis &= planned.stream().allMatch(Barrels::keepsAnalysis);
      if (mayAllowMore(planned)) {
        unsettled.add(module.path());
      }
    }
    Function<Module, FileRewrite> write =
        module -> Rewrites.of(module, sites.getOrDefault(module, List.of()));
    return new Pass(
        program.host().map(planner.dependenciesFirst(modules), write), unsettled, keepsAnalysis);
  }

  /** A barrel that copies a value is read, and a require has a place among its file's effects. */
  private static boolean keepsAnalysis(Site site) {
    return !site.isRewritten()
        || (site.importer().loadedLinks().stream().allMatch(link -> link.request().isStatement())
            && site.moves().stream()
                .flatMap(move -> move.passed().stream())
                .noneMatch(Route.Hop::copies));
  }

  /** Once other imports are direct, the test that has the mock may no longer load this one. */
  private static boolean isHeldByMock(Site site) {
    return site.moves().stream()
        .anyMatch(move -> move.blocker() != null && move.blocker().rule() == Blocker.Rule.MOCK);
  }

  /** Whether a file's own rewrite, or another's, may open a way that is closed now. */
  private static boolean mayAllowMore(List<Site> sites) {
    Set<Module> kept = new HashSet<>();
    Set<Module> landedOn = new HashSet<>();
    for (Site site : sites) {
      if (site.isProvisional() || isHeldByMock(site)) {
        return true;
      }
      if (!site.isRewritten()) {
        kept.add(site.barrel());
        continue;
      }
      for (Move move : site.moves()) {
        Landing landing = move.landing();
        // A module taken whole may be a barrel that is read only by its members.
        if (landing != null && landing.isWholeModule() && landing.module().passesNamesOn()) {
          return true;
        }
        landedOn.add(move.via().target());
      }
    }
    return !Collections.disjoint(kept, landedOn);
  }
}
