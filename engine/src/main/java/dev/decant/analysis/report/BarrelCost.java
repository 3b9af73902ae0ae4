package dev.decant.analysis.report;

import dev.decant.analysis.load.ImportCost;
import dev.decant.analysis.load.LoadModel;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Outcome;
import dev.decant.graph.Module;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one of the project's barrels costs, and how far {@code fix} would free it.
 *
 * @param importers how many files name it, other barrels included
 * @param imports how many imports take a name through it
 * @param direct how many of those can be made wholly direct
 * @param needless the modules that those imports load for nothing, summed over them
 * @param holds what keeps the other imports, the worst first
 */
public record BarrelCost(
    String path, int importers, int imports, int direct, int needless, List<Hold> holds) {
  /** A statement, and how many imports it keeps on the barrel. */
  public record Hold(Blocker blocker, int imports) {}

  /** Every barrel among the selected files, the costliest first. */
  public static List<BarrelCost> rank(Project project, Plan plan) {
    project.progress().report("Following loads", 0, 0);
    LoadModel model = new LoadModel(project, plan, List.of());
    Map<String, List<Outcome>> outcomes = new HashMap<>();
    plan.outcomes()
        .forEach(
            outcome ->
                outcomes.computeIfAbsent(outcome.barrel(), key -> new ArrayList<>()).add(outcome));
    Map<Module, Set<Module>> importers = new HashMap<>();
    for (Module module : project.graph().load(project.files().scripts())) {
      module
          .links()
          .forEach(
              link -> importers.computeIfAbsent(link.target(), key -> new HashSet<>()).add(module));
    }
    List<BarrelCost> ranked = new ArrayList<>();
    for (Module module : project.graph().load(project.files().selected())) {
      if (module.isBarrel() || outcomes.containsKey(module.path())) {
        int count = importers.getOrDefault(module, Set.of()).size();
        ranked.add(
            of(module.path(), count, outcomes.getOrDefault(module.path(), List.of()), model));
      }
    }
    ranked.sort(
        Comparator.comparingInt((BarrelCost cost) -> -cost.needless)
            .thenComparingInt(cost -> -cost.importers));
    return ranked;
  }

  private static BarrelCost of(
      String path, int importers, List<Outcome> outcomes, LoadModel model) {
    Map<String, Hold> holds = new LinkedHashMap<>();
    int direct = 0;
    int needless = 0;
    for (Outcome outcome : outcomes) {
      ImportCost cost = ImportCost.of(outcome, model);
      needless += cost == null ? 0 : cost.total().modules();
      Blocker blocker = outcome.blocker();
      if (blocker == null) {
        direct++;
      } else {
        String key = blocker.place().path() + ":" + blocker.place().span().start();
        holds.merge(
            key,
            new Hold(blocker, 1),
            (known, one) -> new Hold(known.blocker(), known.imports() + 1));
      }
    }
    List<Hold> worstFirst = new ArrayList<>(holds.values());
    worstFirst.sort(Comparator.comparingInt(hold -> -hold.imports()));
    return new BarrelCost(path, importers, outcomes.size(), direct, needless, worstFirst);
  }
}
