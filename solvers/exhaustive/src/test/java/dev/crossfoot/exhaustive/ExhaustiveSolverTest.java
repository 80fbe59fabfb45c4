package dev.crossfoot.exhaustive;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Table;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.SolverContract;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ExhaustiveSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new ExhaustiveSolver();
  }

  @Override
  protected Promise promise() {
    return Promise.THE_OPTIMUM;
  }

  @Test
  void declinesALargeTableWithTheReason() {
    double[] halves = new double[2_001];
    Arrays.fill(halves, 0.5);
    assertThatThrownBy(() -> crossfoot().round(Table.of(halves)))
        .hasMessageContaining("2001 cells to round");
  }
}
