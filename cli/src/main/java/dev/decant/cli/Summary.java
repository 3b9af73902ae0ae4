package dev.decant.cli;

import dev.decant.BarrelEdit;
import dev.decant.BarrelImport;
import dev.decant.FileChange;
import dev.decant.Message;
import dev.decant.Result;
import dev.decant.barrels.Blocker;
import dev.decant.text.Ink;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A result for people: what holds imports back, and then the figures, where the eye lands last. */
final class Summary {
  private static final int MAX_OBSTACLES = 5;
  private static final int MAX_IMPORTS = 20;
  private static final int MAX_DELETIONS = 10;
  private static final int MAX_SPECIFIERS = 3;
  private static final Set<String> QUIET_RULES = Set.of("ignored", "package");

  /** Whether the result has been carried out. */
  enum Tense {
    DONE("Rewrote", "Flattened", "Removed", "Deleted", "Left"),
    PLANNED("Would rewrite", "Would flatten", "Would remove", "Would delete", "Would leave");

    private final String rewrite;
    private final String flatten;
    private final String remove;
    private final String delete;
    private final String leave;

    Tense(String rewrite, String flatten, String remove, String delete, String leave) {
      this.rewrite = rewrite;
      this.flatten = flatten;
      this.remove = remove;
      this.delete = delete;
      this.leave = leave;
    }
  }

  private final Printer printer;
  private final Result result;
  private final Tally tally;
  private final boolean verbose;

  Summary(Printer printer, Result result, boolean verbose) {
    this.printer = printer;
    this.result = result;
    this.tally = Tally.of(result);
    this.verbose = verbose;
  }

  /** Lists the imports that change, and when verbose also those that stay. */
  void printImports() {
    List<BarrelImport> imports = new ArrayList<>(result.imports());
    imports.removeIf(barrelImport -> !verbose && !barrelImport.rewritten());
    for (BarrelImport barrelImport : shown(imports, MAX_IMPORTS)) {
      printImport(barrelImport);
    }
    printRest(imports.size() - MAX_IMPORTS, "import");
    if (!imports.isEmpty()) {
      printer.line("");
    }
  }

  void print(Tense tense) {
    printObstacles();
    printFigures(tense);
  }

  void printFigures(Tense tense) {
    UnresolvedText.print(printer, result.unresolved(), verbose);
    printRewritten(tense);
    if (tally.left() > 0) {
      String partly =
          tally.partly() == 0 ? "" : ", " + Words.number(tally.partly()) + " of them in part";
      printer
          .add(Ink.YELLOW, tense.leave + " " + Words.count(tally.left(), "import"))
          .line(" in place" + partly + ".");
    }
    printMovableMocks();
    printBarrelEdits("flattened", tense.flatten, "star re-export");
    printBarrelEdits("removed", tense.remove, "unused re-export");
    printDeleted(tense);
    if (tally.errors() > 0) {
      printer.add(Ink.RED, "Skipped " + Words.count(tally.errors(), "file")).line(" with errors.");
    }
  }

  private void printImport(BarrelImport barrelImport) {
    printer
        .add(Ink.BOLD, printer.where(barrelImport.location()) + ": ")
        .add(Ink.PLAIN, barrelImport.specifier());
    if (barrelImport.rewritten()) {
      printer.add(Ink.DIM, " -> ").add(Ink.GREEN, newSpecifiers(barrelImport));
    }
    BarrelImport.Reason reason = barrelImport.reason();
    if (reason != null) {
      printer.add(Ink.YELLOW, barrelImport.rewritten() ? "; the rest stays" : " stays");
      printer.add(Ink.DIM, " (" + reason.rule() + " at " + printer.where(reason.location()) + ")");
    }
    printer.line("");
  }

  private String newSpecifiers(BarrelImport barrelImport) {
    Set<String> specifiers = new LinkedHashSet<>();
    for (BarrelImport.Name name : barrelImport.names()) {
      if (name.specifier() != null) {
        specifiers.add(name.specifier());
      }
    }
    List<String> shown = shown(new ArrayList<>(specifiers), MAX_SPECIFIERS);
    int more = specifiers.size() - shown.size();
    return specifiers.isEmpty()
        ? "direct imports"
        : String.join(", ", shown) + (more == 0 ? "" : " and " + more + " more");
  }

