package dev.crossfoot;

import static dev.crossfoot.Tables.EXACT;
import static dev.crossfoot.Tables.error;
import static dev.crossfoot.Tables.knot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each rule's 0/1 problem against enumeration judged by the checker, which never sees that problem.
 */
class RulesTest {
  private static final Rules STANDARD = Rules.standard();

  @Test
  void eitherTotalSolvesATableThatNearestCannot() {
    // The total 1.6 needs two cells up, and any two share a slice of 0.8. One up costs 0.6 + 3 ×
    // 0.4.
    assertThat(EXACT.round(knot(0.4))).isInstanceOf(Result.Infeasible.class);
    assertThat(error(knot(0.4), STANDARD.grandTotal(Rules.GrandTotal.EITHER)))
        .isCloseTo(1.8, within(1e-9));
  }

  @Test
  void aToleranceOfTwoUntiesTheKnot() {
    assertThat(error(knot(0.5), STANDARD.tolerance(2))).isCloseTo(2.0, within(1e-9));
  }

  @Test
  void countsTheSumsErrorsToo() {
    Table counts = Table.of(new double[][] {{1, 0}, {3, 3}, {12, 20}});
    assertThat(error(counts, STANDARD.base(5))).isCloseTo(1.4, within(1e-9));
    assertThat(error(counts, STANDARD.base(5).errorOf(Rules.ErrorOf.ALL)))
        .isCloseTo(3.6, within(1e-9));
  }

  @Test
  void namesAnImpossiblePin() {
    Table table = Table.of(new double[][] {{1.5, 2.5}, {0.5, 0.5}});
    assertThatThrownBy(() -> EXACT.round(table, STANDARD.pin(Map.of("i", "0"), BigDecimal.TEN)))
        .hasMessageContaining("i=0 cannot be pinned at 10: it is 4 and must be 4");
    assertThatThrownBy(() -> EXACT.round(table, STANDARD.pin(Map.of("i", "7"), BigDecimal.ONE)))
        .hasMessageContaining("has no i '7'");
    Rules both =
        STANDARD
            .pin(Map.of("i", "1", "j", "0"), BigDecimal.ONE)
            .pin(Map.of("i", "1", "j", "1"), BigDecimal.ONE);
    assertThat(((Result.Infeasible) EXACT.round(table, both)).conflict())
        .filteredOn(Sum::isPinned)
        .hasSize(2);
  }

