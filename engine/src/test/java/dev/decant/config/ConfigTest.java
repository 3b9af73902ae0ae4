package dev.decant.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.resolve.Alias;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigTest {
  private static final List<String> READ_BY_THEIR_FEATURES = List.of("findings", "index");

  private static Diagnostic problem(String json) {
    return catchThrowableOfType(InputException.class, () -> Config.parse("/app", json))
        .diagnostic();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"barels": false}                   | 2  | unknown setting "barels" | did you mean "barrels"?
          {"side_effects": "none"}            | 2  | unknown setting "side_effects" | did you mean "sideEffects"?
          {"barrels": {"ignored": []}}        | 14 | unknown setting "barrels.ignored" | did you mean "ignore"?
          {"resolve": {"conditionNames": []}} | 14 | unknown setting "resolve.conditionNames" | did you mean "conditions"?
          {"sideEffects": "analyse"}          | 17 | "sideEffects" cannot be "analyse" | did you mean "analyze"?
          {"barrels": "no"}                   | 13 | "barrels" must be true, false or an object, not "no" |
          {"exclude": ["a", 1]}               | 19 | "exclude[1]" must be a string, not 1 |
          {"resolve": {"extensions": ["ts"]}} | 29 | "resolve.extensions[0]" must start with a dot | write ".ts"
          []                                  | 1  | the configuration must be an object, not a list |
          """)
  void namesTheKeyThePlaceAndTheWayOut(String json, int column, String cause, String remedy) {
    Diagnostic problem = problem(json);
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.remedy()).isEqualTo(remedy);
    assertThat(problem.place().column()).isEqualTo(column);
  }

  @ParameterizedTest
  @CsvSource({
    "src, /app/src/a/b.js, true",
    "./src/, /app/src/a.js, true",
    "src, /app/lib/src/a.js, false",
    "src, /app/src2/a.js, false",
    "., /app/a.js, true",
    "*.test.js, /app/src/a.test.js, true",
    "src/*.js, /app/src/a/b.js, false",
    "**/generated, /app/a/generated/b.js, true",
    "app/[id], /app/app/[id]/page.js, true",
    "src\\old, /app/src/old/a.js, true",
    "src !src/keep, /app/src/keep/a.js, false",
    "@ui/kit, /app/node_modules/.pnpm/x/node_modules/@ui/kit/index.js, true",
    "./ui, /app/node_modules/ui/index.js, false"
  })
  void matchesPaths(String patterns, String path, boolean expected) {
    assertThat(new PathPatterns("/app", List.of(patterns.split(" ", -1))).matchesModule(path))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[\"kit#define\", \"src/log.js\"]",
        "{\"calls\": \"kit#define\", \"modules\": [\"src/log.js\"]}"
      })
  void pureTakesEitherShape(String pure) {
    BarrelOptions options =
        Config.parse("/app", "{\"pure\": " + pure + "}")
            .barrelOptions(SideEffectsMode.ANALYZE, BarrelOptions.Audience.SOURCE);
    assertThat(options.pureCalls()).contains("kit#define");
    assertThat(options.pureModules()).accepts("/app/src/log.js").rejects("/app/src/a.js");
  }

  @Test
  void readsAliasesAsWebpackAndTsconfigWriteThem() {
    String json =
        "{\"resolve\": {\"alias\": {\"@/*\": \"./src/*\", \"vue$\": \"vue/esm\", \"fs\": false}}}";
    assertThat(Config.parse("/app", json).resolve().aliases())
        .containsExactly(
            Alias.prefix("@", List.of("/app/src")),
            Alias.exact("vue", List.of("vue/esm")),
            Alias.prefix("fs", List.of()));
  }

  @Test
  void theSchemaHasTheKeysThatAreRead() throws IOException {
    Json schema =
        Json.parse(new Source("/schema", Files.readString(Path.of("../decant.schema.json"))));
    assertSameKeys(schema, "%s");
    assertThat(schema.object("properties").object("sideEffects").strings("enum"))
        .isEqualTo(Setting.spell(SideEffectsMode.values()));
  }

  /** The reader lists its keys when it meets one that is like none of them. */
  private static void assertSameKeys(Json schema, String template) {
    Json.Obj properties = schema.object("properties");
    if (!properties.members().isEmpty()) {
      assertThat(problem(template.formatted("{\"qqqqqq\": 0}")).remedy())
          .isEqualTo("use one of: " + String.join(", ", properties.members().keySet()));
      for (Json.Member member : properties.members().values()) {
        if (!READ_BY_THEIR_FEATURES.contains(member.key())) {
          assertSameKeys(member.value(), template.formatted("{\"" + member.key() + "\": %s}"));
        }
      }
    }
  }
}
