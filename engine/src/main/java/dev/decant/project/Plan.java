package dev.decant.project;

import dev.decant.barrels.Outcome;
import dev.decant.text.Diagnostic;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a run is going to do or, once it has been carried out, all that it did.
 *
 * @param files how many source files it covers
 * @param changes none of them empty, in the order in which to write them
 * @param deletions in an order in which no file outlives one that it imports
 */
public record Plan(
    int files,
    List<Change> changes,
    List<TextFile> deletions,
    List<Outcome> outcomes,
    List<Diagnostic> messages,
    List<UnresolvedRequest> unresolved) {

  public Plan(
      int files,
      List<Change> changes,
      List<TextFile> deletions,
      List<Outcome> outcomes,
      List<Diagnostic> messages) {
    this(files, changes, deletions, outcomes, messages, List.of());
  }

  Plan withUnresolved(List<UnresolvedRequest> requests) {
    return new Plan(files, changes, deletions, outcomes, messages, requests);
  }

  public Plan withDeletions(List<TextFile> doomed) {
    return new Plan(files, changes, doomed, outcomes, messages, unresolved);
  }

  public Plan withMessages(List<Diagnostic> more) {
    List<Diagnostic> all = new ArrayList<>(messages);
    all.addAll(more);
    return new Plan(files, changes, deletions, outcomes, all, unresolved);
  }
}
