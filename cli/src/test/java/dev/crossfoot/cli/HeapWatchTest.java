package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeapWatchTest {
  /**
   * The first second at which a watch gives up, if the collector takes this share of each, or 0.
   */
  private static int givesUpAfter(double share, int fullCollectionsASecond) {
    HeapWatch watch = new HeapWatch();
    return IntStream.range(0, 60)
        .filter(
            second ->
                watch.isHopeless(
                    new HeapWatch.Sample(
                        1000L * second,
                        (long) (1000 * share * second),
                        (long) fullCollectionsASecond * second)))
        .findFirst()
        .orElse(0);
  }

  @Test
  void givesUpOnlyWhenFullCollectionsLeaveNoTime() {
    assertThat(givesUpAfter(0.97, 4)).isEqualTo(2);
    assertThat(givesUpAfter(0.97, 1)).isEqualTo(5);
    assertThat(givesUpAfter(0.7, 4)).isZero();
    assertThat(givesUpAfter(0.97, 0)).isZero();
  }
}
