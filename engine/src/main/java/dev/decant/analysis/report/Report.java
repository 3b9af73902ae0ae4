package dev.decant.analysis.report;

import dev.decant.analysis.load.Cycle;
import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.Entry;
import dev.decant.analysis.load.HeavyImport;
import dev.decant.analysis.load.LazyChunk;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.analysis.load.LoadModel;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.resolve.PackageJson;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a project's imports cost it, and what a plan would change. */
public final class Report {
  private final Project project;
  private final LoadModel model;
  private final Rows rows;
  private final List<Module> loaded;
  private final Rankings rankings;
  private final List<HeavyImport> heavyImports;

  /** See {@link LoadModel} for {@code entries}. */
  public Report(Project project, Plan plan, List<String> entries) {
    project.progress().report("Following loads", 0, 0);
    this.project = project;
    this.model = new LoadModel(project, plan, entries);
    this.rows = new Rows(project.layout().root());
    // This reads on all cores what the closures would read on one.
    this.loaded = model.before().reachable(roots());
    model.after().reachable(roots());
    this.rankings = new Rankings(plan.outcomes(), model, rows);
    this.heavyImports = HeavyImport.rank(model);
  }

  public List<HeavyImport> heavyImports() {
    return heavyImports;
  }

  /** Where the import stands, or the one that it is rewritten from. */
  public Place placeOf(HeavyImport heavy) {
    return model.placeBefore(heavy.edge().place());
  }

  public LoadModel model() {
    return model;
  }

  /** The first load of an entry, or what a test file loads. */
  public Saving savingOf(Entry entry) {
    return new Saving(
        model.before().closure(entry.roots()).size(), model.after().closure(entry.roots()).size());
  }

  /** The figures, in the form that the manual describes. */
  public Json.Obj json() {
    return Json.Obj.EMPTY
        .with("project", Json.of(name()))
        .with("platform", Json.of(Setting.spell(model.platform())))
        .with("entries", Rows.list(model.entries(), this::entry))
        .with("lazyChunks", Rows.list(model.lazyChunks(), this::lazyChunk))
        .with("tests", Rows.list(model.tests(), test -> savingOf(test).addTo(rows.at(test.path()))))
        .with("barrels", rankings.barrels())
        .with("blockers", rankings.blockers())
        .with("heavyImports", Rows.list(heavyImports, this::heavyImport))
        .with("cycles", cycles())
        .with("unresolved", Rows.list(unresolved(), Json::of));
  }

  /** One HTML file that needs no other. {@code summary} holds the counts of the run itself. */
  public String page(Json summary) {
    List<String> roots = roots();
    roots.addAll(rankings.barrelPaths());
    Json data = json().with("summary", summary).with("graph", GraphTable.of(model, roots, rows));
    return Page.render(project.graph().host(), data);
  }

  private String name() {
    PackageJson manifest =
        project.graph().resolver().packageOf(Paths.child(rows.root(), "package.json"));
    String name = manifest == null ? null : manifest.name();
    return name != null ? name : Paths.name(rows.root());
  }

  private List<String> roots() {
    List<String> roots = new ArrayList<>();
    model.entries().forEach(entry -> roots.addAll(entry.roots()));
    model.tests().forEach(test -> roots.addAll(test.roots()));
    return roots;
  }

  private Json entry(Entry entry) {
    Saving withLazy =
        new Saving(
            model.before().closureWithLazy(entry.roots()).size(),
            model.after().closureWithLazy(entry.roots()).size());
    return savingOf(entry)
        .addTo(rows.at(entry.path()))
        .with("withLazy", withLazy.addTo(Json.Obj.EMPTY))
        .with("roots", rows.paths(entry.roots()));
  }

  private Json heavyImport(HeavyImport heavy) {
    return rows.quoting(placeOf(heavy))
        .with("target", rows.path(heavy.edge().to().path()))
        .with("tests", Json.of(heavy.tests()))
        .with("modules", Json.of(heavy.modules()));
  }

  private Json lazyChunk(LazyChunk chunk) {
    Saving added =
        new Saving(
            chunk.addedTo(model.before(), List.of(chunk.before())).size(),
            chunk.addedTo(model.after(), chunk.after()).size());
    return added
        .addTo(rows.at(chunk.path()))
        .with("roots", rows.paths(List.of(chunk.before())))
        .with("rootsAfter", rows.paths(chunk.after()))
        .with("calls", Rows.list(chunk.calls(), call -> rows.at(call.place())))
        .with("entries", Rows.list(chunk.entries(), entry -> rows.path(entry.path())));
  }

  /** The specifiers in the project's loaded files that lead nowhere, and so count for nothing. */
  private Set<String> unresolved() {
    Set<String> specifiers = new TreeSet<>();
    for (Module module : loaded) {
      for (Link link : module.isInstalled() ? List.<Link>of() : module.links()) {
        if (link.runs() && link.target().kind() == Module.Kind.UNRESOLVED) {
          specifiers.add(link.request().specifier());
        }
      }
    }
    return specifiers;
  }

  /** Each cycle, with those that are left of it after the fix. */
  private Json cycles() {
    Map<String, Cycle> byMember = new HashMap<>();
    for (Cycle cycle : cyclesOf(model.after())) {
      cycle.members().forEach(member -> byMember.put(member.path(), cycle));
    }
    return Rows.list(
        cyclesOf(model.before()),
        cycle -> {
          List<Cycle> left = new ArrayList<>();
          for (Module member : cycle.members()) {
            Cycle later = byMember.get(member.path());
            if (later != null && later.members().get(0).path().equals(member.path())) {
              left.add(later);
            }
          }
          return cycle(cycle).with("after", Rows.list(left, this::cycle));
        });
  }

  private List<Cycle> cyclesOf(LoadGraph graph) {
    return graph.cycles(graph.graph().load(project.files().selected()));
  }

  private Json.Obj cycle(Cycle cycle) {
    return Json.Obj.EMPTY
        .with("modules", Rows.list(cycle.members(), member -> rows.path(member.path())))
        .with("loop", Rows.list(cycle.loop(), this::step));
  }

  /** Of an import that spans several lines, the one with the specifier says most. */
  private Json step(Edge edge) {
    Link link = edge.link();
    return rows.quoting(link == null ? edge.place() : edge.from().place(link.request().literal()));
  }
}
