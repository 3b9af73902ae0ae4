package dev.decant.analysis.findings;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.project.Plan;
import dev.decant.project.unused.BarrelUsage;
import dev.decant.project.unused.UnusedBarrels;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Json;
import dev.decant.text.Span;
import dev.decant.text.TextFile;
import dev.decant.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Faults of barrels themselves. */
final class BarrelFiles {
  private final InspectedProject inspected;
  private final ModuleGraph graph;

  BarrelFiles(InspectedProject inspected) {
    this.inspected = inspected;
    this.graph = inspected.project.graph();
  }

  /**
   * Those that nothing uses as the project stands. Each costs its own size. Without a known entry,
   * any barrel may be the way in.
   */
  List<Finding> unused() {
    List<Finding> findings = new ArrayList<>();
    if (inspected.model().entries().isEmpty() || !hasOrphan()) {
      return findings;
    }
    Plan idle = new Plan(0, List.of(), List.of(), List.of(), List.of());
    for (TextFile file :
        UnusedBarrels.addTo(idle, new BarrelUsage(inspected.project)).deletions()) {
      Module barrel = inspected.load().module(file.source().path());
      if (inspected.covers(barrel)) {
        findings.add(
            new Finding(
                FindingKind.UNUSED_BARREL,
                barrel.place(Span.at(0)),
                "",
                "nothing uses this barrel",
                inspected.sizeOf(barrel),
                "\"decant fix --delete-unused-barrels\" deletes it; if code elsewhere imports it,"
                    + " list it under \"entries\"",
                List.of()));
      }
    }
    return findings;
  }

  /** With a baseline, which knows the old ones, these are the new barrels. */
  List<Finding> notAllowed() {
    List<Finding> findings = new ArrayList<>();
    for (Module barrel : unlisted()) {
      findings.add(ofBarrel(FindingKind.NEW_BARREL, barrel, "this file is a barrel"));
    }
    return findings;
  }

  List<Finding> large() {
    List<Finding> findings = new ArrayList<>();
    int limit = inspected.settings.largeBarrel();
    for (Module barrel : unlisted()) {
      int names = graph.exports().names(graph.module(barrel.path())).size();
      if (names > limit) {
        String message =
            "this barrel exports " + Words.count(names, "name") + ", and the limit is " + limit;
        findings.add(ofBarrel(FindingKind.LARGE_BARREL, barrel, message));
      }
    }
    return findings;
  }

  private List<Module> unlisted() {
    return inspected.sources().stream()
        .filter(
            source ->
                source.isBarrel() && !inspected.settings.allowedBarrels().matches(source.path()))
        .toList();
  }

  private Finding ofBarrel(FindingKind kind, Module barrel, String message) {
    return new Finding(
        kind,
        barrel.place(Span.at(0)),
        "",
        message,
        inspected.load().closure(barrel).size(),
        "import from the modules behind it, or list it under \"findings.allowedBarrels\"",
        List.of());
  }

  /**
   * Whether some barrel that is no entry has no importer, without which the long search is spared.
   */
  private boolean hasOrphan() {
    Set<String> used = new HashSet<>();
    inspected.model().entries().forEach(entry -> used.addAll(entry.roots()));
    for (String path : inspected.project.files().scripts()) {
      graph.module(path).links().forEach(link -> used.add(link.target().path()));
    }
    return inspected.sources().stream()
        .anyMatch(source -> source.isBarrel() && !used.contains(source.path()));
  }

  /**
   * Listing every barrel's names would take quadratic time on nested barrels. So each name that
   * several modules offer climbs the stars instead, until two offers meet.
   */
  List<Finding> ambiguousNames() {
    Map<Module, List<Link>> starsTo = stars();
    Map<String, List<Module>> offers = new LinkedHashMap<>();
    for (Module module : starsTo.keySet()) {
      module
          .facts()
          .exports()
          .keySet()
          .forEach(name -> offers.computeIfAbsent(name, key -> new ArrayList<>(1)).add(module));
    }
    List<Finding> findings = new ArrayList<>();
    offers.forEach(
        (name, modules) -> {
          if (modules.size() > 1 && !name.equals("default")) {
            climb(name, modules, starsTo, findings);
          }
        });
    return findings;
  }

  /**
   * The stars of ES modules that start at, or are reached from, a covered barrel, by their targets.
   */
  private Map<Module, List<Link>> stars() {
    Map<Module, List<Link>> starsTo = new LinkedHashMap<>();
    Set<Module> seen = new HashSet<>();
    Deque<Module> pending = new ArrayDeque<>();
    inspected.sources().forEach(source -> pending.add(graph.module(source.path())));
    while (!pending.isEmpty()) {
      Module barrel = pending.remove();
      if (barrel.facts().format() == ModuleFacts.Format.ESM && seen.add(barrel)) {
        for (ModuleFacts.Star star : barrel.facts().stars()) {
          Link link = barrel.link(star.request());
          starsTo.computeIfAbsent(link.target(), key -> new ArrayList<>(1)).add(link);
          pending.add(link.target());
        }
      }
    }
    return starsTo;
  }

  /** A binding on its way up through a star. */
  private record Offer(Link star, Route binding) {}

  private void climb(
      String name, List<Module> modules, Map<Module, List<Link>> starsTo, List<Finding> findings) {
    Deque<Offer> pending = new ArrayDeque<>();
    for (Module module : modules) {
      Route binding = graph.exports().route(module, name);
      if (binding != null) {
        starsTo
            .getOrDefault(module, List.of())
            .forEach(star -> pending.add(new Offer(star, binding)));
      }
    }
    Map<Module, Offer> firstOffers = new HashMap<>();
    Set<Module> reported = new HashSet<>();
    while (!pending.isEmpty()) {
      Offer offer = pending.remove();
      Module barrel = offer.star().importer();
      if (barrel.facts().exports().containsKey(name)) {
        continue;
      }
      Offer first = firstOffers.putIfAbsent(barrel, offer);
      if (first == null) {
        starsTo
            .getOrDefault(barrel, List.of())
            .forEach(star -> pending.add(new Offer(star, offer.binding())));
      } else if (!first.binding().endsLike(offer.binding())
          && inspected.covers(barrel)
          && reported.add(barrel)) {
        findings.add(
            first.star().index() < offer.star().index()
                ? clash(name, first, offer)
                : clash(name, offer, first));
      }
    }
  }

  /** It costs the two modules whose exports are lost. */
  private Finding clash(String name, Offer earlier, Offer later) {
    List<Module> origins =
        new ArrayList<>(List.of(earlier.binding().origin(), later.binding().origin()));
    origins.removeIf(origin -> !origin.isFile());
    String first = Json.quote(earlier.star().request().specifier());
    return new Finding(
        FindingKind.AMBIGUOUS_EXPORT,
        later.star().place(),
        name,
        first
            + " and "
            + Json.quote(later.star().request().specifier())
            + " export different things as "
            + Json.quote(name)
            + ", so this barrel exports neither",
        inspected.sizeOf(origins),
        "rename one, or choose with: export { " + name + " } from " + first,
        List.of(new Finding.Related(earlier.star().place(), "the other star")));
  }
}
