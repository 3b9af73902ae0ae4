package dev.decant.analysis.why;

import dev.decant.analysis.why.ImportExplanation.Verdict;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.Outcome;
import dev.decant.graph.Exports;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.Resolution;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Span;
import dev.decant.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the story of each import of a file. */
public final class ImportExplainer {
  private final ModuleGraph graph;
  private final Module module;
  private final Map<Span, Outcome> outcomes = new HashMap<>();

  /** {@code outcomes} are those of a plan that covers the module, and may cover others. */
  public ImportExplainer(ModuleGraph graph, Module module, List<Outcome> outcomes) {
    this.graph = graph;
    this.module = module;
    for (Outcome outcome : outcomes) {
      if (outcome.place().path().equals(module.path())) {
        this.outcomes.put(outcome.place().span(), outcome);
      }
    }
  }

  public List<ImportExplanation> all() {
    List<ImportExplanation> stories = new ArrayList<>();
    for (Link link : imports()) {
      stories.add(tell(link, Taken.by(link.request()).names()));
    }
    return stories;
  }

  /**
   * The stories of one name, as it is exported or as it is known here, or of one specifier.
   *
   * @throws InputException with the nearest word that has a story, if this one has none
   */
  public List<ImportExplanation> about(String word) {
    List<ImportExplanation> stories = new ArrayList<>();
    Set<String> known = new LinkedHashSet<>();
    for (Link link : imports()) {
      Map<String, List<String>> namesByWord = namesByWord(link.request());
      known.addAll(namesByWord.keySet());
      List<String> names = namesByWord.get(word);
      if (names != null) {
        stories.add(tell(link, names));
      } else if (passesOnByStar(link, word)) {
        stories.add(tell(link, List.of(word)));
      }
    }
    if (stories.isEmpty()) {
      String nearest = Spelling.nearest(word, known);
      String remedy =
          nearest == null
              ? "leave the name out to see every import"
              : Spelling.suggest(word, known);
      throw new InputException(
          Diagnostic.fileError(module.path(), "imports nothing named " + Json.quote(word), remedy));
    }
    return stories;
  }

  private List<Link> imports() {
    List<Link> links = module.links();
    links.removeIf(link -> link.request().kind() == Request.Kind.REFERENCE);
    return links;
  }

  private boolean passesOnByStar(Link link, String name) {
    return link.request().kind() == Request.Kind.REEXPORT_ALL
        && graph.exports().names(link.target()).contains(name);
  }

  private static Map<String, List<String>> namesByWord(Request request) {
    List<String> all = Taken.by(request).names();
    Map<String, List<String>> words = new LinkedHashMap<>();
    for (ImportedName entry : request.names()) {
      words.put(entry.local(), entry.isNamespace() ? all : List.of(entry.imported()));
    }
    all.forEach(name -> words.putIfAbsent(name, List.of(name)));
    words.putIfAbsent(request.specifier(), all);
    return words;
  }

  private ImportExplanation tell(Link link, List<String> wanted) {
    Outcome outcome = outcomes.get(link.request().span());
    List<ImportExplanation.Name> names = new ArrayList<>();
    if (link.target().kind() == Module.Kind.SCRIPT) {
      wanted.forEach(name -> names.add(follow(link.target(), name, outcome)));
    }
    Verdict verdict =
        outcome == null ? verdictWithoutOutcome(link, names) : verdictOf(outcome, names);
    Blocker blocker = outcome == null || verdict == Verdict.REWRITTEN ? null : outcome.blocker();
    return new ImportExplanation(link, verdict, names, blocker, problemOf(link));
  }

  private ImportExplanation.Name follow(Module target, String name, @Nullable Outcome outcome) {
    String specifier = null;
    for (Outcome.Name told : outcome == null ? List.<Outcome.Name>of() : outcome.names()) {
      specifier = told.name().equals(name) ? told.specifier() : specifier;
    }
    Exports exports = graph.exports();
    return new ImportExplanation.Name(
        name, exports.route(target, name), exports.rivals(target, name), specifier);
  }

  private static Verdict verdictOf(Outcome outcome, List<ImportExplanation.Name> names) {
    if (outcome.blocker() == null) {
      return Verdict.REWRITTEN;
    }
    boolean moves = names.stream().anyMatch(name -> name.specifier() != null);
    return moves ? Verdict.PARTLY_REWRITTEN : Verdict.BLOCKED;
  }

  private Verdict verdictWithoutOutcome(Link link, List<ImportExplanation.Name> names) {
    Request request = link.request();
    if (link.target().kind() == Module.Kind.UNRESOLVED) {
      return Verdict.UNRESOLVED;
    }
    if (!link.runs()) {
      return Verdict.ERASED;
    }
    if (request.isBare()) {
      return Verdict.BARE;
    }
    if (module.isBarrel()
        && (request.kind() == Request.Kind.REEXPORT
            || request.kind() == Request.Kind.REEXPORT_ALL)) {
      return Verdict.EXPORT_LIST;
    }
    if (names.stream().noneMatch(ImportExplanation.Name::passesBarrel)) {
      return Verdict.DIRECT;
    }
    return link.target().isInstalled() ? Verdict.PACKAGE_ENTRY : Verdict.EXEMPT;
  }

  private @Nullable String problemOf(Link link) {
    Request request = link.request();
    Resolution resolution =
        graph
            .resolver()
            .resolve(request.specifier(), module.path(), ModuleGraph.modeOf(module, request));
    return resolution instanceof Resolution.Unresolved unresolved ? unresolved.cause() : null;
  }
}
