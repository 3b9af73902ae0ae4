package dev.decant.analysis.findings;

import dev.decant.project.Change;
import dev.decant.project.Layout;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The files that a check is about.
 *
 * @param changed the files and folders that it is further limited to, if it is
 */
public record Coverage(Layout layout, @Nullable Set<String> changed) {
  public boolean covers(String path) {
    return layout.targets().stream().anyMatch(target -> Paths.isInside(target, path))
        && isChanged(path);
  }

  /** The part of a plan that concerns the changed files. */
  public Plan narrow(Plan plan, Project project) {
    if (changed == null) {
      return plan;
    }
    return new Plan(
        changedAmong(project.files().selected(), path -> path).size(),
        changedAmong(plan.changes(), Change::path),
        plan.followUps(),
        plan.deletions(),
        changedAmong(plan.outcomes(), outcome -> outcome.place().path()),
        changedAmong(plan.messages(), Diagnostic::path),
        changedAmong(plan.unresolved(), request -> request.place().path()));
  }

  private <T> List<T> changedAmong(List<T> items, Function<T, @Nullable String> pathOf) {
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      String path = pathOf.apply(item);
      if (path == null || isChanged(path)) {
        kept.add(item);
      }
    }
    return kept;
  }

  /** True of every file unless the check is limited to those that changed. */
  public boolean isChanged(String path) {
    for (String next = path;
        changed != null && !changed.contains(next);
        next = Paths.parent(next)) {
      if (Paths.isRoot(next)) {
        return false;
      }
    }
    return true;
  }
}
