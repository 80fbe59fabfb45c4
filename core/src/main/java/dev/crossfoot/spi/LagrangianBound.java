package dev.crossfoot.spi;

import dev.crossfoot.exact.CompensatedSum;
import dev.crossfoot.exact.Roundoff;

/**
 * The lower bound on a problem's error that a price for each sum gives.
 *
 * <p>Let y be the prices. A cell's <em>reduced cost</em> is its cost plus the prices of its sums.
 * The bound is the base error, plus Σ min(0, reduced cost), less Σ y · (high if y &gt; 0, else
 * low). It holds for any prices.
 *
 * <p>A balanced table's error exceeds the bound by terms that are never negative: the size of the
 * reduced cost of each cell that goes against its sign, and |y| for each cell by which a sum stays
 * off the bound that its price presses on. An exact search can therefore discard any choice whose
 * terms exceed the {@link #roomBelow room} under the best error.
 *
 * <p>Numeric limits: the prices must be finite. All is computed in doubles, and {@link #roundoff}
 * covers the worst case of that and of the costs' own roundoff.
 */
public final class LagrangianBound {
  private final Problem problem;
  private final SumGraph graph;
  private final double[] folded;
  private final double value;
  private final double roundoff;

  /**
   * Works out the bound, in time linear in the size of the {@link SumGraph}.
   *
   * @param problem the problem
   * @param prices one for each sum
   */
  public LagrangianBound(Problem problem, double[] prices) {
    this.problem = problem;
    graph = problem.graph();
    folded = graph.folded(prices);
    CompensatedSum bound = new CompensatedSum();
    double magnitude = problem.baseError();
    double[] isPriced = new double[prices.length];
    for (int sum = 0; sum < prices.length; sum++) {
      bound.add(-prices[sum] * (prices[sum] > 0 ? problem.high(sum) : problem.low(sum)));
      magnitude += Math.abs(prices[sum]) * graph.size(sum);
      isPriced[sum] = prices[sum] == 0 ? 0 : 1;
    }
    double[] terms = graph.folded(isPriced);
    int mostTerms = 0;
    for (int cell = 0; cell < graph.cells(); cell++) {
      double reduced = reducedCost(cell);
      bound.add(0.5 * (reduced - Math.abs(reduced)));
      magnitude += Math.abs(problem.cost(cell));
      mostTerms = Math.max(mostTerms, (int) graph.priceOf(cell, terms));
    }
    value = problem.baseError() + bound.value();
    roundoff =
        (mostTerms + 8) * Math.ulp(1.0) * magnitude
            + 2 * Roundoff.of(problem.baseError(), problem.cells(), problem::cost);
  }

  /**
   * Gives a cell's reduced cost.
   *
   * @param cell the cell's number
   * @return its cost plus the prices of its sums
   */
  public double reducedCost(int cell) {
    return problem.cost(cell) + graph.priceOf(cell, folded);
  }

  /**
   * {@return the most that floating point can have added to the difference between a table's error
   * and the bound, in steps}
   */
  public double roundoff() {
    return roundoff;
  }

  /** {@return a number that no balanced table's error is below, whether exact or computed} */
  public double proved() {
    return value - roundoff;
  }

  /**
   * {@return by how much a table must beat the best one to matter: half of {@link
   * Problem#PRECISION}, or all but that of the error's grain}
   */
  public double leastGain() {
    return Math.max(Problem.PRECISION / 2, problem.errorGrain() - Problem.PRECISION);
  }

  /**
   * Says how far above the bound a better table can lie. Add {@link #roundoff} for a proof.
   *
   * @param bestError the error to beat
   * @return the distance; negative if there is no such table
   */
  public double roomBelow(double bestError) {
    return bestError - leastGain() - value;
  }
}
