package dev.decant.analysis.load;

import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An import of the project that is the only way by which some test files load some modules.
 *
 * @param tests how many of the sampled test files would load less without it
 * @param modules how many modules those would no longer load, summed over them
 */
public record HeavyImport(Edge edge, int tests, int modules) {
  /** Each test costs a walk of all that it loads, and a few hundred show what thousands would. */
  public static final int MAX_TESTS = 200;

  private static final int MAX_LISTED = 30;

  /** The heaviest that are left after the fix, first. */
  public static List<HeavyImport> rank(LoadModel model) {
    LoadGraph graph = model.after();
    List<Entry> tests = model.tests();
    int sampled = Math.min(tests.size(), MAX_TESTS);
    Map<Edge, HeavyImport> totals = new LinkedHashMap<>();
    for (int i = 0; i < sampled; i++) {
      Module test = graph.module(tests.get(i * tests.size() / sampled).path());
      new Dominators(graph, test)
          .soleWaysIn()
          .forEach(
              (edge, modules) -> {
                if (edge.from() != test && !edge.from().isInstalled() && edge.link() != null) {
                  totals.merge(edge, new HeavyImport(edge, 1, modules), HeavyImport::plus);
                }
              });
    }
    List<HeavyImport> ranked = new ArrayList<>(totals.values());
    ranked.sort(Comparator.comparingInt(heavy -> -heavy.modules()));
    return ranked.subList(0, Math.min(ranked.size(), MAX_LISTED));
  }

  private HeavyImport plus(HeavyImport other) {
    return new HeavyImport(edge, tests + other.tests, modules + other.modules);
  }

  /** How many modules it costs each of its tests, on average. */
  public int modulesPerTest() {
    return modules / tests;
  }
}
