package dev.crossfoot.lagrange;

import dev.crossfoot.spi.Search;

/**
 * Finds prices whose Lagrangian bound is close to the linear relaxation's optimum.
 *
 * <p>After a few iterations over all cells, the reduced costs decide most of them. From then on
 * {@link Pdhg} works on a {@link ReducedProblem} of the others, which is smaller and allows larger
 * step sizes. It is chosen afresh from all cells after each round, so it can grow, and the bound is
 * always that of all cells.
 *
 * <p>Numeric limits: the bound here only picks the best prices, and allows nothing for roundoff.
 */
final class Pricing {
  private static final int FULL_ROUNDS = 3;
  private static final int FULL_PERIOD = 10;

  final double[] values;
  final double[] prices;
  private final double[] reduced;
  private double bound = Double.NEGATIVE_INFINITY;
  double[] bestPrices;
  long work;

  private final Matrix matrix;
  private final Workers workers;
  private final Search search;
  private double omega = 0.5;
  private int iterations;

  Pricing(Matrix matrix, double[] fractions, Workers workers, Search search) {
    this.matrix = matrix;
    this.workers = workers;
    this.search = search;
    values = fractions.clone();
    prices = new double[matrix.sums];
    bestPrices = prices.clone();
    reduced = new double[matrix.cells];
  }

  /** Goes on until this many iterations have been made in all, or the search must stop. */
  void refineTo(int total) {
    if (iterations == 0) {
      Pdhg pdhg = new Pdhg(matrix, values, prices, omega, workers);
      for (int round = 0; round < FULL_ROUNDS && !search.cancelled(); round++) {
        iterate(pdhg, matrix, FULL_PERIOD);
      }
      evaluate();
    }
    while (iterations < total && spend(6L * matrix.memberships())) {
      ReducedProblem smaller = reduce(1);
      Pdhg pdhg =
          new Pdhg(
              smaller.matrix,
              ReducedProblem.pick(values, smaller.cellOf),
              ReducedProblem.pick(prices, smaller.sumOf),
              omega,
              workers);
      int period = Math.max(20, iterations / 2);
      iterate(pdhg, smaller.matrix, period);
      iterate(pdhg, smaller.matrix, period);
      smaller.expand(pdhg.values, pdhg.prices, values, prices);
      evaluate();
    }
  }

  /** The undecided cells. A greater width keeps more of each sum's other cells open too. */
  ReducedProblem reduce(int width) {
    return ReducedProblem.undecided(matrix, values, reduced, width, workers);
  }

  private void iterate(Pdhg pdhg, Matrix over, int count) {
    pdhg.run(count, search::cancelled);
    spend(2L * count * over.memberships());
    iterations += count;
    omega = pdhg.omega;
  }

  private boolean spend(long more) {
    work += more;
    return search.spend(more);
  }

  private void evaluate() {
    workers.split(
        matrix.cellStart,
        matrix.cells,
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            reduced[cell] = matrix.reducedCost(cell, prices);
          }
        });
    double now = 0;
    for (double cost : reduced) {
      now -= Clamp.positive(-cost);
    }
    for (int sum = 0; sum < prices.length; sum++) {
      now -= prices[sum] * (prices[sum] > 0 ? matrix.high : matrix.low)[sum];
    }
    if (now > bound) {
      bound = now;
      bestPrices = prices.clone();
    }
  }
}
