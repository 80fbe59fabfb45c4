package dev.crossfoot.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.workbook.cells.CellFormula;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          A1+$A1+A$1+$A$1; B3+$A3+B$1+$A$1
          SUM(A:A,1:$2,Z1:AA2); SUM(B:B,3:$2,AA3:AB4)
          LOG10(A1)&"A1""A1"&1E5&TAX2031_; LOG10(B3)&"A1""A1"&1E5&TAX2031_
          'It''s A1'!A1+A1!B2+Jan:Dec!C3; 'It''s A1'!B3+A1!C4+Jan:Dec!D5
          T1[[#This Row],[A1]]+Sales[B2]+ZZZ1; T1[[#This Row],[A1]]+Sales[B2]+ZZZ1
          """)
  void aSharedFormulaMovesItsRelativeReferences(String first, String twoDownOneAcross) {
    assertThat(References.textAt(new CellFormula(first, 0, 0, null), 2, 1))
        .isEqualTo(twoDownOneAcross);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SUM(B2:B3,B2:B4,$B$4,B:B,4:5); SUM(B2:B3,B2:B6,$B$6,B:B,6:7)
          Plan!A4+Other!A4+[1]Plan!A4+A4:Plan!A5; Plan!A6+Other!A4+[1]Plan!A4+A6:Plan!A7
          A4:A1048576 C9; A6:A1048576 C11
          """)
  void referencesBelowNewRowsFollowThem(String before, String after) {
    assertThat(
            References.withRowsInserted(
                before, sheet -> sheet.isEmpty() || sheet.equals("Plan"), 2, 2))
        .isEqualTo(after);
  }
}
