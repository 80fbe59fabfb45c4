package dev.crossfoot.labeling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Table;
import dev.crossfoot.network.FlowEvent;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.Sample;
import dev.crossfoot.testkit.SolverContract;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LabelingSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new LabelingSolver();
  }

  @Override
  protected Promise promise() {
    return Promise.A_TABLE_OR_A_PROOF;
  }

  @Test
  void balancesThousandsOfCells() {
    Random random = new Random(5);
    double[][][] values = new double[12][12][];
    for (double[][] slice : values) {
      Arrays.setAll(slice, j -> random.doubles(12).toArray());
    }
    assertThat(crossfoot().goal(Goal.FIRST).round(Table.of(values)))
        .isInstanceOf(Result.Feasible.class);
  }

  @Test
  void needsEachOfItsLaterStagesOnSomeTables() {
    Map<FlowEvent.Stage, Integer> movingCells = new EnumMap<>(FlowEvent.Stage.class);
    Crossfoot traced =
        crossfoot()
            .onEvent(
                FlowEvent.class,
                event -> {
                  if (event instanceof FlowEvent.Changed changed && !changed.cellsUp().isEmpty()) {
                    movingCells.merge(event.stage(), 1, Integer::sum);
                  }
                });
    LongStream.range(0, 1_000)
        .mapToObj(Sample::plain)
        .forEach(sample -> traced.round(sample.table(), sample.rules()));
    assertThat(movingCells)
        .hasSize(3)
        .allSatisfy((stage, count) -> assertThat(count).isGreaterThan(5));
  }
}
