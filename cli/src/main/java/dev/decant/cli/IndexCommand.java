package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.DecantException;
import dev.decant.Result;
import dev.decant.index.FileStamps;
import dev.decant.index.IndexSettings;
import dev.decant.index.Indexes;
import dev.decant.project.Layout;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.text.Diagnostic;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code decant index}. */
final class IndexCommand implements Command {
  private static final int POLL_MILLIS = 250;

  private static final CommandOption CHECK =
      CommandOption.toggle("--check", "write nothing, and fail if an index is out of date");
  private static final CommandOption WATCH =
      CommandOption.toggle("--watch", "keep the indexes up to date");
  private static final CommandOption IGNORE =
      CommandOption.valued("--ignore", "NAME", "leave out a name or glob; may be repeated");

  private static final Usage USAGE =
      new Usage(
          "index",
          "[folders]",
          "write the barrel of each folder",
          """
          Writes an index file that exports what the folder's files export, in the
          project's style. Tests, stories and declaration files are left out, and an index
          that was written by hand is never touched. No folder means those that the
          configuration lists under "index" or for named-exports.
          """,
          List.of(CHECK, WATCH, IGNORE));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    boolean watch = call.arguments().has(WATCH);
    if (watch && call.arguments().has(CHECK)) {
      throw new UsageException("--check and --watch cannot be combined", "give one of them");
    }
    Session session = new Session(call);
    boolean sound = session.update();
    if (watch) {
      session.watch();
      return DONE;
    }
    session.printTotal();
    return sound ? DONE : FAULTS;
  }

  /** One run of the command, which under {@code --watch} updates many times. */
  private static final class Session {
    private final Invocation call;
    private final Decant decant;
    private final boolean check;
    private Set<String> inputs = Set.of();
    private List<String> reported = List.of();
    private int current;
    private boolean stale;

    Session(Invocation call) {
      this.call = call;
      this.decant = new Decant(call.host(), call.options());
      this.check = call.arguments().has(CHECK);
    }

    /** Returns whether every index is now as it should be. */
    boolean update() {
      return decant.inProject(call.arguments().operands(), this::update);
    }

    private boolean update(Project project) {
      IndexSettings settings = new IndexSettings(project.config());
      Indexes indexes =
          new Indexes(
              project, settings, folders(project, settings), call.arguments().values(IGNORE));
      if (!check) {
        indexes.write();
      }
      inputs = indexes.inputs();
      current = indexes.current();
      stale = check && !indexes.updates().isEmpty();
      Result result =
          decant.resultOf(
              project, new Plan(0, List.of(), List.of(), List.of(), indexes.messages()));
      if (isNews(indexes.messages())) {
        call.printMessages(result);
      }
      if (check || !call.isQuiet()) {
        indexes.updates().forEach(this::print);
      }
      return !result.hasErrors() && !stale;
    }

    /** Each snapshot is taken before its update, so a change made meanwhile is not missed. */
    void watch() {
      if (!call.isQuiet()) {
        call.console().err().line("Watching for changes. Press Ctrl+C to stop.");
      }
      call.console().flush();
      FileStamps seen = null;
      while (call.terminal().pause(POLL_MILLIS)) {
        FileStamps now = FileStamps.of(call.host().files(), inputs);
        if (!now.equals(seen)) {
          seen = now;
          updateOrReport();
          call.console().flush();
        }
      }
    }

    /** A folder may be away for a moment, as while git changes branches. */
    private void updateOrReport() {
      try {
        update();
      } catch (DecantException e) {
        call.console().err().message(e.problem());
      }
    }

    void printTotal() {
      if (!call.isQuiet() && stale) {
        call.console().out().line("Run \"decant index\" without --check to update.");
      } else if (!call.isQuiet() && current > 0) {
        String count = Words.count(current, "index file");
        call.console().out().line(count + (current == 1 ? " is" : " are") + " up to date.");
      }
    }

    private List<String> folders(Project project, IndexSettings settings) {
      List<String> operands = call.arguments().operands();
      if (operands.isEmpty() && settings.isEmpty()) {
        throw new UsageException(
            "index needs a folder",
            "write \"decant index src/components\", or list \"folders\" under \"index\" in the"
                + " configuration");
      }
      List<String> folders = operands.isEmpty() ? List.of() : project.layout().targets();
      for (int i = 0; i < folders.size(); i++) {
        if (!Layout.isFolder(call.host().files(), folders.get(i))) {
          throw new UsageException(
              operands.get(i) + " is not a folder", "name the folder to index");
        }
      }
      return folders;
    }

    private boolean isNews(List<Diagnostic> messages) {
      List<String> before = reported;
      reported = new ArrayList<>();
      messages.forEach(message -> reported.add(message.path() + message.cause()));
      return !reported.equals(before);
    }

    private void print(Indexes.Update update) {
      Printer out = call.console().out();
      String path = out.show(update.path());
      if (check) {
        out.line(
            path
                + (!update.exists()
                    ? " is missing"
                    : update.text() == null ? " should be deleted" : " is out of date"));
      } else if (update.text() == null) {
        out.line("Deleted " + path);
      } else {
        out.line("Wrote " + path + " with " + Words.count(update.exports(), "export"));
      }
    }
  }
}
