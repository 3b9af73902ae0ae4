package dev.decant.project;

import dev.decant.barrels.Outcome;
import dev.decant.text.Diagnostic;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a run is going to do or, once it has been carried out, all that it did.
 *
 * @param files how many source files it covers
 * @param changes none of them empty, in the order in which to write them
 * @param followUps each to be written after the changes, and after the follow-ups before it
 * @param deletions in an order in which no file outlives one that it imports
 */
public record Plan(
    int files,
    List<Change> changes,
    List<FollowUp> followUps,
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
    this(files, changes, List.of(), deletions, outcomes, messages, List.of());
  }

  Plan withUnresolved(List<UnresolvedRequest> requests) {
    return new Plan(files, changes, followUps, deletions, outcomes, messages, requests);
  }

  public Plan withFollowUps(List<FollowUp> more) {
    List<FollowUp> all = new ArrayList<>(followUps);
    all.addAll(more);
    return new Plan(files, changes, all, deletions, outcomes, messages, unresolved);
  }

  public Plan withDeletions(List<TextFile> doomed) {
    return new Plan(files, changes, followUps, doomed, outcomes, messages, unresolved);
  }

  public Plan withMessages(List<Diagnostic> more) {
    List<Diagnostic> all = new ArrayList<>(messages);
    all.addAll(more);
    return new Plan(files, changes, followUps, deletions, outcomes, all, unresolved);
  }

  /** All that happens to each file as one change, by path. */
  public Map<String, Change> netChanges() {
    Map<String, Change> net = new TreeMap<>();
    changes.forEach(change -> net.put(change.path(), change));
    followUps.forEach(next -> net.merge(next.change().path(), next.change(), Change::followedBy));
    return net;
  }

  /** The text that each changed file will have, by path. */
  public Map<String, Source> newSources() {
    Map<String, Source> sources = new HashMap<>();
    netChanges().forEach((path, change) -> sources.put(path, change.newSource()));
    return sources;
  }
}
