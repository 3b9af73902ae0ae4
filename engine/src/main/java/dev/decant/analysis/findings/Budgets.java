package dev.decant.analysis.findings;

import dev.decant.analysis.load.Closure;
import dev.decant.analysis.load.Entry;
import dev.decant.analysis.load.Size;
import dev.decant.graph.FileKinds;
import dev.decant.text.Span;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Holds entries to their budgets. A finding costs all that its entry loads first. */
final class Budgets {
  private final InspectedProject inspected;

  Budgets(InspectedProject inspected) {
    this.inspected = inspected;
  }

  List<Finding> exceeded() {
    List<Finding> findings = new ArrayList<>();
    for (Budget budget : inspected.settings.budgets()) {
      for (Entry entry : entriesOf(budget)) {
        Closure loaded = inspected.load().closure(entry.roots());
        if (!budget.allows(loaded.size()) && holdsNamedFile(loaded)) {
          findings.add(finding(budget, entry, loaded.size()));
        }
      }
    }
    return findings;
  }

  /** The known entries that a budget names or, if it names none, the scripts that it does. */
  private List<Entry> entriesOf(Budget budget) {
    List<Entry> entries = new ArrayList<>(inspected.model().entries());
    entries.removeIf(
        entry ->
            !budget.entries().matches(entry.path())
                && entry.roots().stream().noneMatch(budget.entries()::matches));
    if (entries.isEmpty()) {
      for (String path : inspected.project.files().scripts()) {
        if (budget.entries().matches(path) && !FileKinds.isDeclaration(path)) {
          entries.add(new Entry(Entry.Kind.APP, path, List.of(path)));
        }
      }
    }
    if (entries.isEmpty()) {
      throw budget
          .setting()
          .error(
              "matches no script, and no page that loads one",
              "name an entry from the folder of the configuration");
    }
    return entries;
  }

  /** Changed or not: an upgraded package breaks a budget without a change to any source. */
  private boolean holdsNamedFile(Closure loaded) {
    return inspected.project.files().selected().stream()
        .anyMatch(path -> loaded.contains(inspected.load().module(path)));
  }

  private Finding finding(Budget budget, Entry entry, Size size) {
    List<String> excesses = new ArrayList<>();
    if (size.modules() > budget.modules()) {
      excesses.add(
          Words.count(size.modules(), "module")
              + " against a budget of "
              + Words.number((int) budget.modules()));
    }
    if (size.bytes() > budget.bytes()) {
      excesses.add(
          Words.bytes(size.bytes() - budget.bytes())
              + " more than its budget of "
              + Words.bytes(budget.bytes()));
    }
    boolean mended = budget.allows(inspected.model().after().closure(entry.roots()).size());
    return new Finding(
        FindingKind.OVER_BUDGET,
        inspected.load().module(entry.path()).place(Span.at(0)),
        "",
        "this entry loads " + String.join(", and ", excesses),
        size,
        mended
            ? "\"decant fix\" brings it within its budget"
            : "load a part of it with import(), or raise the budget; \"decant report\" shows what"
                + " it loads",
        List.of());
  }
}
