package dev.decant.barrels.effects;

import dev.decant.graph.Importers;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.mocks.TestFiles;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Picks out the modules of a project whose writes a read could move past. */
final class LoadTimeWriters {
  private LoadTimeWriters() {}

  static List<Module> in(Importers project) {
    Set<Module> seen = new HashSet<>();
    Set<Module> writers = new HashSet<>();
    for (Module module : project.project()) {
      List<Module> group = seen.add(module) ? connectedTo(module, project, seen) : List.of();
      // Tools and tests that have no barrel share no program with a file that is rewritten.
      if (group.stream()
          .anyMatch(
              member ->
                  member.passesNamesOn()
                      || (project.of(member).isEmpty() && !isRunByTool(member)))) {
        writers.addAll(group);
      }
    }
    writers.removeIf(module -> isRootWithoutLazyLoads(module, project) && isRunByTool(module));
    return project.project().stream().filter(writers::contains).toList();
  }

  /** What an entry hands to unknown code is the running program, and no part of its loading. */
  static boolean isEntry(Module module, Importers project) {
    return isRootWithoutLazyLoads(module, project)
        && !TestFiles.mayServeTests(module.path(), module.source().text());
  }

  private static List<Module> connectedTo(Module start, Importers project, Set<Module> seen) {
    List<Module> group = new ArrayList<>(List.of(start));
    for (int i = 0; i < group.size(); i++) {
      for (Link link : group.get(i).links()) {
        if (link.runs() && link.target().isOwnScript() && seen.add(link.target())) {
          group.add(link.target());
        }
      }
      for (Link link : project.of(group.get(i))) {
        if (seen.add(link.importer())) {
          group.add(link.importer());
        }
      }
    }
    return group;
  }

  /** Nothing is loaded after a test, or after a tool's configuration. */
  private static boolean isRunByTool(Module module) {
    String name = Paths.name(module.path());
    return name.contains(".config.")
        || name.startsWith(".")
        || TestFiles.isTest(module.path(), module.source().text());
  }

  /** Such a module runs after all that it loads. */
  private static boolean isRootWithoutLazyLoads(Module module, Importers project) {
    return project.of(module).isEmpty()
        && module.links().stream()
            .noneMatch(
                link ->
                    link.runs() && !link.request().isStatement() && link.target().isOwnScript());
  }
}
