package dev.decant.graph.effects;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What modules do and read while they load. Lazy and memoised; for use from one thread. */
public final class LoadAnalysis {
  /** What is kept of a module's run. */
  private record Verdict(
      List<Effect> effects,
      List<Read> reads,
      List<SharedRead> sharedReads,
      boolean writesSharedState,
      boolean awaits) {}

  private final Loads loads;
  private final Mentions mentions = new Mentions();
  private final Map<Module, Verdict> verdicts = new HashMap<>();
  private final Map<Module, List<Read>> reads = new HashMap<>();
  private final Map<Module, Footprint> footprints = new HashMap<>();

  /**
   * @param pureCalls the calls that the user vouches for, each written {@code name}, {@code a.b} or
   *     {@code package#name}
   */
  public LoadAnalysis(ModuleGraph graph, List<String> pureCalls) {
    loads = new Loads(graph, new PureCalls(pureCalls));
  }

  /**
   * The first effect of each top-level statement that may have one, in source order. Loading the
   * modules that it asks for is not among them.
   */
  public List<Effect> effectsOf(Module module) {
    return verdict(module).effects();
  }

  /** Whether it has a top-level {@code await}. */
  public boolean awaits(Module module) {
    return verdict(module).awaits();
  }

  /** Whether a tested entry says that loading what the link names has no effect. */
  public boolean loadsHarmlessly(Link link) {
    return loads.library(link).loadsHarmlessly();
  }

  /**
   * The bindings of other modules that may be read while this one loads, each once: by its own
   * code, by the functions that it calls, and by those that it hands to unknown code.
   */
  public List<Read> readsOf(Module module) {
    return inspect(
        module,
        reads,
        load -> {
          new Escapes(load, mentions).follow();
          return load.findings.reads();
        });
  }

  /** The reads of {@link #readsOf} that do not rest on what unknown code may call. */
  public List<Read> directReadsOf(Module module) {
    return verdict(module).reads();
  }

  /** What it reads of the globals, the environment and other modules' objects. */
  public List<SharedRead> sharedReadsOf(Module module) {
    return verdict(module).sharedReads();
  }

  /** Whether it is seen to write to anything that another module may read. */
  public boolean writesSharedState(Module module) {
    return verdict(module).writesSharedState();
  }

  /** Whether loading {@code writer} may change what is read. */
  public Interference interference(Module writer, SharedRead read) {
    return effectsOf(writer).isEmpty() ? Interference.NONE : footprint(writer).on(read);
  }

  /**
   * The statement by which loading {@code writer} may change an export of {@code origin}, at any
   * depth. {@link ImportedName#NAMESPACE} asks about the exports object itself.
   */
  public @Nullable Effect changeOf(Module writer, Module origin, String name) {
    if (effectsOf(writer).isEmpty()) {
      return null;
    }
    Footprint footprint = footprint(writer);
    Span site =
        name.equals(ImportedName.NAMESPACE)
            ? footprint.changeOfExports(origin)
            : footprint.change(origin, partsOf(writer, origin, name));
    return site == null ? null : footprint.effectAt(site);
  }

  private Set<StateLocation> partsOf(Module importer, Module origin, String name) {
    // A run that is never started, so that looking leaves no trace in the importer's own.
    Load observer = new Load(loads, importer);
    Cell export = new Cell();
    observer.inspect(() -> export.value = observer.imports.export(origin, name));
    return new Reachability(observer, mentions).add(export.value);
  }

  private Footprint footprint(Module module) {
    return inspect(module, footprints, load -> new Footprint(load, mentions));
  }

  private Verdict verdict(Module module) {
    Verdict verdict = verdicts.get(module);
    return verdict != null ? verdict : inspect(module, verdicts, LoadAnalysis::verdictOf);
  }

  private static Verdict verdictOf(Load load) {
    SharedAccesses accesses = load.sharedAccesses;
    return new Verdict(
        load.findings.effects(),
        load.findings.reads(),
        accesses.reads(),
        !accesses.writes.isEmpty(),
        load.findings.awaits);
  }

  private <T> T inspect(Module module, Map<Module, T> answers, Function<Load, T> question) {
    T answer = answers.get(module);
    if (answer == null) {
      Load load = loads.complete(module);
      // Some questions go on evaluating, which adds to the findings.
      if (answers != verdicts && !verdicts.containsKey(module)) {
        verdicts.put(module, verdictOf(load));
      }
      answer = question.apply(load);
      loads.release(load);
      answers.put(module, answer);
    }
    return answer;
  }
}
