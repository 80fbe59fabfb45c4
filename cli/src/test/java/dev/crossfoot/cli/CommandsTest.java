package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Spread;
import dev.crossfoot.Table;
import dev.crossfoot.network.generate.Synthetic;
import dev.crossfoot.sheet.io.Input;
import dev.crossfoot.spi.Goal;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final String KNOT = "a,b,c,v|p,p,p,0.5|p,q,q,0.5|q,p,q,0.5|q,q,p,0.5|";
  private static final String JJ =
      "0|4|0 12 1 s 0 99 0 0 0|1 3 1 u 0 4 0 0 0|2 8.0 1 z 0 99 0 0 0|3 1 1 s 0 99 0 0 0|1|0.0 4 :0"
          + " (-1)1 ( 1 ) 2 (1) 3 (1)|";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @Test
  void anInfeasibleTableGetsAConflictAReportAndNoOutput() throws IOException {
    cli.write("out.csv", "old");
    Cli.Ran ran = cli.round(KNOT, "-o @out.csv --report -");
    assertThat(ran.code()).isEqualTo(3);
    assertThat(ran.err()).contains("cannot all hold", "is 1 and must be 1", "--relax");
    assertThat(ran.out())
        .contains(
            "\"status\" : \"infeasible\"",
            "\"error\" : null",
            "\"cells\" : 4",
            "\"moved_sums\" : [ ]",
            "\"labels\"");
    assertThat(Files.readString(cli.path("out.csv"))).isEqualTo("old");
  }

  @Test
  void relaxListsTheMovedSumsAndCheckFindsTheSame() {
    assertThat(cli.round(KNOT, "--relax -o @out.csv").err())
        .contains("relaxed", "2 sums past", "proved impossible");
    Cli.Ran check = cli.run("check @in.csv @out.csv");
    assertThat(check.code()).isEqualTo(1);
    assertThat(check.out()).contains("0 cells and 2 sums are off");
    assertThat(cli.run("check @in.csv @out.csv --tolerance 2").code()).isZero();
  }

  @Test
  void pinsHoldAndAnImpossibleOneIsNamed() {
    cli.write("pins.csv", "a,b,v|x,p,0|Total,q,1|");
    assertThat(
            cli.rounded(
                "a,b,v|x,p,0.9|x,q,0.6|y,p,0.1|y,q,0.6|", "--pin @pins.csv --grand-total either"))
        .isEqualTo("a,b,v|x,p,0|x,q,1|y,p,1|y,q,0|");
    cli.write("pins.csv", "a,b,v|x,Total,7|");
    assertThat(cli.run("round @in.csv --pin @pins.csv").err())
        .contains("a=x cannot be pinned at 7");
  }

  @Test
  void aJjFileComesBackWithOnlyItsValuesChanged() {
    cli.write("in.jj", JJ + JJ);
    Cli.Ran ran = cli.run("round @in.jj --base 5 --grand-total either");
    String rounded =
        JJ.replace("0 12 1", "0 15 1")
            .replace("1 3 1", "1 5 1")
            .replace("8.0", "10")
            .replace("3 1 1 s", "3 0 1 s");
    assertThat(ran.out().replace('\n', '|')).isEqualTo(rounded + rounded);
    assertThat(ran.err()).contains("out of its bounds: 1.");
    cli.write("out.jj", rounded);
    assertThat(cli.run("check @in.jj @out.jj --base 5 --grand-total either").code()).isZero();
    assertThat(cli.run("check @in.jj @out.jj --base 5").code()).isEqualTo(1);
  }

  @Test
  void theDaysAreBalancedAndAddUpToTheMonth() {
    Table month = Synthetic.parse("days", "4x4x3", 1).table();
    Spread.Planned spread = (Spread.Planned) Crossfoot.load().spread(month, Rules.standard(), 31);
    Rules daily = Rules.standard().divideBy(31).grandTotal(Rules.GrandTotal.EITHER);
    assertThat(spread.periods())
        .hasSize(31)
        .allMatch(day -> Crossfoot.check(month, daily, day.values()).isBalanced());
    for (int index = 0; index < month.size(); index++) {
      int cell = index;
      assertThat(
              spread.periods().stream()
                  .map(day -> day.value(cell))
                  .reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo(month.value(cell));
    }
  }

  @Test
  void spreadBalancesFirstProvesFailureAndRelaxes() {
    cli.write("in.csv", "a,v|x,3.6|y,2.4|");
    Cli.Ran ran = cli.run("spread @in.csv --periods 2");
    assertThat(ran.out()).isEqualTo("a,period,v\nx,1,2\ny,1,1\nx,2,2\ny,2,1\n");
    assertThat(ran.err()).contains("balanced first");
    cli.write("in.csv", KNOT.replace("0.5", "1"));
    assertThat(cli.run("spread @in.csv --periods 2").code()).isEqualTo(3);
    Cli.Ran relaxed = cli.run("spread @in.csv --periods 2 --relax");
    assertThat(relaxed.out().lines().filter(line -> line.endsWith(",1"))).hasSize(4);
    assertThat(relaxed.err()).contains("relaxed", "period 2:");
  }

  @Test
  void aTableOfTheReductionBalancesExactlyWhenItsMatchingExists() {
    Set<Boolean> seen = new HashSet<>();
    for (int seed = 0; seed < 90; seed++) {
      int n = 2 + seed % 5;
      Synthetic instance =
          Synthetic.parse(
              List.of("matching", "planted", "modular").get(seed % 3), n + "x" + n + "x" + n, seed);
      boolean exists =
          hasMatching(instance.cells().map(Synthetic.Cell::labels).toList(), new HashSet<>(), 0, n);
      seen.add(exists);
      for (String solver : List.of("labeling", "gomory")) {
        assertThat(
                Crossfoot.load()
                    .solver(solver)
                    .goal(Goal.FIRST)
                    .round(instance.table(), instance.rules()))
            .as("seed %d", seed)
            .isInstanceOf(exists ? Result.Rounded.class : Result.Infeasible.class);
      }
    }
    assertThat(seen).hasSize(2);
  }

  private static boolean hasMatching(
      List<List<String>> triples, Set<String> used, int matched, int n) {
    return matched == n
        || triples.stream()
            .filter(
                triple -> triple.get(0).equals("a" + matched) && Collections.disjoint(triple, used))
            .anyMatch(
                triple ->
                    hasMatching(
                        triples,
                        Stream.concat(used.stream(), triple.stream()).collect(Collectors.toSet()),
                        matched + 1,
                        n));
  }

  @Test
  void theNetworkQuotesLabelsAndDrawsThreeKindsOfArc() {
    cli.write("in.csv", "a,b,c,v|\"x\"\"]; \\N&lt;\",p,p,0.6|y,q,p,0.6|");
    assertThat(cli.run("network @in.csv").out())
        .contains(
            "a=x\\\"]; \\\\N&amp;lt;", "blue:invis:blue", "style=dashed", "color=black", "1/1");
  }

  @Test
  void compareSaysWhoDeclines() {
    assertThat(cli.run("compare days-3x3x3 --tables 2 --solver flow,gomory").out())
        .contains("declined: its sums cross", "2 optimal");
  }

  @Test
  void theOrderOfRowsAndColumnsChangesNothing() {
    List<String> rows =
        new ArrayList<>(cli.run("generate counts 9x8x7").out().lines().skip(1).toList());
    String once = cli.rounded("a,b,c,value|" + String.join("|", rows), "--base 5 --threads 1");
    Collections.shuffle(rows, new Random(1));
    UnaryOperator<String> swapped = row -> row.replaceFirst("(\\w+),(\\w+)", "$2,$1");
    String again =
        cli.rounded(
            "b,a,c,value|" + rows.stream().map(swapped).collect(Collectors.joining("|")),
            "--base 5 --threads 2");
    assertThat(Stream.of(again.split("\\|", -1)).map(swapped))
        .containsExactlyInAnyOrder(once.split("\\|", -1));
  }

  @Test
  void minimizeLowersTheErrorOfAUsersTable() {
    cli.write("in.csv", "a,b,v|x,p,0.9|x,q,0.1|y,p,0.1|y,q,0.9|");
    cli.write("crossed.csv", "a,b,v|x,p,0|x,q,1|y,p,1|y,q,0|");
    Cli.Ran ran = cli.run("minimize @in.csv @crossed.csv");
    assertThat(ran.out()).isEqualTo("a,b,v\nx,p,1\nx,q,0\ny,p,0\ny,q,1\n");
    assertThat(ran.err()).contains("The error is 0.4 steps", "before was 3.6");
  }

  @Test
  void aJjFileIsKnownByItsContentAndMayNumberCellsWithExponents() {
    String file = JJ.replace("|4|", "|4e+00|").replace("3 (1)", "3e+00 (1)");
    cli.write("JJ.IN", file);
    assertThat(cli.run("round @JJ.IN --base 5 -o @JJ.OUT").err()).contains("(JJ)", "optimal");
    assertThat(cli.path("JJ.OUT")).content().contains("0 10 1 s", "3e+00 (1)");
    assertThat(cli.run("check @JJ.IN @JJ.OUT --base 5").code()).isZero();
    assertThat(cli.rounded("0|4|0.4|", "")).isEqualTo("0|4|0|");
  }

  @Test
  void aTotalThatIsNotItsPartsSumIsNotReplacedInSilence() {
    assertThat(cli.round("k,v|a,1|b,2|Total,4|", "").err()).contains("Warning", "from 4 to 3");
  }

  @Test
  void anOutputWhoseFolderTakesNoFileIsRefusedBeforeAnyWork() {
    // Not even the administrator can make a file there, and some of its files can be written.
    assumeThat(Path.of("/proc/self/comm")).exists();
    for (String output : List.of("/proc/self/comm", "/proc/self/out.csv")) {
      Cli.Ran ran = cli.round(KNOT, "-o " + output);
      assertThat(ran.code()).isEqualTo(2);
      assertThat(ran.err()).startsWith("crossfoot: cannot write");
    }
  }

  @Test
  void aRefusalKeepsItsCause() {
    assertThatThrownBy(() -> Input.read(cli.path("missing.csv")))
        .hasCauseInstanceOf(NoSuchFileException.class);
  }
}
