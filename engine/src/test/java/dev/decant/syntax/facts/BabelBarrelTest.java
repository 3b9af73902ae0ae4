package dev.decant.syntax.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.syntax.Parser;
import dev.decant.text.Source;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BabelBarrelTest {
  private static final String LISTS =
      """
      Object.defineProperty(exports, "__esModule", {
        value: true
      });
      Object.defineProperty(exports, "Add", {
        enumerable: true,
        get: function () {
          return _Add.default;
        }
      });
      Object.defineProperty(exports, "size", {
        enumerable: true,
        get: function () {
          return _sizes.small;
        }
      });
      var _Add = _interopRequireDefault(require("./Add"));
      var _sizes = require("@icons/size-table");
      """;

  private static final String WITH_RUNTIME =
      """
      "use strict";

      var _interopRequireDefault = require("@babel/runtime/helpers/interopRequireDefault").default;
      """
          + LISTS;

  static List<String> barrels() {
    return List.of(
        WITH_RUNTIME,
        WITH_RUNTIME.replace("\").default", "\")").strip(),
        "\"use strict\";\n\n"
            + LISTS
            + "function _interopRequireDefault(e) { return e && e.__esModule ? e : { default: e }; }");
  }

  @ParameterizedTest
  @MethodSource("barrels")
  void givesTheFactsOfAParse(String text) {
    assertAgrees(text);
  }

  @ParameterizedTest
  @MethodSource("barrels")
  void agreesOrGivesUpAfterAnyCharacterIsDropped(String text) {
    for (int i = 0; i < text.length(); i++) {
      String damaged = text.substring(0, i) + text.substring(i + 1);
      if (BabelBarrel.read(damaged) != null) {
        assertAgrees(damaged);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "size"         | "Add"
          "size"         | "__esModule"
          _Add.default   | _Add.named
          _sizes         | _Add
          size-table");  | size-table"); patch(_sizes);
          @babel/runtime | ./own
          """)
  void givesUpWhereTheMeaningCouldDiffer(String before, String after) {
    assertThat(BabelBarrel.read(WITH_RUNTIME.replace(before, after))).isNull();
  }

  private static void assertAgrees(String text) {
    assertThat(BabelBarrel.read(text))
        .as(text)
        .usingRecursiveComparison()
        .ignoringFields("requests.result")
        .isEqualTo(FactsReader.read(Parser.parse(new Source("/index.js", text))));
  }
}
