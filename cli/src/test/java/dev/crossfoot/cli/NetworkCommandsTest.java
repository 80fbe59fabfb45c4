package dev.crossfoot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCommandsTest {
  private static final String NETWORK =
      "multiplicity 3|source s|sink t|multiple s u 4 5|split u a,b,c 4|ordinary a <d\"> 3"
          + " 7|ordinary a <d\"> 2|join <d\">,b,c t 9|";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
    cli.write("net.txt", NETWORK);
  }

  @Test
  void flowPrintsTheCheapestOfTheGreatestFlows() {
    Cli.Ran ran = cli.run("flow @net.txt --report @report.json -o @net.dot");
    assertThat(ran.out()).contains("multiple s u 4/4", "<d\"> 2/3\n", "<d\"> 2/2\n");
    // The multiple arc costs 4 times 5, and the dearer ordinary arc 2 times 7.
    assertThat(cli.path("report.json"))
        .content()
        .contains("\"value\" : 12", "\"minimum_cut\" : 12", "\"cost\" : 34", "\"optimal\"");
    assertThat(cli.path("net.dot")).content().contains("label=\"<d\\\">\"", "4/4 at 5");
  }

  @Test
  void aStoppedFlowSaysSoAndGivesItsBound() {
    Cli.Ran ran = cli.run("flow @net.txt --time-limit 1e-9 --report -");
    assertThat(ran.out())
        .startsWith("{")
        .contains("\"feasible\"", "\"value_bound\" : 12", "\"time_limit\"");
  }

  @Test
  void aBrokenRuleNamesItsLineAndVertex() {
    cli.write("net.txt", NETWORK + "# More|ordinary u a 1|");
    Cli.Ran ran = cli.run("flow @net.txt");
    assertThat(ran.code()).isEqualTo(2);
    assertThat(ran.err()).contains("line 10", "vertex 'u'");
  }

  @Test
  void aTablesNetworkCanBeReadBack() {
    cli.write("in.csv", "a,b,c,v|\"x|sink y\",p,p,0.6|y,q,p,0.6|y,p,q,0.9|");
    assertThat(cli.run("network @in.csv --format flow -o @net.txt").code()).isZero();
    assertThat(cli.run("flow @net.txt").err()).contains("the value is 4, proved");
  }

  @Test
  void theTraceSpeaksInLabelsOrSaysWhyItIsEmpty() {
    cli.write("in.csv", "a,b,v|x,p,0.9|x,q,0.1|y,p,0.1|y,q,0.9|");
    assertThat(cli.run("round @in.csv --trace --solver labeling").err())
        .contains("Stage 1", "path, cost -0.8: up (a=x, b=p)");
    assertThat(cli.run("round @in.csv --trace").err()).contains("Give --solver labeling");
    cli.write("crossed.csv", "a,b,v|x,p,0|x,q,1|y,p,1|y,q,0|");
    assertThat(cli.run("minimize @in.csv @crossed.csv --trace").err())
        .contains("cycle, cost -3.2: up (a=x, b=p) (a=y, b=q) down (a=y, b=p) (a=x, b=q)");
  }

  @Test
  void theManualsPicturesShowTheRealTrace() throws IOException {
    cli.run("network ../examples/stages.csv --stages @stage");
    Function<String, List<String>> flows =
        text ->
            Pattern.compile("[\">](\\d+/\\d+)[\"<]")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    for (int stage = 1; stage <= 4; stage++) {
      assertThat(flows.apply(Files.readString(Path.of("../docs/stages/stage-" + stage + ".svg"))))
          .hasSize(48)
          .containsExactlyInAnyOrderElementsOf(
              flows.apply(Files.readString(cli.path("stage-" + stage + ".dot"))));
    }
    assertThat(cli.path("stage-5.dot")).doesNotExist();
  }

  @Test
  void saysWhyNoStageIsDrawnAndWhyAnUnroundedTableIsRefused() {
    assertThat(cli.run("network ../examples/stages.csv --stages @stage --solver gomory").err())
        .contains("--stages drew nothing");
    assertThat(cli.run("minimize ../examples/stages.csv ../examples/stages.csv").err())
        .contains("comes to 0.4, which is no multiple of the base");
  }

  @Test
  void withItsCostsABalancingNetworkGivesTheBestTableOrNone() {
    Cli cli = new Cli(folder);
    cli.write("two.csv", "i,j,v\na,a,0.9\na,b,0.4\nb,a,0.3\nb,b,0.6\n");
    cli.write("none.csv", "i,j,k,v\na,a,a,0.5\na,b,b,0.5\nb,a,b,0.5\nb,b,a,0.5\n");
    cli.run("network @two.csv --format flow --costs -o @two.net");
    assertThat(cli.run("flow @two.net").out())
        .containsPattern("split c0 .* 1/1")
        .containsPattern("split c3 .* 1/1");
    cli.run("network @none.csv --format flow --costs -o @none.net");
    Cli.Ran none = cli.run("flow @none.net");
    assertThat(none.code()).isEqualTo(CrossfootCommand.INFEASIBLE);
    assertThat(none.err()).contains("infeasible: no flow meets the lower bounds");
  }
}
