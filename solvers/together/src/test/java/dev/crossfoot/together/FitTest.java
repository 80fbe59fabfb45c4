package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cells are scaled to given totals, which then hold exactly. */
class FitTest {

  @Test
  void keepsTheSamplesOddsRatiosAndZerosInThreeDimensions() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      Table.Builder sample = Table.builder("i", "j", "k");
      Map<Map<String, String>, Integer> totals = new HashMap<>();
      int[] counts = new int[27];
      for (int cell = 0; cell < counts.length; cell++) {
        counts[cell] = cell > 4 && random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(9);
        String[] labels = {"i" + cell / 9, "j" + cell / 3 % 3, "k" + cell % 3};
        sample.add(counts[cell], labels);
        int persons = counts[cell] == 0 ? 0 : 1 + random.nextInt(500);
        Stream.of(labels)
            .forEach(
                label -> totals.merge(Map.of(label.substring(0, 1), label), persons, Integer::sum));
      }
      Rules rules = Rules.standard();
      for (var total : totals.entrySet()) {
        rules = rules.fit(total.getKey(), BigDecimal.valueOf(total.getValue()));
      }
      Table table = sample.build();
      double[] exact =
          Crossfoot.unrounded(table, rules).stream().mapToDouble(BigDecimal::doubleValue).toArray();
      assertThat(exact[0] * exact[4] / (exact[1] * exact[3]))
          .isCloseTo((double) counts[0] * counts[4] / (counts[1] * counts[3]), within(1e-6));
      assertThat(Arrays.stream(exact, 0, 9).sum())
          .isCloseTo(totals.get(Map.of("i", "i0")), within(1e-9));
      RoundedTable rounded = Crossfoot.load().round(table, rules).orElseThrow();
      totals.forEach(
          (labels, total) ->
              assertThat(rounded.sums().get(labels))
                  .isEqualByComparingTo(BigDecimal.valueOf(total)));
      assertThat(IntStream.range(0, counts.length).filter(cell -> counts[cell] == 0))
          .allMatch(cell -> rounded.value(cell).signum() == 0);
    }
  }
}
