package dev.decant.analysis.findings;

import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.Size;
import dev.decant.analysis.why.Taken;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * CommonJS modules of which an ES module takes only some names, and gets everything. Each costs
 * what only it brings in.
 */
final class CommonJsModules {
  /** Below this there is too little for a bundler to drop. */
  private static final double WORTH_SHAKING = 10_000;

  private final InspectedProject inspected;

  CommonJsModules(InspectedProject inspected) {
    this.inspected = inspected;
  }

  /** A package that {@code earlier} findings say is imported in full has had better advice. */
  List<Finding> find(List<Finding> earlier) {
    List<Finding> findings = new ArrayList<>();
    Set<Module> seen = new HashSet<>();
    Set<String> told = new HashSet<>();
    for (Finding finding : earlier) {
      if (finding.kind() == FindingKind.FULL_IMPORT) {
        told.add(finding.subject());
      }
    }
    for (Edge edge : inspected.isBundled() ? inspected.coveredEdges() : List.<Edge>of()) {
      Link link = edge.link();
      if (link != null
          && takesPartOfCommonJs(link)
          && !told.contains(link.request().specifier())
          && seen.add(link.target())) {
        Size size = inspected.heldOnlyBy(inspected.importers(link.target()));
        if (size.bytes() >= WORTH_SHAKING) {
          findings.add(finding(link, size));
        }
      }
    }
    return findings;
  }

  private static boolean takesPartOfCommonJs(Link link) {
    Module target = link.target();
    if (!link.request().isStatement()
        || target.kind() != Module.Kind.SCRIPT
        || target.contents().opaque()
        || target.facts().format() == ModuleFacts.Format.ESM
        || Frameworks.includes(target)) {
      return false;
    }
    ModuleFacts facts = target.facts();
    boolean offersSeveral =
        facts.exports().size() > 1 || !facts.stars().isEmpty() || !facts.exportsAreKnown();
    return offersSeveral
        && Taken.by(link.request()).names().stream().anyMatch(name -> !name.equals("default"));
  }

  private Finding finding(Link link, Size size) {
    Module target = link.target();
    String specifier = link.request().specifier();
    return new Finding(
        FindingKind.COMMONJS_MODULE,
        link.place(),
        target.isInstalled() ? specifier : inspected.identify(target),
        Json.quote(specifier) + " is CommonJS, so a bundler keeps the exports that nothing uses",
        size,
        target.isInstalled()
            ? "use a build or a version of the package that has ES modules, or import a deeper path"
            : "write it as an ES module",
        List.of());
  }
}
