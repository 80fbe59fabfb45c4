package dev.crossfoot.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crossfoot.Crossfoot;
import dev.crossfoot.Result;
import dev.crossfoot.Table;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.Sample;
import dev.crossfoot.testkit.SolverContract;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlowSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new FlowSolver();
  }

  @Override
  protected Promise promise() {
    return Promise.THE_OPTIMUM;
  }

  @Test
  void declinesThreeDimensions() {
    Sample knot = Sample.knotted(1);
    assertThat(solver().declines(Crossfoot.problem(knot.table(), knot.rules()))).isPresent();
  }

  @Test
  void provesALargeTableOfLongDecimalsOptimal() {
    Random random = new Random(3);
    double[][] values = new double[40][];
    Arrays.setAll(values, i -> random.doubles(50).toArray());
    assertThat(crossfoot().round(Table.of(values))).isInstanceOf(Result.Optimal.class);
  }
}
