package dev.crossfoot.workbook.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellFormatTest {
  private static CellFormat.Shows shows(String code) {
    return CellFormat.of(200, code, false, 0).shows();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mmm\\ \\'yy",
        "[$-411]ggge\"年\"m\"月\"d\"日\";@",
        "[$-404]e",
        "aaa",
        "\"Q\"m",
        "d. mmmm",
        "yyyy",
        "h:mm AM/PM",
        "[Red]dd\\.mm\\.yy;@",
        "[$-th-TH,107]d mmm bbbb",
        "yyyy년 m월"
      })
  void anyPartOfADateMakesADate(String code) {
    assertThat(shows(code)).isEqualTo(CellFormat.Shows.DATE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[h]:mm", "[mm]", "[h]\" hours\""})
  void bracketsMakeALengthOfTime(String code) {
    assertThat(shows(code)).isEqualTo(CellFormat.Shows.LENGTH_OF_TIME);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "General",
        "General\" days\"",
        "General m",
        "G/標準",
        "0.00E+00",
        "#,##0 \"days\"",
        "0.0m",
        "#,##0 USD",
        "0\\d",
        "[Red]0;[Blue]-0",
        "@",
        "# ?/?",
        "_-* #,##0_d_-",
        "\"yes\";\"no\""
      })
  void lettersInANumbersFormatMakeNone(String code) {
    assertThat(shows(code)).isEqualTo(CellFormat.Shows.NUMBER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h:mm:ss.00", "[h]:mm", "mm:ss"})
  void aTimeWithoutADayCanBeALengthOfTime(String code) {
    assertThat(shows(code)).isEqualTo(CellFormat.Shows.LENGTH_OF_TIME);
  }
}
