package dev.decant.cli;

import dev.decant.host.FileSystem;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The formatter that a project has installed.
 *
 * @param folder that of the package.json which asks for it
 * @param command its script, and the arguments that make it write the files that follow
 */
record ProjectFormatter(String folder, List<String> command) {
  /** Windows takes command lines of 32,767 characters. */
  private static final int FILES_PER_RUN = 100;

  /** Each is a package, its program, and that program's arguments. */
  private static final List<List<String>> KNOWN =
      List.of(
          List.of("prettier", "prettier", "--write", "--ignore-unknown"),
          List.of("@biomejs/biome", "biome", "format", "--write", "--no-errors-on-unmatched"),
          List.of("oxfmt", "oxfmt", "--no-error-on-unmatched-pattern"));

  /** The one that the nearest package.json declares, or else a {@link UsageException}. */
  static ProjectFormatter find(FileSystem files, String directory) {
    for (String folder = directory; ; folder = Paths.parent(folder)) {
      Json manifest = manifestIn(files, folder);
      for (List<String> known : KNOWN) {
        String name = known.get(0);
        if (manifest.object("devDependencies").get(name) != null
            || manifest.object("dependencies").get(name) != null) {
          List<String> command =
              new ArrayList<>(List.of(scriptOf(files, folder, name, known.get(1))));
          command.addAll(known.subList(2, known.size()));
          return new ProjectFormatter(folder, command);
        }
      }
      if (Paths.parent(folder).equals(folder)) {
        throw new UsageException(
            "found no formatter to run",
            "install Prettier, Biome or oxfmt, or leave out --run-formatter");
      }
    }
  }

  private static String scriptOf(FileSystem files, String start, String name, String program) {
    for (String folder = start; ; folder = Paths.parent(folder)) {
      String installed = Paths.join(folder, "node_modules/" + name);
      Json manifest = manifestIn(files, installed);
      String script =
          manifest.get("bin") instanceof Json.Str only
              ? only.value()
              : manifest.object("bin").string(program);
      if (script != null) {
        return Paths.join(installed, script);
      }
      if (Paths.parent(folder).equals(folder)) {
        throw new UsageException(name + " is not installed", "install the project's dependencies");
      }
    }
  }

  private static Json manifestIn(FileSystem files, String folder) {
    String path = Paths.child(folder, "package.json");
    try {
      return files.stat(path) == null
          ? Json.Obj.EMPTY
          : Json.parse(TextFile.read(files, path).source());
    } catch (InputException e) {
      return Json.Obj.EMPTY;
    }
  }

  void format(Terminal terminal, List<String> paths) throws IOException {
    for (int from = 0; from < paths.size(); from += FILES_PER_RUN) {
      List<String> arguments = new ArrayList<>(command);
      for (String path : paths.subList(from, Math.min(paths.size(), from + FILES_PER_RUN))) {
        // With the dot, no file's name can be taken for an option.
        arguments.add("./" + Paths.relative(folder, path));
      }
      terminal.runNode(folder, arguments);
    }
  }
}
