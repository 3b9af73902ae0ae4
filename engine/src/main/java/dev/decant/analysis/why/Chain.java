package dev.decant.analysis.why;

import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.LoadModel;
import dev.decant.graph.Module;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The shortest way by which one module comes to load another.
 *
 * @param edges empty if the module is itself what was asked for
 * @param afterFix how it is loaded once {@code fix} has run
 */
public record Chain(List<Edge> edges, Timing now, Timing afterFix) {
  public enum Timing {
    /** With the module itself. */
    STATIC,
    /** Only past an {@code import()}. */
    LAZY,
    NEVER
  }

  /**
   * Finds it. A static way is preferred to a shorter lazy one.
   *
   * @param from the paths of the modules to start at
   */
  public static Chain find(LoadModel model, List<String> from, Predicate<Module> isTarget) {
    List<Edge> now = shortest(model.before(), from, isTarget);
    List<Edge> after = now == null ? null : shortest(model.after(), from, isTarget);
    return new Chain(now == null ? List.of() : now, timingOf(now), timingOf(after));
  }

  private static @Nullable List<Edge> shortest(
      LoadGraph graph, List<String> from, Predicate<Module> isTarget) {
    List<Edge> edges = graph.chain(from, isTarget, edge -> !edge.isLazy());
    return edges != null ? edges : graph.chain(from, isTarget, edge -> true);
  }

  private static Timing timingOf(@Nullable List<Edge> edges) {
    return edges == null
        ? Timing.NEVER
        : edges.stream().anyMatch(Edge::isLazy) ? Timing.LAZY : Timing.STATIC;
  }
}
