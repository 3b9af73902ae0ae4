package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 B",
    "999, 999 B",
    "1000, 1.0 kB",
    "9949, 9.9 kB",
    "9950, 10 kB",
    "999499, 999 kB",
    "999500, 1.0 MB",
    "3e9, '3,000 MB'"
  })
  void sizesHaveAtLeastTwoDigits(double bytes, String expected) {
    assertThat(Words.bytes(bytes)).isEqualTo(expected);
  }

  @Test
  void aLongListIsCutShort() {
    assertThat(Words.some(List.of("a", "b", "c", "d", "e")))
        .isEqualTo("\"a\", \"b\", \"c\" and 2 more");
  }
}
