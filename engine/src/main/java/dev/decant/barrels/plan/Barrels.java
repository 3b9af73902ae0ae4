package dev.decant.barrels.plan;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.ProjectContext;
import dev.decant.barrels.edits.Rewrites;
import dev.decant.barrels.effects.PackageEffects;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.LoadAnalysis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rewrites imports through barrels in one snapshot of a program. For one thread. */
public final class Barrels {
  private final ModuleGraph graph;
  private final BarrelOptions options;
  private final ProjectContext context;
  private final Map<Planner.Scope, Planner> planners = new HashMap<>();
  private final PackageEffects.Verdicts verdicts = new PackageEffects.Verdicts();

  public Barrels(ModuleGraph graph, BarrelOptions options) {
    this(graph, options, ProjectContext.NONE);
  }

  public Barrels(ModuleGraph graph, BarrelOptions options, ProjectContext context) {
    this.graph = graph;
    this.options = options;
    this.context = context;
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
                graph,
                options,
                context,
                key,
                this::isRewritten,
                new LoadAnalysis(graph, options.pureCalls()),
                verdicts));
  }

  private boolean isRewritten(Module module) {
    return !module.isInstalled() && context.rewritten().test(module.path());
  }

  /**
   * Rewrites some files of a project, until another run would change nothing.
   *
   * @return a result for each of {@code files}, dependencies first, which is the order in which to
   *     write them
   */
  public List<FileRewrite> rewriteProject(List<String> files, List<String> projectFiles) {
    return new ProjectRewrite(graph, options, files, projectFiles).run();
  }
}
