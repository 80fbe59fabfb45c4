package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.RoundedTable;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells are scaled to given totals, which then hold exactly. */
class FitTest {
  private static final String SAMPLE = "age,sex,n|y,m,3|y,f,5|o,m,2|o,f,7|x,m,0|x,f,1|";
  private static final String AGES = "age,sex,n|y,Total,400|o,Total,500|x,Total,100|";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @ParameterizedTest
  @CsvSource({"480, 520, '254,146,226,274,0,100'", "900, 100, '400,0,500,0,0,100'"})
  void meetsTheTotalsEvenWhereTheyForceZeros(int men, int women, String expected) {
    cli.write("totals.csv", AGES + "Total,m," + men + "|Total,f," + women + "|");
    String fitted = cli.rounded(SAMPLE, "--fit @totals.csv");
    assertThat(fitted.replaceAll("\\|\\w,\\w", "")).isEqualTo("age,sex,n," + expected + "|");
    cli.write("out.csv", fitted);
    assertThat(cli.run("check @in.csv @out.csv --fit @totals.csv").code()).isZero();
    cli.write("out.csv", fitted.replace("x,f,100", "x,f,99"));
    assertThat(cli.run("check @in.csv @out.csv --fit @totals.csv").code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          Total,m,480|Total,f,521|! sex=f, sex=m must come to 1001
          Total,m,950|Total,f,50|! age=x must come to 100
          Total,m,480.5|! give a multiple of the base
          x,m,1|! age=x, sex=m
          y,,480|! give a label, or Total
          """)
  void namesTotalsThatCannotHold(String more, String reason) {
    cli.write("totals.csv", AGES + more);
    Cli.Ran ran = cli.round(SAMPLE, "--fit @totals.csv");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains(reason);
  }

  @Test
  void keepsTheSamplesOddsRatiosAndZerosInThreeDimensions() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      Table.Builder sample = Table.builder("i", "j", "k");
      Map<Map<String, String>, Integer> totals = new HashMap<>();
      int[] counts = new int[27];
      for (int cell = 0; cell < counts.length; cell++) {
        counts[cell] = cell > 4 && random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(9);
        String[] labels = {"i" + cell / 9, "j" + cell / 3 % 3, "k" + cell % 3};
        sample.add(counts[cell], labels);
        int persons = counts[cell] == 0 ? 0 : 1 + random.nextInt(500);
        Stream.of(labels)
            .forEach(
                label -> totals.merge(Map.of(label.substring(0, 1), label), persons, Integer::sum));
      }
      Rules rules = Rules.standard();
      for (var total : totals.entrySet()) {
        rules = rules.fit(total.getKey(), BigDecimal.valueOf(total.getValue()));
      }
      Table table = sample.build();
      double[] exact =
          Crossfoot.unrounded(table, rules).stream().mapToDouble(BigDecimal::doubleValue).toArray();
      assertThat(exact[0] * exact[4] / (exact[1] * exact[3]))
          .isCloseTo((double) counts[0] * counts[4] / (counts[1] * counts[3]), within(1e-6));
      assertThat(Arrays.stream(exact, 0, 9).sum())
          .isCloseTo(totals.get(Map.of("i", "i0")), within(1e-9));
      RoundedTable rounded = Crossfoot.load().round(table, rules).orElseThrow();
      totals.forEach(
          (labels, total) ->
              assertThat(rounded.sums().get(labels))
                  .isEqualByComparingTo(BigDecimal.valueOf(total)));
      assertThat(IntStream.range(0, counts.length).filter(cell -> counts[cell] == 0))
          .allMatch(cell -> rounded.value(cell).signum() == 0);
    }
  }
}
