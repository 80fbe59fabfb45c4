package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Spread;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Equations against enumeration of the rounded values themselves, with every solver that takes
 * them.
 */
class EquationsTest {
  private static final Rules NO_MARGINS = Rules.standard().withoutMargins();

  private static int[] cells(int... cells) {
    return cells;
  }

  @Test
  void aStatementStillSubtracts() {
    // Nearest gives 1250 - 731 = 520. With the profit at nearest, the costs give way: 0.4 + 0.7 +
    // 0.3.
    Table statement = Table.of(new double[] {1250.4, 730.7, 519.7});
    Rules rules = NO_MARGINS.equation("profit", cells(0), cells(1, 2));
    Result.Optimal result =
        (Result.Optimal) Crossfoot.load().round(statement, rules.preferNearest(2, 0));
    assertThat(result.table().values()).hasToString("[1250, 730, 520]");
    assertThat(result.error()).isCloseTo(1.4, within(1e-9));
    assertThat(result.run().brokenByPlainRounding()).isEqualTo(1);
    assertThat(Crossfoot.check(statement, rules, decimals(1250, 731, 520)).movedSums())
        .singleElement()
        .hasToString("profit is off by 1");
  }

  @Test
  void twinsAreMadeOnlyWhereACellIsNeededBothWays() {
    Table table = Table.of(new double[] {0.1, 0.2, 0.3, 0.3, 0.1, 0.4, 0.4, 0.3, 0.7});
    Rules twoWay = NO_MARGINS;
    for (int line = 0; line < 3; line++) {
      twoWay =
          twoWay
              .equation("row", cells(3 * line, 3 * line + 1), cells(3 * line + 2))
              .equation("column", cells(line, line + 3), cells(line + 6));
    }
    assertThat(Crossfoot.problem(table, twoWay).cells()).isEqualTo(9);
    Rules both =
        NO_MARGINS
            .equation("sum", cells(0, 1), cells(2))
            .equation("difference", cells(1), cells(0, 4));
    assertThat(Crossfoot.problem(table, both).cells()).isEqualTo(10);
  }

  @Test
  void aRelaxedTableMovesATotalAndNeverBreaksAnEquation() {
    Table table = Table.of(new double[] {33, 33, 33, 100});
    Rules rules = NO_MARGINS.equation("all", cells(0, 1, 2), cells(3));
    assertThat(((Result.Infeasible) Crossfoot.load().relax().round(table, rules)).conflict())
        .hasToString("[all]");
    Result.Relaxed relaxed =
        (Result.Relaxed) Crossfoot.load().relax().round(table, rules.totalCells(3));
    assertThat(relaxed.table().values()).hasToString("[33, 33, 33, 99]");
    assertThat(relaxed.movedSums()).hasToString("[i=3 is 100 and must be 100, but comes to 99]");
  }

  @Test
  void periodsKeepTheEquations() {
    Rules rules = NO_MARGINS.equation("profit", cells(0), cells(1, 2));
    Spread.Planned spread =
        (Spread.Planned) Crossfoot.load().spread(Table.of(new double[] {23, 11, 12}), rules, 7);
    assertThat(spread.periods())
        .hasSize(7)
        .allMatch(day -> day.value(0).compareTo(day.value(1).add(day.value(2))) == 0);
  }

  @Test
  void badEquationsAreNamed() {
    assertThatThrownBy(() -> NO_MARGINS.equation("e", cells(0), cells(0)))
        .hasMessageContaining("'e' names a cell twice");
    assertThatThrownBy(
            () ->
                Crossfoot.problem(
                    Table.of(new double[] {1}), NO_MARGINS.equation("e", cells(0), cells(4))))
        .hasMessageContaining("'e' names cell 4");
  }

