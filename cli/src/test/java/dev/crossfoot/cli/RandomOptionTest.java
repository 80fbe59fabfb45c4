package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unbiased rounding on the command line. */
class RandomOptionTest {

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @Test
  void onlyASeedRepeatsADraw() {
    String table =
        IntStream.range(0, 200)
            .mapToObj(row -> "r" + row + "," + (7 * row + 1) + "|")
            .collect(Collectors.joining("", "k,v|", ""));
    String options = "--random --base 5";
    assertThat(cli.rounded(table, options + " --seed 4"))
        .isEqualTo(cli.rounded(table, options + " --seed 4"))
        .isNotEqualTo(cli.rounded(table, options + " --seed 5"));
    String secret = cli.rounded(table, options);
    assertThat(secret).isNotEqualTo(cli.rounded(table, options));
    cli.write("out.csv", secret);
    assertThat(cli.run("check @in.csv @out.csv " + options).code()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"k,v|a,5|b,10|", "k,v|a,1|b,2|"})
  void neverClaimsOptimal(String table) {
    assertThat(cli.round(table, "--random --base 5").err()).contains("feasible:");
  }

  @ParameterizedTest
  @CsvSource({
    "round @in.csv --goal optimal, biased",
    "round @in.csv --grand-total nearest, biased",
    "spread @in.csv --periods 2, nothing to chance"
  })
  void refusesWhatWouldBiasIt(String command, String reason) {
    cli.write("in.csv", "k,v|a,1|b,2|");
    Cli.Ran ran = cli.run(command + " --random");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains(reason);
  }

  @Test
  void isCalledExactOnlyIfEveryGroupIs() {
    cli.write("pins.csv", "g,k,v|x,a,5|");
    assertThat(
            cli.round(
                    "g,k,v|x,a,1|x,b,2|x,c,3|y,a,1|y,b,3|",
                    "--each g --random --base 5 --pin @pins.csv")
                .err())
        .contains("only close to")
        .doesNotContain("each cell went up");
  }

  @ParameterizedTest
  @CsvSource({"'', infeasible", "--relax, not random"})
  void saysItIsRandomOnlyOfATableThatIs(String relax, String said) {
    assertThat(
            cli.round("i,j,k,v|a,a,a,0.5|a,b,b,0.5|b,a,b,0.5|b,b,a,0.5|", "--random " + relax)
                .err())
        .contains(said)
        .doesNotContain("rounded at random");
  }
}
