package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups that are rounded apart, shares of a given total, and how ties fall. */
class GroupsTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          k,v|a,9|b,3|c,1|d,1|; --scale-to 100; k,v|a,64|b,22|c,7|d,7|
          k,v|a,19.99|b,19.99|c,5.49|; --scale-to 10 --base 0.01; k,v|a,4.40|b,4.39|c,1.21|
          k,v|a,19.99|b,19.99|c,5.49|; --scale-to=-10 --base 0.01; k,v|a,-4.40|b,-4.39|c,-1.21|
          g,k,v|x,a,0.3|x,b,0.4|y,a,0.2|y,b,0.35|; --each g; g,k,v|x,a,0|x,b,1|y,a,0|y,b,1|
          g,k,v|x,a,1|x,b,2|y,a,5|y,b,1|; --each g --scale-to 10; g,k,v|x,a,3|x,b,7|y,a,8|y,b,2|
          k,p,q|a,9,1|b,3,1|c,2,1|Total,14,3|; --each column --scale-to 100; k,p,q|a,64,34|b,22,33|c,14,33|Total,100,100|
          k,p,q,Total|a,1,2,3|b,5,1,6|; --each row --scale-to 100; k,p,q,Total|a,33,67,100|b,83,17,100|
          k,v,n|a,10,3|b,5,7|; --divide-by n --base 0.01; k,v,n|a,3.33,3|b,0.72,7|
          """)
  void roundsAndChecks(String table, String options, String expected) {
    assertThat(cli.rounded(table, options)).isEqualTo(expected);
    cli.write("out.csv", expected);
    assertThat(cli.run("check @in.csv @out.csv " + options).code()).isZero();
  }

  @Test
  void checkHoldsEachGroupToItsNearestTotal() {
    cli.write("in.csv", "g,k,v|x,a,0.3|x,b,0.4|y,a,0.2|y,b,0.35|");
    cli.write("out.csv", "g,k,v|x,a,0|x,b,1|y,a,0|y,b,0|");
    assertThat(cli.run("check @in.csv @out.csv").code()).isZero();
    Cli.Ran ran = cli.run("check @in.csv @out.csv --each g");
    assertThat(ran.code()).isEqualTo(1);
    assertThat(ran.out()).contains("g=y");
  }

  @Test
  void aGroupThatSumsToZeroIsLeftAtZero() {
    Cli.Ran ran = cli.round("g,k,v|x,a,1|x,b,3|y,a,2|y,b,-2|", "--each g --scale-to 100");
    assertThat(ran.out()).isEqualTo("g,k,v\nx,a,25\nx,b,75\ny,a,0\ny,b,0\n");
    assertThat(ran.err()).contains("Warning", "g=y");
  }

  @Test
  void aGroupWithoutASolutionIsNamedAndDecidesTheStatus() {
    String table =
        "g,i,j,k,v|fine,a,a,a,0.5|fine,b,b,b,0.5|bad,a,a,a,0.5|bad,a,b,b,0.5|bad,b,a,b,0.5|bad,b,b,a,0.5|";
    Cli.Ran ran = cli.round(table, "--each g");
    assertThat(ran.code()).isEqualTo(3);
    assertThat(ran.err()).contains("g=bad").doesNotContain("g=fine");
    assertThat(cli.round(table, "--each g --relax").err()).contains("relaxed", "g=bad");
  }

  @Test
  void groupsComeOutAsTheyDoAloneOnAnyNumberOfThreads() {
    Random random = new Random(1);
    Table.Builder all = Table.builder("g", "i", "j");
    double alone = 0;
    for (int group = 0; group < 60; group++) {
      Table.Builder own = Table.builder("i", "j");
      for (int cell = 0; cell < 2 + group % 8; cell++) {
        BigDecimal value = BigDecimal.valueOf(random.nextInt(2000) - 500, 2);
        all.add(value, "g" + group, "i" + cell % 3, "j" + cell / 3);
        own.add(value, "i" + cell % 3, "j" + cell / 3);
      }
      alone += ((Result.Optimal) Crossfoot.load().round(own.build())).error();
    }
    Table table = all.build();
    Rules rules = Rules.standard().each("g");
    Result.Optimal together = (Result.Optimal) Crossfoot.load().threads(4).round(table, rules);
    assertThat(together.error()).isCloseTo(alone, within(1e-9));
    assertThat(Crossfoot.load().threads(1).round(table, rules).orElseThrow().values())
        .isEqualTo(together.table().values());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aRefundMirrorsItsChargeInAnyOrderOfRows(int dimensions) {
    Crossfoot crossfoot = Crossfoot.load();
    String[] columns = Arrays.copyOf(new String[] {"i", "j", "k"}, dimensions);
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      // Quarters make many ties, and both signs make totals of zero.
      long[] quarters = random.longs(dimensions == 1 ? 4 : 1 << dimensions, -6, 7).toArray();
      Table.Builder charge = Table.builder(columns);
      Table.Builder refund = Table.builder(columns);
      for (int cell = 0; cell < quarters.length; cell++) {
        int opposite = quarters.length - 1 - cell;
        charge.add(BigDecimal.valueOf(25 * quarters[cell], 2), labels(cell, dimensions));
        refund.add(BigDecimal.valueOf(-25 * quarters[opposite], 2), labels(opposite, dimensions));
      }
      if (crossfoot.round(charge.build()) instanceof Result.Rounded charged) {
        List<BigDecimal> refunded =
            new ArrayList<>(crossfoot.round(refund.build()).orElseThrow().values());
        Collections.reverse(refunded);
        assertThat(refunded.stream().map(BigDecimal::negate).toList())
            .as("seed " + seed)
            .isEqualTo(charged.table().values());
      } else {
        assertThat(crossfoot.round(refund.build())).isInstanceOf(Result.Infeasible.class);
      }
    }
  }

  private static String[] labels(int cell, int dimensions) {
    return IntStream.range(0, dimensions)
        .mapToObj(axis -> "l" + (dimensions == 1 ? cell : cell >> axis & 1))
        .toArray(String[]::new);
  }

  @Test
  void aStatementIsNotScaledAsIfItsResultsWereCells() {
    String statement =
        ",2031,2030|Bread,842610,790340|Cakes,407790,371880|Revenue,1250400,1162220|Costs,730600,688430|Gross"
            + " profit,519800,473790|Wages,291450,270960|Rent,86420,84910|Operating"
            + " profit,141930,117920|";
    for (String options : List.of("--each column --base 1000", "--scale-to 100")) {
      Cli.Ran ran = cli.round(statement, options);
      assertThat(ran.code()).isEqualTo(2);
      assertThat(ran.err()).contains("is a sum of other lines", "--sums all");
      assertThat(cli.round(statement, options + " --sums all").code()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          round @in.csv --each year; choose from: g, k
          round @in.csv --scale-to 10 --fit @in.csv; leave out --scale-to
          round @in.csv --divide-by n; line 3
          problem @in.csv --each g; one group's rows alone
          """)
  void refusesWithTheReason(String command, String reason) {
    cli.write("in.csv", "g,k,n,v|x,a,2,1.5|y,b,0,2.5|");
    Cli.Ran ran = cli.run(command + " --keys g,k --value v");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          k,p,q,Total|a,1,3,4|b,3,3,6|Total,40,6,46|; --recompute-totals; |Total,40,60,100|
          k,p,q,Total|a,1,0,1|b,1,0,1|c,0,1,1|Total,1,2,3|; --base 1; |Total,67,33,100|
          g,k,p,q|N,a,1,3|N,b,3,3|N,Total,4,6|S,c,7,1|S,d,1,1|S,Total,8,2|Total,Total,12,8|; --nest g/k; |S,Total,80,20|Total,Total,60,40|
          k,p,q|N,4,6|a,1,3|b,3,3|; --hierarchy k=TREE; |N,40,60|
          k,n,p,q,Total|a,1,90,10,100|b,100,100,900,1000|Total,,190,910,1100|; --divide-by n; |Total,,83,17,100|
          k,n,p,q,Total|a,1,1,2,3|b,5,4,3,7|Total,,5,5,10|; --weight n; |Total,,50,50,100|
          k,p,q,Total|a,1,2,3|b,1,2,3|Total,2,4,6|; --pin @pins.csv; |b,33,67,100|Total,34,66,100|
          """)
  void underRowPercentagesATotalHoldsTheSharesOfItsCells(
      String table, String more, String expected) {
    cli.write("tree.csv", "parent,child|,N|N,a|N,b|");
    cli.write("pins.csv", "k,column,value|Total,p,34|");
    String options =
        "--each row --scale-to 100 " + more.replace("TREE", cli.path("tree.csv").toString());
    String rounded = cli.rounded(table, options);
    assertThat(rounded).contains(expected);
    cli.write("out.csv", rounded);
    assertThat(cli.run("check @in.csv @out.csv " + options).code()).isZero();
  }
}
