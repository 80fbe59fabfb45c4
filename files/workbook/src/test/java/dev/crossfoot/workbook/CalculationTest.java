package dev.crossfoot.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.sheet.ReadOptions;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No result is stored, or read, unless it can be trusted. */
class CalculationTest {
  @ParameterizedTest
  @CsvSource({
    "stored-zero.xlsx, B5:B6",
    "stored-zero-in-sum.xlsx, B5:B6",
    "array-first-cell.xlsx, C2"
  })
  void aPlaceholderThatCannotBeWorkedOutStaysWithADoubt(String name, String cells)
      throws IOException {
    Workbook in = Workbook.named(name);
    assertThat(in.read(Workbook.THOUSANDS, ReadOptions.detected()).reading().doubts())
        .singleElement()
        .satisfies(
            doubt -> {
              assertThat(doubt.kind()).isEqualTo("unknown_result");
              assertThat(doubt.cells()).contains(cells);
            });
    Workbook out = in.rounded(Workbook.THOUSANDS);
    assertThat(out.cells(0, cells)).isEqualTo(in.cells(0, cells));
    assertThat(out.open().asksForRecalculation()).isTrue();
  }

  @Test
  void aTrueZeroIsNotReplacedByAWrongCalculation() throws IOException {
    assertThat(Workbook.named("check-cell.xlsx").rounded(Workbook.THOUSANDS).cells(0, "B6"))
        .isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({"other-results.xlsx, Notes!A1:A5", "data-table.xlsx, What!B3:B4"})
  void anUntrustedFormulaStaysIsNamedAndIsRecalculated(String name, String cells)
      throws IOException {
    Workbook in = Workbook.named(name);
    Workbook out = in.rounded(Workbook.THOUSANDS, ReadOptions.detected().sheet("S"));
    assertThat(out.listed("stale")).containsExactly(cells);
    String range = cells.substring(cells.indexOf('!') + 1);
    assertThat(out.cells(1, range)).isEqualTo(in.cells(1, range));
    assertThat(out.open().asksForRecalculation()).isTrue();
  }

  @Test
  void inOpenDocumentItLosesItsOldResult() throws IOException {
    assertThat(Workbook.named("regex.ods").rounded(Workbook.THOUSANDS).cells(1, "A1"))
        .startsWith("SUMIF(")
        .endsWith(")=");
  }
}
