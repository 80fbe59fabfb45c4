package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Goal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fitting meets all totals that can be met, of any size, and refuses just the others. */
class SeededFitsTest {
  private static final Crossfoot CROSSFOOT = Crossfoot.load().goal(Goal.FIRST);
  private static final int SEEDS = Integer.getInteger("fits.seeds", 150);
  private static final List<String> COLUMNS = List.of("a", "b", "c");

  /** A seed with zeros, and the margins of a table that has no more cells than the seed. */
  private static final class Planted {
    final Random random;
    final List<int[]> places = new ArrayList<>();
    final Map<Map<String, String>, Long> totals = new LinkedHashMap<>();
    final Table table;
    final int[] sides;

    Planted(int seed, int dimensions) {
      random = new Random(seed * 7_919L + dimensions);
      sides = random.ints(dimensions, 2, dimensions == 3 ? 4 : 6).toArray();
      int size = IntStream.of(sides).reduce(1, (one, other) -> one * other);
      long largest = (long) Math.pow(10, 1 + seed % 15) / size + 2;
      double zeros = random.nextInt(3) * 0.2;
      boolean onTheEdge = random.nextInt(3) == 0;
      boolean twoWayMargins = dimensions == 3 && random.nextBoolean();
      Table.Builder builder = Table.builder(COLUMNS.subList(0, dimensions));
      for (int cell = 0; cell < size; cell++) {
        int[] place = new int[dimensions];
        for (int at = 0, rest = cell; at < dimensions; rest /= sides[at++]) {
          place[at] = rest % sides[at];
        }
        boolean isZero = cell > 0 && random.nextDouble() < zeros;
        builder.add(
            isZero ? 0 : 1 + random.nextInt(200),
            IntStream.of(place).mapToObj(String::valueOf).toArray(String[]::new));
        if (!isZero) {
          places.add(place);
        }
        // Planted zeros and ones leave the totals no room, or next to none.
        long value =
            isZero
                ? 0
                : onTheEdge && random.nextBoolean() ? random.nextInt(2) : random.nextLong(largest);
        for (int column = 0; column < dimensions; column++) {
          Map<String, String> labels = new TreeMap<>();
          for (int at = 0; at < dimensions && dimensions > 1; at++) {
            if ((at == column) != twoWayMargins) {
              labels.put(COLUMNS.get(at), String.valueOf(place[at]));
            }
          }
          totals.merge(labels, value, Long::sum);
        }
      }
      table = builder.build();
    }

    Rules rules() {
      Rules rules = Rules.standard();
      for (Map.Entry<Map<String, String>, Long> total : totals.entrySet()) {
        rules = rules.fit(total.getKey(), BigDecimal.valueOf(total.getValue()));
      }
      return rules;
    }

    BigDecimal sum(Map<String, String> labels, List<BigDecimal> values) {
      return IntStream.range(0, table.size())
          .filter(
              cell ->
                  labels.entrySet().stream()
                      .allMatch(
                          label ->
                              table
                                  .labels(cell)
                                  .get(COLUMNS.indexOf(label.getKey()))
                                  .equals(label.getValue())))
          .mapToObj(values::get)
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    long total(int column, int label) {
      return totals.get(Map.of(COLUMNS.get(column), String.valueOf(label)));
    }

    /** Hall's condition on every set of rows of a two-way table, whose sides have one sum. */
    boolean canBeMet() {
      return IntStream.range(0, 1 << sides[0])
          .allMatch(
              rows ->
                  IntStream.range(0, sides[0])
                          .filter(row -> (rows >> row & 1) == 1)
                          .mapToLong(row -> total(0, row))
                          .sum()
                      <= places.stream()
                          .filter(place -> (rows >> place[0] & 1) == 1)
                          .mapToInt(place -> place[1])
                          .distinct()
                          .mapToLong(column -> total(1, column))
                          .sum());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void plantedTotalsAreMet(int dimensions) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Planted planted = new Planted(seed, dimensions);
      List<BigDecimal> fitted = Crossfoot.unrounded(planted.table, planted.rules());
      assertThat(fitted).as("seed %d", seed).allMatch(value -> value.signum() >= 0);
      Result result = CROSSFOOT.round(planted.table, planted.rules());
      for (Map.Entry<Map<String, String>, Long> total : planted.totals.entrySet()) {
        BigDecimal wanted = BigDecimal.valueOf(total.getValue());
        assertThat(planted.sum(total.getKey(), fitted).subtract(wanted).abs())
            .as("seed %d", seed)
            .isLessThan(new BigDecimal("1e-9"));
        // Three dimensions need not have a balanced rounding.
        if (dimensions < 3 || result instanceof Result.Rounded) {
          assertThat(planted.sum(total.getKey(), result.orElseThrow().values()))
              .as("seed %d", seed)
              .isEqualByComparingTo(wanted);
        }
      }
    }
  }

  @Test
  void shiftedTotalsAreRefusedJustIfTheyCannotBeMetAndRelaxMovesFew() {
    int refused = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Planted planted = new Planted(seed, 2);
      long shift =
          Math.min(planted.total(0, 0), seed % 2 == 0 ? 1 + seed % 3 : planted.total(0, 0) / 2);
      planted.totals.merge(Map.of("a", "0"), -shift, Long::sum);
      planted.totals.merge(Map.of("a", "1"), shift, Long::sum);
      if (planted.canBeMet()) {
        assertThat(CROSSFOOT.round(planted.table, planted.rules()))
            .as("seed %d", seed)
            .isInstanceOf(Result.Rounded.class);
        continue;
      }
      refused++;
      assertThatThrownBy(() -> CROSSFOOT.round(planted.table, planted.rules()))
          .as("seed %d", seed)
          .hasMessageContaining("cannot all hold");
      // Both sides have one sum, so one total cannot move alone; and moving the shifted two back
      // will do.
      Result.Relaxed relaxed =
          (Result.Relaxed) CROSSFOOT.relax().round(planted.table, planted.rules());
      assertThat(relaxed.movedSums()).as("seed %d", seed).hasSize(2);
      assertThat(relaxed.movesFewestSums()).as("seed %d", seed).isTrue();
      assertThat(planted.totals.entrySet())
          .as("seed %d", seed)
          .filteredOn(
              total ->
                  planted.sum(total.getKey(), relaxed.table().values()).longValueExact()
                      != total.getValue())
          .hasSize(2);
    }
    assertThat(refused).isGreaterThan(SEEDS / 10);
  }
}
