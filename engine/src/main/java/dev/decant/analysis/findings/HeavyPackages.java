package dev.decant.analysis.findings;

import dev.decant.analysis.load.Closure;
import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.Entry;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.Size;
import dev.decant.analysis.why.Taken;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.resolve.DeclaredEffects;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Json;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Large packages that an app loads before it shows anything. Each costs what it adds to the
 * framework.
 */
final class HeavyPackages {
  private final InspectedProject inspected;
  private final List<String> frameworks = new ArrayList<>();

  private HeavyPackages(InspectedProject inspected) {
    this.inspected = inspected;
    for (Module module : inspected.program()) {
      if (Frameworks.includes(module)) {
        frameworks.add(module.path());
      }
    }
  }

  static List<Finding> find(InspectedProject inspected) {
    List<Entry> apps = new ArrayList<>(inspected.model().entries());
    // Nobody loads all of a barrel that is offered to others, whether a manifest names it or not.
    apps.removeIf(
        entry ->
            entry.kind() == Entry.Kind.LIBRARY
                || (entry.kind() == Entry.Kind.APP
                    && inspected.load().module(entry.path()).isBarrel()));
    return apps.isEmpty() || !inspected.isBundled()
        ? List.of()
        : new HeavyPackages(inspected).in(apps);
  }

  private List<Finding> in(List<Entry> apps) {
    Map<String, List<Edge>> imports = new TreeMap<>();
    for (Edge edge : inspected.coveredEdges()) {
      if (isWayIn(edge) && inspected.firstLoads().contains(edge.from())) {
        imports
            .computeIfAbsent(InspectedProject.packageName(edge.to()), key -> new ArrayList<>())
            .add(edge);
      }
    }
    Closure given = inspected.load().closure(frameworks);
    List<Finding> findings = new ArrayList<>();
    imports.forEach(
        (name, edges) -> {
          Finding finding =
              isHeavy(weigh(inspected.load(), edges, given))
                  ? inFirstOf(apps, name, edges, given)
                  : null;
          if (finding != null) {
            findings.add(finding);
          }
        });
    return findings;
  }

  private static boolean isWayIn(Edge edge) {
    return !edge.isLazy()
        && edge.to().isInstalled()
        && edge.to().kind() == Module.Kind.SCRIPT
        && !Frameworks.includes(edge.to());
  }

  private @Nullable Finding inFirstOf(
      List<Entry> apps, String name, List<Edge> imports, Closure given) {
    for (Entry entry : apps) {
      Closure loaded = inspected.load().closure(entry.roots());
      List<Edge> edges = new ArrayList<>(imports);
      edges.removeIf(edge -> !loaded.contains(edge.from()));
      Size size = weigh(inspected.load(), edges, given);
      if (!edges.isEmpty() && isHeavy(size)) {
        String others = edges.size() == 1 ? "" : ", by " + Words.count(edges.size(), "import");
        return new Finding(
            FindingKind.HEAVY_PACKAGE,
            edges.get(0).place(),
            name,
            Json.quote(name) + " is in the first load of " + inspected.show(entry.path()) + others,
            size,
            remedy(name, entry, edges),
            List.of());
      }
    }
    return null;
  }

  private String remedy(String name, Entry entry, List<Edge> imports) {
    LoadGraph after = inspected.model().after();
    Closure loaded = after.closure(entry.roots());
    Set<Module> importers = new LinkedHashSet<>();
    imports.forEach(edge -> importers.add(after.module(edge.from().path())));
    List<Edge> left = new ArrayList<>();
    importers.stream()
        .filter(loaded::contains)
        .forEach(importer -> left.addAll(after.edges(importer)));
    left.removeIf(edge -> !isWayIn(edge) || !InspectedProject.packageName(edge.to()).equals(name));
    Size size = weigh(after, left, after.closure(frameworks));
    if (left.isEmpty()) {
      return "\"decant fix\" takes it out";
    }
    return isHeavy(size)
        ? "load what needs it with import(), or use a lighter package"
        : "\"decant fix\" cuts it to " + Words.bytes(size.bytes());
  }

  private static Size weigh(LoadGraph graph, List<Edge> imports, Closure given) {
    Set<String> paths = new LinkedHashSet<>();
    imports.forEach(edge -> paths.addAll(keptBy(edge, graph.graph())));
    return graph.closure(paths).minus(given).size();
  }

  /** In a package that is free of effects, a bundler goes straight to the origin of each name. */
  private static List<String> keptBy(Edge edge, ModuleGraph graph) {
    List<String> whole = List.of(edge.to().path());
    Link link = edge.link();
    Taken taken = link == null ? null : Taken.by(link.request());
    if (taken == null
        || taken.whole()
        || edge.to().facts().format() != ModuleFacts.Format.ESM
        || graph.resolver().sideEffectsOf(edge.to().path()) != DeclaredEffects.NONE_IN_PACKAGE) {
      return whole;
    }
    List<String> origins = new ArrayList<>();
    for (String name : taken.names()) {
      Route route = graph.exports().route(edge.to(), name);
      if (route != null && route.origin().isFile()) {
        origins.add(route.origin().path());
      }
    }
    return origins;
  }

  private boolean isHeavy(Size size) {
    return size.bytes() >= inspected.settings.largePackage();
  }
}
