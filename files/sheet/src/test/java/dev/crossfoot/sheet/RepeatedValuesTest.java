package dev.crossfoot.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sums among a few values that keep recurring hold by chance, however many digits the values have.
 */
class RepeatedValuesTest {
  @ParameterizedTest
  @CsvSource({
    "0.5 0.25 0.333333 0.999999, 300, 130",
    "19.99 39.98 59.97 5.49 10.98 25.48, 120, 14",
    "33.3333 66.6667 100 16.6667 50, 60, 12"
  })
  void aSparseTableOfThemIsStillACube(String values, int rows, int side) {
    String[] choices = values.split(" ", -1);
    Random random = new Random(rows);
    String lines =
        random.ints(rows, 0, side * side).sorted().distinct().boxed().toList().stream()
            .map(
                key ->
                    "a"
                        + key / side
                        + ",b"
                        + key % side
                        + ","
                        + choices[random.nextInt(choices.length)])
            .collect(Collectors.joining("|"));
    Sheet sheet = Texts.read("a,b,v|" + lines, 1);
    assertThat(sheet.table().columns()).containsExactly("a", "b");
    assertThat(sheet.table().size()).isEqualTo(lines.split("\\|", -1).length);
  }
}
