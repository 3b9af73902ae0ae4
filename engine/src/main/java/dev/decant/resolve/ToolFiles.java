package dev.decant.resolve;

import dev.decant.host.Host;
import dev.decant.resolve.tools.Tool;
import dev.decant.resolve.tools.ToolResolution;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tools that are configured in one folder.
 *
 * @param stages also those of tools that have no alias
 */
record ToolFiles(Set<Tool.Stage> stages, List<ToolResolver> resolvers) {
  static final ToolFiles NONE = new ToolFiles(Set.of(), List.of());

  /** A cheap test that spares nearly all folders the rest. */
  static boolean mayBeIn(Folder folder) {
    return folder.hasName(name -> name.equals("package.json") || Tool.configuredBy(name) != null);
  }

  static ToolFiles read(Host host, FileCache cache, String directory) {
    ToolFiles files = new ToolFiles(new HashSet<>(), new ArrayList<>());
    Folder folder = cache.folder(directory);
    PackageJson manifest = folder.manifest();
    for (String name : folder.sortedNames()) {
      Tool tool = Tool.configuredBy(name);
      if (tool != null) {
        files.add(tool, Paths.child(directory, name), "", directory, host, cache);
      } else if (manifest != null && Tool.SUBFOLDERS.contains(name)) {
        for (String inner : folder.child(name).sortedNames()) {
          Tool bundler = Tool.configuredBy(inner);
          if (bundler == Tool.WEBPACK || bundler == Tool.RSPACK) {
            files.add(
                bundler, Paths.join(directory, name + "/" + inner), "", directory, host, cache);
          }
        }
      }
    }
    for (Tool tool : List.of(Tool.JEST, Tool.BABEL)) {
      String key = tool == Tool.JEST ? "jest" : "babel";
      if (manifest != null && manifest.json().get(key) != null) {
        files.add(tool, Paths.child(directory, "package.json"), key, directory, host, cache);
      }
    }
    return files;
  }

  private void add(
      Tool tool, String path, String key, String directory, Host host, FileCache cache) {
    ConfigValue file = ConfigImports.read(host, cache, path, directory);
    if (file == null) {
      return;
    }
    stages.add(tool.stage());
    ToolResolution.Disk disk =
        new ToolResolution.Disk() {
          @Override
          public boolean has(String entry) {
            return cache.isFile(entry) || cache.folder(entry).exists();
          }

          @Override
          public @Nullable ConfigValue read(String other) {
            return ConfigImports.read(host, cache, other, directory);
          }
        };
    for (ToolResolution resolution :
        ToolResolution.read(tool, key.isEmpty() ? file : file.get(key), directory, disk)) {
      resolvers.add(new ToolResolver(resolution, host));
    }
  }
}
