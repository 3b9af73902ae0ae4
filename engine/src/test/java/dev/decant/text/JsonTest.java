package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private static Json parse(String text) {
    return Json.parse(new Source("/a.json", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"b": 1, "a": [true, false, null], "b": 2} | {"b":2,"a":[true,false,null]}
          /* a */ [1, /* b */ {"c": "//",},] // d    | [1,{"c":"//"}]
          [-0.5, 1e3, 2E+10, 0]                      | [-0.5,1000,20000000000,0]
          ["\\u00e9\\n\\/\\\\\\u0001\\ud800\\u2028"] | ["é\\n/\\\\\\u0001\\ud800\\u2028"]
          """)
  void readsAndWrites(String text, String compact) {
    assertThat(parse("\uFEFF" + text).compact()).isEqualTo(compact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``        | 1 | expected a value but found the end of the file
          {a: 1}    | 2 | expected a key in double quotes or '}' but found "a"
          [1 2]     | 4 | expected ',' or ']' but found "2"
          [,]       | 2 | expected a value but found ","
          [01]      | 3 | expected ',' or ']' but found "1"
          [1.]      | 4 | expected a digit but found "]"
          [tru]     | 2 | expected a value but found "t"
          ["a       | 2 | this string is not closed
          ["\\x"]   | 3 | JSON has no such escape
          ["\\u12"] | 7 | expected a hexadecimal digit but found "\\"\"
          1 /* a    | 3 | this comment is not closed
          {} {}     | 4 | expected the end of the file but found "{"
          """)
  void namesTheFirstFault(String text, int column, String cause) {
    Diagnostic fault = catchThrowableOfType(InputException.class, () -> parse(text)).diagnostic();
    assertThat(fault.cause()).isEqualTo(cause);
    assertThat(fault.place().column()).isEqualTo(column);
  }

  @Test
  void limitsNesting() {
    assertThatThrownBy(() -> parse("[".repeat(100_000)))
        .hasMessage("JSON is nested more than 200 levels deep");
  }

  @Test
  void knowsWhereKeysAndValuesAre() {
    Json.Member member = ((Json.Obj) parse("{ \"key\": [1] }")).members().get("key");
    assertThat(member.keySpan()).isEqualTo(new Span(2, 7));
    assertThat(member.value().span()).isEqualTo(new Span(9, 12));
  }

  @Test
  void indentsAsJavaScriptDoes() {
    Json value = Json.Obj.EMPTY.with("a", Json.of(List.of(Json.of(1), Json.Obj.EMPTY)));
    assertThat(value.pretty()).isEqualTo("{\n  \"a\": [\n    1,\n    {}\n  ]\n}");
  }

  @Property(tries = 300, seed = "1")
  void anyTextSurvivesQuoting(@ForAll String text) {
    assertThat(((Json.Str) parse(Json.quote(text))).value()).isEqualTo(text);
  }
}
