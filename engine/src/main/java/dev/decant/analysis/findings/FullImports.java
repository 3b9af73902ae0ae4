package dev.decant.analysis.findings;

import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.Size;
import dev.decant.analysis.why.Taken;
import dev.decant.barrels.Outcome;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.resolve.PackageJson;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Imports that take all of a large package where a part could be had. Each costs all that it loads.
 */
final class FullImports {
  /** With this many scripts beside its entry, a package is taken to offer its parts one by one. */
  private static final int MANY_PARTS = 30;

  private final InspectedProject inspected;

  FullImports(InspectedProject inspected) {
    this.inspected = inspected;
  }

  List<Finding> find() {
    Set<Place> rewritten = new HashSet<>();
    for (Outcome outcome : inspected.plan.outcomes()) {
      if (outcome.rewritten() && outcome.blocker() == null) {
        rewritten.add(outcome.place());
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (Edge edge : inspected.coveredEdges()) {
      Link link = edge.link();
      if (link == null || !isCandidate(edge, link.request()) || rewritten.contains(edge.place())) {
        continue;
      }
      Size size = inspected.load().closure(edge.to()).size();
      String remedy = size.bytes() < inspected.settings.largePackage() ? null : remedy(link);
      if (remedy != null) {
        String specifier = link.request().specifier();
        findings.add(
            new Finding(
                FindingKind.FULL_IMPORT,
                edge.place(),
                specifier,
                "imports all of " + Json.quote(specifier),
                size,
                remedy,
                List.of()));
      }
    }
    return findings;
  }

  private static boolean isCandidate(Edge edge, Request request) {
    return edge.to().isInstalled()
        && !edge.isLazy()
        && !request.isBare()
        && !request.ignored()
        && request.kind() != Request.Kind.REEXPORT_ALL
        && !Frameworks.includes(edge.to());
  }

  /** How to take less; null if the import takes no more than it must. */
  private @Nullable String remedy(Link link) {
    Module target = link.target();
    Taken taken = Taken.by(link.request());
    boolean isEsm = target.facts().format() == ModuleFacts.Format.ESM;
    if (isEsm && taken.whole() && link.request().kind() == Request.Kind.IMPORT) {
      return "import the names that you use: a namespace that is passed on or indexed keeps every"
          + " export";
    }
    if (isEsm && !taken.names().contains("default")) {
      return null;
    }
    List<String> members = membersOfDefault(link.request());
    for (String name : isEsm ? members : merged(members, taken.names())) {
      String part = link.request().specifier() + "/" + name;
      if (isSmallerPart(part, link)) {
        return "import each part from its own module, as in " + Json.quote(part);
      }
    }
    boolean escapes = taken.whole() || (taken.names().contains("default") && members.isEmpty());
    return escapes && offersManyParts(link)
        ? "import only the parts that you use, each from its own module in the package"
        : null;
  }

  private static List<String> merged(List<String> members, List<String> names) {
    List<String> all = new ArrayList<>(members);
    all.addAll(names);
    all.remove("default");
    return all;
  }

  private static List<String> membersOfDefault(Request request) {
    List<String> members = new ArrayList<>();
    for (ImportedName entry : request.names()) {
      if (entry.imported().equals("default") && entry.members() != null) {
        entry.members().forEach(use -> members.add(use.name()));
      }
    }
    return members;
  }

  private boolean isSmallerPart(String specifier, Link link) {
    LoadGraph load = inspected.load();
    Module part =
        load.graph()
            .resolve(
                specifier, link.importer(), ModuleGraph.modeOf(link.importer(), link.request()));
    return part.kind() == Module.Kind.SCRIPT
        && 2 * load.closure(part).size().bytes() < load.closure(link.target()).size().bytes();
  }

  private boolean offersManyParts(Link link) {
    Module target = link.target();
    PackageJson manifest = inspected.packageOf(target);
    if (manifest == null
        || manifest.json().get("exports") != null
        || !link.request().specifier().equals(InspectedProject.packageName(target))) {
      return false;
    }
    Map<String, FileSystem.EntryKind> files =
        inspected.project.graph().host().files().list(manifest.directory());
    return files != null
        && files.keySet().stream().filter(name -> name.endsWith(".js")).count() >= MANY_PARTS;
  }
}
