package dev.crossfoot.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.sheet.grid.Conversion;
import dev.crossfoot.workbook.cells.FormulaEdit;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaRoundingTest {
  private static String inThousands(String formula, FormulaEdit.Notation notation) {
    BigDecimal thousand = BigDecimal.valueOf(1000);
    return new FormulaRounding(
            FormulaRounding.Direction.ROUND,
            new Conversion(BigDecimal.ONE, thousand, BigDecimal.ONE, BigDecimal.ONE),
            1000,
            List.of(List.of(BigDecimal.ZERO)))
        .apply(formula, notation);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          B2+C2 ~ ROUND((B2+C2)/1000,0)
          -B2*C2 ~ ROUND(-B2*C2/1000,0)
          'a-b'!B2*IF(A1="+",1,2) ~ ROUND('a-b'!B2*IF(A1="+",1,2)/1000,0)
          Sales[Net-tax] ~ ROUND(Sales[Net-tax]/1000,0)
          ROUND(B2*C2,2) ~ ROUND(B2*C2/1000,0)
          ROUNDUP((B2+C2)/5,0)*5 ~ ROUND((B2+C2)/1000,0)
          ROUND(B2,0)+5 ~ ROUND((B2+5)/1000,0)
          ROUND(B2,-4) ~ ROUND(ROUND(B2,-4)/1000,0)
          ROUND(B2,0)*ROUND(C2,0) ~ ROUND(ROUND(B2,0)*ROUND(C2,0)/1000,0)
          ROUND(B2/8,0)*100 ~ ROUND(ROUND(B2/8,0)*100/1000,0)
          ROUND(B2+C2/5,0)*5 ~ ROUND(ROUND(B2+C2/5,0)*5/1000,0)
          """)
  void onlyAFinerRoundingOfTheWholeIsReplaced(String formula, String expected) {
    assertThat(inThousands(formula, FormulaEdit.Notation.EXCEL)).isEqualTo(expected);
  }

  @Test
  void openDocumentHasItsOwnSigns() {
    assertThat(inThousands("ROUND([$'a;)'.B2]*[.C2];2)", FormulaEdit.Notation.OPEN_DOCUMENT))
        .isEqualTo("ROUND([$'a;)'.B2]*[.C2]/1000;0)");
  }
}
