package dev.decant.project;

import dev.decant.barrels.Outcome;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.host.FileSystem;
import dev.decant.rules.Variant;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries out a plan on the source files themselves. Each ends up wholly old or wholly new.
 *
 * <p>A file's rewrite may count on those of the files that it loads. So files are written one by
 * one in the plan's order, and those that load one which could not be written are planned again.
 */
public final class InPlaceWriter {
  /** Each round reads the project again, and where all is read-only it would get one level up. */
  private static final int MAX_ROUNDS = 3;

  private static final int FILES_PER_REPORT = 64;

  private interface Action {
    void run() throws IOException;
  }

  private final Project project;
  private final FileSystem files;
  private final Map<String, Change> written = new LinkedHashMap<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Diagnostic> failures = new ArrayList<>();

  public InPlaceWriter(Project project) {
    this.project = project;
    this.files = project.graph().host().files();
  }

  /** Returns what was done, with a message for each thing that was not. */
  public Plan write(Plan plan, SideEffectsMode mode) {
    removeLeftovers(plan);
    List<String> waiting = writeRound(project, plan);
    for (int round = 1; round < MAX_ROUNDS && !waiting.isEmpty(); round++) {
      Project fresh = project.reopen();
      waiting = writeRound(fresh, fresh.plan(waiting, mode, Variant.SOURCE));
    }
    waiting.forEach(path -> fail(path, "not written, as it loads a file that could not be"));
    Plan done =
        new Plan(
                plan.files(),
                new ArrayList<>(written.values()),
                List.of(),
                outcomes,
                plan.messages())
            .withUnresolved(plan.unresolved())
            .withFollowUps(followUp(plan.followUps()));
    return done.withDeletions(delete(plan.deletions(), done.netChanges())).withMessages(failures);
  }

  /** Stops at any failure, since a file that stays as it was may need what these take away. */
  private List<FollowUp> followUp(List<FollowUp> planned) {
    List<FollowUp> done = new ArrayList<>();
    for (FollowUp next : planned) {
      Change change = next.change();
      if (failures.isEmpty()
          && ifUnchanged(
              change.file(), "write", () -> files.write(change.path(), change.newBytes()))) {
        done.add(next);
      }
    }
    return done;
  }

  /** A killed run may leave a temporary file, which lies beside a file that is still to write. */
  private void removeLeftovers(Plan plan) {
    Set<String> folders = new HashSet<>();
    plan.changes().forEach(change -> folders.add(Paths.parent(change.path())));
    for (String folder : folders) {
      Map<String, FileSystem.EntryKind> entries = files.list(folder);
      for (String name : entries == null ? Set.<String>of() : entries.keySet()) {
        if (name.startsWith(".decant-") && name.endsWith(".tmp")) {
          try {
            files.delete(Paths.child(folder, name));
          } catch (IOException e) {
            // The write that follows meets the same obstacle, and reports it.
          }
        }
      }
    }
  }

  /** Returns the files that must be planned again. */
  private List<String> writeRound(Project snapshot, Plan plan) {
    Importers shaken = new Importers(snapshot);
    Set<String> unwritten = new HashSet<>();
    List<String> waiting = new ArrayList<>();
    int done = 0;
    for (Change change : plan.changes()) {
      if (done++ % FILES_PER_REPORT == 0) {
        project.progress().report("Writing", done - 1, plan.changes().size());
      }
      String path = change.path();
      if (shaken.contains(path)) {
        waiting.add(path);
        unwritten.add(path);
      } else if (ifUnchanged(change.file(), "write", () -> files.write(path, change.newBytes()))) {
        written.put(path, change);
      } else {
        shaken.addAllOf(path);
        unwritten.add(path);
      }
    }
    for (Outcome outcome : plan.outcomes()) {
      if (!unwritten.contains(outcome.place().path())) {
        outcomes.add(outcome);
      }
    }
    return waiting;
  }

  /** Stops at any failure, since a file that stays as it was may import the barrels that follow. */
  private List<TextFile> delete(List<TextFile> barrels, Map<String, Change> changes) {
    List<TextFile> deleted = new ArrayList<>();
    for (TextFile barrel : barrels) {
      String path = barrel.source().path();
      Change change = changes.get(path);
      TextFile current = change == null ? barrel : project.fileOf(change.newSource());
      if (failures.isEmpty() && ifUnchanged(current, "delete", () -> files.delete(path))) {
        deleted.add(barrel);
      }
    }
    return deleted;
  }

  /** Compares text, since a time stamp can be too coarse to show a change. */
  private boolean ifUnchanged(TextFile expected, String verb, Action action) {
    String path = expected.source().path();
    try {
      if (path.equals(files.realPath(path))
          && TextFile.read(files, path).source().text().equals(expected.source().text())) {
        action.run();
        return true;
      }
      fail(path, "the file changed after it was read");
    } catch (InputException e) {
      failures.add(e.diagnostic());
    } catch (IOException e) {
      fail(path, "cannot " + verb + " the file: " + e.getMessage());
    }
    return false;
  }

  private void fail(String path, String cause) {
    failures.add(
        Diagnostic.fileError(
            path, cause, "it is untouched; once that is mended, run the command again"));
  }

  /** A growing set of files, with all that load them, directly or not. */
  private static final class Importers {
    private final Project project;
    private final Map<String, List<String>> byTarget = new HashMap<>();
    private final Set<String> found = new HashSet<>();

    Importers(Project project) {
      this.project = project;
    }

    boolean contains(String path) {
      return found.contains(path);
    }

    void addAllOf(String path) {
      if (found.isEmpty()) {
        index();
      }
      Deque<String> pending = new ArrayDeque<>(List.of(path));
      while (!pending.isEmpty()) {
        String next = pending.remove();
        if (found.add(next)) {
          pending.addAll(byTarget.getOrDefault(next, List.of()));
        }
      }
    }

    private void index() {
      for (Module module : project.graph().load(project.files().scripts())) {
        for (Link link : module.loadedLinks()) {
          byTarget
              .computeIfAbsent(link.target().path(), key -> new ArrayList<>())
              .add(module.path());
        }
      }
    }
  }
}