  @ParameterizedTest
  @CsvSource({"exhaustive,1500", "gomory,300", "ortools,150", "lagrange,300"})
  void agreesWithEnumeration(String solver, int count) {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < count; seed++) {
      Instance instance = new Instance(new Random(seed * 7919L));
      Table table =
          Table.of(
              IntStream.of(instance.tenths)
                  .mapToObj(tenths -> BigDecimal.valueOf(tenths, 1))
                  .toList());
      long best = instance.best(new int[table.size()], 0);
      Result result = Crossfoot.load().solver(solver).round(table, instance.rules);
      seen.add(result.getClass().getSimpleName());
      if (!(result instanceof Result.Rounded rounded)) {
        assertThat(best).as("seed %d", seed).isEqualTo(Instance.NONE);
        continue;
      }
      long score =
          instance.score(
              rounded.table().values().stream().mapToInt(BigDecimal::intValueExact).toArray());
      assertThat(score).as("seed %d", seed).isLessThan(Instance.NONE);
      assertThat(rounded.error())
          .as("seed %d", seed)
          .isCloseTo((score % Instance.OFF_NEAREST) / 10.0, within(1e-6));
      assertThat(Crossfoot.check(table, instance.rules, rounded.table().values()).isBalanced())
          .isTrue();
      if (result instanceof Result.Optimal) {
        assertThat(score).as("seed %d", seed).isEqualTo(best);
      }
    }
    assertThat(seen).contains("Optimal", "Infeasible");
  }

  private static List<BigDecimal> decimals(int... values) {
    return IntStream.of(values).mapToObj(BigDecimal::valueOf).toList();
  }

  /**
   * Random cells in tenths, of which the later ones are signed sums of the earlier, some a little
   * off.
   */
  private static final class Instance {
    static final long NONE = Long.MAX_VALUE;
    static final long OFF_NEAREST = 10_000;

    final int[] tenths;
    final List<int[]> equations = new ArrayList<>();
    final Set<Integer> nearest = new HashSet<>();
    final int leaves;
    final int tolerance;
    final boolean keepsTotal;
    Rules rules;

    Instance(Random random) {
      leaves = 2 + random.nextInt(4);
      tenths = random.ints(leaves + 1 + random.nextInt(4), -30, 60).toArray();
      keepsTotal = random.nextInt(5) == 0;
      tolerance = keepsTotal || random.nextBoolean() ? 1 : 2 + random.nextInt(2);
      rules =
          keepsTotal
              ? Rules.standard().grandTotal(Rules.GrandTotal.EITHER)
              : NO_MARGINS
                  .tolerance(tolerance)
                  .totalCells(IntStream.range(leaves, tenths.length).toArray());
      for (int total = leaves; total < tenths.length; total++) {
        int[] signs = Arrays.copyOf(random.ints(total, -1, 2).toArray(), tenths.length);
        int gap = random.nextInt(4) == 0 ? random.nextInt(25) - 12 : 0;
        tenths[total] =
            gap + IntStream.range(0, total).map(cell -> signs[cell] * tenths[cell]).sum();
        signs[total] = -1;
        equations.add(signs);
        rules = rules.equation("e" + total, where(signs, 1), where(signs, -1));
        if (!keepsTotal && random.nextBoolean()) {
          nearest.add(total);
        }
      }
      rules = rules.preferNearest(nearest.stream().mapToInt(i -> i).toArray());
    }

    private static int[] where(int[] signs, int sign) {
      return IntStream.range(0, signs.length).filter(cell -> signs[cell] == sign).toArray();
    }

    /** The least score over all values of the cells from this one on. */
    long best(int[] values, int cell) {
      if (cell == values.length) {
        return score(values);
      }
      if (cell >= leaves) {
        int[] signs = equations.get(cell - leaves);
        values[cell] = IntStream.range(0, cell).map(part -> signs[part] * values[part]).sum();
        return best(values, cell + 1);
      }
      values[cell] = Math.floorDiv(tenths[cell], 10);
      long down = best(values, cell + 1);
      values[cell]++;
      return Math.min(down, best(values, cell + 1));
    }

    /** The cells off nearest, then the error in tenths; or NONE if a rule is broken. */
    long score(int[] values) {
      long score = 0;
      for (int cell = 0; cell < values.length; cell++) {
        int off = Math.abs(10 * values[cell] - tenths[cell]);
        if (off >= 10 * (cell >= leaves && !nearest.contains(cell) ? tolerance : 1)) {
          return NONE;
        }
        boolean far = off > 5 || (off == 5 && Math.abs(10 * values[cell]) < Math.abs(tenths[cell]));
        score += off + (far && nearest.contains(cell) ? OFF_NEAREST : 0);
      }
      boolean holds =
          equations.stream()
              .allMatch(
                  signs ->
                      IntStream.range(0, signs.length).map(c -> signs[c] * values[c]).sum() == 0);
      int totalOff = Math.abs(10 * IntStream.of(values).sum() - IntStream.of(tenths).sum());
      return holds && (!keepsTotal || totalOff < 10) ? score : NONE;
    }
  }
}
