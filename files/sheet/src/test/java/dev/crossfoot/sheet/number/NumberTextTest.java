package dev.crossfoot.sheet.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1'234.5|.|1234.5",
        "1 234,5|,|1234.5",
        "12,34,567|.|1234567",
        "R$ 1.234,50|,|1234.50",
        "(€5)|.|-5",
        "−3|.|-3",
        "7-|.|-7",
        "6e-05|.|0.00006",
        "+.5|.|0.5"
      })
  void readsWhatPeopleWrite(String text, char mark, BigDecimal value) {
    assertThat(NumberText.parse(text).value(mark)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "31.12.1995",
        "01/2023",
        "1,23,4",
        "1 2",
        "--1",
        "(-1)",
        "1e",
        "12 kg",
        "0x10",
        "1.2.3",
        "Infinity",
        "(5"
      })
  void takesNothingElseForANumber(String text) {
    assertThat(FieldKind.of(text)).isEqualTo(FieldKind.TEXT);
  }

  @Test
  void readsBackWhateverItWrites() {
    List<String> dresses =
        List.of(
            "1", "-1", "$1", "-$1", "$-1", "(1)", "(1 €)", "$(1)", "1-", "−1 kr", "CHF 1", "1%");
    for (int seed = 0; seed < 5_000; seed++) {
      Random random = new Random(seed * 31L);
      BigDecimal value =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(5));
      char mark = random.nextBoolean() ? '.' : ',';
      char grouper =
          List.of('\0', ' ', '\'', '\u202f', mark == '.' ? ',' : '.').get(random.nextInt(5));
      String text =
          NumberText.parse(dresses.get(random.nextInt(dresses.size())))
              .rewrite(value, mark, grouper);
      assertThat(NumberText.parse(text).value(mark)).as(text).isEqualByComparingTo(value);
    }
  }
}
