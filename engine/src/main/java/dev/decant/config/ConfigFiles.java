package dev.decant.config;

import dev.decant.host.FileSystem;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and reads the file that holds the configuration. */
public final class ConfigFiles {
  public static final String JSON_NAME = "decant.config.json";

  public static final List<String> NAMES =
      List.of(
          JSON_NAME,
          "decant.config.js",
          "decant.config.mjs",
          "decant.config.cjs",
          "decant.config.ts");

  /** Runs a configuration that is a script. */
  public interface Scripts {
    /** Its default export as JSON text, or null if this build cannot run JavaScript. */
    @Nullable String evaluate(String path) throws IOException;
  }

  private final FileSystem files;
  private final Scripts scripts;

  public ConfigFiles(FileSystem files, Scripts scripts) {
    this.files = files;
    this.scripts = scripts;
  }

  /** The nearest configuration in {@code start} or above it, as far as {@code top}, if any. */
  public @Nullable Config find(String start, @Nullable String top) {
    for (String folder = start; ; folder = Paths.parent(folder)) {
      List<String> found = candidates(folder);
      if (found.size() > 1) {
        String cause = "there is a second configuration, in " + Paths.name(found.get(1));
        throw new InputException(Diagnostic.fileError(found.get(0), cause, "keep one of them"));
      }
      if (!found.isEmpty()) {
        return read(found.get(0));
      }
      if (folder.equals(top) || Paths.isRoot(folder)) {
        return null;
      }
    }
  }

  public Config read(String path) {
    return switch (Paths.extension(path)) {
      case ".js", ".mjs", ".cjs", ".ts", ".mts", ".cts" -> Config.read(evaluate(path));
      default -> Config.read(parse(path));
    };
  }

  /** The files of this very folder that hold a configuration. */
  public List<String> candidates(String folder) {
    List<String> found = new ArrayList<>();
    for (String name : NAMES) {
      if (files.stat(Paths.child(folder, name)) != null) {
        found.add(Paths.child(folder, name));
      }
    }
    String manifest = Paths.child(folder, "package.json");
    if (files.stat(manifest) != null && hasDecantKey(TextFile.read(files, manifest).source())) {
      found.add(manifest);
    }
    return found;
  }

  private static boolean hasDecantKey(Source manifest) {
    return manifest.text().contains("\"decant\"") && Json.parse(manifest).get("decant") != null;
  }

  private Setting parse(String path) {
    Source source = TextFile.read(files, path).source();
    Json json = Json.parse(source);
    Json settings = Paths.name(path).equals("package.json") ? json.get("decant") : json;
    return Setting.parsed(source, settings == null ? Json.Obj.EMPTY : settings);
  }

  private Setting evaluate(String path) {
    String json;
    try {
      json = scripts.evaluate(path);
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.fileError(path, "cannot load the configuration: " + e.getMessage(), null));
    }
    if (json == null) {
      throw new InputException(
          Diagnostic.fileError(
              path,
              "the Java build cannot run a configuration that is a script",
              "use the npm build (npx decant-imports), or write it as " + JSON_NAME));
    }
    return Setting.computed(path, Json.parse(new Source(path, json)));
  }
}
