package dev.decant.project.unused;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.ImportSelection;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.barrels.plan.Barrels;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.project.Change;
import dev.decant.project.FollowUp;
import dev.decant.project.IndexMarker;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.Removal;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Removes the re-exports that nothing asks for. It goes in rounds, each of which removes only what
 * no text mentions any more, so the project is whole after every write.
 */
public final class UnusedReexports {
  /**
   * A statement that loses some of its names.
   *
   * @param unloads whether the barrel would no longer load the statement's module through it
   */
  private record Cut(Link link, List<String> subjects, List<ClauseEntry> kept, boolean unloads) {}

  private final Project project;
  private final ModuleGraph graph;
  private final Barrels barrels;
  private final List<FollowUp> followUps = new ArrayList<>();
  private final List<Diagnostic> notes = new ArrayList<>();

  private UnusedReexports(BarrelUsage usage, Plan plan, Set<String> deleted, SideEffectsMode mode) {
    this.project = usage.project();
    this.graph = project.graph().with(plan.newSources());
    this.barrels = project.barrelsOf(graph, mode, ImportSelection.ALL);
    UsedNames used = new UsedNames(usage, graph, deleted);
    for (String path : usage.selected()) {
      Set<String> names = used.of(path);
      // A barrel of which nothing is used is one to delete, not to empty.
      if (names != null && !names.isEmpty() && !deleted.contains(path)) {
        shorten(graph.module(path), names);
      }
    }
  }

  /** With {@code deletes}, a barrel that the run is going to delete uses nothing. */
  public static Plan addTo(Plan plan, BarrelUsage usage, SideEffectsMode mode, boolean deletes) {
    Plan current = plan;
    while (true) {
      Set<String> deleted = new HashSet<>();
      if (deletes) {
        UnusedBarrels.addTo(current, usage)
            .deletions()
            .forEach(file -> deleted.add(file.source().path()));
      }
      usage.project().progress().report("Looking for unused re-exports", 0, 0);
      UnusedReexports round = new UnusedReexports(usage, current, deleted, mode);
      if (round.followUps.isEmpty()) {
        return current.withMessages(round.notes);
      }
      Diagnostic doubt = usage.doubt("no re-export is removed");
      if (doubt != null) {
        return current.withMessages(List.of(doubt));
      }
      current = current.withFollowUps(round.followUps);
    }
  }

  private void shorten(Module barrel, Set<String> used) {
    if (barrel.facts().format() != ModuleFacts.Format.ESM
        || FileKinds.isComponent(barrel.path())
        || IndexMarker.isIn(barrel.source())) {
      return;
    }
    List<Edit> edits = new ArrayList<>();
    List<String> subjects = new ArrayList<>();

    for (Link link : barrel.links()) {
      Cut cut = cutOf(link, used);
      if (cut != null && (!cut.unloads() || mayDrop(link))) {
        edits.add(editOf(cut));
        subjects.addAll(cut.subjects());
      }
    }
    if (!edits.isEmpty()) {
      Change change = new Change(project.fileOf(barrel.source()), edits);
      followUps.add(new FollowUp(FollowUp.Kind.REMOVED, change, subjects));
    }
  }

  private @Nullable Cut cutOf(Link link, Set<String> used) {
    Request request = link.request();
    if (request.ignored()
        || (link.target().kind() == Module.Kind.SCRIPT && link.target().facts().augmentsTypes())) {
      return null;
    }
    if (request.kind() == Request.Kind.REEXPORT_ALL) {
      return isUnused(link, used)
          ? new Cut(link, List.of("* from " + request.specifier()), List.of(), link.runs())
          : null;
    }
    if (request.kind() != Request.Kind.REEXPORT) {
      return null;
    }
    List<ClauseEntry> kept = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    for (ClauseEntry entry : ClauseEntry.of(link.importer().source(), request)) {
      if (used.contains(entry.local())) {
        kept.add(entry);
      } else {
        removed.add(entry.local());
      }
    }
    boolean unloads = link.runs() && kept.stream().allMatch(entry -> isType(link, entry));
    return removed.isEmpty() ? null : new Cut(link, removed, kept, unloads);
  }

  /** A name that Decant cannot follow, such as a type in JSDoc, may come by any star. */
  private boolean isUnused(Link star, Set<String> used) {
    Module barrel = star.importer();
    Set<String> offered = graph.exports().names(star.target());
    for (String name : used) {
      if (!barrel.facts().exports().containsKey(name)) {
        Route route = graph.exports().route(barrel, name);
        if (route == null
            || route.export() == null
            || offered.contains(name)
            || route.hops().get(0).link().index() == star.index()) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isType(Link link, ClauseEntry entry) {
    Route route = graph.exports().route(link.importer(), entry.local());
    return !entry.modifier().isEmpty() || route == null || route.typeOnly();
  }

  private boolean mayDrop(Link link) {
    Blocker blocker = barrels.whyLoaded(link);
    if (blocker == null) {
      return true;
    }
    String where =
        Paths.relative(project.run().directory(), blocker.place().path())
            + ":"
            + blocker.place().line();
    String cause =
        "nothing uses this re-export, but it stays because of " + where + ": " + blocker.cause();
    notes.add(
        new Diagnostic(
            Diagnostic.Severity.NOTE,
            link.importer().path(),
            link.place(),
            cause,
            blocker.remedy()));
    return false;
  }

  private static Edit editOf(Cut cut) {
    Module barrel = cut.link().importer();
    Request request = cut.link().request();
    if (cut.kept().isEmpty()) {
      return Removal.of(barrel.source(), request.span());
    }
    String modifier = request.typeOnly() ? "type" : "";
    ImportStatement statement =
        new ImportStatement(true, modifier, cut.kept(), request.specifier(), request.attributes());
    return new Edit(request.span(), statement.print(Style.of(barrel.source(), request)));
  }
}
