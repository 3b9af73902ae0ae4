package dev.decant.analysis.findings;

import dev.decant.project.Plan;
import dev.decant.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Looks for every kind of finding that is not turned off. */
public final class Inspection {
  /** By severity and kind, and within a kind the most costly first. */
  private static Comparator<Finding> ranking(FindingSettings settings) {
    return Comparator.comparing((Finding finding) -> settings.severityOf(finding.kind()))
        .thenComparing(Finding::kind)
        .thenComparing((a, b) -> Double.compare(b.cost().bytes(), a.cost().bytes()))
        .thenComparing(finding -> finding.place().path())
        .thenComparingInt(finding -> finding.place().span().start())
        .thenComparing(Finding::subject);
  }

  private final FindingSettings settings;
  private final List<Finding> findings = new ArrayList<>();

  /**
   * Inspects a project.
   *
   * @param plan what {@code fix} would do
   * @param directory where the paths in messages start
   * @throws InputException if a budget names no entry
   */
  public Inspection(
      Project project, Plan plan, Coverage coverage, FindingSettings settings, String directory) {
    this.settings = settings;
    project.progress().report("Weighing imports", 0, 0);
    InspectedProject inspected = new InspectedProject(project, plan, coverage, settings, directory);
    BarrelImports barrelImports = new BarrelImports(inspected);

    SideEffectsFields fields = new SideEffectsFields(inspected);
    Cycles cycles = new Cycles(inspected);
    look(FindingKind.BARREL_IMPORT, barrelImports::rewritten);
    look(FindingKind.BLOCKED_IMPORT, barrelImports::blocked);
    look(FindingKind.IMPORT_RULE, barrelImports::changedByRules);
    look(FindingKind.OVER_BUDGET, new Budgets(inspected)::exceeded);
    look(FindingKind.FULL_IMPORT, new FullImports(inspected)::find);
    look(FindingKind.DEFEATED_LAZY_IMPORT, new LazyImports(inspected)::defeated);
    look(FindingKind.FOLDER_IMPORT, new LazyImports(inspected)::ofFolders);
    look(FindingKind.SPLITTABLE_MODULE, new SplittableModules(inspected)::find);
    look(FindingKind.UNSAFE_CYCLE, cycles::unsafe);
    look(FindingKind.IMPORT_CYCLE, cycles::others);
    look(FindingKind.AMBIGUOUS_EXPORT, new BarrelFiles(inspected)::ambiguousNames);
    look(FindingKind.UNUSED_BARREL, new BarrelFiles(inspected)::unused);
    look(FindingKind.NEW_BARREL, new BarrelFiles(inspected)::notAllowed);
    look(FindingKind.LARGE_BARREL, new BarrelFiles(inspected)::large);
    look(FindingKind.HEAVY_PACKAGE, () -> HeavyPackages.find(inspected));
    look(FindingKind.DUPLICATE_PACKAGE, new DuplicatePackages(inspected)::find);
    look(FindingKind.COMMONJS_MODULE, () -> new CommonJsModules(inspected).find(findings));
    look(FindingKind.COMMONJS_OUTPUT, new CommonJsOutput(inspected)::find);
    look(FindingKind.WRONG_SIDE_EFFECTS, fields::wrong);
    look(FindingKind.MISSING_SIDE_EFFECTS, fields::missing);
    findings.sort(ranking(settings));
  }

  /** The worst first. */
  public List<Finding> findings() {
    return findings;
  }

  private void look(FindingKind kind, Supplier<List<Finding>> search) {
    if (settings.severityOf(kind) != Severity.OFF) {
      findings.addAll(search.get());
    }
  }
}
