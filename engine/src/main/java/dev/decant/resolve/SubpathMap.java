package dev.decant.resolve;

import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code exports} or {@code imports} of a package, read in both directions. */
final class SubpathMap {
  /** The entry that a subpath selects, and what its star stands for. */
  record Match(String key, Json value, String captured) {
    /**
     * Node's PACKAGE_TARGET_RESOLVE. Node takes the first target; the others are the rest of an
     * array and, if {@code laterConditions}, of the conditions, which tsc goes on to.
     */
    List<String> targets(Predicate<String> conditions, boolean laterConditions) {
      List<String> targets = new ArrayList<>(1);
      select(value, conditions, laterConditions, targets);
      targets.replaceAll(target -> Wildcard.fill(target, captured));
      return targets;
    }

    /** The targets under all conditions but those for types, with their stars as written. */
    List<String> codeTargets() {
      List<String> targets = new ArrayList<>();
      collectTargets(value, false, targets);
      return targets;
    }

    /** Whether conditions decide which file runs. */
    boolean isConditional() {
      Set<String> targets = new LinkedHashSet<>();
      collectTargets(value, false, targets);
      return targets.size() > 1 && !(value instanceof Json.Arr array && holdsOnlyStrings(array));
    }

    /** Gives whether the value settles the matter, with a target or by blocking with null. */
    private boolean select(
        Json node, Predicate<String> conditions, boolean laterConditions, List<String> targets) {
      if (node instanceof Json.Obj object) {
        for (Json.Member branch : object.members().values()) {
          if ((branch.key().equals("default") || conditions.test(branch.key()))
              && select(branch.value(), conditions, laterConditions, targets)
              && (!laterConditions || targets.isEmpty())) {
            return true;
          }
        }
        return false;
      }
      if (node instanceof Json.Arr array) {
        boolean settled = array.items().isEmpty();
        for (Json item : array.items()) {
          settled |= select(item, conditions, laterConditions, targets);
        }
        return settled;
      }
      if (node instanceof Json.Str target && isValid(target.value())) {
        targets.add(target.value());
      }
      return true;
    }

    private boolean isValid(String target) {
      return target.startsWith("./")
          ? staysInPackage(target.substring(2)) && staysInPackage(captured)
          : key.startsWith("#") && !SpecifierSyntax.isPath(target);
    }
  }

  /** One of the targets that a key has under some conditions. */
  record Mapping(String key, String target) {}

  private record Reverse(Map<String, List<String>> keysByFile, List<Mapping> patterns) {}

  private final Map<String, Json> entries = new LinkedHashMap<>();

  /** The keys with a star, in the order of Node's PATTERN_KEY_COMPARE. */
  private final List<String> patterns = new ArrayList<>();

  private volatile @Nullable Reverse reverse;

  private SubpathMap(Map<String, Json.Member> members) {
    for (Json.Member member : members.values()) {
      entries.put(member.key(), member.value());
      int star = member.key().indexOf('*');
      if (star >= 0 && star == member.key().lastIndexOf('*')) {
        patterns.add(member.key());
      }
    }
    patterns.sort(
        Comparator.<String>comparingInt(key -> -key.indexOf('*'))
            .thenComparingInt(key -> -key.length()));
  }

  static SubpathMap ofImports(Json.Obj imports) {
    return new SubpathMap(imports.members());
  }

  static SubpathMap ofExports(Json exports) {
    if (exports instanceof Json.Obj object) {
      for (String key : object.members().keySet()) {
        if (key.startsWith(".")) {
          return new SubpathMap(object.members());
        }
      }
    }
    return new SubpathMap(Json.Obj.EMPTY.with(".", exports).members());
  }

  /** Node's PACKAGE_IMPORTS_EXPORTS_RESOLVE, up to the choice of an entry. */
  @Nullable Match match(String subpath) {
    Json exact = Wildcard.isPattern(subpath) ? null : entries.get(subpath);
    if (exact != null) {
      return new Match(subpath, exact, "");
    }
    for (String key : patterns) {
      String captured = Wildcard.capture(key, subpath);
      Json value = entries.get(key);
      if (value != null && captured != null && !captured.isEmpty()) {
        return new Match(key, value, captured);
      }
    }
    return null;
  }

  /** The entries that depend on conditions, with their stars left as they are. */
  List<Match> conditionalEntries() {
    List<Match> matches = new ArrayList<>();
    entries.forEach(
        (key, value) -> {
          if (!(value instanceof Json.Str)) {
            matches.add(new Match(key, value, "*"));
          }
        });
    return matches;
  }

  /** The keys without a star that lead to {@code ./file} under some conditions. */
  List<String> keysOf(String file) {
    return reverse().keysByFile().getOrDefault(file, List.of());
  }

  List<Mapping> patternMappings() {
    return reverse().patterns();
  }

  /** Every target under any conditions. */
  Set<String> allTargets() {
    Set<String> targets = new LinkedHashSet<>();
    entries.values().forEach(value -> collectTargets(value, true, targets));
    return targets;
  }

  static boolean isTypesCondition(String condition) {
    return condition.equals("types") || condition.startsWith("types@");
  }

  private Reverse reverse() {
    Reverse known = reverse;
    if (known == null) {
      known = new Reverse(new HashMap<>(), new ArrayList<>());
      for (Map.Entry<String, Json> entry : entries.entrySet()) {
        addReversed(entry.getKey(), entry.getValue(), known);
      }
      reverse = known;
    }
    return known;
  }

  private static void addReversed(String key, Json value, Reverse into) {
    Set<String> targets = new LinkedHashSet<>();
    collectTargets(value, true, targets);
    for (String target : targets) {
      if (!Wildcard.isPattern(key)) {
        into.keysByFile().computeIfAbsent(target, unused -> new ArrayList<>(1)).add(key);
      } else if (Wildcard.isPattern(target)) {
        into.patterns().add(new Mapping(key, target));
      }
    }
  }

  private static void collectTargets(Json node, boolean withTypes, Collection<String> targets) {
    if (node instanceof Json.Str target) {
      targets.add(target.value());
    } else if (node instanceof Json.Arr array) {
      array.items().forEach(item -> collectTargets(item, withTypes, targets));
    } else if (node instanceof Json.Obj object) {
      for (Json.Member branch : object.members().values()) {
        if (withTypes || !isTypesCondition(branch.key())) {
          collectTargets(branch.value(), withTypes, targets);
        }
      }
    }
  }

  private static boolean holdsOnlyStrings(Json.Arr array) {
    for (Json item : array.items()) {
      if (!(item instanceof Json.Str)) {
        return false;
      }
    }
    return true;
  }

  private static boolean staysInPackage(String path) {
    for (String segment : TextParts.of(path, "/\\")) {
      if (segment.equals(".") || segment.equals("..") || segment.equalsIgnoreCase("node_modules")) {
        return false;
      }
    }
    return true;
  }
}
