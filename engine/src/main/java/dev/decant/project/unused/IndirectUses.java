package dev.decant.project.unused;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.Project;
import dev.decant.project.entries.ReportMark;
import dev.decant.project.entries.Stems;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.text.Diagnostic;
import dev.decant.text.Glob;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds every way but an import in which a project's files may refer to its barrels. */
final class IndirectUses {
  private static final String NAMES = "this may name";

  private final Project project;
  private final ModuleGraph graph;
  private final BarrelNames barrels;
  private final Map<String, BarrelReference> references = new HashMap<>();
  private @Nullable Diagnostic doubt;

  /** Looks through {@code scripts}, and through the project's files that are no scripts. */
  IndirectUses(Project project, BarrelNames barrels, List<Module> scripts) {
    this.project = project;
    this.graph = project.graph();
    this.barrels = barrels;
    if (!project.files().complete()) {
      doubt(project.layout().root(), null, "a folder of the project cannot be listed", null);
    }
    scripts.forEach(this::scanScript);
    for (String path : project.files().all()) {
      try {
        scanOther(path);
      } catch (InputException e) {
        doubt(path, null, "this file cannot be read", null);
      }
    }
  }

  /** The first reference to the barrel at this path. */
  @Nullable BarrelReference to(String path) {
    return references.get(path);
  }

  /** Why some reference may have been missed. */
  @Nullable Diagnostic doubt() {
    return doubt;
  }

  private void scanScript(Module script) {
    String path = script.path();
    Place whole = script.place(Span.at(0));
    if (script.problem() != null && FileKinds.isMdx(path)) {
      PathWords.specifiersInDocument(script.source()).forEach(this::useSpecifier);
    } else if (script.problem() != null) {
      doubt(path, null, "the imports of this file are unknown", "mend the file first");
    }
    if (FileKinds.isDeclaration(path)) {
      use(barrels.at(path), whole, "this file declares the types of");
    }
    if (path.contains("/__mocks__/")) {
      use(barrels.at(path.replace("/__mocks__/", "/")), whole, "this file mocks");
    }
    for (MockCall mock : script.facts().mocks()) {
      for (String specifier : List.of(mock.specifier(), mock.subject())) {
        if (!specifier.isEmpty()) {
          use(
              meantBy(specifier, script),
              script.place(mock.call()),
              mock.isKnownMock() ? "this call mocks" : NAMES);
        }
      }
    }
    script.facts().computedRequests().forEach(request -> useComputed(request, script));
    Set<Integer> literals = new HashSet<>();
    for (Request request : script.facts().requests()) {
      literals.add(request.literal().start() + 1);
    }
    for (Mention mention : PathWords.specifiersInScript(script.source())) {
      if (!literals.contains(mention.place().span().start())) {
        useSpecifier(mention);
      }
    }
    if (!FileKinds.isMdx(path)) {
      List<Mention> paths = new ArrayList<>(PathWords.inStrings(script.source()));
      paths.removeIf(mention -> literals.contains(mention.place().span().start()));
      paths.addAll(BuiltPaths.in(script));
      paths.forEach(this::usePath);
    }
  }

  private void scanOther(String path) {
    switch (FileRole.of(path)) {
      case TSCONFIG -> scanTsConfig(read(path));
      case DOCUMENT -> PathWords.specifiersInDocument(read(path)).forEach(this::useSpecifier);
      case OTHER -> {
        Source source = read(path);
        if (!isListing(source.text())) {
          PathWords.in(source).forEach(this::usePath);
        }
      }
      case SCRIPT, INERT -> {}
    }
  }

  /** Decant's own report and baseline name many scripts and load none; binary data names none. */
  private static boolean isListing(String text) {
    String head = text.substring(0, Math.min(text.length(), 200));
    return ReportMark.isIn(text)
        || head.indexOf('\0') >= 0
        || (head.contains("\"version\"") && head.contains("\"findings\""));
  }

