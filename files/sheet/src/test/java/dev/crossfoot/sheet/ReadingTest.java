package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.crossfoot.sheet.message.SheetException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** A program lists and corrects a reading. */
class ReadingTest {

  private static final String INVOICE =
      "item,qty,price,amount|Bolts,14,3.15,44.10|Nuts,37,1.29,47.73|Pipe,6,18.45,110.70|"
          + "Tape,23,2.19,50.37|Total,,,252.90|";

  private final Reading reading = Texts.read(INVOICE, 10).reading();

  @Test
  void listsTheRolesAndTheSums() {
    assertThat(reading.roles())
        .filteredOn(Reading.Role::isAmount)
        .extracting(Reading.Role::sheet, Reading.Role::cells)
        .containsExactly(tuple(null, List.of("D2:D6")));
    assertThat(reading.leftAlone()).isNotEmpty().noneMatch(Reading.Role::isAmount);
    assertThat(reading.sums()).map(Object::toString).containsExactly("D6 = D2 + D3 + D4 + D5");
    assertThat(reading.doubts()).isEmpty();
  }

  @Test
  void onlyACubeHasDimensions() {
    assertThat(Texts.read("a,b,v|x,p,13|x,q,27|y,p,31|y,q,58|", 10).reading().dimensions())
        .containsExactly(List.of("a"), List.of("b"));
    assertThat(
            Texts.read("k,v|Sales,821143|Costs,407718|Profit,413425|", 10).reading().dimensions())
        .isEmpty();
  }

  @Test
  void aCorrectionGivesANewReading() {
    assertThat(Texts.rounded(Sheet.of(reading.amounts("qty")))).contains("Nuts,40,1.29,");
    assertThat(Texts.rounded(Sheet.of(reading))).contains("Nuts,37,1.29,");
  }

  @Test
  void aSumIsDroppedAndAddedAgain() {
    Reading.Sum sum = reading.sums().get(0);
    Reading without = reading.without(sum);
    assertThat(without.sums()).isEmpty();
    assertThat(without.with(sum).sums())
        .map(Reading.Sum::bits)
        .containsExactly(Double.POSITIVE_INFINITY);
  }

  @Test
  void aSumThatDoesNotHoldIsRefused() {
    assertThatThrownBy(() -> reading.with(Reading.Sum.of("D4", List.of("D2:D3"), List.of())))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining("D4");
  }

  @Test
  void readingCanBeStopped() {
    assertThatThrownBy(() -> Texts.read(INVOICE, 10, ReadOptions.detected().stopWhen(() -> true)))
        .isInstanceOf(CancellationException.class);
  }
}
