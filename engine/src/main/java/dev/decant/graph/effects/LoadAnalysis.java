package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What modules do and read while they load. Lazy and memoised; for use from one thread. */
public final class LoadAnalysis {
  private final Loads loads;
  private final Mentions mentions = new Mentions();
  private final Map<Module, List<Effect>> effects = new HashMap<>();
  private final Map<Module, List<Read>> reads = new HashMap<>();
  private final Map<Module, List<Read>> directReads = new HashMap<>();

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
    return inspect(module, effects, load -> load.findings.effects());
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
          // Following what escapes adds to the same list.
          directReads.putIfAbsent(module, List.copyOf(load.findings.reads()));
          new Escapes(load, mentions).follow();
          return load.findings.reads();
        });
  }

  /** The reads of {@link #readsOf} that do not rest on what unknown code may call. */
  public List<Read> directReadsOf(Module module) {
    return inspect(module, directReads, load -> load.findings.reads());
  }

  private <T> List<T> inspect(
      Module module, Map<Module, List<T>> answers, Function<Load, List<T>> question) {
    List<T> answer = answers.get(module);
    if (answer == null) {
      Load load = loads.complete(module);
      answer = List.copyOf(question.apply(load));
      loads.release(load);
      answers.put(module, answer);
    }
    return answer;
  }
}
