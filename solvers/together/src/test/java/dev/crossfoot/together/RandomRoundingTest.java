package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unbiased rounding. The seeds are fixed, and a frequency may be four standard errors off. */
class RandomRoundingTest {
  private static final Rules RANDOM = Rules.standard().atRandom();
  private static final int DRAWS = 4000;

  @ParameterizedTest
  @ValueSource(strings = {"list", "two-way", "nested"})
  void eachCellGoesUpWithTheProbabilityOfItsFraction(String shape) {
    Table.Builder builder =
        switch (shape) {
          case "list" -> Table.builder("region");
          case "two-way" -> Table.builder("region", "age");
          default -> Table.builder("region", "age", "town").nest("region", "town");
        };
    int[] hundredths = new Random(7).ints(12, -300, 900).toArray();
    for (int cell = 0; cell < hundredths.length; cell++) {
      builder.add(
          BigDecimal.valueOf(hundredths[cell], 2),
          switch (shape) {
            case "list" -> new String[] {"r" + cell};
            case "two-way" -> new String[] {"r" + cell / 3, "a" + cell % 3};
            default -> new String[] {"r" + cell / 6, "a" + cell % 3, "t" + cell / 3};
          });
    }
    Table table = builder.build();
    Crossfoot crossfoot = Crossfoot.load();
    long[] sums = new long[hundredths.length];
    Set<BigDecimal> grandTotals = new HashSet<>();
    for (int seed = 0; seed < DRAWS; seed++) {
      Result.Feasible drawn = (Result.Feasible) crossfoot.seed(seed).round(table, RANDOM);
      assertThat(Crossfoot.check(table, RANDOM, drawn.table().values()).isBalanced()).isTrue();
      Arrays.setAll(sums, cell -> sums[cell] + drawn.table().value(cell).longValueExact());
      grandTotals.add(drawn.table().sums().get(Map.of()));
    }
    assertThat(grandTotals).hasSize(2);
    for (int cell = 0; cell < sums.length; cell++) {
      double fraction = Math.floorMod(hundredths[cell], 100) / 100.0;
      assertThat((double) sums[cell] / DRAWS)
          .isCloseTo(
              hundredths[cell] / 100.0, within(4 * Math.sqrt(fraction * (1 - fraction) / DRAWS)));
    }
  }

  @Test
  void comesCloseInThreeDimensions() {
    Random random = new Random(3);
    Table.Builder builder = Table.builder("i", "j", "k");
    int[] counts = random.ints(20 * 20 * 20, 0, 200).toArray();
    for (int cell = 0; cell < counts.length; cell++) {
      builder.add(counts[cell], "i" + cell / 400, "j" + cell / 20 % 20, "k" + cell % 20);
    }
    Table table = builder.build();
    List<BigDecimal> drawn =
        Crossfoot.load().seed(1).round(table, RANDOM.base(5)).orElseThrow().values();
    assertThat(Crossfoot.check(table, RANDOM.base(5), drawn).isBalanced()).isTrue();
    Map<Integer, Double> up =
        IntStream.range(0, counts.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    cell -> counts[cell] % 5,
                    Collectors.averagingInt(
                        cell -> drawn.get(cell).intValue() > counts[cell] ? 1 : 0)));
    up.forEach((remainder, share) -> assertThat(share).isCloseTo(remainder / 5.0, within(0.05)));
  }
}
