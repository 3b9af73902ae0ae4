package dev.decant.split;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.DeclaredEffects;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.text.Diagnostic;
import dev.decant.text.Glob;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that cannot be split without changing the program, and those that gain less. */
final class Refusals {
  /** The packages that make a route of each file in a folder, and the name of that folder. */
  private static final List<List<String>> FILE_ROUTERS =
      List.of(
          List.of("next", "pages"),
          List.of("nuxt", "pages"),
          List.of("astro", "pages"),
          List.of("gatsby", "pages"),
          List.of("expo-router", "app"),
          List.of("@remix-run/dev", "routes"),
          List.of("@react-router/fs-routes", "routes"),
          List.of("@sveltejs/kit", "routes"));

  /** Next.js reads the exports of these files from their text, and follows no re-export. */
  private static final List<String> NEXT_FILES =
      List.of("page", "layout", "route", "middleware", "proxy");

  private final ModuleGraph graph;
  private final Module module;

  Refusals(ModuleGraph graph, Module module) {
    this.graph = graph;
    this.module = module;
  }

  /** What the file's name and facts show. */
  void checkFile() {
    String path = module.path();
    if (module.kind() != Module.Kind.SCRIPT) {
      throw refusal("it is not a JavaScript or TypeScript file", null);
    }
    if (module.isInstalled() || FileKinds.isDeclaration(path)) {
      throw refusal("installed files and declaration files are never written", null);
    }
    if (FileKinds.isComponent(path)) {
      throw refusal(
          "a component's script belongs to its markup",
          "move the exports to a plain module, and split that");
    }
    Diagnostic problem = module.problem();
    if (problem != null) {
      throw new InputException(problem);
    }
    if (module.facts().format() != Format.ESM) {
      throw refusal(
          "it is not an ES module",
          "only a file with export statements can be split; convert CommonJS first");
    }
    for (MockCall mock : module.facts().mocks()) {
      if (mock.isKnownMock()) {
        throw refusal(
            module.place(mock.call()), "this mock must run before the file's imports", null);
      }
    }
    checkRouters();
  }

  void checkCode(Program program) {
    for (Node directive : program.directives()) {
      if (directive.text().equals("use server") || directive.text().startsWith("use cache")) {
        throw refusal(
            module.place(directive.span()),
            "under this directive, a helper that is exported would be published",
            null);
      }
    }
    for (Node global : program.globals()) {
      if (global.text().equals("eval") && global.role() == Role.CALLEE) {
        throw refusal(module.place(global.span()), "eval may use any of its variables", null);
      }
    }
  }

  private void checkRouters() {
    PackageJson manifest = graph.resolver().packageOf(module.path());
    if (manifest == null) {
      return;
    }
    String inPackage = "/" + Paths.relative(manifest.directory(), module.path());
    boolean routed =
        manifest.declares("next")
            && NEXT_FILES.contains(Paths.withoutExtension(Paths.name(inPackage)));
    for (List<String> router : FILE_ROUTERS) {
      routed |= manifest.declares(router.get(0)) && inPackage.contains("/" + router.get(1) + "/");
    }
    if (routed) {
      throw refusal(
          "a framework makes routes of the files here",
          "move the code out of the routes, and split it there");
    }
  }

