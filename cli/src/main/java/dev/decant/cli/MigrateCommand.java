package dev.decant.cli;

import dev.decant.Message;
import dev.decant.config.ConfigFiles;
import dev.decant.host.FileSystem;
import dev.decant.project.Layout;
import dev.decant.rules.migrate.Migration;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.text.Diagnostic;
import dev.decant.text.Ink;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code decant migrate}. */
final class MigrateCommand implements Command {
  private static final String SCHEMA = "./node_modules/decant-imports/decant.schema.json";

  private static final CommandOption DRY_RUN =
      CommandOption.toggle("--dry-run", "print the configuration, and write nothing");

  private static final Usage USAGE =
      new Usage(
          "migrate",
          "[DIR]",
          "take over the import plugins of your compiler and bundler",
          """
          Finds the plugins that Decant replaces in the configurations of Babel, SWC,
          Next.js, webpack, Rspack, Rollup and Vite, and writes their options to
          decant.config.json. It runs none of those files, changes none, and never
          overwrites a configuration.
          """,
          List.of(DRY_RUN));

  @Override
  public Usage usage() {
    return USAGE;
  }

  @Override
  public int run(Invocation call) {
    String folder = folderOf(call);
    Migration migration = Migration.of(call.host(), folder);
    Printer err = call.console().err();
    for (Diagnostic problem : migration.leftOver()) {
      err.message(Message.of(problem));
      err.gap();
    }
    boolean dryRun = call.arguments().has(DRY_RUN);
    Printer report = dryRun ? err : call.console().out();
    if (migration.carried().isEmpty()) {
      report.line(
          migration.leftOver().isEmpty()
              ? "Found no plugin to carry over."
              : "Carried nothing over.");
    } else if (dryRun) {
      call.console().out().verbatim(textOf(migration));
    } else {
      write(call.host().files(), folder, textOf(migration));
      report
          .add(Ink.GREEN, "Wrote " + report.show(Paths.child(folder, ConfigFiles.JSON_NAME)))
          .line(".");
    }
    if (!migration.others().isEmpty() && !call.isQuiet()) {
      printEntries(
          report,
          "These entries are not carried over, and stay where they are:",
          migration.others());
    }
    if (!migration.carried().isEmpty() && !call.isQuiet()) {
      printSteps(report, migration, uninstaller(call.host().files(), folder));
    }
    return migration.hasErrors() ? FAULTS : DONE;
  }

  private static String folderOf(Invocation call) {
    List<String> operands = call.arguments().operands();
    String folder =
        Paths.join(call.terminal().workingDirectory(), operands.isEmpty() ? "." : operands.get(0));
    if (operands.size() > 1 || !Layout.isFolder(call.host().files(), folder)) {
      throw new UsageException(
          "migrate takes one folder", "name the folder that holds package.json");
    }
    return folder;
  }

  private static String textOf(Migration migration) {
    Map<String, Json> members = new LinkedHashMap<>(Map.of("$schema", Json.of(SCHEMA)));
    migration.config().members().forEach((key, member) -> members.put(key, member.value()));
    return Json.of(members).pretty() + "\n";
  }

  private static void write(FileSystem files, String folder, String text) {
    String remedy = "run \"decant migrate --dry-run\", and add what it prints";
    try {
      List<String> existing = new ConfigFiles(files, path -> null).candidates(folder);
      if (!existing.isEmpty()) {
        throw new UsageException(
            Paths.name(existing.get(0)) + " already holds a configuration", remedy);
      }
      files.write(
          Paths.child(folder, ConfigFiles.JSON_NAME), text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException | InputException e) {
      throw new UsageException(
          "cannot write " + ConfigFiles.JSON_NAME + ": " + e.getMessage(), remedy);
    }
  }

  private static void printSteps(Printer out, Migration migration, String uninstaller) {
    printEntries(
        out,
        "Add Decant's plugin to your build with \"decant init\", and remove these entries:",
        migration.carried());
    if (!migration.obsolete().isEmpty()) {
      out.line("Then uninstall what they needed:");
      out.line("  " + uninstaller + " " + String.join(" ", migration.obsolete()));
    }
  }

  private static void printEntries(Printer out, String heading, List<Migration.Found> entries) {
    out.line("");
    out.line(heading);
    for (Migration.Found found : entries) {
      out.add(Ink.BOLD, "  " + out.show(found.place().path()) + ":" + found.place().line())
          .line(" " + found.plugin());
    }
  }

  private static String uninstaller(FileSystem files, String folder) {
    if (files.stat(Paths.child(folder, "pnpm-lock.yaml")) != null) {
      return "pnpm remove";
    }
    return files.stat(Paths.child(folder, "yarn.lock")) != null ? "yarn remove" : "npm uninstall";
  }
}
