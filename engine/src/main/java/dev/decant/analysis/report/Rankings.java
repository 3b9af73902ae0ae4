package dev.decant.analysis.report;

import dev.decant.analysis.load.LoadModel;
import dev.decant.analysis.load.Size;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Outcome;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** Ranks barrels by what the imports through them cost, and statements by what they hold back. */
final class Rankings {

  private record Group(List<BarrelUse> uses, Size cost) {
    BarrelUse first() {
      return uses.get(0);
    }
  }

  private final LoadModel model;
  private final Rows rows;
  private final List<Group> barrels;
  private final List<Group> blockers;
  private final Map<String, Integer> blockerRanks = new HashMap<>();

  Rankings(List<Outcome> outcomes, LoadModel model, Rows rows) {
    this.model = model;
    this.rows = rows;
    List<BarrelUse> uses = BarrelUse.of(outcomes, model);
    this.barrels = rank(uses, use -> use.cost().barrel(), use -> use.cost().total());
    this.blockers = rank(uses, Rankings::blockerKey, use -> use.cost().left());
    blockers.forEach(group -> blockerRanks.put(blockerKey(group.first()), blockerRanks.size()));
  }

  List<String> barrelPaths() {
    List<String> paths = new ArrayList<>();
    barrels.forEach(group -> paths.add(group.first().cost().barrel()));
    return paths;
  }

  Json barrels() {
    return Rows.list(barrels, this::barrel);
  }

  Json blockers() {
    return Rows.list(blockers, this::blocker);
  }

  /** Groups the uses that have a key, which is not empty. Ties go by that key. */
  private static List<Group> rank(
      List<BarrelUse> uses, Function<BarrelUse, String> keyOf, Function<BarrelUse, Size> costOf) {
    Map<String, List<BarrelUse>> byKey = new TreeMap<>();
    uses.forEach(use -> byKey.computeIfAbsent(keyOf.apply(use), key -> new ArrayList<>()).add(use));
    byKey.remove("");
    List<Group> groups = new ArrayList<>();
    for (List<BarrelUse> members : byKey.values()) {
      Size cost = Size.NONE;
      for (BarrelUse use : members) {
        cost = cost.plus(costOf.apply(use));
      }
      groups.add(new Group(members, cost));
    }
    groups.sort(
        Comparator.comparingInt((Group group) -> -group.cost().modules())
            .thenComparingInt(group -> -group.uses().size()));
    return groups;
  }

  private static String blockerKey(BarrelUse use) {
    Blocker blocker = use.blocker();
    return blocker == null ? "" : blocker.place().path() + ":" + blocker.place().span().start();
  }

  private Json barrel(Group group) {
    String path = group.first().cost().barrel();
    return rows.at(path)
        .with("loads", Rows.size(model.before().closure(List.of(path)).size()))
        .with("cost", Rows.size(group.cost()))
        .with("imports", Rows.list(group.uses(), this::use));
  }

  private Json use(BarrelUse use) {
    Json.Obj json =
        rows.at(use.outcome().place())
            .with("excess", Json.of(use.cost().total().modules()))
            .with("rewritten", Json.of(use.outcome().rewritten()));
    Integer blocker = blockerRanks.get(blockerKey(use));
    return blocker == null ? json : json.with("blocker", Json.of(blocker));
  }

  private Json blocker(Group group) {
    Blocker blocker = Objects.requireNonNull(group.first().blocker());
    String remedy = blocker.remedy();
    return rows.quoting(blocker.place())
        .with("rule", Json.of(Setting.spell(blocker.rule())))
        .with("cause", Json.of(blocker.cause()))
        .with("remedy", remedy == null ? Json.NULL : Json.of(remedy))
        .with("imports", Json.of(group.uses().size()))
        .with("cost", Rows.size(group.cost()));
  }
}
