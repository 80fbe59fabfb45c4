package dev.crossfoot.together;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Rules;
import dev.crossfoot.Table;
import dev.crossfoot.network.generate.Synthetic;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmallCallsTest {
  @Test
  void noSmallCallStartsAThread() {
    Crossfoot limited =
        Crossfoot.load().threads(4).timeLimit(Duration.ofMinutes(1)).stopWhen(() -> false);
    Table list = Table.of(new double[] {1.3, 2.6, 0.4});
    Table square = Table.of(new double[][] {{1.3, 2.6}, {0.4, 0.8}});
    Table cube = Table.of(new double[][][] {{{1.3, 2.6}, {0.4, 0.8}}, {{0.7, 0.2}, {5.5, 0.1}}});
    long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    List<Result> results =
        List.of(
            limited.round(list),
            limited.round(square),
            limited.round(cube),
            limited.round(cube, Rules.standard().each("i")),
            limited.solver("lagrange").round(cube),
            limited.solver("flow").round(square));
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount()).isEqualTo(before);
    assertThat(results).allMatch(Result.Rounded.class::isInstance);
    assertThat(results.get(5).run().solver()).contains("flow");
  }

  @Test
  void theDissertationsAlgorithmsCountTheirSteps() {
    Table table = Synthetic.parse("uniform", "4x4x4", 1).table();
    assertThat(Crossfoot.load().solver("labeling").round(table).run().counters())
        .containsKeys("work", "paths", "cycles");
    assertThat(Crossfoot.load().solver("gomory").round(table).run().counters().get("pivots"))
        .isPositive();
  }
}
