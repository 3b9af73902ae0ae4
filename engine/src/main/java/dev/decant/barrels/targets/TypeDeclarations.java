package dev.decant.barrels.targets;

import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.TsConfig;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.text.Json;

/** Checks that tsc finds by a new specifier the declarations that it found by the old one. */
final class TypeDeclarations {
  private final ModuleGraph graph;
  private final Audience audience;

  TypeDeclarations(ModuleGraph graph, Audience audience) {
    this.graph = graph;
    this.audience = audience;
  }

  /**
   * Whether {@code name} keeps its type if {@code importer} takes it by {@code specifier}.
   *
   * @param link a request that is passed on the way, the importer's own or a barrel's
   */
  boolean areKept(Module importer, Link link, String specifier, String name) {
    boolean isChecked = FileKinds.isTypeScript(importer.path());
    if (!link.target().isInstalled() && !isChecked) {
      return true;
    }
    Module before = graph.resolve(link.request().specifier(), link.importer(), Resolver.Mode.TYPES);
    // Nothing else would bring another package's `declare global` into the importer's program.
    if (isChecked && !graph.inSamePackage(importer, before) && before.facts().augmentsTypes()) {
      return false;
    }
    if (!before.isFile()) {
      // If that is no error today, a `declare module` stands in, and it covers no other path.
      return !(audience == Audience.SOURCE && isChecked && forbidsImplicitAny(importer));
    }
    // A barrel that is its own types has no more of them than the modules behind it.
    if (!FileKinds.isTypeScript(before.path()) || before == link.target()) {
      return true;
    }
    Module after = graph.resolve(specifier, importer, Resolver.Mode.TYPES);
    if (!after.isFile() || !FileKinds.isTypeScript(after.path())) {
      return false;
    }
    return name.equals(ImportedName.NAMESPACE)
        || (name.equals("default") && after.facts().format() != Format.ESM)
        || graph.exports().route(after, name, hop -> false) != null;
  }

  /** Since TypeScript 6, {@code strict} is on unless it is turned off. */
  private boolean forbidsImplicitAny(Module importer) {
    TsConfig tsconfig = graph.resolver().tsconfigOf(importer.path());
    Json.Obj options = tsconfig.compilerOptions();
    String deciding = options.get("noImplicitAny") != null ? "noImplicitAny" : "strict";
    return tsconfig.path() != null && (options.get(deciding) == null || options.isTrue(deciding));
  }
}
