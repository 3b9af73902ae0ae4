package dev.decant.project;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.text.Diagnostic;
import java.util.List;

/** An import in the wrong letter case runs on macOS and Windows, so its author expects a result. */
final class MiscasedImports {
  private MiscasedImports() {}

  static void report(Module module, Resolver resolver, List<Diagnostic> messages) {
    for (Link link : module.loadedLinks()) {
      if (link.target().kind() != Module.Kind.UNRESOLVED) {
        continue;
      }
      Resolver.Mode mode = ModuleGraph.modeOf(module, link.request());
      Resolution resolution = resolver.resolve(link.request().specifier(), module.path(), mode);
      if (resolution instanceof Resolution.Unresolved unresolved && unresolved.isMiscased()) {
        messages.add(
            Diagnostic.warning(
                link.place(),
                "this import is not followed, as " + unresolved.cause(),
                "spell it as on the disk, which Linux requires too"));
      }
    }
  }
}
