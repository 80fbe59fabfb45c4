package dev.crossfoot.lagrange;

import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.SumGraph;

/**
 * A problem as the solver sees all of it. It has no lists of its own, as a large table leaves no
 * room for them. Costs are scaled to average one half, as those of an unweighted table do, so that
 * the solver's constants suit any weights.
 */
final class WholeProblem {
  /** Passes over all cells take them in blocks of this size, whatever the number of threads. */
  private static final int BLOCK = 1 << 15;

  final Problem problem;
  final SumGraph graph;
  final int[] low;
  final int[] high;

  /** The sizes of all sums together. */
  final long memberships;

  /** The error, in steps, of one unit of the scaled costs. */
  final double scale;

  /** An error that no table exceeds. */
  final double largestError;

  private final double perStep;

  WholeProblem(Problem problem) {
    this.problem = problem;
    graph = problem.graph();
    low = new int[graph.sums()];
    high = new int[graph.sums()];
    long sizes = 0;
    for (int sum = 0; sum < graph.sums(); sum++) {
      low[sum] = problem.low(sum);
      high[sum] = problem.high(sum);
      sizes += binds(sum) ? graph.size(sum) : 0;
    }
    memberships = sizes;
    double total = 0;
    double positive = 0;
    int counted = 0;
    for (int cell = 0; cell < graph.cells(); cell++) {
      double cost = problem.cost(cell);
      total += Math.abs(cost);
      positive += Clamp.positive(cost);
      counted += cost == 0 ? 0 : 1;
    }
    scale = counted == 0 ? 1 : 2 * total / counted;
    perStep = 1 / scale;
    largestError = problem.baseError() + positive;
  }

  /** Whether some table puts the sum out of its bounds. */
  boolean binds(int sum) {
    return low[sum] > 0 || high[sum] < graph.size(sum);
  }

  double cost(int cell) {
    return problem.cost(cell) * perStep;
  }

  /** The work of one pass over the cells and sums. */
  long pass() {
    return graph.first(graph.cells()) + graph.cells() + 2L * graph.sums();
  }

  /** By how many cells the sums are outside their bounds, all together. */
  int excess(boolean[] up) {
    int[] counts = graph.counts(up);
    int excess = 0;
    for (int sum = 0; sum < counts.length; sum++) {
      excess += Math.max(0, Math.max(low[sum] - counts[sum], counts[sum] - high[sum]));
    }
    return excess;
  }

  /**
   * Works out each cell's reduced cost, and returns the prices' bound in steps, with no allowance
   * for roundoff.
   */
  double evaluate(double[] prices, float[] reduced, Workers workers) {
    double[] folded = graph.folded(prices);
    double[] gains = new double[(graph.cells() + BLOCK - 1) / BLOCK];
    workers.each(
        gains.length,
        block ->
            gains[block] =
                reduce(
                    folded, reduced, block * BLOCK, Math.min(graph.cells(), (block + 1) * BLOCK)));
    double bound = 0;
    for (double gain : gains) {
      bound -= gain;
    }
    for (int sum = 0; sum < prices.length; sum++) {
      bound -= prices[sum] * (prices[sum] > 0 ? high[sum] : low[sum]);
    }
    return problem.baseError() + scale * bound;
  }

  private double reduce(double[] folded, float[] reduced, int from, int to) {
    double gain = 0;
    for (int cell = from; cell < to; cell++) {
      double cost = cost(cell) + graph.priceOf(cell, folded);
      reduced[cell] = (float) cost;
      gain += Clamp.positive(-cost);
    }
    return gain;
  }

  /** Prices of the scaled costs as prices in steps. */
  double[] inSteps(double[] prices) {
    double[] steps = new double[prices.length];
    for (int sum = 0; sum < steps.length; sum++) {
      steps[sum] = prices[sum] * scale;
    }
    return steps;
  }
}