  @Test
  void everyMixOfRulesAgreesWithEnumeration() {
    int infeasible = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 7919L);
      Table table = randomTable(random);
      Rules rules = randomRules(table, random);
      OptionalDouble least =
          everyRounding(table)
              .map(v -> Crossfoot.check(table, rules, v))
              .filter(Verdict::isBalanced)
              .mapToDouble(Verdict::error)
              .min();
      Result result = EXACT.round(table, rules);
      if (least.isPresent()) {
        assertThat(((Result.Optimal) result).error())
            .as("seed %d", seed)
            .isCloseTo(least.getAsDouble(), within(1e-9));
      } else {
        assertThat(result).as("seed %d", seed).isInstanceOf(Result.Infeasible.class);
        infeasible++;
      }
    }
    assertThat(infeasible).isPositive();
  }

  @Test
  void relaxMovesTheFewestSumsAndThenHasTheLeastError() {
    for (double value : new double[] {0.4, 0.45, 0.5, 0.55}) {
      Table table = knot(value);
      Verdict best =
          everyRounding(table)
              .map(values -> Crossfoot.check(table, STANDARD, values))
              .filter(
                  v ->
                      v.badCells().isEmpty()
                          && v.movedSums().stream().noneMatch(m -> m.sum().labels().isEmpty()))
              .min(
                  Comparator.comparingInt((Verdict v) -> v.movedSums().size())
                      .thenComparingDouble(Verdict::error))
              .orElseThrow();
      Result.Relaxed relaxed = (Result.Relaxed) EXACT.relax().round(table);
      assertThat(relaxed.movedSums()).hasSameSizeAs(best.movedSums());
      assertThat(relaxed.error()).isCloseTo(best.error(), within(1e-9));
      assertThat(relaxed.conflict()).isNotEmpty();
    }
  }

  @Test
  void aConflictHasNoSumToSpare() {
    // Three slices of two halves each, in a ring: no choice gives each of them exactly one.
    assertThat(((Result.Infeasible) EXACT.round(knot(0.5))).conflict())
        .hasSize(3)
        .allMatch(sum -> sum.labels().size() == 1);
  }

  private static Table randomTable(Random random) {
    boolean nested = random.nextInt(4) == 0;
    Table.Builder table =
        nested ? Table.builder("a", "b", "c").nest("a", "b") : Table.builder("a", "b", "c");
    for (int cell = 0; cell < 6; cell++) {
      int b = random.nextInt(3);
      BigDecimal noise = BigDecimal.valueOf(random.nextInt(3) - 1, random.nextBoolean() ? 12 : 25);
      table.add(
          BigDecimal.valueOf(25L * random.nextInt(16) - 100, 2).add(noise),
          "a" + (nested ? b / 2 : random.nextInt(2)),
          "b" + b,
          "c" + random.nextInt(2));
    }
    return table.build();
  }

  private static Rules randomRules(Table table, Random random) {
    Rules rules =
        STANDARD
            .errorOf(List.of(Rules.ErrorOf.values()).get(random.nextInt(3)))
            .grandTotal(List.of(Rules.GrandTotal.values()).get(random.nextInt(2)));
    rules = random.nextInt(3) == 0 ? rules.tolerance(random.nextBoolean() ? 2 : 99) : rules;
    rules = random.nextInt(4) == 0 ? rules.keepSums("a", "c").keepSums("b") : rules;
    rules =
        random.nextInt(3) == 0
            ? rules.weights(random.ints(6, 0, 30).mapToObj(w -> BigDecimal.valueOf(w, 1)).toList())
            : rules;
    rules =
        random.nextInt(3) == 0 ? rules.keepSubset("odd", new BigDecimal("2.5"), 1, 3, 5) : rules;
    for (int pins = random.nextInt(4); pins > 0; pins--) {
      String column = table.columns().get(pins - 1);
      String label = table.labels(0).get(pins - 1);
      BigDecimal sum =
          IntStream.range(0, 6)
              .filter(c -> table.labels(c).contains(label))
              .mapToObj(table::value)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal published =
          sum.setScale(2, RoundingMode.HALF_UP)
              .setScale(0, random.nextBoolean() ? RoundingMode.FLOOR : RoundingMode.CEILING);
      rules = rules.pin(Map.of(column, label), published);
    }
    return rules;
  }

  private static Stream<List<BigDecimal>> everyRounding(Table table) {
    return IntStream.range(0, 1 << table.size())
        .mapToObj(
            choice ->
                IntStream.range(0, table.size())
                    .mapToObj(
                        cell ->
                            table
                                .value(cell)
                                .setScale(
                                    0,
                                    (choice >> cell & 1) == 0
                                        ? RoundingMode.FLOOR
                                        : RoundingMode.CEILING))
                    .toList());
  }

  @Test
  void aStatedSumIsRoundedFromItsOwnValueWhereItsCellsCanReachIt() {
    Table rows = Table.of(new double[][] {{33.33, 33.33, 33.33}, {33.33, 33.33, 33.33}, {1, 2, 3}});
    Rules either = Rules.standard().grandTotal(Rules.GrandTotal.EITHER);
    RoundedTable plain = Tables.EXACT.round(rows, either).orElseThrow();
    assertThat(plain.sums().get(Map.of())).isEqualByComparingTo("205");
    Rules stated =
        either
            .statedSum(Map.of("i", "0"), new BigDecimal("100"))
            .statedSum(Map.of("i", "1"), new BigDecimal("100"))
            .statedSum(Map.of("i", "2"), new BigDecimal("7"));
    RoundedTable rounded = Tables.EXACT.round(rows, stated).orElseThrow();
    assertThat(Stream.of("0", "1", "2").map(row -> rounded.sums().get(Map.of("i", row)).intValue()))
        .containsExactly(100, 100, 6);
    assertThat(Crossfoot.check(rows, stated, rounded.values()).isBalanced()).isTrue();
    assertThat(Crossfoot.check(rows, stated, plain.values()).movedSums())
        .singleElement()
        .asString()
        .endsWith("must be 100, but comes to 99");
  }
}
