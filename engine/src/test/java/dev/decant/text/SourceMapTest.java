package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceMapTest {
  private static SourceMap parse(String json) {
    return SourceMap.parse(Json.parse(new Source("/a.map", json)), UnaryOperator.identity());
  }

  @ParameterizedTest
  @ValueSource(strings = {"old; f(xy)\n  z", "old; f(xy)\r\n  z", "\uFEFFold; f(xy)\n  z"})
  void mapsEachWordAndSign(String text) {
    int start = text.indexOf("old");
    List<Edit> edits = List.of(new Edit(new Span(start, start + 4), "a;\nbb;"));
    assertThat(SourceMap.of("a.js", text, edits).mappings())
        .isEqualTo("AAAA;AAAA,IAAK,CAAC,CAAC,EAAE;EACP");
  }

  @Test
  void leadsOnThroughAnEarlierMap() {
    SourceMap earlier =
        parse(
            """
            {"sourceRoot": "src", "sources": ["a.ts"], "sourcesContent": [null], "names": ["long"],
             "mappings": "AAoBA,EAAIA"}\
            """);
    SourceMap map = SourceMap.of("a.js", "a b\nc", List.of(Edit.insert(0, "\n")));
    assertThat(map.through(earlier).toJson("out.js"))
        .isEqualTo(
            "{\"version\":3,\"file\":\"out.js\",\"sources\":[\"src/a.ts\"],\"sourcesContent\":[null],"
                + "\"names\":[\"long\"],\"mappings\":\";AAoBA,EAAIA;A\"}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{\"mappings\": \"A!\"}",
        "{\"mappings\": \"g\"}",
        "{\"mappings\": \"AAAAAA\"}"
      })
  void refusesWhatIsNoMap(String json) {
    assertThatIllegalArgumentException().isThrownBy(() -> parse(json));
  }
}
