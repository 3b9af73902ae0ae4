package dev.decant.analysis.findings;

import dev.decant.analysis.load.Closure;
import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.Entry;
import dev.decant.analysis.load.Size;
import dev.decant.graph.Module;
import dev.decant.resolve.PackageJson;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Packages of which one entry loads several versions. Each costs all its copies but the largest.
 */
final class DuplicatePackages {
  private static final double WORTH_MERGING = 10_000;

  private final InspectedProject inspected;

  DuplicatePackages(InspectedProject inspected) {
    this.inspected = inspected;
  }

  /** One version of a package, as far as it is loaded. */
  private record Copy(String version, List<Module> modules) {}

  List<Finding> find() {
    List<Finding> findings = new ArrayList<>();
    List<Edge> imports = new ArrayList<>(inspected.coveredEdges());
    imports.removeIf(edge -> !edge.to().isInstalled());
    copiesByName()
        .forEach(
            (name, copies) -> {
              Finding finding =
                  copies.size() > 1 ? inFirstEntry(name, copies.values(), imports) : null;
              if (finding != null) {
                findings.add(finding);
              }
            });
    return findings;
  }

  /** By the name that it is installed under, so that a deliberate alias is a package of its own. */
  private Map<String, Map<String, Copy>> copiesByName() {
    Map<String, Map<String, Copy>> copies = new TreeMap<>();
    for (Module module : inspected.program()) {
      PackageJson manifest = module.isInstalled() ? inspected.packageOf(module) : null;
      String version = manifest == null ? null : manifest.version();
      if (version != null) {
        copies
            .computeIfAbsent(InspectedProject.packageName(module), name -> new TreeMap<>())
            .computeIfAbsent(version, key -> new Copy(key, new ArrayList<>()))
            .modules()
            .add(module);
      }
    }
    return copies;
  }

  /** Two apps of one repository may each have a version of their own. */
  private @Nullable Finding inFirstEntry(String name, Collection<Copy> copies, List<Edge> imports) {
    if (inspected.model().entries().isEmpty()) {
      return finding(name, new ArrayList<>(copies), imports, module -> true);
    }
    for (Entry entry : inspected.model().entries()) {
      Closure reached = inspected.load().closureWithLazy(entry.roots());
      List<Copy> loaded = new ArrayList<>(copies);
      loaded.removeIf(copy -> copy.modules().stream().noneMatch(reached::contains));
      Finding finding =
          loaded.size() > 1 ? finding(name, loaded, imports, reached::contains) : null;
      if (finding != null) {
        return finding;
      }
    }
    return null;
  }

  private @Nullable Finding finding(
      String name, List<Copy> copies, List<Edge> imports, Predicate<Module> isLoaded) {
    List<String> versions = new ArrayList<>();
    List<Finding.Related> related = new ArrayList<>();
    Edge blamed = null;
    boolean isOwnDependency = false;
    Size total = Size.NONE;
    Size largest = Size.NONE;
    for (Copy copy : copies) {
      Edge way = wayTo(copy, imports, isLoaded);
      boolean direct = way != null && copy.modules().contains(way.to());
      versions.add(
          copy.version()
              + (way == null || direct
                  ? ""
                  : " (through " + InspectedProject.packageName(way.to()) + ")"));
      if (way != null) {
        related.add(new Finding.Related(way.place(), "loads " + copy.version()));
        blamed = blamed == null || !direct ? way : blamed;
      }
      isOwnDependency |= direct;
      Size size = inspected.sizeOf(copy.modules());
      total = total.plus(size);
      largest = size.bytes() > largest.bytes() ? size : largest;
    }
    // What other packages keep to themselves matters only in a bundle, and only if it has weight.
    Size extra = total.minus(largest);
    if (blamed == null
        || !(isOwnDependency || (inspected.isBundled() && extra.bytes() >= WORTH_MERGING))) {
      return null;
    }
    return new Finding(
        FindingKind.DUPLICATE_PACKAGE,
        blamed.place(),
        name,
        Json.quote(name) + " is loaded as " + String.join(" and ", versions),
        extra,
        "bring them to one version with your package manager's dedupe command, an upgrade or an"
            + " override",
        related);
  }

  /** An import of the copy itself or, failing that, of a package that leads to it. */
  private @Nullable Edge wayTo(Copy copy, List<Edge> imports, Predicate<Module> isLoaded) {
    Set<Module> members = new HashSet<>(copy.modules());
    Set<Module> tried = new HashSet<>();
    Edge indirect = null;
    for (Edge edge : imports) {
      if (!isLoaded.test(edge.from()) || !tried.add(edge.to())) {
        continue;
      }
      if (members.contains(edge.to())) {
        return edge;
      }
      if (indirect == null
          && inspected
              .load()
              .closureWithLazy(List.of(edge.to().path()))
              .contains(copy.modules().get(0))) {
        indirect = edge;
      }
    }
    return indirect;
  }
}
