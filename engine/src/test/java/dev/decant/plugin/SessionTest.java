package dev.decant.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.testing.MemoryHost;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Source;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SessionTest {
  private static final String MAIN = "import { a } from './lib';\nuse(a);\n";
  private static final String DIRECT = "import { a } from './lib/a';\nuse(a);\n";
  private static final String CARRYING =
      "import { a } from './lib/a';\nimport './lib/b';\nuse(a);\n";
  private static final String EFFECT = "window.addEventListener('load', f);\nexport const b = 2;\n";
  private static final String TESTS = "\"mocks\": []";

  private final MemoryHost host =
      new MemoryHost()
          .put("/app/package.json", "{}")
          .put("/app/main.js", MAIN)
          .put("/app/lib/index.js", "export { a } from './a';\nexport { b } from './b';\n")
          .put("/app/lib/a.js", "export const a = 1;\n")
          .put("/app/lib/b.js", "export const b = 2;\n");

  private static List<String> notices(Answer answer) {
    return answer.notices().stream()
        .map(notice -> notice.severity() + " " + notice.path() + ":" + notice.place().line())
        .toList();
  }

  @Test
  void tellsTheStepsThatARewriteCountsOn() {
    host.put("/app/lib/b.js", EFFECT);
    assertThat(new TestAdapter(host).answer("main.js").imports().get(0).assumptions())
        .map(step -> step.importer() + " " + step.specifier() + " " + step.file())
        .containsExactlyInAnyOrder(
            "/app/main.js ./lib /app/lib/index.js",
            "/app/lib/index.js ./a /app/lib/a.js",
            "/app/main.js ./lib/a /app/lib/a.js",
            "/app/main.js ./lib/b /app/lib/b.js");
  }

  @Test
  void keepsAVetoedImportOnlyWhereItIsAsked() {
    TestAdapter adapter = new TestAdapter(host);
    assertThat(adapter.session.transform(new Source("/app/main.js", MAIN), Set.of("./lib")).edits())
        .isEmpty();
    assertThat(adapter.code("main.js")).isEqualTo(DIRECT);
  }

  @Test
  void editsTheTextThatItIsGiven() {
    TestAdapter adapter =
        new TestAdapter(host.put("/app/App.vue", "<script>\n" + MAIN + "</script>"));
    assertThat(adapter.code("main.js", "// unsaved\n" + MAIN)).isEqualTo("// unsaved\n" + DIRECT);
    assertThat(adapter.code("new.js", MAIN)).isEqualTo(DIRECT);
    assertThat(adapter.code("App.vue")).isEqualTo("<script>\n" + DIRECT + "</script>");
    assertThat(adapter.code("App.vue", MAIN + "let n: number;"))
        .isEqualTo(DIRECT + "let n: number;");
  }

  @Test
  void judgesAnEditedTextAsPartOfItsCycle() {
    host.put("/app/lib/a.js", "import { b } from '.';\nexport const a = b;\n")
        .put("/app/lib/b.js", "import { c } from '.';\nexport class b extends c {}\n")
        .put("/app/lib/c.js", "import { a } from '.';\nexport class c { f() { return a; } }\n")
        .put(
            "/app/lib/index.js",
            "export { c } from './c';\nexport { b } from './b';\nexport { a } from './a';\n");
    for (String name : List.of("lib/a.js", "lib/b.js", "lib/c.js")) {
      TestAdapter adapter = new TestAdapter(host);
      assertThat(adapter.code(name, host.text("/app/" + name) + "// edited"))
          .isEqualTo(adapter.code(name) + "// edited");
    }
  }

  @Test
  void readsAgainOnlyWhatItIsToldToForget() {
    TestAdapter adapter = new TestAdapter(host);
    assertThat(adapter.code("main.js")).isEqualTo(DIRECT);
    int reads = host.reads("/app/lib/a.js");

    host.put("/app/lib/b.js", EFFECT);
    adapter.session.forget(List.of("/app/lib/b.js"));
    assertThat(adapter.code("main.js")).isEqualTo(CARRYING);
    assertThat(host.reads("/app/lib/a.js")).isEqualTo(reads);
  }

  @Test
  void neitherFollowsNorDropsAGeneratedModule() {
    TestAdapter adapter = new TestAdapter(host, "\"generates\": true", "{}");
    adapter.generated.add("/app/lib/b.js");
    assertThat(adapter.code("main.js")).isEqualTo(CARRYING);
    assertThat(new TestAdapter(host, "", "{\"generated\": \"lib/index.js\"}").code("main.js"))
        .isEqualTo(MAIN);
    assertThat(
            new TestAdapter(
                    host, "", "{\"generated\": \"lib/b.js\", \"pure\": {\"modules\": \"lib\"}}")
                .code("main.js"))
        .isEqualTo(DIRECT);
  }

  @Test
  void followsTheHostsOwnResolver() {
    TestAdapter adapter =
        new TestAdapter(host.put("/app/lib/b.ios.js", EFFECT), "\"resolves\": true", "{}");
    adapter.resolutions.put("./lib", "/app/lib/index.js");
    adapter.resolutions.put("./a", "/app/lib/a.js");
    adapter.resolutions.put("./b", "/app/lib/b.ios.js");
    assertThat(adapter.code("main.js")).contains("'./lib/a'", "import './lib/b.ios");
  }

  @Test
  void laysOptionsOverTheConfigurationKeyByKey() {
    host.put("/app/lib/b.js", EFFECT).put("/app/decant.config.json", "{\"sideEffects\": \"none\"}");
    assertThat(new TestAdapter(host, "", "{\"verbose\": true}").code("main.js")).isEqualTo(DIRECT);
    assertThat(new TestAdapter(host, "", "{\"sideEffects\": \"analyze\"}").code("main.js"))
        .isEqualTo(MAIN);
    assertThat(new TestAdapter(host, "", "{\"exclude\": \"main.js\"}").code("main.js"))
        .isEqualTo(MAIN);
    assertThatThrownBy(() -> new TestAdapter(host, "", "{\"barels\": false}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unknown setting \"barels\"");
  }

  @Test
  void appliesTheProfileOfTheHostsModeBeforeBarrelsButNotToSource() {
    String options =
        """
        {"profiles": {"prod": {"modes": "production"}},
         "rules": [{"replace": "old", "with": "./lib", "when": "prod"}]}\
        """;
    String text = MAIN.replace("./lib", "old");
    assertThat(new TestAdapter(host, "\"mode\": \"production\"", options).code("main.js", text))
        .isEqualTo(DIRECT);
    assertThat(new TestAdapter(host, "\"mode\": \"development\"", options).code("main.js", text))
        .isEqualTo(text);
    assertThat(
            new TestAdapter(host, "\"mode\": \"production\", \"editsSource\": true", options)
                .code("main.js", text))
        .isEqualTo(text);
  }

  @Test
  void givesTheSameWarningWhereverItMeetsAFileThatDoesNotParse() {
    host.put("/app/inner/index.js", "export * from '../lib';\nlet = = 1;\n");
    TestAdapter adapter = new TestAdapter(host);
    Answer own = adapter.answer("inner/index.js");
    assertThat(own.edits()).isEmpty();
    assertThat(notices(own)).containsExactly("WARNING /app/inner/index.js:2");
    assertThat(adapter.answer("main.js", "import { a } from './inner';").notices())
        .isEqualTo(own.notices());
  }

  @Test
  void namesAKeptEffectToATestRunnerAndOnRequest() {
    host.put("/app/lib/b.js", EFFECT);
    assertThat(new TestAdapter(host).answer("main.js").notices()).isEmpty();
    assertThat(notices(new TestAdapter(host, TESTS, "{}").answer("main.js")))
        .containsExactly("NOTE /app/lib/b.js:1");
    assertThat(notices(new TestAdapter(host, "", "{\"verbose\": true}").answer("main.js")))
        .containsExactly("NOTE /app/lib/b.js:1");
  }

  @Test
  void keepsAMockedBarrelAndSeesAMockComeAndGo() {
    TestAdapter adapter = new TestAdapter(host, TESTS, "{}");
    assertThat(adapter.code("main.js")).isEqualTo(DIRECT);
    host.put("/app/plain.test.js", "test('a', () => {});");
    assertThat(adapter.session.mocksHaveChanged()).isFalse();

    host.put("/app/main.test.js", "\njest.mock('./lib');");
    assertThat(adapter.session.mocksHaveChanged()).isTrue();
    adapter.session.forget(List.of("/app"));
    assertThat(adapter.code("main.js")).isEqualTo(MAIN);
    assertThat(notices(adapter.answer("main.js"))).containsExactly("NOTE /app/main.test.js:2");
    assertThat(new TestAdapter(host).code("main.js")).isEqualTo(DIRECT);
  }

  @Test
  void opensOnlyTheTestsThatMockOnceMocksAreCached() {
    host.put("/app/a.test.js", "jest.mock('./lib');");
    host.put("/app/b.test.js", "test('b', () => {});");
    new TestAdapter(host, TESTS, "{}").answer("main.js");
    assertThat(new TestAdapter(host, TESTS, "{}").code("main.js")).isEqualTo(MAIN);
    assertThat(host.reads("/app/b.test.js")).isEqualTo(1);

    host.put(TestAdapter.MOCK_CACHE, "{\"/app/a.test.js\": [");
    Answer rebuilt = new TestAdapter(host, TESTS, "{}").answer("main.js");
    assertThat(rebuilt.notices()).map(Diagnostic::path).containsExactly("/app/a.test.js");
  }
}
