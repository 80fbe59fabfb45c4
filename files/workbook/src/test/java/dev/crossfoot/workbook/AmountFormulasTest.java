package dev.crossfoot.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An amount's formula stays a formula, and gives the rounded amount. */
class AmountFormulasTest {
  private static final String INVOICE =
      "Item;Quantity;Price;Amount|a;7;1630.5;=B2*C2|b;3;4150.25;=B3*C3|c;11;2123.45;=B4*C4|Total;;;=SUM(D2:D4)";

  @Test
  void aProductIsRoundedAndOneThatWentFarIsRoundedUp() throws IOException {
    // 11,413.5, 12,450.75 and 23,357.95 come to 47,222.2.
    Workbook out = Workbook.of(INVOICE).rounded(Workbook.THOUSANDS);
    assertThat(out.cells(0, "D2:D5"))
        .isEqualTo(
            "ROUND(B2*C2,-3)=11000|ROUNDUP(B3*C3,-3)=13000|ROUND(B4*C4,-3)=23000|SUM(D2:D4)=47000");
    assertThat(out.said())
        .contains("3 formulas now round", "in the inputs of the formulas")
        .doesNotContain("Warning");
  }

  @Test
  void inputsThatKeepTheirUnitAreDividedAndOthersAreNot() throws IOException {
    Workbook out =
        Workbook.of(INVOICE + "|Tax;;;=D5*0.2|Due;;;=D5+D6")
            .rounded(Rules.standard().divideBy(1000));
    assertThat(out.cells(0, "D2:D2")).isEqualTo("ROUND(B2*C2/1000,0)=11");
    assertThat(out.cells(0, "D6:D7")).isEqualTo("ROUNDUP(D5*0.2,0)=10|D5+D6=57");
  }

  @Test
  void anyBaseWorks() throws IOException {
    assertThat(
            Workbook.of(INVOICE)
                .rounded(Rules.standard().base(new BigDecimal("2.5")))
                .cells(0, "D4:D4"))
        .isEqualTo("ROUND(B4*C4/2.5,0)*2.5=23357.5");
  }

  @Test
  void roundingAgainDoesNotWrapTwice() throws IOException {
    Workbook once = Workbook.of(INVOICE).rounded(Rules.standard().base(5));
    assertThat(once.rounded(Rules.standard().base(5)).cells(0, "D2:D5"))
        .isEqualTo(once.cells(0, "D2:D5"));
    assertThat(once.rounded(Workbook.THOUSANDS).cells(0, "D2:D2"))
        .isEqualTo("ROUND(B2*C2,-3)=11000");
  }

  @Test
  void aMultipleOfARoundedAmountAddsItsDifferenceAndIsListed() throws IOException {
    Workbook out =
        Workbook.of("Cost;Month;Year|Rent;12340;=12*B2|Wages;45210;=12*B3")
            .rounded(Workbook.THOUSANDS, ReadOptions.detected().sums(ReadOptions.Sums.SHOWN));
    assertThat(out.cells(0, "C2:C2")).isEqualTo("ROUND(12*B2,-3)+4000=148000");
    assertThat(out.listed("adjusted")).containsExactly("S!C2:C3");
  }

  @Test
  void aVolatileAmountBecomesItsValueAndSoDoesOneThatReadsAVolatileCell() throws IOException {
    Workbook out =
        Workbook.of("k;v;;rate|a;=12340+0*RAND();;=2+0*TODAY()|b;=11730*D2|Total;=B2+B3")
            .rounded(Workbook.THOUSANDS, ReadOptions.detected().range("A:B"));
    assertThat(out.cells(0, "B2:B4")).isEqualTo("12000|24000|B2+B3=36000");
    assertThat(out.listed("replaced")).containsExactly("S!B2:B3");
    assertThat(out.listed("stale")).isEmpty();
  }

  @Test
  void anArrayIsRoundedAsAWholeAndItsSpillIsFollowed() throws IOException {
    Workbook out = Workbook.named("spill.xlsx").rounded(Workbook.THOUSANDS);
    assertThat(out.cells(0, "C2:C2")).isEqualTo("ROUND(B2:B4*1.2,-3)+{1000;0;0}=15000");
    assertThat(out.cells(1, "B1:B1")).isEqualTo("SUM(_xlfn.ANCHORARRAY(S!C2))=85000");
  }

  @Test
  void aReferenceToASpillThatGoesBecomesItsRange() throws IOException {
    Workbook out =
        Workbook.named("spill.xlsx")
            .with(
                "xl/worksheets/sheet1.xml",
                xml -> xml.replace("B2:B4*1.2", "_xlfn.TAKE(B2:B4,3)*1.2"))
            .rounded(Workbook.THOUSANDS);
    assertThat(out.cells(0, "C2:C4")).isEqualTo("15000|28000|42000");
    assertThat(out.cells(1, "B1:B1")).isEqualTo("SUM(S!$C$2:$C$4)=85000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "table-total.xlsx#B5:B5#SUBTOTAL(109,[Amount])=70000",
        "filter.xls#C7:C7#SUBTOTAL(9,C2:C5)=51000",
        "lower-case.xlsx#B8:B8#subtotal(9,B2:B7)=75000"
      })
  void aSubtotalStays(String name, String cell, String expected) throws IOException {
    assertThat(Workbook.named(name).rounded(Workbook.THOUSANDS).cells(0, cell)).isEqualTo(expected);
  }
}
