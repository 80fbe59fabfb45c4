package dev.crossfoot;

import static dev.crossfoot.Tables.EXACT;
import static dev.crossfoot.Tables.decimals;
import static dev.crossfoot.Tables.list;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactnessTest {
  private static List<BigDecimal> round(Table table, Rules rules) {
    return EXACT.round(table, rules).orElseThrow().values();
  }

  @Test
  void keepsDigitsBeyondADouble() {
    // The fractions 0.4, 0.3 and 0.00006 come to 0.70006, so the largest alone goes up.
    assertThat(round(list("9007199254740993.4", "0.3", "6e-05"), Rules.standard()))
        .isEqualTo(decimals("9007199254740994", "0", "0"));
  }

  @Test
  void takesHugeAndTinyValuesTogether() {
    List<BigDecimal> rounded =
        round(list("1e300", "0.5", "-1e-300"), Rules.standard().snap(BigDecimal.ZERO));
    // The total is a hair below the tie, so it goes down.
    assertThat(rounded)
        .isEqualTo(List.of(BigDecimal.TEN.pow(300), BigDecimal.ZERO, BigDecimal.ZERO));
  }

  @ParameterizedTest
  @CsvSource({"1.25,3", "-1.25,-3", "0.25,1", "-0.25,-1"})
  void sendsATieInTheTotalAwayFromZero(String each, BigDecimal total) {
    assertThat(EXACT.round(list(each, each)).orElseThrow().sums()).containsEntry(Map.of(), total);
  }

  @Test
  void snapsFloatNoiseUnlessToldNotTo() {
    Table noisy = list("2.9999999999996", "0.5", "0.5");
    assertThat(Crossfoot.problem(noisy, Rules.standard()).cells()).isEqualTo(2);
    assertThat(round(noisy, Rules.standard()).get(0)).isEqualByComparingTo("3");
    assertThat(Crossfoot.problem(noisy, Rules.standard().snap(BigDecimal.ZERO)).cells())
        .isEqualTo(3);
  }

  @Test
  void provesATotalOutOfReachWhenSnappingHoldsEveryCell() {
    Rules rules = Rules.standard().snap(new BigDecimal("0.3"));
    Result result = EXACT.round(list("0.3", "0.3", "0.3"), rules);
    assertThat(((Result.Infeasible) result).conflict())
        .extracting(Sum::name)
        .containsExactly("the grand total");
  }

  @Test
  void givesAsManyDecimalsAsTheBase() {
    assertThat(round(list("1", "2"), Rules.standard().divideBy(3).base(new BigDecimal("0.01"))))
        .isEqualTo(decimals("0.33", "0.67"));
    assertThat(round(list("1400", "1300"), Rules.standard().base(new BigDecimal("1e3"))))
        .isEqualTo(decimals("2000", "1000"));
  }

  @Test
  void provesATableOfWholeNumbersAndAnEmptyOneOptimal() {
    assertThat(Tables.error(Table.of(new double[][] {{0, 0}, {-2, 7}}), Rules.standard())).isZero();
    assertThat(Tables.error(Table.builder("a").build(), Rules.standard())).isZero();
  }

  @Test
  void readsCellsByLabel() {
    RoundedTable rounded =
        EXACT.round(Table.of(new double[][] {{0.6, 0.7}, {0.8, 0.1}})).orElseThrow();
    assertThat(
            List.of(rounded.get(0, 0), rounded.get(0, 1), rounded.get("1", "0"), rounded.get(5, 5)))
        .isEqualTo(decimals("0", "1", "1", "0"));
    assertThat(IntStream.range(0, 4).filter(rounded::wentFar)).containsExactly(0);
    assertThat(
            EXACT
                .round(Table.of(new double[][] {{0.6, 0.7}, {0.8, 0.1}}))
                .run()
                .brokenByPlainRounding())
        .isEqualTo(1);
  }

  @Test
  void checksSumsThatOverflowALong() {
    List<BigDecimal> values = Collections.nCopies(30, new BigDecimal("900000000000000001"));
    Table table =
        Table.of(Stream.concat(values.stream(), Stream.of(new BigDecimal("1e30"))).toList());
    Verdict verdict =
        Crossfoot.check(
            table,
            Rules.standard(),
            Stream.concat(values.stream(), Stream.of(BigDecimal.ONE)).toList());
    assertThat(verdict.movedSums())
        .singleElement()
        .asString()
        .endsWith("must be 1000000000027000000000000000030, but comes to 27000000000000000031");
  }
}
