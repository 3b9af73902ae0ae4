package dev.decant.graph.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.ResolverOptions;
import dev.decant.testing.MemoryHost;
import java.util.List;

/** Analyses a main.tsx among the files of a fixture. */
final class Programs {
  private final LoadAnalysis analysis;
  private final ModuleGraph graph;
  private final Module main;

  Programs(String fixture, String code, String... pureCalls) {
    this(MemoryHost.of("/app", fixture).put("/app/main.tsx", code), pureCalls);
  }

  Programs(MemoryHost host, String... pureCalls) {
    graph =
        new ModuleGraph(host, new Resolver(host, new FileCache(host), ResolverOptions.defaults()));
    analysis = new LoadAnalysis(graph, List.of(pureCalls));
    main = graph.module("/app/main.tsx");
    assertThat(main.problem()).isNull();
  }

  LoadAnalysis analysis() {
    return analysis;
  }

  Module module(String path) {
    return graph.module("/app/" + path);
  }

  List<Effect> effects() {
    return analysis.effectsOf(main);
  }

  List<Effect> effectsOf(String path) {
    return analysis.effectsOf(module(path));
  }

  List<String> causes() {
    return effects().stream().map(Effect::cause).toList();
  }

  List<Read> reads() {
    return analysis.readsOf(main);
  }
}