  void printObstacles() {
    List<Result.Obstacle> obstacles = result.obstacles();
    // What the user asked to have ignored is no news, and a package is not theirs to change.
    obstacles.removeIf(obstacle -> !verbose && QUIET_RULES.contains(obstacle.reason().rule()));
    // The few places go to those that the user can do something about.
    obstacles.sort(Comparator.comparing(obstacle -> obstacle.reason().remedy() == null));
    for (Result.Obstacle obstacle : shown(obstacles, MAX_OBSTACLES)) {
      BarrelImport.Reason reason = obstacle.reason();
      String cause = "blocks " + Words.count(obstacle.imports(), "import") + ": " + reason.cause();
      printer.message(
          new Message(
              Message.Severity.NOTE,
              reason.location().path(),
              reason.location(),
              cause,
              reason.remedy()));
      printer.line("");
    }
    if (printRest(obstacles.size() - MAX_OBSTACLES, "blocking statement")) {
      printer.line("");
    }
  }

  private void printRewritten(Tense tense) {
    String files = Words.count(result.files(), "file");
    if (result.files() == 0) {
      printer.line("Found no JavaScript or TypeScript files.");
    } else if (tally.changed() + tally.rewritten() == 0) {
      printer
          .add(tally.errors() == 0 ? Ink.GREEN : Ink.PLAIN, "Nothing to rewrite")
          .line(" in " + files + ".");
    } else if (tally.rewritten() == 0) {
      printer
          .add(Ink.GREEN, tense.rewrite + " " + Words.number(tally.changed()) + " of " + files)
          .line(".");
    } else {
      String imports =
          tally.rewritten() == tally.imports()
              ? Words.count(tally.imports(), "barrel import")
              : Words.number(tally.rewritten())
                  + " of "
                  + Words.count(tally.imports(), "barrel import")
                  + " ("
                  + (int) (100.0 * tally.rewritten() / tally.imports())
                  + "%)";
      printer
          .add(Ink.GREEN, tense.rewrite + " " + imports)
          .line(" in " + Words.number(tally.changed()) + " of " + files + ".");
    }
  }

  private void printMovableMocks() {
    int held = 0;
    for (BarrelImport barrelImport : result.imports()) {
      BarrelImport.Reason reason = barrelImport.reason();
      held += reason != null && Blocker.MOVE_MOCK.equals(reason.remedy()) ? 1 : 0;
    }
    if (held > 0) {
      printer.line(
          "\"decant fix --mocks\" would free " + Words.count(held, "import") + " from mocks.");
    }
  }

  private void printBarrelEdits(String action, String verb, String noun) {
    Set<String> barrels = new LinkedHashSet<>();
    int count = 0;
    for (BarrelEdit edit : result.barrelEdits()) {
      if (edit.action().equals(action)) {
        barrels.add(edit.path());
        count += edit.subjects().size();
      }
    }
    if (count > 0) {
      printer
          .add(Ink.GREEN, verb + " " + Words.count(count, noun))
          .line(" in " + Words.count(barrels.size(), "barrel") + ".");
    }
  }

  private void printDeleted(Tense tense) {
    if (tally.deleted() > 0) {
      printer
          .add(Ink.GREEN, tense.delete + " " + Words.count(tally.deleted(), "unused barrel"))
          .line(":");
      List<FileChange> deleted = result.changes().subList(tally.changed(), result.changes().size());
      shown(deleted, MAX_DELETIONS)
          .forEach(change -> printer.line("  " + printer.show(change.path())));
      printRest(tally.deleted() - MAX_DELETIONS, "barrel");
    }
  }

  private <T> List<T> shown(List<T> items, int limit) {
    return verbose || items.size() <= limit ? items : items.subList(0, limit);
  }

  private boolean printRest(int hidden, String noun) {
    boolean any = !verbose && hidden > 0;
    if (any) {
      printer
          .add(
              Ink.DIM,
              "… and " + Words.count(hidden, "more " + noun) + "; --verbose lists them all")
          .line("");
    }
    return any;
  }
}
