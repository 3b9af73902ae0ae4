package dev.decant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.Decant;
import dev.decant.Options;
import dev.decant.Result;
import dev.decant.config.Config;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolver;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Edits;
import dev.decant.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleRunnerTest {
  private final MemoryHost host = new MemoryHost().put("/app/package.json", "{}");

  private RuleRunner runner(String json, Variant variant) {
    Config config = Config.parse("/app", json);
    Resolver resolver = new Resolver(host, new FileCache(host), config.resolve());
    return config.ruleRunner(variant, host, resolver);
  }

  private static String apply(RuleRunner runner, String code) {
    return Edits.apply(code, runner.apply(new Source("/app/a.js", code)).edits());
  }

  @ParameterizedTest
  @CsvSource({
    ", production, prod, production",
    ", lite, lite, unset",
    "lite, production, lite, production",
    ", development, none, development",
    ", , none, unset"
  })
  void aModePicksTheProfileUnlessOneIsNamed(
      String profile, String mode, String picked, String nodeEnv) {
    String config =
        """
        {"variables": {"P": "none", "NODE_ENV": "unset"},
         "profiles": {"prod": {"modes": "production", "variables": {"P": "prod"}},
                      "lite": {"variables": {"P": "lite"}}},
         "rules": [{"define": ["P", "process.env.NODE_ENV"]}]}
        """;
    assertThat(apply(runner(config, Variant.build(profile, mode)), "f(P, process.env.NODE_ENV)"))
        .isEqualTo("f(\"" + picked + "\", \"" + nodeEnv + "\")");
  }

  @Test
  void onlyRulesThatMustReachInstalledFilesDo() {
    Variant build = Variant.build(null, null);
    String installed = "/app/node_modules/a/index.js";
    assertThat(runner("{\"rules\": [{\"stub\": \"b\"}]}", build).appliesTo(installed)).isFalse();
    assertThat(runner("{\"rules\": [{\"external\": {}}]}", build).appliesTo(installed)).isTrue();
  }

  @Test
  void longChainsNeedNoStack() {
    RuleRunner runner =
        runner("{\"rules\": [{\"define\": {\"A\": 0}}]}", Variant.build(null, null));
    assertThat(apply(runner, "f(" + "x || ".repeat(2000) + "A)")).endsWith("x || 0)");
  }

  @Test
  void aBadRegularExpressionIsReportedWithItsKey() {
    assertThatThrownBy(
            () -> runner("{\"rules\": [{\"stub\": {\"regex\": \"(\"}}]}", Variant.SOURCE))
        .hasMessageStartingWith("\"rules[0].stub\" has a bad regular expression, /(/");
  }

  @Test
  void aTreeHoldsItsGeneratedModules() {
    host.put("/app/src/deep/a.js", "import b from 'b';\n").put("/app/b.js", "export default 1;");
    String config = "{\"rules\": [{\"package\": \"b\", \"from\": \"b.js\", \"append\": \"//\"}]}";
    new Decant(host, Options.in("/app").withConfig(config)).transformTree("src", "out/x");
    String specifier = host.text("/app/out/x/deep/a.js").split("'", -1)[1];
    assertThat(specifier).startsWith("../.decant/");
    assertThat(host.text("/app/out/x/" + specifier.substring(3))).startsWith("export default 1;");
    assertThat(host.writes()).allMatch(path -> path.startsWith("/app/out/x/"));
  }

  @Test
  void barrelImportsArePlacedInTheFileAsItIsWritten() {
    host.put("/app/a.js", "import 'log';\n\nimport { b } from './index.js';\n")
        .put("/app/index.js", "export * from './b.js';")
        .put("/app/b.js", "export const b = 1;");
    Options options = Options.in("/app").withConfig("{\"rules\": [{\"discard\": \"log\"}]}");
    Result result = new Decant(host, options).transform("a.js").result();
    assertThat(result.imports()).extracting(found -> found.location().line()).containsExactly(3);
    assertThat(host.reads("/app/a.js")).isEqualTo(1);
  }
}
