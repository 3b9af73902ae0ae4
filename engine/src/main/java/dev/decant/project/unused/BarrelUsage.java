package dev.decant.project.unused;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.Project;
import dev.decant.project.entries.EntryPoints;
import dev.decant.text.Diagnostic;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The barrels that a run may delete or shorten, and what uses them apart from imports. Rewriting
 * changes none of that, so it is read once from the project as it stands.
 */
public final class BarrelUsage {
  private final Project project;
  private final EntryPoints entryPoints;
  private final List<Module> barrels = new ArrayList<>();
  private final BarrelNames names;
  private @Nullable IndirectUses indirect;

  public BarrelUsage(Project project) {
    this.project = project;
    this.entryPoints = new EntryPoints(project);
    for (Module module : project.graph().load(project.files().selected())) {
      if (module.isBarrel()) {
        barrels.add(module);
      }
    }
    this.names = new BarrelNames(project.graph(), project.layout().root(), barrels);
  }

  Project project() {
    return project;
  }

  List<Module> barrels() {
    return barrels;
  }

  /** The paths of the barrels that the run is about. */
  List<String> selected() {
    return barrels.stream().filter(project.selection()::includes).map(Module::path).toList();
  }

  /** The paths of the barrels that some host may load for a link. */
  List<String> reachedBy(Link link) {
    List<String> paths = new ArrayList<>();
    names.meantBy(link.request().specifier(), link.target()).forEach(one -> paths.add(one.path()));
    return paths;
  }

  /** Why the barrel is in use whatever refers to it, which is quick to tell. */
  @Nullable BarrelReference asEntry(Module barrel) {
    String clause =
        switch (entryPoints.loaderOf(barrel)) {
          case CONFIGURATION -> "\"entries\" lists";
          case TEST_RUNNER, TOOL -> "going by its name, a tool may load";
          case MANIFEST, MANIFEST_PERHAPS -> "a package.json may offer";
          case FRAMEWORK -> "going by its place, a framework may load";
          case NOBODY ->
              project.config().barrels().ignore().matches(barrel.path())
                  ? "\"barrels.ignore\" lists"
                  : null;
        };
    return clause == null ? null : new BarrelReference(barrel.place(Span.at(0)), clause, null);
  }

  /** The first thing but an import that may refer to the barrel. It reads all of the project. */
  @Nullable BarrelReference indirectUseOf(String path) {
    return indirect().to(path);
  }

  /** A warning if some use may have been missed, which starts with {@code consequence}. */
  @Nullable Diagnostic doubt(String consequence) {
    Diagnostic doubt = indirect().doubt();
    return doubt == null
        ? null
        : new Diagnostic(
            doubt.severity(),
            doubt.path(),
            doubt.place(),
            consequence + ", since " + doubt.cause(),
            doubt.remedy());
  }

  /** The project's scripts, and those that git ignores but they lead to. */
  List<Module> scriptsOf(ModuleGraph graph) {
    List<Module> scripts = new ArrayList<>(graph.load(project.files().scripts()));
    Set<Module> seen = new HashSet<>(scripts);
    for (int i = 0; i < scripts.size(); i++) {
      for (Link link : scripts.get(i).links()) {
        Module target = link.target();
        if (target.isOwnScript() && seen.add(target)) {
          scripts.add(target);
        }
      }
    }
    return scripts;
  }

  private IndirectUses indirect() {
    if (indirect == null) {
      indirect = new IndirectUses(project, names, scriptsOf(project.graph()));
    }
    return indirect;
  }
}
