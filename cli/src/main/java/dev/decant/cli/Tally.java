package dev.decant.cli;

import dev.decant.BarrelImport;
import dev.decant.FileChange;
import dev.decant.Message;
import dev.decant.Result;

/**
 * The figures of a result. An import of a package that offers no deeper path is in none of them.
 *
 * @param rewritten imports that change, wholly or in part
 * @param left imports that still go through a barrel, wholly or in part
 * @param partly imports that count as both
 */
record Tally(
    int imports, int rewritten, int left, int partly, int changed, int deleted, int errors) {
  static Tally of(Result result) {
    int rewritten = 0;
    int sealed = 0;
    int partly = 0;
    for (BarrelImport barrelImport : result.imports()) {
      sealed += isSealed(barrelImport) ? 1 : 0;
      rewritten += barrelImport.rewritten() ? 1 : 0;
      partly += barrelImport.rewritten() && barrelImport.reason() != null ? 1 : 0;
    }
    int deleted = 0;
    for (FileChange change : result.changes()) {
      deleted += change.isDeleted() ? 1 : 0;
    }
    int errors = 0;
    for (Message message : result.messages()) {
      errors += message.severity() == Message.Severity.ERROR ? 1 : 0;
    }
    int imports = result.imports().size() - sealed;
    return new Tally(
        imports,
        rewritten,
        imports - rewritten + partly,
        partly,
        result.changes().size() - deleted,
        deleted,
        errors);
  }

  private static boolean isSealed(BarrelImport barrelImport) {
    BarrelImport.Reason reason = barrelImport.reason();
    return !barrelImport.rewritten() && reason != null && reason.rule().equals("package");
  }
}
