package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Rules;
import dev.crossfoot.Spread;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A spread's running totals stay near their ideal, over periods of any weight. */
class LevelSpreadTest {

  private static List<BigDecimal> weights(int periods, String pattern) {
    List<BigDecimal> week = Stream.of(pattern.split(" ", -1)).map(BigDecimal::new).toList();
    return IntStream.range(0, periods).mapToObj(period -> week.get(period % week.size())).toList();
  }

  /** Spreads a plan, and works out its largest running deviation without the product's help. */
  private static double largestDeviation(
      long[] amounts, List<String[]> labels, List<BigDecimal> weights) {
    int dimensions = labels.get(0).length;
    Table.Builder builder = Table.builder(Arrays.copyOf(new String[] {"i", "j", "k"}, dimensions));
    IntStream.range(0, amounts.length)
        .forEach(cell -> builder.add(amounts[cell], labels.get(cell)));
    Spread.Planned spread =
        (Spread.Planned) Crossfoot.load().spread(builder.build(), Rules.standard(), weights);
    double total = weights.stream().mapToDouble(BigDecimal::doubleValue).sum();
    Map<String, Double> ahead = new HashMap<>();
    double largest = 0;
    for (int period = 0; period < weights.size(); period++) {
      Map<String, Double> off = new HashMap<>();
      for (int cell = 0; cell < amounts.length; cell++) {
        double own =
            spread.periods().get(period).value(cell).doubleValue()
                - amounts[cell] * weights.get(period).doubleValue() / total;
        for (int kept = 0; kept < 1 << dimensions; kept++) {
          StringBuilder sum = new StringBuilder();
          for (int axis = 0; axis < dimensions; axis++) {
            sum.append((kept >> axis & 1) == 1 ? labels.get(cell)[axis] : "*");
          }
          off.merge(sum.toString(), own, Double::sum);
        }
      }
      assertThat(off.values()).allMatch(each -> Math.abs(each) < 1 - 1e-7);
      off.forEach((sum, each) -> ahead.merge(sum, each, Double::sum));
      largest = ahead.values().stream().mapToDouble(Math::abs).reduce(largest, Math::max);
    }
    assertThat(ahead.values()).allMatch(each -> Math.abs(each) < 1e-7);
    assertThat(Collections.max(spread.runningDeviations())).isCloseTo(largest, within(1e-7));
    return largest;
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1 1 1 1 1 0.5 0", "1.1 0.35 2 0.9"})
  void aListNeverStraysAWholeStep(String pattern) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      long[] amounts =
          random.longs(1 + random.nextInt(25), -10, seed % 2 == 0 ? 15 : 900).toArray();
      List<String[]> labels =
          IntStream.range(0, amounts.length).mapToObj(cell -> new String[] {"i" + cell}).toList();
      assertThat(largestDeviation(amounts, labels, weights(2 + seed, pattern))).isLessThan(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"28, 1", "31, 1", "30, 1 1 1 1 1 0.5 0"})
  void aSparsePlanOfThreeDimensionsStaysLevel(int periods, String pattern) {
    Random random = new Random(periods);
    List<String[]> labels =
        random
            .ints(0, 8 * 8 * 12)
            .distinct()
            .limit(90)
            .mapToObj(cell -> new String[] {"i" + cell % 8, "j" + cell / 8 % 8, "k" + cell / 64})
            .toList();
    assertThat(
            largestDeviation(
                random.longs(90, 1, 3000).toArray(), labels, weights(periods, pattern)))
        .isLessThan(1.5);
  }
}
