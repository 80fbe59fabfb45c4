package dev.crossfoot.run;

import dev.crossfoot.problem.bound.ExactProofs;
import dev.crossfoot.spi.Solver;

/**
 * An installed solver or minimiser.
 *
 * @param id its id, which is asked for only once
 * @param solver the plugin's own object, any call of which may throw
 */
public record Plugin(String id, Solver solver) {
  /** Whether its claims allow for roundoff already. */
  boolean provesExactly() {
    return solver instanceof ExactProofs;
  }

  /**
   * Whether it is one of Crossfoot's own, which answer questions at once and need no more memory
   * than the table does.
   */
  boolean isBundled() {
    return solver.getClass().getPackageName().startsWith("dev.crossfoot.");
  }
}
