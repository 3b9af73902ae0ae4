package dev.decant;

import dev.decant.project.Change;
import dev.decant.project.Layout;
import dev.decant.project.Plan;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a run did or, for {@link Decant#check}, what it would do.
 *
 * @param files how many source files it covered
 * @param changes the rewritten files by path, and then the deleted ones
 * @param imports every import through a barrel, by path and position
 * @param unresolved the imports that could not be followed
 * @param barrelEdits those of the changes that alter what a barrel re-exports
 */
public record Result(
    int files,
    List<FileChange> changes,
    List<BarrelImport> imports,
    List<Message> messages,
    List<UnresolvedImport> unresolved,
    List<BarrelEdit> barrelEdits) {

  /** A result in which every import resolves, and no barrel's re-exports change. */
  public Result(
      int files, List<FileChange> changes, List<BarrelImport> imports, List<Message> messages) {
    this(files, changes, imports, messages, List.of(), List.of());
  }

  /** A statement, and how many imports it keeps on their barrels. */
  public record Obstacle(BarrelImport.Reason reason, int imports) {}

  /** Whether some file could not be read, parsed or written. The others were still done. */
  public boolean hasErrors() {
    for (Message message : messages) {
      if (message.severity() == Message.Severity.ERROR) {
        return true;
      }
    }
    return false;
  }

  /** The statements that keep imports on their barrels, the worst first. */
  public List<Obstacle> obstacles() {
    Map<Location, Obstacle> byStatement = new LinkedHashMap<>();
    for (BarrelImport barrelImport : imports) {
      BarrelImport.Reason reason = barrelImport.reason();
      if (reason != null) {
        byStatement.merge(
            reason.location(),
            new Obstacle(reason, 1),
            (known, one) -> new Obstacle(known.reason(), known.imports() + 1));
      }
    }
    List<Obstacle> ranked = new ArrayList<>(byStatement.values());
    ranked.sort((a, b) -> b.imports() - a.imports());
    return ranked;
  }

  static Result of(Plan plan, Layout layout, String directory) {
    List<BarrelImport> imports = new ArrayList<>(plan.outcomes().size());
    plan.outcomes().forEach(outcome -> imports.add(BarrelImport.of(outcome)));
    imports.sort((a, b) -> a.location().path().compareTo(b.location().path()));
    List<Message> messages = new ArrayList<>();
    plan.messages().forEach(diagnostic -> messages.add(Message.of(diagnostic)));
    List<UnresolvedImport> unresolved = new ArrayList<>();
    plan.unresolved().forEach(request -> unresolved.add(UnresolvedImport.of(request)));
    List<BarrelEdit> barrelEdits = new ArrayList<>();
    plan.followUps().forEach(followUp -> barrelEdits.add(BarrelEdit.of(followUp)));
    return new Result(
        plan.files(),
        changesOf(plan, layout, directory),
        imports,
        messages,
        unresolved,
        barrelEdits);
  }

  private static List<FileChange> changesOf(Plan plan, Layout layout, String directory) {
    Map<String, Change> rewritten = plan.netChanges();
    List<String> paths = new ArrayList<>(rewritten.keySet());
    for (TextFile file : plan.deletions()) {
      paths.add(file.source().path());
      rewritten.remove(file.source().path());
    }
    String base = diffBase(paths, layout.top(), directory);
    List<FileChange> changes = new ArrayList<>();
    rewritten.forEach(
        (path, change) -> changes.add(new FileChange(change, false, Paths.relative(base, path))));
    for (TextFile file : plan.deletions()) {
      changes.add(
          new FileChange(
              new Change(file, List.of()), true, Paths.relative(base, file.source().path())));
    }
    return changes;
  }

  /**
   * The folder at which the paths of a diff start. That is the working directory, unless git would
   * refuse them ({@code ../a.js}) or take them to start at the top ({@code app/a.js} in {@code
   * app}).
   */
  private static String diffBase(List<String> paths, String top, String directory) {
    if (top.equals(directory)) {
      return directory;
    }
    String lookalike = Paths.join(directory, Paths.relative(top, directory));
    for (String path : paths) {
      boolean ambiguous = Paths.isInside(top, directory) && Paths.isInside(lookalike, path);
      if (ambiguous || !Paths.isInside(directory, path)) {
        return top;
      }
    }
    return directory;
  }
}
