package example.remainder;

import dev.crossfoot.spi.Solver;
import dev.crossfoot.testkit.SolverContract;

class LargestRemainderTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new LargestRemainder();
  }

  @Override
  protected Promise promise() {
    return Promise.THE_OPTIMUM;
  }
}
