package dev.decant.analysis.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.text.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntriesTest {
  private static final String APP =
      """
      === package.json ===
      {}
      === index.html ===
      <!-- <script type="module" src="/src/old.js"></script> -->
      <script src="https://example.com/a.js"></script>
      <script defer type=module src='/src/main.js?v=1'></script>
      === admin/users.html ===
      <script type="module">import './users.js'</script><script type="module" src="/src/App.js"></script>
      === admin/users.js ===
      === coverage/index.html ===
      <script src="sorter.js"></script>
      === coverage/sorter.js ===
      === empty.html ===
      === src/main.js ===
      import './App.js';
      === src/App.js ===
      import './api/client.js';
      === src/api/client.js ===
      === src/api/unused.js ===
      === src/lib/index.js ===
      === src/old.js ===
      === src/App.test.js ===
      import './__tests__/helper.js';
      === src/__tests__/helper.js ===
      === src/App.stories.js ===
      === test/smoke.js ===
      === vite.config.js ===
      """;

  private static List<String> describe(List<Entry> entries) {
    return entries.stream().map(entry -> entry.kind() + " " + Models.name(entry.path())).toList();
  }

  @Test
  void findsPagesAndTestsButNotWhatTheyImport() {
    LoadModel model = Models.of(APP);
    assertThat(describe(model.entries()))
        .containsExactly("PAGE admin/users.html", "PAGE index.html");
    assertThat(model.entries().get(0).roots())
        .containsExactly("/app/admin/users.js", "/app/src/App.js");
    assertThat(model.entries().get(1).roots()).containsExactly("/app/src/main.js");
    assertThat(describe(model.tests()))
        .containsExactly("TEST src/App.test.js", "TEST test/smoke.js");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"main": "dist/lib.js"}                   | src/lib.ts            | LIBRARY
          {"exports": {"./*": "./dist/parts/*.js"}} | src/parts/a.ts        | LIBRARY
          {"main": "dist/index.js"}                 | lib/index.js          | LIBRARY
          {"bin": {"x": "cli.js"}}                  | cli.js                | APP
          {}                                        | src/index.tsx         | APP
          {}                                        | src/main.ts           | APP
          {}                                        | app/shop/[id]/page.js | APP
          {}                                        | src/routes/+page.js   | APP
          {"dependencies": {"next": "15"}}          | pages/about.js        | APP
          {"decant": {"entries": "jobs/*.js"}}      | jobs/nightly.js       | APP
          """)
  void findsScriptsByManifestConventionOrConfiguration(String manifest, String file, String kind) {
    String fixture =
        "=== package.json ===\n%s\n=== %s ===\n=== src/other.js ===\n".formatted(manifest, file);
    assertThat(describe(Models.of(fixture).entries())).containsExactly(kind + " " + file);
  }

  @Test
  void takesNoInnerIndexForThePackagesEntry() {
    LoadModel model =
        Models.of(
            """
            === package.json ===
            {"main": "dist/index.js", "bin": "lib/cli.js"}
            === lib/cli.js ===
            === src/index.ts ===
            === src/lib/index.ts ===
            === types/index.ts ===
            """);
    assertThat(model.entries())
        .map(Entry::path)
        .containsExactly("/app/lib/cli.js", "/app/src/index.ts");
  }

  @Test
  void keepsToThePathsOfTheRun() {
    LoadModel model = Models.of(Models.project(APP, "admin"));
    assertThat(describe(model.entries())).containsExactly("PAGE admin/users.html");
    assertThat(model.tests()).isEmpty();
  }

  @Test
  void namedEntriesAreTheOnlyOnes() {
    LoadModel model = Models.of(APP, "/app/src/{old,main}.js", "/app/index.html");
    assertThat(describe(model.entries()))
        .containsExactly("PAGE index.html", "APP src/main.js", "APP src/old.js");
    assertThat(model.tests()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "src/mian.js, no such file",
    "src, must be a script or an HTML page",
    "src/*.ts, no script or HTML page matches",
    "empty.html, no script tag"
  })
  void refusesAnEntryThatLeadsNowhere(String entry, String cause) {
    assertThatThrownBy(() -> Models.of(APP, "/app/" + entry))
        .isInstanceOfSatisfying(
            InputException.class, e -> assertThat(e.diagnostic().cause()).contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                                | BROWSER    | browser.js
          {"dependencies": {"express": "5"}}                | NODE       | node.js
          {"dependencies": {"express": "5", "react": "19"}} | BROWSER    | browser.js
          {"decant": {"resolve": {"conditions": ["deno"]}}} | CONFIGURED | other.js
          """)
  void loadsTheBuildOfAPackageThatSuitsTheProject(
      String manifest, Platform platform, String build) {
    LoadModel model =
        Models.of(
            """
            === package.json ===
            %s
            === index.js ===
            import 'p';
            === node_modules/p/package.json ===
            {"exports": {"browser": "./browser.js", "node": "./node.js", "default": "./other.js"}}
            === node_modules/p/browser.js ===
            === node_modules/p/node.js ===
            === node_modules/p/other.js ===
            """
                .formatted(manifest));
    assertThat(model.platform()).isEqualTo(platform);
    assertThat(Models.names(model.before().reachable(List.of("/app/index.js"))))
        .containsExactly("index.js", "node_modules/p/" + build);
  }
}
