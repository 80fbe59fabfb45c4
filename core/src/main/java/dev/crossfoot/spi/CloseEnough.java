package dev.crossfoot.spi;

/** When a table is so close to its bound that the default goal spends little more on it. */
public final class CloseEnough {
  /** Up to this many cells, the default goal spends its full budget on a proof. */
  public static final int MOST_CELLS_PROVED_IN_FULL = 2_000;

  private static final double GAP = 0.0005;

  private CloseEnough() {}

  /**
   * Compares an error with its bound.
   *
   * @param error the error of a table
   * @param lowerBound a proved bound
   * @return whether the error is within 0.05% of it
   */
  public static boolean is(double error, double lowerBound) {
    return error <= lowerBound * (1 + GAP);
  }

  /**
   * Says whether the default goal wants only a short try at a proof.
   *
   * @param problem the problem
   * @param search its search
   * @return whether the best table is that close, and too large to be worth a full budget
   */
  public static boolean needsOnlyAShortSearch(Problem problem, Search search) {
    return problem.cells() > MOST_CELLS_PROVED_IN_FULL
        && is(search.bestError(), search.lowerBound());
  }
}
