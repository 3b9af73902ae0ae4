package dev.decant.split;

import dev.decant.graph.Erasure;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.index.Conventions;
import dev.decant.project.Project;
import dev.decant.text.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Plans the splitting of a file. It writes nothing. */
public final class Splitter {
  private final ModuleGraph graph;
  private final Project project;
  private final List<String> pureCalls;
  private final LoadAnalysis analysis;
  private final Reach.Finder finder;

  public Splitter(Project project) {
    this.project = project;
    this.graph = project.graph();
    this.pureCalls = project.config().pure().calls();
    this.analysis = new LoadAnalysis(graph, pureCalls);
    this.finder =
        new Reach.Finder(graph, analysis, project.config().pure().modules()::matchesModule);
  }

  /**
   * Plans the split of the file with this real path.
   *
   * @throws InputException if the file cannot be read, or cannot be split safely
   */
  public Split plan(String path) {
    Module module = graph.module(path);
    Refusals refusals = new Refusals(graph, module);
    refusals.checkFile();
    Outline outline = new Outline(module, graph.resolver().tsconfigOf(path));
    refusals.checkCode(outline.program);
    LocationUses whereabouts = new LocationUses(outline);
    Groups groups = new Groups(outline.pieces.size());
    GroupingRules ties = new GroupingRules(outline, groups);
    ties.tieByText(whereabouts, analysis.effectsOf(module));
    EarlyCalls.pin(outline, groups, finder.cycleOf(module), graph, pureCalls);

    Conventions conventions = new Conventions(graph, path, project.files().scripts());
    FileNames names = new FileNames(graph, path, conventions, whereabouts.usesFolder());
    ImportOrder order = new ImportOrder(outline, Erasure.of(module, graph.resolver()), finder);
    PartPrinter.Context context =
        new PartPrinter.Context(
            conventions, order, names.areBeside() ? null : whereabouts.descent());
    while (true) {
      ties.settle();
      Parts parts =
          new Parts(outline, Placement.of(outline, groups), refusals.isDeclaredFree(path));
      if (!parts.isWorthWriting()) {
        return new Split(
            project.fileOf(module.source()),
            module.source().text(),
            List.of(),
            Explanation.of(parts));
      }
      names.assign(parts);
      order.arrange(parts);
      LayoutCheck trial = new LayoutCheck(graph, parts, context);
      refusals.checkResult(trial);
      int changes = groups.changes();
      trial.tieConflicts(groups, pureCalls);
      if (groups.changes() == changes) {
        return accept(trial, order, refusals);
      }
    }
  }

  private Split accept(LayoutCheck trial, ImportOrder order, Refusals refusals) {
    Parts parts = trial.parts;
    refusals.checkSideEffectsField(parts);
    List<Diagnostic> messages = refusals.checkProject(project.files().scripts(), parts);
    messages.addAll(Explanation.of(parts));
    messages.addAll(Explanation.ofRepeats(parts, order));
    List<Split.NewFile> files = new ArrayList<>();
    for (Part part : parts.moved) {
      List<String> exports = new ArrayList<>();
      part.exports.forEach(export -> exports.add(export.name()));
      files.add(new Split.NewFile(trial.graph.module(part.path).source(), exports));
    }
    files.sort((a, b) -> a.source().path().compareTo(b.source().path()));
    String barrel = trial.graph.module(parts.home.path).source().text();
    return new Split(project.fileOf(parts.outline.source), barrel, files, messages);
  }
}
