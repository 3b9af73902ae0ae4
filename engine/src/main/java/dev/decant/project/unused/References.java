package dev.decant.project.unused;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.Project;
import dev.decant.project.entries.ReportMark;
import dev.decant.project.entries.Stems;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Diagnostic;
import dev.decant.text.Glob;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows every way in which a file can refer to a barrel, and strikes off those it reaches. */
final class References {
  private static final String KEPT = "no barrel is deleted, since ";

  private final Project project;
  private final ModuleGraph graph;
  private final Set<Module> unused;
  private final Map<String, List<Module>> byStem = new HashMap<>();
  private final Map<String, List<Module>> byStemName = new HashMap<>();
  private final Set<Module> seen = new HashSet<>();
  private final Deque<Module> pending = new ArrayDeque<>();
  private @Nullable Diagnostic doubt;

  References(Project project, ModuleGraph graph, Set<Module> unused) {
    this.project = project;
    this.graph = graph;
    this.unused = unused;
    for (Module barrel : unused) {
      String stem = Stems.of(barrel.path());
      byStem.computeIfAbsent(stem, key -> new ArrayList<>()).add(barrel);
      byStemName.computeIfAbsent(Paths.name(stem), key -> new ArrayList<>()).add(barrel);
    }
  }

  /** Returns a warning if some reference may have been missed. */
  @Nullable Diagnostic follow() {
    if (!project.files().complete()) {
      doubt(project.layout().root(), null, "a folder of the project cannot be listed", null);
    }
    for (String path : project.files().all()) {
      if (FileKinds.isScript(path) && !unused.contains(graph.module(path))) {
        reach(graph.module(path));
      }
      if (path.contains("/__mocks__/")) {
        useStem(path.replace("/__mocks__/", "/"));
      }
      try {
        scanOther(path);
      } catch (InputException e) {
        doubt(path, null, "this file cannot be read", null);
      }
    }
    while (!pending.isEmpty()) {
      scanScript(pending.remove());
    }
    return doubt;
  }

  private void scanScript(Module script) {
    if (script.problem() != null) {
      doubt(script.path(), null, "the imports of this file are unknown", "mend the file first");
    }
    if (FileKinds.isDeclaration(script.path())) {
      useStem(script.path());
    }
    for (Link link : script.links()) {
      use(link.target(), link.request().specifier());
    }
    script.facts().mocks().forEach(mock -> useSpecifier(mock.specifier(), script));
    script.facts().computedRequests().forEach(request -> useComputed(request, script));
    Mentions.inScript(script.source().text()).forEach(mention -> useSpecifier(mention, script));
  }

  private void scanOther(String path) {
    String name = Paths.name(path);
    if ((name.startsWith("tsconfig") || name.startsWith("jsconfig")) && name.endsWith(".json")) {
      scanTsConfig(read(path));
    } else if (Mentions.isSetup(path)) {
      String text = read(path).text();
      for (String word : Mentions.inSetup(ReportMark.isIn(text) ? "" : text)) {
        String relative = word.startsWith("/") ? "." + word : word;
        useStem(Paths.join(Paths.parent(path), relative));
        useStem(Paths.join(project.layout().root(), relative));
      }
    } else if (Mentions.isDocument(path)) {
      Mentions.inDocument(read(path).text())
          .forEach(mention -> useSpecifier(mention, graph.module(path)));
    }
  }

  private void scanTsConfig(Source source) {
    Json json = Json.parse(source);
    String folder = Paths.parent(source.path());
    json.strings("files").forEach(file -> useStem(Paths.join(folder, file)));
    Json.Obj options = json.object("compilerOptions");
    String baseUrl = options.string("baseUrl");
    String base = baseUrl == null ? folder : Paths.join(folder, baseUrl);
    Json.Obj paths = options.object("paths");
    for (String key : paths.members().keySet()) {
      if (!key.contains("*")) {
        useSpecifier(key, graph.module(source.path()));
      }
      for (String target : paths.strings(key)) {
        // A star at the end opens a whole folder, and singles out no file in it.
        if (!target.endsWith("*")) {
          Glob glob = Glob.compile(Paths.relative(folder, Stems.of(Paths.join(base, target))));
          useStem(Paths.join(base, target));
          useAll(
              path -> target.contains("*") && glob.matches(Paths.relative(folder, Stems.of(path))));
        }
      }
    }
  }

  /** Only the fixed start counts, since what is computed may hold slashes. */
  private void useComputed(ModuleFacts.ComputedRequest request, Module script) {
    String glob = request.glob();
    String extension = Paths.extension(glob);
    if (!extension.isEmpty() && !Glob.isPattern(extension) && !FileKinds.isScript(glob)) {
      return;
    }
    int fixed = 0;
    while (fixed < glob.length() && !Glob.isPattern(glob.substring(fixed, fixed + 1))) {
      fixed++;
    }
    String folder = glob.substring(0, Math.max(0, glob.lastIndexOf('/', fixed - 1)));
    String folderName = withoutSigil(Paths.name(folder));
    if (folder.startsWith(".")) {
      String start = Paths.join(Paths.parent(script.path()), folder);
      useAll(path -> Paths.isInside(start, path));
    } else if (!folderName.isEmpty()) {
      useAll(path -> path.contains("/" + folderName + "/"));
    } else if (!project.config().exclude().matches(script.path())) {
      doubt(
          script.path(),
          script.place(request.call()),
          "this call could load any of them",
          "if it loads none, list this file under \"exclude\"");
    }
  }

  private void useSpecifier(String specifier, Module from) {
    use(graph.resolve(specifier, from, Resolver.Mode.IMPORT), specifier);
  }

  /** A specifier that does not resolve may start with an alias that only the bundler knows. */
  private void use(Module target, String specifier) {
    if (target.kind() == Module.Kind.UNRESOLVED && !specifier.startsWith(".")) {
      byStemName
          .getOrDefault(withoutSigil(Paths.name(Stems.of(specifier))), List.of())
          .forEach(this::reach);
    } else if (target.isFile() && !target.isInstalled()) {
      reach(target);
      if (target.kind() == Module.Kind.SCRIPT || target.path().contains("?")) {
        useStem(target.path());
      }
    }
  }

  private void useStem(String path) {
    byStem.getOrDefault(Stems.of(path), List.of()).forEach(this::reach);
  }

  private void useAll(Predicate<String> paths) {
    for (Module barrel : new ArrayList<>(unused)) {
      if (paths.test(barrel.path())) {
        reach(barrel);
      }
    }
  }

  private void reach(Module module) {
    unused.remove(module);
    if (module.kind() == Module.Kind.SCRIPT && seen.add(module)) {
      pending.add(module);
    }
  }

  private void doubt(String path, @Nullable Place place, String cause, @Nullable String remedy) {
    if (doubt == null) {
      doubt = new Diagnostic(Diagnostic.Severity.WARNING, path, place, KEPT + cause, remedy);
    }
  }

  private Source read(String path) {
    return TextFile.read(graph.host().files(), path).source();
  }

  private static String withoutSigil(String name) {
    return !name.isEmpty() && "@~#$".indexOf(name.charAt(0)) >= 0 ? name.substring(1) : name;
  }
}
