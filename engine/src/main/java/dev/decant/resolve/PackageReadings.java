package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The ways in which hosts may read one package, as options that differ in their outcome. */
final class PackageReadings {
  /** Beyond this many branches, which no real package has, pairs of them would take too long. */
  private static final int MAX_PAIRED_BRANCHES = 64;

  private static final List<String> HOST_CONDITIONS = List.of("node", "module", "module-sync");
  private static final List<String> OTHER_MAIN_FIELDS =
      List.of("module", "jsnext:main", "browser", "react-native");
  private static final List<List<String>> MAIN_FIELD_ORDERS =
      List.of(
          List.of("main"),
          List.of("module", "jsnext:main", "main"),
          List.of("browser", "module", "jsnext:main", "main"),
          List.of("browser", "main"),
          List.of("react-native", "browser", "main"));

  private PackageReadings() {}

  static List<ResolverOptions> of(PackageJson manifest, ResolverOptions base) {
    SubpathMap exports = manifest.exports();
    return exports == null ? byMainFields(manifest, base) : byConditions(exports, base);
  }

  /** Whether a host with these conditions follows {@code condition} for this kind of request. */
  static boolean isActive(String condition, List<String> conditions, Mode mode) {
    if (conditions.contains(condition)) {
      return true;
    }
    return condition.equals(mode == Mode.REQUIRE ? "require" : "import")
        && !conditions.contains("import")
        && !conditions.contains("require");
  }

  /** Whether a folder's manifest has a main field that its package's variants do not try. */
  static boolean missesMainFieldOf(PackageJson nested, @Nullable PackageJson owner) {
    for (String field : OTHER_MAIN_FIELDS) {
      if (nested.json().string(field) != null
          && (owner == null || owner.json().get(field) == null)) {
        return true;
      }
    }
    return false;
  }

  private static List<ResolverOptions> byMainFields(PackageJson manifest, ResolverOptions base) {
    Set<List<String>> seen = new HashSet<>();
    seen.add(presentFields(manifest, base.mainFields()));
    List<ResolverOptions> variants = new ArrayList<>();
    for (List<String> order : MAIN_FIELD_ORDERS) {
      if (seen.add(presentFields(manifest, order))) {
        variants.add(base.withMainFields(order));
      }
    }
    return variants;
  }

  private static List<String> presentFields(PackageJson manifest, List<String> order) {
    List<String> present = new ArrayList<>(order);
    present.removeIf(field -> manifest.json().get(field) == null);
    return present;
  }

  private static List<ResolverOptions> byConditions(SubpathMap exports, ResolverOptions base) {
    List<SubpathMap.Match> entries = exports.conditionalEntries();
    Set<List<String>> branches = new LinkedHashSet<>();
    branches.add(List.of());
    entries.forEach(entry -> collectBranches(entry.value(), List.of(), branches));
    if (branches.size() == 1) {
      return List.of();
    }
    Set<List<List<String>>> seen = new HashSet<>();
    // The base resolver stands for its conditions only if no `customConditions` can add to them.
    if (branches.stream().allMatch(HOST_CONDITIONS::containsAll)) {
      seen.add(outcome(entries, base.conditions()));
    }
    List<ResolverOptions> variants = new ArrayList<>();
    for (List<String> conditions : withPairs(branches)) {
      if (seen.add(outcome(entries, conditions))) {
        variants.add(base.withConditions(conditions));
      }
    }
    return variants;
  }

  /** Adds, for each target, the conditions that lead to it. */
  private static void collectBranches(Json node, List<String> above, Set<List<String>> branches) {
    if (node instanceof Json.Obj object) {
      for (Json.Member branch : object.members().values()) {
        String key = branch.key();
        if (key.equals("default") || key.equals("import") || key.equals("require")) {
          collectBranches(branch.value(), above, branches);
        } else if (!SubpathMap.isTypesCondition(key)) {
          collectBranches(branch.value(), union(above, List.of(key)), branches);
        }
      }
    } else if (node instanceof Json.Arr array) {
      array.items().forEach(item -> collectBranches(item, above, branches));
    } else {
      branches.add(above);
    }
  }

  /**
   * Whatever targets a host picks for two subpaths, it picks the same under just the conditions
   * that lead to those two. So pairs of branches show every disagreement that all subsets would.
   */
  private static Set<List<String>> withPairs(Set<List<String>> branches) {
    Set<List<String>> sets = new LinkedHashSet<>(branches);
    if (branches.size() <= MAX_PAIRED_BRANCHES) {
      branches.forEach(first -> branches.forEach(second -> sets.add(union(first, second))));
    }
    return sets;
  }

  private static List<String> union(List<String> first, List<String> second) {
    Set<String> sorted = new TreeSet<>(first);
    sorted.addAll(second);
    return List.copyOf(sorted);
  }

  private static List<List<String>> outcome(
      List<SubpathMap.Match> entries, List<String> conditions) {
    List<List<String>> targets = new ArrayList<>();
    for (SubpathMap.Match entry : entries) {
      targets.add(entry.targets(name -> isActive(name, conditions, Mode.IMPORT), false));
      targets.add(entry.targets(name -> isActive(name, conditions, Mode.REQUIRE), false));
    }
    return targets;
  }
}
