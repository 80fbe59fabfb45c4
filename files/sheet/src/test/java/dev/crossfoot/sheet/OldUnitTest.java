package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Rules;
import dev.crossfoot.sheet.message.Message;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change of unit is told where a heading may still name the old one. */
class OldUnitTest {
  private static List<Message> notes(String header, Rules rules) {
    return Sheet.read(
            Texts.input("in.csv", header + "|a,12340|b,23460|"), rules, ReadOptions.detected())
        .messages()
        .stream()
        .filter(message -> message.toString().contains("old unit"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "item,Amount in EUR",
        "item,Weight (kg)",
        "Beträge in Tsd.|Posten,Betrag",
        "item,£000",
        "item,金額（千円）"
      })
  void aUnitIsNamedInANote(String header) {
    assertThat(notes(header, Rules.standard().divideBy(1000)))
        .singleElement()
        .matches(note -> !note.isWarning());
    assertThat(notes(header, Rules.standard().base(1000))).isEmpty();
  }

  @Test
  void aHeaderWithoutAUnitIsNot() {
    assertThat(notes("item,Sales in 2000 (net)", Rules.standard().divideBy(1000))).isEmpty();
  }
}
