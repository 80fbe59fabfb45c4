package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.network.generate.Synthetic;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Solver;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables on which a run once claimed too much, or found too little. */
class HardTablesTest {

  @Test
  @Tag("slow")
  void heavySubsetsAreProved() {
    Table.Builder table = Table.builder("a", "b", "c", "d");
    String places = "0101 0000 1111 0112 0012 0110 0011 0101 0101 1000 0112";
    double[] values = {0.5, 1.75, 0.5, 2.25, 4.25, 1.5, 0.5, 1.25, 2.5, 3.25, 3.25};
    IntStream.range(0, values.length)
        .forEach(
            cell -> table.add(values[cell], places.substring(5 * cell, 5 * cell + 4).split("")));
    BigDecimal big = new BigDecimal("1e15");
    BigDecimal small = new BigDecimal("1e12");
    Rules rules =
        Rules.standard()
            .errorOf(Rules.ErrorOf.SUMS)
            .keepSubset("s5", big, 3, 8)
            .keepSubset("s4", big, 0, 3, 9)
            .keepSubset("s3", big, 1, 2, 8, 9)
            .keepSubset("s2", small, 1, 6)
            .keepSubset("s1", small, 1, 3, 8, 9);
    assertThat(((Result.Optimal) Crossfoot.load().round(table.build(), rules)).error())
        .isEqualTo(
            ((Result.Optimal) Crossfoot.load().solver("exhaustive").round(table.build(), rules))
                .error());
  }

  @ParameterizedTest
  @CsvSource({"1e15,1", "1,1e-12", "1e-9,1e-15"})
  void aFarHeavierCellActsAsAPinOnATableOfAnySize(BigDecimal heavy, BigDecimal light) {
    Table table = Synthetic.parse("uniform", "7x7x7", 3).table();
    List<BigDecimal> weights =
        IntStream.range(0, table.size()).mapToObj(cell -> cell == 0 ? heavy : light).toList();
    Rules pinned =
        Rules.standard()
            .pin(
                Map.of("a", "a0", "b", "b0", "c", "c0"),
                table.value(0).setScale(0, RoundingMode.HALF_UP));
    Result.Optimal weighted =
        (Result.Optimal) Crossfoot.load().round(table, Rules.standard().weights(weights));
    assertThat(Crossfoot.check(table, pinned, weighted.table().values()).error())
        .isCloseTo(((Result.Optimal) Crossfoot.load().round(table, pinned)).error(), within(1e-6));
  }

  /**
   * Two staircases of cells, whose rows and columns are whole. One must go the far way from end to
   * end.
   */
  private static Table staircases(int length) {
    Table.Builder table = Table.builder("row", "column");
    for (int cell = 0; cell < 2 * length; cell++) {
      int at = cell % length;
      table.add(
          at % 2 == 0 ? 0.3 : 0.7,
          cell / length + "r" + (at + 1) / 2,
          cell / length + "c" + at / 2);
    }
    return table.build();
  }

  @Test
  void twoDimensionsAlwaysGetTheirTable() {
    int length = 8001;
    Random random = new Random(1);
    List<BigDecimal> weights =
        Stream.generate(
                () ->
                    BigDecimal.valueOf(
                        1_000_000_000_000_000L + random.nextLong(1_000_000_000_000L), 12))
            .limit(2L * length)
            .toList();
    // Each cell costs 0.3 of its weight, and 0.7 in the lighter staircase.
    List<Double> sums =
        Stream.of(0, length)
            .map(
                from ->
                    weights.subList(from, from + length).stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue())
            .sorted()
            .toList();
    Result result =
        Crossfoot.load()
            .solver("flow")
            .round(staircases(length), Rules.standard().weights(weights));
    assertThat(((Result.Optimal) result).error())
        .isCloseTo(0.7 * sums.get(0) + 0.3 * sums.get(1), within(1e-6));

    Solver flow =
        Crossfoot.load().solvers().stream()
            .filter(solver -> solver.id().equals("flow"))
            .findFirst()
            .orElseThrow();
    assertThat(flow.priority(Crossfoot.problem(staircases(30_001), Rules.standard()), Goal.GOOD))
        .isGreaterThan(Solver.ON_REQUEST);
  }

  @Test
  void relaxTakesNoSumTwoStepsOffIfItNeedNot() {
    String[] values = "4.5 7.5 10.5 10.5 10.5 1.5 7.5 10.5 4.5 1.5 4.5".split(" ", -1);
    List<String> labels = List.of("21100202012", "43210504135", "01002202200", "00010100111");
    Table.Builder table = Table.builder("a0", "a1", "b", "c").nest("a0", "a1");
    for (int cell = 0; cell < values.length; cell++) {
      int at = cell;
      table.add(
          new BigDecimal(values[cell]),
          labels.stream().map(column -> column.substring(at, at + 1)).toArray(String[]::new));
    }
    Rules rules =
        Rules.standard()
            .base(3)
            .keepSubset("p", 0, 2, 6)
            .keepSubset("q", 6, 9)
            .keepSubset("r", 0, 1, 3, 4, 5, 9)
            .keepSubset("s", 3, 5, 10);
    Result.Relaxed relaxed = (Result.Relaxed) Crossfoot.load().relax().round(table.build(), rules);
    assertThat(relaxed.movedSums())
        .allMatch(sum -> sum.value().subtract(sum.sum().exact()).abs().doubleValue() < 6);
    assertThat(relaxed.movesFewestSums()).isTrue();
  }
}
