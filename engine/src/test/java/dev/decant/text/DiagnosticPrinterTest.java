package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiagnosticPrinterTest {
  private static String print(String text, String marked) {
    int start = text.indexOf(marked);
    Place place =
        new Place(new Source("/app/a.js", text), new Span(start, start + marked.length()));
    return new DiagnosticPrinter("/app", false).print(Diagnostic.error(place, "wrong", "mend it"));
  }

  @Test
  void keepsTheCaretUnderTabsAndWideCharacters() {
    assertThat(print("a;\r\n\t'上' + bad(\r\n)", "bad(\r\n)"))
        .isEqualTo(
            """
            a.js:2:8: error: wrong
              2 |   '上' + bad(
                |          ^^^^
              help: mend it
            """);
  }

  @Test
  void showsAWindowOfALongLine() {
    String[] lines = print("a".repeat(9000) + "bad" + "c".repeat(9000), "bad").split("\n", -1);
    assertThat(lines[1]).hasSizeLessThan(120).startsWith("  1 | …a").endsWith("c…");
    assertThat(lines[2].indexOf("^^^")).isEqualTo(lines[1].indexOf("bad"));
  }

  @Test
  void showsControlCharactersHarmlessly() {
    assertThat(print("\033[2J\u009B\u202E\uDCE9 bad", "bad"))
        .contains("␛[2J\uFFFD\uFFFD\uFFFD bad");
  }
}
