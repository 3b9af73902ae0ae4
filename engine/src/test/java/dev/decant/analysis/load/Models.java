package dev.decant.analysis.load;

import dev.decant.barrels.SideEffectsMode;
import dev.decant.config.ConfigFiles;
import dev.decant.graph.Module;
import dev.decant.project.Layout;
import dev.decant.project.Progress;
import dev.decant.project.Project;
import dev.decant.testing.MemoryHost;
import java.util.List;

/** Load models of fixtures, which lie in {@code /app}. */
public final class Models {
  private Models() {}

  public static Project project(String fixture, String... paths) {
    MemoryHost host = MemoryHost.of("/app", fixture);
    ConfigFiles configFiles = new ConfigFiles(host, path -> null);
    return new Project(
        host, Layout.locate(host, "/app", List.of(paths), configFiles, null), Progress.NONE);
  }

  static LoadModel of(String fixture, String... entries) {
    return of(project(fixture), entries);
  }

  static LoadModel of(Project project, String... entries) {
    return new LoadModel(project, project.plan(SideEffectsMode.ANALYZE), List.of(entries));
  }

  static String name(String path) {
    return path.substring("/app/".length());
  }

  static List<String> names(List<Module> modules) {
    return modules.stream().map(module -> name(module.path())).toList();
  }
}
