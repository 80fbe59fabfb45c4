package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.message.SheetException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A JJ file of two tables that share their grand total: 0 = 1 + 2 + 3, and 0 = 4 + 5. */
class LinkedTablesTest {
  private static String file(int... values) {
    return "0|6|"
        + IntStream.range(0, 6)
            .mapToObj(cell -> cell + " " + values[cell] + " 1 s 0 100 0 0 0|")
            .collect(Collectors.joining())
        + "2|0 4 : 0 (-1) 1 (1) 2 (1) 3 (1)|0 3 : 0 (-1) 4 (1) 5 (1)|";
  }

  private static Sheet read(String text) {
    return Sheet.read(
        Texts.input("in.jj", text), Rules.standard().base(10), ReadOptions.detected());
  }

  @Test
  void bothTablesAddUpToTheOneTotal() {
    // The total goes to 40. Of 12, 13 and 14 the last goes up, and of 15 and 24 the first.
    Sheet sheet = read(file(39, 12, 13, 14, 15, 24));
    String rounded = Texts.rounded(sheet);
    assertThat(rounded).isEqualTo(file(40, 10, 10, 20, 20, 20));
    assertThat(sheet.check(Texts.input("out.jj", rounded), Texts.CROSSFOOT).isBalanced()).isTrue();
    assertThat(
            sheet
                .check(Texts.input("out.jj", file(40, 10, 10, 10, 20, 20)), Texts.CROSSFOOT)
                .isBalanced())
        .isFalse();
  }

  @Test
  void anEquationThatDoesNotHoldIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read(file(39, 12, 13, 14, 15, 34)))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining("in.jj, line 11");
  }
}
