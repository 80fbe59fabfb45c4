package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.sheet.io.Format;
import dev.crossfoot.sheet.message.SheetException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A hierarchy of uneven depth: N has N1 and N2, N1 has a and b, and S has no children. */
class HierarchyTest {
  private static final String HRC = "N|@N1|@@a|@@b|@N2|S|";
  private static final String PAIRS = "parent,child|N1,a|N1,b|N,N1|N,N2|,S|";
  private static final String LEAVES = "area,n|a,21|b,22|N2,24|S,3|";
  private static final String WITH_PARENTS = "area,n|S,3|a,21|N,67|b,22|N2,24|N1,43|";

  private static ReadOptions options(String hierarchy) {
    return ReadOptions.detected().hierarchy("area", Texts.input("h", hierarchy));
  }

  @ParameterizedTest
  @ValueSource(strings = {HRC, PAIRS})
  void keepsTheSumsOfParentsThatAreNotInTheTable(String hierarchy) {
    // The total of 70 needs one cell to go up, and N2 is the nearest.
    assertThat(
            Texts.rounded(Texts.read(LEAVES, 10, options(hierarchy)), WriteOption.TOTALS)
                .split("\\|", -1))
        .containsExactlyInAnyOrder(
            "area,n", "a,20", "b,20", "N2,30", "S,0", "N1,40", "N,70", "Total,70", "");
  }

  @ParameterizedTest
  @EnumSource(ReadOptions.Sums.class)
  void keepsParentsWhereverTheyStand(ReadOptions.Sums sums) {
    Sheet sheet = Texts.read(WITH_PARENTS, 10, options(HRC).sums(sums));
    assertThat(Texts.rounded(sheet)).isEqualTo("area,n|S,0|a,20|N,70|b,20|N2,30|N1,40|");
    assertThat(Texts.warnings(sheet.messages())).isEmpty();
    assertThat(
            sheet
                .check(
                    Texts.input("out.csv", "area,n|S,0|a,20|N,70|b,20|N2,20|N1,40|"),
                    Texts.CROSSFOOT)
                .isBalanced())
        .isFalse();
  }

  @ParameterizedTest
  @EnumSource(ReadOptions.Sums.class)
  void recomputesAParentOnlyWhenAsked(ReadOptions.Sums sums) {
    String wrong = WITH_PARENTS.replace("N,67", "N,97");
    assertThatThrownBy(() -> Texts.read(wrong, 10, options(HRC).sums(sums)))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining("h, line 1");
    RoundedSheet rounded =
        Texts.read(wrong, 10, options(HRC).sums(sums).recomputeTotals()).round(Texts.CROSSFOOT);
    assertThat(Texts.written(rounded, Format.CSV)).contains("N,70");
    assertThat(rounded.messages().toString()).contains("from 97 to 67");
  }

  @Test
  void appliesToEachBlockOfASheet() {
    Sheet sheet =
        Texts.read(WITH_PARENTS + "|Next year|area,n|a,1|b,2|N1,3|N2,1|N,4|", 5, options(HRC));
    assertThat(sheet.guide().lines().filter(line -> line.endsWith("from the hierarchy")))
        .map(line -> line.replaceFirst(" *#.*", ""))
        .containsExactlyInAnyOrder(
            "sum B4 = B6:B7", "sum B7 = B3 + B5", "sum B13 = B11:B12", "sum B15 = B13:B14");
  }

  @Test
  void warnsThatShownSumsLeaveOutAbsentParents() {
    assertThat(
            Texts.warnings(
                Texts.read(LEAVES, 10, options(HRC).sums(ReadOptions.Sums.SHOWN)).messages()))
        .singleElement()
        .asString()
        .contains("'N' and 1 more");
  }
}
