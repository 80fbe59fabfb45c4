package dev.crossfoot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The exported types as values. */
class ValuesTest {
  private static Table towns(double young) {
    return Table.builder("region", "town", "age")
        .nest("region", "town")
        .add(young, "Coast", "Ashby", "young")
        .add(17, "Coast", "Ashby", "old")
        .add(new BigDecimal("3.40"), "Hills", "Bray", "young")
        .build();
  }

  private static void equalOnlyToItsTwin(Object one, Object twin, Object... others) {
    assertThat(one).isEqualTo(twin).hasSameHashCodeAs(twin).isNotIn(others);
  }

  @Test
  void tablesCompareTheirCellsAsNumbers() {
    equalOnlyToItsTwin(towns(0.1), towns(0.1), towns(0.2));
    equalOnlyToItsTwin(
        Tables.list("1e3", "1.50"), Table.of(new double[] {1000, 1.5}), Tables.list("1.5", "1000"));
    assertThat(Table.builder("a").add(9_007_199_254_740_993L, "x").build().value(0))
        .isEqualTo("9007199254740993");
    assertThat(towns(0.1))
        .hasToString(
            "Table[3 cells by region > town x age: Coast, Ashby, young = 0.1; Coast, Ashby, old ="
                + " 17; Hills, Bray, young = 3.4]");
  }

  @Test
  void everyRuleCountsForEquality() {
    Supplier<List<Rules>> each =
        () -> {
          Rules none = Rules.standard();
          return List.of(
              none,
              none.base(5),
              none.base(new BigDecimal("1.0")),
              none.divideBy(5),
              none.multiplyBy(BigDecimal.TEN),
              none.snap(BigDecimal.ZERO),
              none.grandTotal(Rules.GrandTotal.EITHER),
              none.tolerance(2),
              none.errorOf(Rules.ErrorOf.SUMS),
              none.errorOf(Rules.ErrorOf.ALL),
              none.keepSums("a"),
              none.weights(List.of(BigDecimal.TEN)),
              none.pin(Map.of("a", "x"), BigDecimal.ONE),
              none.statedSum(Map.of("a", "x"), BigDecimal.ONE),
              none.keepSubset("s", 0),
              none.equation("e", new int[] {0}, new int[] {1}),
              none.withoutMargins(),
              none.totalCells(0),
              none.preferNearest(0));
        };
    equalOnlyToItsTwin(each.get(), each.get(), List.of());
    assertThat(each.get()).doesNotHaveDuplicates();
    assertThat(Rules.standard().divideBy(new BigDecimal("30.0")))
        .isEqualTo(Rules.standard().divideBy(30));
    assertThat(Rules.standard().tolerance(2).base(5)).hasToString("Rules[base=5, tolerance=2]");
  }

  @Test
  void theSameCallGivesEqualResultsAndVerdicts() {
    equalOnlyToItsTwin(
        Tables.EXACT.round(towns(0.3)),
        Tables.EXACT.round(towns(0.3)),
        Tables.EXACT.round(towns(0.9)));
    equalOnlyToItsTwin(
        Tables.EXACT.relax().round(Tables.knot(0.5)),
        Tables.EXACT.relax().round(Tables.knot(0.5)),
        Tables.EXACT.round(Tables.knot(0.5)));
    Function<String, Verdict> check =
        last -> Crossfoot.check(towns(0.3), Rules.standard(), Tables.decimals("0", "17", last));
    equalOnlyToItsTwin(check.apply("3"), check.apply("3"), check.apply("4"));
    assertThat(check.apply("3").toString())
        .contains("not balanced", "the grand total is 20.7 and must be 21");
    assertThat(Tables.EXACT.round(towns(0.3)).toString())
        .contains("Optimal", "Hills, Bray, young = 4", "solver=truthful");
    assertThat(Tables.EXACT.round(Tables.knot(0.5)).status()).isEqualTo(Result.Status.INFEASIBLE);
  }

  @Test
  void aLookUpTellsAMistypedLabelFromAZero() {
    RoundedTable rounded = Tables.EXACT.round(towns(0.3)).orElseThrow();
    assertThat(rounded.lookUp("Coast", "Ashby", "old")).isEqualTo("17");
    assertThat(rounded.lookUp("Hills", "Bray", "old")).isZero();
    assertThat(rounded.get("Coast", "Ashbi", "old")).isZero();
    assertThatThrownBy(() -> rounded.lookUp("Coast", "Ashbi", "old"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no town 'Ashbi'; choose from: Ashby, Bray");
    assertThatThrownBy(() -> rounded.lookUp("Hills", "Ashby", "old"))
        .hasMessageContaining("is under region 'Coast'");
  }
}
