package dev.decant.project;

import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.ImportSelection;
import dev.decant.barrels.Outcome;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes an {@code export * from} past the barrel that it names. The star is first spelt out as a
 * list of names, which changes nothing, and that list is then rewritten like any import. A star
 * whose names do not all get past the barrel stays as it was.
 */
public final class StarFlattener {
  /** A star, and the statements that list its names. */
  private record Expansion(Link star, Edit edit) {}

  private final Project project;
  private final ModuleGraph graph;
  private final Map<String, List<Expansion>> expansions = new LinkedHashMap<>();

  private StarFlattener(Project project, Plan plan) {
    this.project = project;
    this.graph = project.graph().with(plan.newSources());
  }

  public static Plan addTo(Plan plan, Project project, SideEffectsMode mode) {
    project.progress().report("Flattening barrels", 0, 0);
    StarFlattener flattener = new StarFlattener(project, plan);
    flattener.graph.load(project.files().selected()).forEach(flattener::expandStars);
    while (true) {
      List<FileRewrite> rewrites = flattener.rewrite(mode);
      if (!flattener.dropHeld(rewrites)) {
        return plan.withFollowUps(flattener.followUps(rewrites));
      }
    }
  }

  private void expandStars(Module barrel) {
    if (barrel.facts().format() != ModuleFacts.Format.ESM
        || FileKinds.isComponent(barrel.path())
        || IndexMarker.isIn(barrel.source())) {
      return;
    }
    for (ModuleFacts.Star star : barrel.facts().stars()) {
      Link link = barrel.link(star.request());
      Request request = link.request();
      boolean isWanted =
          project.selection().isNested(link) && !request.ignored() && request.attributes() == null;
      String list =
          isWanted && namesAreKnown(link, new HashSet<>()) && link.target().isBarrel()
              ? listOf(link, star.typeOnly())
              : null;
      if (list != null) {
        expansions
            .computeIfAbsent(barrel.path(), path -> new ArrayList<>())
            .add(new Expansion(link, new Edit(request.span(), list)));
      }
    }
  }

  /** A package may get more names with its next version, and JavaScript may have hidden types. */
  private boolean namesAreKnown(Link star, Set<Module> seen) {
    Module target = star.target();
    if (target.kind() != Module.Kind.SCRIPT || target.isInstalled() || star.hostChooses()) {
      return false;
    }
    ModuleFacts facts = target.facts();
    if (!facts.exportsAreKnown()
        || facts.format() != ModuleFacts.Format.ESM
        || FileKinds.isComponent(target.path())
        || hasHiddenTypes(target)) {
      return false;
    }
    return !seen.add(target)
        || facts.stars().stream()
            .allMatch(next -> namesAreKnown(target.link(next.request()), seen));
  }

  private boolean hasHiddenTypes(Module module) {
    if (FileKinds.isTypeScript(module.path())) {
      return false;
    }
    String text = module.source().text();
    String stem = Paths.withoutExtension(module.path());
    return text.contains("@typedef")
        || text.contains("@callback")
        || List.of(".d.ts", ".d.mts").stream()
            .anyMatch(end -> project.files().contains(stem + end));
  }

  /** Null if no list of names means what the star does. */
  private @Nullable String listOf(Link star, boolean onlyTypes) {
    Module barrel = star.importer();
    List<ClauseEntry> values = new ArrayList<>();
    List<ClauseEntry> types = new ArrayList<>();
    for (String name : graph.exports().names(star.target())) {
      if (name.equals("default") || barrel.facts().exports().containsKey(name)) {
        continue;
      }
      Route route = graph.exports().route(barrel, name);
      if (route == null) {
        return null; // Two stars offer it, and a list would settle that in favour of one.
      }
      if (route.hops().get(0).link().index() == star.index()) {
        (route.typeOnly() ? types : values).add(new ClauseEntry(name, name, ""));
      }
    }
    // A list of types would no longer load the barrel, which may have effects.
    boolean loadsAlike = onlyTypes ? !types.isEmpty() : !values.isEmpty();
    if (!loadsAlike || (!types.isEmpty() && !FileKinds.isTypeScript(barrel.path()))) {
      return null;
    }
    Style style = Style.of(barrel.source(), star.request());
    String specifier = star.request().specifier();
    List<String> statements = new ArrayList<>();
    if (!values.isEmpty()) {
      statements.add(new ImportStatement(true, "", values, specifier, null).print(style));
    }
    if (!types.isEmpty()) {
      statements.add(new ImportStatement(true, "type", types, specifier, null).print(style));
    }
    return String.join(style.newline(), statements);
  }

  private List<FileRewrite> rewrite(SideEffectsMode mode) {
    if (expansions.isEmpty()) {
      return List.of();
    }
    Map<String, Source> sources = new HashMap<>();
    for (String path : expansions.keySet()) {
      String text = graph.module(path).source().text();
      sources.put(path, new Source(path, Edits.apply(text, editsOf(path))));
    }
    ImportSelection lists = new ImportSelection(this::isList, barrel -> true);
    return project
        .barrelsOf(graph.with(sources), mode, lists)
        .rewriteProject(new ArrayList<>(expansions.keySet()), project.files().scripts());
  }

  private boolean isList(Link link) {
    return link.request().kind() == Request.Kind.REEXPORT
        && expansionsOf(link.importer().path()).stream()
            .anyMatch(expansion -> expansion.star().target().path().equals(link.target().path()));
  }

  /**
   * Gives up the stars that would go on naming their barrels, and returns whether there are any.
   */
  private boolean dropHeld(List<FileRewrite> rewrites) {
    boolean dropped = false;
    for (FileRewrite rewrite : rewrites) {
      dropped |=
          expansionsOf(rewrite.source().path())
              .removeIf(expansion -> !isPassed(expansion.star().target(), rewrite.outcomes()));
    }
    expansions.values().removeIf(List::isEmpty);
    return dropped;
  }

  private static boolean isPassed(Module barrel, List<Outcome> outcomes) {
    List<Outcome> own = new ArrayList<>(outcomes);
    own.removeIf(outcome -> !outcome.barrel().equals(barrel.path()));
    return !own.isEmpty()
        && own.stream()
            .allMatch(
                outcome ->
                    outcome.rewritten()
                        && outcome.names().stream().allMatch(name -> name.specifier() != null));
  }

  private List<FollowUp> followUps(List<FileRewrite> rewrites) {
    List<FollowUp> followUps = new ArrayList<>();
    for (FileRewrite rewrite : rewrites) {
      String path = rewrite.source().path();
      Source source = graph.module(path).source();
      List<Edit> edits = Edits.compose(source.text(), editsOf(path), rewrite.edits());
      List<String> specifiers = new ArrayList<>();
      expansionsOf(path).forEach(one -> specifiers.add(one.star().request().specifier()));
      followUps.add(
          new FollowUp(
              FollowUp.Kind.FLATTENED, new Change(project.fileOf(source), edits), specifiers));
    }
    return followUps;
  }

  private List<Edit> editsOf(String path) {
    List<Edit> edits = new ArrayList<>();
    expansionsOf(path).forEach(expansion -> edits.add(expansion.edit()));
    return edits;
  }

  private List<Expansion> expansionsOf(String path) {
    return expansions.getOrDefault(path, new ArrayList<>(0));
  }
}
