package dev.crossfoot.spi;

import dev.crossfoot.exact.Roundoff;
import java.util.stream.IntStream;

/**
 * A problem's costs as whole numbers of one unit, for solvers that work in integers. A table of
 * least whole cost is optimal if {@link #provesOptima}, and else within {@link #slip} of it.
 */
public final class WholeCosts {
  private final long[] costs;
  private final double unit;
  private final double slip;

  private WholeCosts(long[] costs, double unit, double slip) {
    this.costs = costs;
    this.unit = unit;
    this.slip = slip;
  }

  /**
   * Chooses the coarsest unit that is precise enough, or as fine a one as the limit allows.
   *
   * @param problem the problem
   * @param largest the greatest size that a whole cost may have
   * @return the costs
   */
  public static WholeCosts of(Problem problem, long largest) {
    double dearest =
        IntStream.range(0, problem.cells())
            .mapToDouble(cell -> Math.abs(problem.cost(cell)))
            .max()
            .orElse(0);
    double enough = Problem.PRECISION / 4 / Math.max(1, problem.cells());
    double exact = problem.costUnit();
    double unit = Math.max(dearest / largest, Math.max(exact, enough));
    long[] costs =
        IntStream.range(0, problem.cells())
            .mapToLong(cell -> Math.round(problem.cost(cell) / unit))
            .toArray();
    double slip =
        unit == exact
                && Roundoff.of(problem.baseError(), problem.cells(), problem::cost) < exact / 4
            ? 0
            : IntStream.range(0, costs.length)
                .mapToDouble(cell -> Math.abs(problem.cost(cell) - costs[cell] * unit))
                .sum();
    return new WholeCosts(costs, unit, slip);
  }

  /**
   * Gives a cell's cost.
   *
   * @param cell the cell's number
   * @return its cost in units
   */
  public long cost(int cell) {
    return costs[cell];
  }

  /** {@return the unit, in steps} */
  public double unit() {
    return unit;
  }

  /**
   * {@return the most by which rounding the costs can change the difference of two errors, in
   * steps}
   */
  public double slip() {
    return slip;
  }

  /** {@return whether a table of least whole cost is optimal to {@link Problem#PRECISION}} */
  public boolean provesOptima() {
    return slip <= Problem.PRECISION / 2;
  }
}
