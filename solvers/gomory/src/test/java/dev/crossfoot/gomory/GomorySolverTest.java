package dev.crossfoot.gomory;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crossfoot.Table;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.SolverContract;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GomorySolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new GomorySolver();
  }

  @Override
  protected Promise promise() {
    return Promise.THE_OPTIMUM;
  }

  @Test
  void declinesALargeTableWithTheReason() {
    Table table = Table.of(new Random(1).doubles(1_001).toArray());
    assertThatThrownBy(() -> crossfoot().round(table)).hasMessageContaining("1001 cells to round");
  }
}
