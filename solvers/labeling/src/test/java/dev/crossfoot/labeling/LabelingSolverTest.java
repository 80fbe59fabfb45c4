package dev.crossfoot.labeling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.Sample;
import dev.crossfoot.testkit.SolverContract;
import java.util.Arrays;
import java.util.Random;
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
  void needsEachOfItsLaterStagesOnSomeTables() {
    int augmented = 0;
    int corrected = 0;
    for (int seed = 0; seed < 2_000; seed++) {
      Sample sample = Sample.plain(seed);
      Labeling labeling =
          new Labeling(Crossfoot.problem(sample.table(), sample.rules()), seed, work -> true);
      labeling.run();
      augmented += Math.min(1, labeling.augmentations);
      corrected += Math.min(1, labeling.corrections);
    }
    assertThat(augmented).isGreaterThan(10);
    assertThat(corrected).isGreaterThan(10);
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
}