  private void scanTsConfig(Source source) {
    Json json = Json.parse(source);
    String folder = Paths.parent(source.path());
    for (String file : json.strings("files")) {
      use(barrels.at(Paths.join(folder, file)), placeOf(file, source), NAMES);
    }
    Json.Obj options = json.object("compilerOptions");
    String baseUrl = options.string("baseUrl");
    String base = baseUrl == null ? folder : Paths.join(folder, baseUrl);
    Json.Obj paths = options.object("paths");
    for (String key : paths.members().keySet()) {
      Place place = placeOf(key, source);
      if (!key.contains("*")) {
        useSpecifier(new Mention(key, place, false));
      }
      for (String target : paths.strings(key)) {
        // A star at the end opens a whole folder, and singles out no file in it.
        if (!target.endsWith("*")) {
          Glob glob = Glob.compile(Paths.relative(folder, Stems.of(Paths.join(base, target))));
          use(
              barrels.where(path -> glob.matches(Paths.relative(folder, Stems.of(path)))),
              place,
              NAMES);
          use(barrels.at(Paths.join(base, target)), place, NAMES);
        }
      }
    }
  }

  private static Place placeOf(String string, Source json) {
    String quoted = Json.quote(string);
    int start = json.text().indexOf(quoted);
    return new Place(json, start < 0 ? Span.at(0) : new Span(start, start + quoted.length()));
  }

  /** Only the fixed start counts, since what is computed may hold slashes. */
  private void useComputed(ModuleFacts.ComputedRequest request, Module script) {
    String glob = request.glob();
    Place call = script.place(request.call());
    int fixed = 0;
    while (fixed < glob.length() && !Glob.isPattern(glob.substring(fixed, fixed + 1))) {
      fixed++;
    }
    if (fixed > 0 && fixed == glob.length()) {
      use(meantBy(glob, script), call, "this call may load");
      return;
    }
    String folder = glob.substring(0, Math.max(0, glob.lastIndexOf('/', fixed - 1)));
    // Vite's option "base" makes a relative pattern start elsewhere.
    boolean isRebased =
        folder.startsWith(".") && script.source().slice(call.span()).contains("base:");
    List<Module> found =
        new ArrayList<>(
            folder.isEmpty() || isRebased
                ? barrels.where(path -> true)
                : barrels.below(folder, script));
    String ending = Paths.extension(glob);
    if (!ending.isEmpty() && !Glob.isPattern(ending) && !FileKinds.isScript(glob)) {
      found.removeIf(barrel -> !Paths.name(barrel.path()).contains(ending + "."));
    }
    if (!folder.isEmpty()) {
      use(found, call, "this call may load");
    } else if (!found.isEmpty() && !project.config().exclude().matches(script.path())) {
      doubt(
          script.path(),
          call,
          "this call could load any of them",
          "if it loads none, list this file under \"exclude\"");
    }
  }

  private void useSpecifier(Mention mention) {
    Place place = mention.place();
    use(meantBy(mention.text(), graph.module(place.path())), place, NAMES);
  }

  private void usePath(Mention mention) {
    use(barrels.namedBy(mention), mention.place(), NAMES);
  }

  private List<Module> meantBy(String specifier, Module from) {
    return barrels.meantBy(specifier, graph.resolve(specifier, from, Resolver.Mode.IMPORT));
  }

  private void use(List<Module> used, Place place, String verb) {
    for (Module barrel : used) {
      if (!barrel.path().equals(place.path())) {
        references.putIfAbsent(barrel.path(), new BarrelReference(place, verb, null));
      }
    }
  }

  private void doubt(String path, @Nullable Place place, String cause, @Nullable String remedy) {
    if (doubt == null) {
      doubt = new Diagnostic(Diagnostic.Severity.WARNING, path, place, cause, remedy);
    }
  }

  private Source read(String path) {
    return TextFile.read(graph.host().files(), path).source();
  }
}