  /** Looks at the rest of the project, and returns warnings. */
  List<Diagnostic> checkProject(List<String> scripts, Parts parts) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Module other : graph.load(scripts)) {
      checkGlobs(other, parts);
      checkSpies(other);
      for (MockCall mock : other.facts().mocks()) {
        if (mock.isKnownMock()
            && graph.resolve(mock.specifier(), other, Resolver.Mode.IMPORT) == module) {
          warnings.add(
              Diagnostic.warning(
                  other.place(mock.call()),
                  "this mock still works, but no import can go past the barrel that it replaces",
                  "mock the new files instead"));
        }
      }
    }
    return warnings;
  }

  private void checkGlobs(Module other, Parts parts) {
    for (ModuleFacts.ComputedRequest request : other.facts().computedRequests()) {
      // A computed import() loads only the file that it is asked for.
      String call = other.source().slice(request.call());
      if (!request.glob().startsWith(".")
          || call.startsWith("import(")
          || call.startsWith("require(")) {
        continue;
      }
      Glob glob = Glob.compile(request.glob().substring(request.glob().startsWith("./") ? 2 : 0));
      for (Part part : parts.moved) {
        if (glob.matches(Paths.relative(Paths.parent(other.path()), part.path))) {
          throw refusal(
              other.place(request.call()),
              "this pattern would also take in the new files",
              "narrow the pattern");
        }
      }
    }
  }

  /** Compiled to CommonJS, a re-export is a getter, which a spy cannot replace. */
  private void checkSpies(Module other) {
    String text = other.source().text();
    for (Link link : text.contains("spyOn(") ? other.links() : List.<Link>of()) {
      for (ImportedName name :
          link.target() == module ? link.request().names() : List.<ImportedName>of()) {
        String call = "jest.spyOn(" + name.local();
        int at = name.isNamespace() ? text.indexOf(call + ",") : -1;
        if (at >= 0) {
          throw refusal(
              other.place(new Span(at, at + call.length())),
              "Jest cannot spy on a re-export",
              "use jest.mock here");
        }
      }
    }
  }

  /** Checks the result against the original. A failure here is no fault of the user's code. */
  void checkResult(LayoutCheck trial) {
    for (Part part : trial.parts.all()) {
      Module written = trial.graph.module(part.path);
      Diagnostic problem = written.problem();
      if (problem != null) {
        throw refusal(Paths.name(part.path) + " would not parse: " + problem.cause(), null);
      }
      checkTargets(written, trial.parts);
    }
    Module barrel = trial.graph.module(module.path());
    if (!barrel.facts().exports().keySet().equals(module.facts().exports().keySet())) {
      throw refusal("its exports would change", null);
    }
  }

  private void checkTargets(Module written, Parts parts) {
    Set<String> known = new HashSet<>();
    module.links().forEach(link -> known.add(link.target().path()));
    parts.all().forEach(part -> known.add(part.path));
    for (Link link : written.links()) {
      if (!known.contains(link.target().path())) {
        throw refusal(
            "in "
                + Paths.name(written.path())
                + ", "
                + Json.quote(link.request().specifier())
                + " would lead elsewhere",
            null);
      }
    }
  }

  /** A bundler drops the effects of a file that the {@code sideEffects} field does not list. */
  void checkSideEffectsField(Parts parts) {
    Part setup = parts.setup;
    if (setup == null || !isDeclaredFree(setup.path)) {
      return;
    }
    for (Piece piece : setup.pieces) {
      if (piece.isOnlyAnEffect() || (piece.hasEffect && !isDeclaredFree(module.path()))) {
        String entry = "**/" + Paths.relative(Paths.parent(module.path()), setup.path);
        throw refusal(
            parts.outline.place(piece),
            "a bundler would drop this effect from a file of its own",
            "list " + Json.quote(entry) + " under \"sideEffects\" in package.json");
      }
    }
  }

  boolean isDeclaredFree(String path) {
    DeclaredEffects declared = graph.resolver().sideEffectsOf(path);
    return declared == DeclaredEffects.NONE_IN_FILE || declared == DeclaredEffects.NONE_IN_PACKAGE;
  }

  private InputException refusal(String cause, @Nullable String remedy) {
    return new InputException(
        Diagnostic.fileError(module.path(), "not split, as " + cause, remedy));
  }

  private InputException refusal(Place place, String cause, @Nullable String remedy) {
    return new InputException(
        Diagnostic.error(place, Paths.name(module.path()) + " is not split, as " + cause, remedy));
  }
}
