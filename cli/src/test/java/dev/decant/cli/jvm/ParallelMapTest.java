package dev.decant.cli.jvm;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelMapTest {
  private static final List<Integer> NUMBERS = IntStream.range(0, 5000).boxed().toList();

  @Test
  void keepsOrderAndNulls() {
    assertThat(ParallelMap.apply(NUMBERS, n -> n % 2 == 0 ? n : null, 4))
        .isEqualTo(NUMBERS.stream().map(n -> n % 2 == 0 ? n : null).toList());
  }

  @Test
  void nests() {
    List<List<Integer>> rows =
        ParallelMap.apply(List.of(1, 2), a -> ParallelMap.apply(List.of(10, 20), b -> a + b, 4), 4);
    assertThat(rows).containsExactly(List.of(11, 21), List.of(12, 22));
  }

  @Test
  void runsItemsAtOnceAndThrowsTheEarliestFailure() {
    Phaser allRunning = new Phaser(4);
    assertThatThrownBy(
            () ->
                ParallelMap.apply(
                    NUMBERS,
                    n -> {
                      await(allRunning);
                      throw new IllegalStateException("item " + n);
                    },
                    4))
        .hasMessage("item 0");
  }

  private static void await(Phaser phaser) {
    try {
      phaser.awaitAdvanceInterruptibly(phaser.arrive(), 60, SECONDS);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }
}
