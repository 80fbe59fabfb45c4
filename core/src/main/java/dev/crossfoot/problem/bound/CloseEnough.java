package dev.crossfoot.problem.bound;

import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;

/** When a table is so close to its bound that the default goal spends little more on it. */
public final class CloseEnough {
  /** Up to this many cells, the default goal spends its full budget on a proof. */
  public static final int MOST_CELLS_PROVED_IN_FULL = 2_000;

  private static final double GAP = 0.0005;

  private CloseEnough() {}

  /** Whether an error is proved to be within 0.05% of the least. */
  public static boolean is(double error, double lowerBound) {
    return error <= lowerBound * (1 + GAP);
  }

  /**
   * Whether the best table is that close, and too large to be worth a full budget for its proof.
   */
  public static boolean needsOnlyAShortSearch(Problem problem, Search search) {
    return problem.cells() > MOST_CELLS_PROVED_IN_FULL
        && is(search.bestError(), search.lowerBound());
  }
}
