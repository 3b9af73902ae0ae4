package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final List<Edit> EDITS =
      List.of(Edit.insert(0, "<"), new Edit(new Span(1, 2), "XY"), Edit.delete(new Span(3, 5)));

  @Test
  void appliesInOrder() {
    assertThat(Edits.apply("abcdef", EDITS)).isEqualTo("<aXYcf");
  }

  @Test
  void refusesOverlaps() {
    List<Edit> overlapping = List.of(Edit.delete(new Span(0, 2)), Edit.delete(new Span(1, 3)));
    assertThatIllegalArgumentException().isThrownBy(() -> Edits.apply("abc", overlapping));
  }

  @Test
  void tracesOffsetsBack() {
    assertThat(IntStream.rangeClosed(0, 6).map(offset -> Edits.originalOffset(EDITS, offset)))
        .containsExactly(0, 0, 1, 1, 2, 5, 6);
  }

  @Test
  void composingKeepsDistantEditsApart() {
    assertThat(
            Edits.compose(
                "abcdef", List.of(Edit.insert(1, "--")), List.of(Edit.delete(new Span(6, 7)))))
        .containsExactly(Edit.insert(1, "--"), Edit.delete(new Span(4, 5)));
  }

  @Test
  void composingEqualsApplyingInTurn() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String text = RandomEdits.text(random, 20);
      List<Edit> first = RandomEdits.edits(random, text);
      String between = Edits.apply(text, first);
      List<Edit> second = RandomEdits.edits(random, between);
      assertThat(Edits.apply(text, Edits.compose(text, first, second)))
          .isEqualTo(Edits.apply(between, second));
    }
  }
}
