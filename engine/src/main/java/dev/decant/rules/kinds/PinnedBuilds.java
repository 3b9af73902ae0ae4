package dev.decant.rules.kinds;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.PublicPaths;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.rules.model.Draft;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a path into a package's CommonJS build out of source code, if bundlers took the ES build by
 * the old specifier. They would load the package twice, and each copy has its own state.
 */
final class PinnedBuilds {
  private PinnedBuilds() {}

  /**
   * The specifier, or else the package's own path to the same file, as {@code
   * react-bootstrap/Button} is for {@code react-bootstrap/cjs/Button}. Null, after a warning, if
   * each would pin the build.
   */
  static @Nullable String avoid(Draft file, Request request, String specifier) {
    String shorter = PublicPaths.withoutBuildFolder(specifier);
    if (shorter == null || !pinsCommonJs(file, request, specifier)) {
      return specifier;
    }
    Resolution.File same = file.resolve(shorter, request);
    if (same != null
        && same.equals(file.resolve(specifier, request))
        && !pinsCommonJs(file, request, shorter)) {
      return shorter;
    }
    file.report(
        Diagnostic.Severity.WARNING,
        request.span(),
        Json.quote(specifier)
            + " is not written: it is CommonJS, where bundlers now get the ES build",
        "let a plugin apply this rule when you build, or give it a path that serves both builds");
    return null;
  }

  private static boolean pinsCommonJs(Draft file, Request request, String specifier) {
    Resolver resolver = file.bench().resolver();
    Resolution.File root = file.resolve(request.specifier(), request);
    Resolution.File target = file.resolve(specifier, request);
    PackageJson manifest = root == null ? null : resolver.packageOf(root.path());
    if (manifest == null || target == null || !manifest.equals(resolver.packageOf(target.path()))) {
      return false;
    }
    List<Resolver> hosts = new ArrayList<>(resolver.variants(manifest));
    hosts.add(resolver);
    return hosts.stream()
        .anyMatch(
            host ->
                isEsModule(file, request, request.specifier(), host)
                    && !isEsModule(file, request, specifier, host));
  }

  private static boolean isEsModule(Draft file, Request request, String specifier, Resolver host) {
    ModuleGraph graph = file.bench().written();
    Module importer = graph.module(file.path());
    return host.resolve(specifier, file.path(), ModuleGraph.modeOf(importer, request))
            instanceof Resolution.File found
        && graph.module(found.path()).facts().format() == Format.ESM;
  }
}
