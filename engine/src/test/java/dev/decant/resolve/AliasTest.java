package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.text.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AliasTest {
  private static final Layout FILES =
      Layout.of(
          """
          src/ui/index.js src/ui/card.js src/shared/x.js gen/only.js stub.js
          node_modules/web/index.js node_modules/web/view.js node_modules/left/index.js
          """);

  private static final List<Alias> ALIASES =
      List.of(
          Alias.exact("ui", List.of("/app/src/ui")),
          Alias.prefix("@", List.of("/app/src", "/app/gen")),
          Alias.prefix("native", List.of("web")),
          Alias.prefix("~", List.of("@/ui")),
          Alias.prefix("ping", List.of("pong")),
          Alias.prefix("pong", List.of("ping")),
          Alias.exact("left", List.of()),
          Alias.regex("\\.css$", List.of("/app/stub.js")),
          Alias.regex("^lib:(\\w+)/(.*)$", List.of("/app/none/$2", "/app/src/$1/$2")),
          new Alias(Alias.Kind.REGEX_PART, "^SRC", "i", List.of("/app/src")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ui            | src/ui/index.js
          ui/card       | !no such file or package
          @/ui/card     | src/ui/card.js
          @/ui/card?raw | src/ui/card.js?raw
          @/only        | gen/only.js
          @ui/card      | !no such file or package
          native/view   | node_modules/web/view.js
          ~/card        | src/ui/card.js
          ping          | !no such file or package
          left          | !an alias replaces it with an empty module
          ./any.css     | stub.js
          lib:ui/card   | src/ui/card.js
          src/ui        | src/ui/index.js
          """)
  void appliesAliases(String specifier, String expected) {
    ResolverOptions options = ResolverOptions.defaults().withAliases(ALIASES);
    assertThat(Layout.resolve(FILES.resolver(options), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x    | src/shared/x.js
          only | gen/only.js
          web  | node_modules/web/index.js
          """)
  void searchesModuleFolders(String specifier, String expected) {
    ResolverOptions options =
        ResolverOptions.defaults().withModules(List.of("shared", "/app/gen", "node_modules"));
    assertThat(Layout.resolve(FILES.resolver(options), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          web          | !it is external
          web/view     | !it is external
          ./ui/card.js | !it is external
          ./ui         | src/ui/index.js
          """)
  void leavesExternals(String specifier, String expected) {
    ResolverOptions options = ResolverOptions.defaults().withExternals(List.of("web", "*/card.js"));
    assertThat(Layout.resolve(FILES.resolver(options), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @Test
  void namesAnAliasThatIsNoRegularExpression() {
    ResolverOptions options =
        ResolverOptions.defaults().withAliases(List.of(Alias.regex("(", List.of("x"))));
    assertThatThrownBy(() -> FILES.resolver(options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("the alias \"(\" is no regular expression");
  }
}
