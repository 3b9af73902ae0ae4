package dev.decant.analysis.load;

import static dev.decant.analysis.load.Models.name;
import static dev.decant.analysis.load.Models.names;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.graph.Module;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadModelTest {
  private static final List<String> MAIN = List.of("/app/main.tsx");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          import './a'; import 'node:fs'; import 'missing'                     ¦ a.js LOAD
          import type { T } from './a'; import { U } from './b'; let u: U      ¦
          function f() { require('./a') }                                      ¦ a.js DEFERRED
          import('./a')                                                        ¦ a.js LAZY
          import(x ? './a' : './b')                                            ¦ a.js LAZY, b.js LAZY
          import(`./text/${x}.json`); import(x)                                ¦ text/de.json LAZY, text/en.json LAZY
          import.meta.glob('./text/e*', { eager: true })                       ¦ text/en.json DEFERRED
          if (process.env.NODE_ENV === 'production') require('./a'); else require('./b') ¦ a.js LOAD
          if ('production' != process.env.NODE_ENV && x) require('./a')        ¦
          if (process.env.NODE_ENV !== 'production' || x) require('./a')       ¦ a.js LOAD
          import.meta.env.DEV ? import('./a') : import('./b')                  ¦ b.js LAZY
          0 && require('./a'); !false || require('./b')                        ¦
          (process => process.env.NODE_ENV === 'test' && require('./a'))(x)    ¦ a.js LOAD
          export default <p />                                                 ¦ node_modules/react/jsx-runtime.js LOAD
          """)
  void followsWhatAProductionBuildReads(String code, String expected) {
    LoadGraph graph =
        Models.of(
                """
                === tsconfig.json ===
                {"compilerOptions": {"jsx": "react-jsx"}}
                === main.tsx ===
                %s
                === a.js ===
                === b.js ===
                === text/de.json ===
                === text/en.json ===
                === node_modules/react/jsx-runtime.js ===
                """
                    .formatted(code))
            .before();
    assertThat(graph.edges(graph.module(MAIN.get(0))))
        .map(edge -> name(edge.to().path()) + " " + edge.timing())
        .containsExactly(expected == null ? new String[0] : expected.split(", "));
  }

  @Test
  void followsStylesheetsAndWeighsEveryFileInBytes() {
    LoadGraph graph =
        Models.of(
                """
                === main.tsx ===
                import './a.css'; import './s.scss'; import './logo.svg?raw';
                === a.css ===
                @import "b.css"; @import url( 'kit/c.css' ) screen; /* url(unused.png) */
                p { content: "url(unused.png)"; background: url(é.png), url(data:a), url(#b) }
                === b.css ===
                === s.scss ===
                // @use 'b';
                @use 'colours';
                === _colours.scss ===
                === node_modules/kit/c.css ===
                === é.png ===
                === unused.png ===
                === logo.svg ===
                ééé
                """)
            .before();
    assertThat(names(graph.closure(MAIN).modules()))
        .containsExactlyInAnyOrder(
            "main.tsx",
            "a.css",
            "b.css",
            "node_modules/kit/c.css",
            "é.png",
            "s.scss",
            "_colours.scss",
            "logo.svg?raw");
    assertThat(graph.closure(graph.reachable(MAIN).get(3)).size()).isEqualTo(new Size(1, 7));
  }

  @Test
  void followsEachLazyCallThroughTheFix() {
    LoadModel model =
        Models.of(
            """
            === main.tsx ===
            import { a } from './ui';
            a(() => import('./pages').then((m) => m.home), () => import('./pages').then((m) => m.shop));
            === ui/index.js ===
            export * from './a.js'; export * from './b.js';
            === ui/a.js ===
            export const a = () => {};
            === ui/b.js ===
            export const b = 1;
            === pages/index.js ===
            export * from './home.js'; export * from './shop.js';
            === pages/home.js ===
            import { a } from '../ui'; export const home = () => a;
            === pages/shop.js ===
            import { b } from '../ui'; export const shop = () => b;
            """);
    assertThat(model.before().closure(MAIN).size().modules()).isEqualTo(4);
    assertThat(names(model.after().closure(MAIN).modules())).containsExactly("ui/a.js", "main.tsx");
    assertThat(model.after().closureWithLazy(MAIN).size().modules()).isEqualTo(5);
    assertThat(model.lazyChunks())
        .map(chunk -> name(chunk.path()))
        .containsExactly("pages/home.js", "pages/shop.js");

    LazyChunk shop = model.lazyChunks().get(1);
    assertThat(names(shop.addedTo(model.before(), List.of(shop.before())).modules()))
        .containsExactlyInAnyOrder("pages/index.js", "pages/home.js", "pages/shop.js");
    assertThat(names(shop.addedTo(model.after(), shop.after()).modules()))
        .containsExactlyInAnyOrder("pages/shop.js", "ui/b.js");
    Module main = model.after().module(MAIN.get(0));
    assertThat(model.after().bytes(main)).isEqualTo(main.source().text().length());
  }

  @Test
  void findsShortestChainsAndTheCyclesThatRunAtLoad() {
    LoadGraph graph =
        Models.of(
                """
                === main.tsx ===
                import './a'; import('./c');
                === a.js ===
                import './b';
                === b.js ===
                import './c'; import './a';
                === c.js ===
                import './a'; import './d';
                === d.js ===
                () => require('./main');
                """)
            .before();
    Module d = graph.module("/app/d.js");
    assertThat(graph.chain(MAIN, d::equals, edge -> true))
        .map(edge -> name(edge.to().path()))
        .containsExactly("c.js", "d.js");
    assertThat(graph.chain(MAIN, d::equals, edge -> !edge.isLazy())).hasSize(4);
    assertThat(graph.chain(MAIN, d::equals, Edge::isLazy)).isNull();

    List<Cycle> cycles = graph.cycles(graph.reachable(MAIN));
    assertThat(cycles)
        .map(cycle -> names(cycle.members()))
        .containsExactly(List.of("a.js", "b.js", "c.js"));
    assertThat(cycles.get(0).loop())
        .map(edge -> name(edge.to().path()))
        .containsExactly("b.js", "a.js");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void sharedClosuresAgreeWithAPlainSearch(int seed) {
    Random random = new Random(seed);
    int count = 1500;
    StringBuilder fixture = new StringBuilder();
    for (int i = 0; i < count; i++) {
      fixture.append("=== m").append(i).append(".js ===\n");
      for (int edge = random.nextInt(4); edge > 0; edge--) {
        int target = random.nextInt(20) == 0 ? random.nextInt(count) : random.nextInt(i + 1);
        fixture.append("import './m").append(target).append(".js';\n");
      }
    }
    LoadGraph graph = Models.of(fixture.toString()).before();
    List<String> previous = List.of();
    for (int i = 0; i < count; i += 1 + random.nextInt(3)) {
      List<String> roots = List.of("/app/m" + i + ".js", "/app/m" + random.nextInt(count) + ".js");
      List<Module> expected = new ArrayList<>(graph.reachable(roots));
      expected.removeAll(graph.reachable(previous));
      Closure closure = graph.closure(roots).minus(graph.closure(previous));
      assertThat(closure.modules()).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(closure.size())
          .isEqualTo(new Size(expected.size(), expected.stream().mapToDouble(graph::bytes).sum()));
      previous = roots;
    }
  }
}
