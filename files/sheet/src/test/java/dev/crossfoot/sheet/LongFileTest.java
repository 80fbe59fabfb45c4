package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A long file is read by whole columns, and must give the table that a builder does. */
class LongFileTest {
  private static final int ROWS = 70_000;

  /**
   * Plain numbers, with others among them that are missing, too long for a long, or have an
   * exponent.
   */
  private static String value(int row) {
    return switch (row % 1000) {
      case 1 -> "";
      case 2 -> "NA";
      case 3 -> "12345678901234567890.25";
      case 4 -> "1.5e3";
      case 5 -> " -0.70 ";
      default -> new SplittableRandom(row).nextInt(10_007) + "." + row % 100;
    };
  }

  private static String file(IntFunction<String> parentOf) {
    return IntStream.range(0, ROWS)
        .mapToObj(row -> parentOf.apply(row) + ",t" + row + "," + value(row) + "|")
        .collect(Collectors.joining("", "region,town,value|", ""));
  }

  @Test
  void givesTheTableThatABuilderDoes() {
    Table.Builder expected = Table.builder("region", "town").nest("region", "town");
    for (int row = 0; row < ROWS; row++) {
      if (row % 1000 != 1 && row % 1000 != 2) {
        expected.add(new BigDecimal(value(row).strip()), "r" + row % 7, "t" + row);
      }
    }
    Table read =
        Texts.read(
                file(row -> "r" + row % 7),
                1,
                ReadOptions.detected().nest(List.of("region", "town")))
            .table();
    assertThat(read).isEqualTo(expected.build());
    assertThat(read.labelsOf("region")).containsExactly("r0", "r3", "r4", "r5", "r6", "r1", "r2");
    assertThat(read.labels(read.size() - 1)).containsExactly("r6", "t69999");
  }

  @Test
  void namesTheFirstOfTwoFaults() {
    assertThatThrownBy(
            () ->
                Texts.read(
                    file(row -> "r" + row % 7) + "r1,t0,2.5|r1,u,12x34|r1,v,1|",
                    1,
                    ReadOptions.detected().nest(List.of("region", "town"))))
        .hasMessageContaining("line 70002")
        .hasMessageContaining("under 'r0' earlier");
  }
}
