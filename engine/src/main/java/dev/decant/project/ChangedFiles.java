package dev.decant.project;

import dev.decant.host.Host;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Asks git which files differ from a revision. */
public final class ChangedFiles {
  private final Host host;
  private final String directory;

  private ChangedFiles(Host host, String directory) {
    this.host = host;
    this.directory = directory;
  }

  /**
   * What was added or changed below {@code directory} since the branch left {@code revision},
   * committed or not. A submodule is given as its folder.
   *
   * @throws InputException if git cannot tell
   */
  public static Set<String> since(String revision, Host host, String directory) {
    ChangedFiles git = new ChangedFiles(host, directory);
    try {
      git.ask("rev-parse", "--git-dir");
      String base = git.forkPoint(git.commit(revision));
      Set<String> paths = new TreeSet<>();
      git.addPaths(
          paths,
          git.ask(
              "diff",
              "--name-only",
              "-z",
              "--relative",
              "--no-renames",
              "--diff-filter=d",
              base,
              "--"));
      git.addPaths(paths, git.ask("ls-files", "-z", "--others", "--exclude-standard"));
      return paths;
    } catch (IOException e) {
      throw failure("git cannot tell what changed: " + e.getMessage(), null);
    }
  }

  private String commit(String revision) {
    if (revision.startsWith("-")) {
      throw failure(
          Json.quote(revision) + " is not a revision", "name a branch, a tag or a commit");
    }
    try {
      return ask("rev-parse", "--verify", "--quiet", revision + "^{commit}").strip();
    } catch (IOException e) {
      throw failure(
          "git knows no revision " + Json.quote(revision),
          "check its name; in a shallow clone, fetch it first");
    }
  }

  /** What others have added to the revision since then is not this branch's doing. */
  private String forkPoint(String commit) {
    try {
      return ask("merge-base", commit, "HEAD").strip();
    } catch (IOException e) {
      return commit; // A shallow clone may have both ends and nothing between them.
    }
  }

  private void addPaths(Set<String> paths, String output) {
    for (int start = 0, end; (end = output.indexOf('\0', start)) >= 0; start = end + 1) {
      paths.add(Paths.join(directory, output.substring(start, end)));
    }
  }

  private String ask(String... arguments) throws IOException {
    return host.git(directory, List.of(arguments));
  }

  private static InputException failure(String cause, @Nullable String remedy) {
    return new InputException(new Diagnostic(Diagnostic.Severity.ERROR, null, null, cause, remedy));
  }
}
