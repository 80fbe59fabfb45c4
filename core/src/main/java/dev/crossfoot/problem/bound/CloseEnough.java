package dev.crossfoot.problem.bound;

/** When a table is so close to its bound that the default goal spends little more on it. */
public final class CloseEnough {
  private static final double GAP = 0.0005;

  private CloseEnough() {}

  /** Whether an error is proved to be within 0.05% of the least. */
  public static boolean is(double error, double lowerBound) {
    return error <= lowerBound * (1 + GAP);
  }
}
