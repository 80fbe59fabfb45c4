package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells are scaled to given totals, which then hold exactly. */
class FitOptionTest {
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
}
