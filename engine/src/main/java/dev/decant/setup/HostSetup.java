package dev.decant.setup;

import dev.decant.host.FileSystem;
import dev.decant.project.Change;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.text.Edit;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to add the plugin to one tool. With neither a change nor lines, it is there
 * already.
 *
 * @param path the tool's configuration
 * @param linesToPaste for a configuration that cannot be edited safely
 */
public record HostSetup(
    HostTool tool, String path, @Nullable Change change, List<String> linesToPaste) {
  private static final List<String> EXTENSIONS =
      List.of("js", "mjs", "cjs", "ts", "mts", "cts", "json");

  /** JSON is edited as the script that this makes of it. */
  private static final String JSON_PREFIX = "module.exports=";

  /** One for each tool that is configured in the folder. */
  public static List<HostSetup> in(String folder, FileSystem files) {
    List<HostSetup> found = new ArrayList<>();
    for (HostTool tool : HostTool.values()) {
      for (String extension : EXTENSIONS) {
        String path = Paths.child(folder, tool.configName() + "." + extension);
        if (files.stat(path) != null) {
          found.add(of(tool, TextFile.read(files, path), found));
          break;
        }
      }
    }
    String manifest = Paths.child(folder, "package.json");
    TextFile file = files.stat(manifest) == null ? null : TextFile.read(files, manifest);
    if (file != null && Json.parse(file.source()).get("jest") instanceof Json.Obj) {
      found.add(of(HostTool.JEST, file, found));
    }
    return found;
  }

  private static HostSetup of(HostTool tool, TextFile file, List<HostSetup> earlier) {
    Source source = file.source();
    boolean inheritsPlugin =
        tool == HostTool.VITEST
            && source.text().contains("./vite.config")
            && earlier.stream().anyMatch(other -> other.tool == HostTool.VITE);
    if (inheritsPlugin || source.text().contains(tool.entryPoint)) {
      return new HostSetup(tool, source.path(), null, List.of());
    }
    if (source.path().endsWith(".json")) {
      return ofJson(tool, file);
    }
    ConfigScript script = new ConfigScript(source);
    Node settings = script.settings();
    return switch (tool.attachment) {
      case PLUGIN -> plugin(tool, file, script, settings);
      case WRAPPER -> wrapper(tool, file, script);
      case TRANSFORMER -> {
        JestSettings jest = new JestSettings(source, /* isJson= */ false, script.quote());
        yield editOrPaste(
            tool,
            file,
            settings == null ? List.of() : jest.editsOf(settings),
            jest.linesToPaste(transformerIn(source)));
      }
    };
  }

  private static HostSetup ofJson(HostTool tool, TextFile file) {
    Source source = file.source();
    ConfigScript script =
        new ConfigScript(new Source(source.path() + ".js", JSON_PREFIX + source.text()));
    Node settings = script.settings();
    if (settings != null && Paths.name(source.path()).equals("package.json")) {
      settings = ListEdits.valueOf(settings, "jest");
    }
    JestSettings jest = new JestSettings(script.source, /* isJson= */ true, '"');
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : settings == null ? List.<Edit>of() : jest.editsOf(settings)) {
      edits.add(Edit.insert(edit.span().start() - JSON_PREFIX.length(), edit.replacement()));
    }
    return editOrPaste(tool, file, edits, jest.linesToPaste(transformerIn(source)));
  }

  private static String transformerIn(Source source) {
    return source.text().contains("ts-jest")
        ? "ts-jest"
        : source.text().contains("@swc/jest") ? "@swc/jest" : "babel-jest";
  }

  private static HostSetup plugin(
      HostTool tool, TextFile file, ConfigScript script, @Nullable Node settings) {
    String name = script.freshName("decant");
    String statement = script.importOf(name, tool.entryPoint);
    Node plugins = settings == null ? null : ListEdits.valueOf(settings, "plugins");
    List<Edit> edits = List.of();
    if (plugins != null && plugins.is(Kind.ARRAY)) {
      edits =
          List.of(
              script.addImport(statement), ListEdits.prepend(script.source, plugins, name + "()"));
    } else if (settings != null && ListEdits.lacks(settings, "plugins")) {
      edits =
          List.of(
              script.addImport(statement),
              ListEdits.append(script.source, settings, "plugins: [" + name + "()]"));
    }
    return editOrPaste(
        tool,
        file,
        edits,
        List.of(statement, "plugins: [" + name + "(), /* your other plugins */],"));
  }

  private static HostSetup wrapper(HostTool tool, TextFile file, ConfigScript script) {
    String name = script.freshName("withDecant");
    String statement = script.importOf(name, tool.entryPoint);
    Node config = script.exported();
    List<Edit> edits =
        config == null
            ? List.of()
            : List.of(
                script.addImport(statement),
                Edit.insert(config.outerSpan().start(), name + "("),
                Edit.insert(config.outerSpan().end(), ")"));
    String export = script.isModule() ? "export default " : "module.exports = ";
    return editOrPaste(tool, file, edits, List.of(statement, export + name + "(config);"));
  }

  private static HostSetup editOrPaste(
      HostTool tool, TextFile file, List<Edit> edits, List<String> lines) {
    String path = file.source().path();
    return edits.isEmpty()
        ? new HostSetup(tool, path, null, lines)
        : new HostSetup(tool, path, new Change(file, edits), List.of());
  }
}
