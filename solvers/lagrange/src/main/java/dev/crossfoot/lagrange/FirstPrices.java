package dev.crossfoot.lagrange;

import dev.crossfoot.spi.SumGraph;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A few iterations of plain PDHG (Chambolle and Pock, 2011) over all cells, which is enough for the
 * reduced costs to decide most of them. It takes eight bytes a cell, where {@link Pdhg} takes over
 * a hundred.
 *
 * <p>Numeric limits: it expects costs of about one half, and keeps the cells' values as floats.
 */
final class FirstPrices {
  static final int ITERATIONS = 30;

  static final double OMEGA = 0.5;

  private static final int MOST_BLOCKS = 8;

  private final WholeProblem whole;
  private final SumGraph graph;
  private final float[] values;
  private final float[] stepSize;

  /** Works on these values in place. {@code scratch} has room for each cell. */
  FirstPrices(WholeProblem whole, float[] values, float[] scratch) {
    this.whole = whole;
    this.values = values;
    graph = whole.graph;
    stepSize = scratch;
  }

  long work() {
    return 2L * ITERATIONS * whole.pass();
  }

  double[] run(Workers workers, BooleanSupplier cancelled) {
    setStepSizes();
    double[] prices = new double[graph.sums()];
    // Each block of cells has totals of its own, so that no result depends on the threads.
    int blocks =
        (int)
            Math.max(
                1,
                Math.min(MOST_BLOCKS, graph.first(graph.cells()) / (20_000 + 4L * graph.sums())));
    double[][] totals = new double[Integer.highestOneBit(blocks)][graph.sums()];
    for (int iteration = 0; iteration < ITERATIONS && !cancelled.getAsBoolean(); iteration++) {
      double[] folded = graph.folded(prices);
      workers.each(
          totals.length,
          block ->
              updateCells(
                  folded,
                  totals[block],
                  edge(block, totals.length),
                  edge(block + 1, totals.length)));
      updateSums(prices, totals);
    }
    return prices;
  }

  private int edge(int block, int blocks) {
    return (int) ((long) graph.cells() * block / blocks);
  }

  private void setStepSizes() {
    double[] binding = new double[graph.sums()];
    for (int sum = 0; sum < binding.length; sum++) {
      binding[sum] = whole.binds(sum) ? 1 : 0;
    }
    double[] degrees = graph.folded(binding);
    for (int cell = 0; cell < graph.cells(); cell++) {
      stepSize[cell] = (float) (1 / (OMEGA * Math.max(1, graph.priceOf(cell, degrees))));
    }
  }

  private void updateCells(double[] folded, double[] totals, int from, int to) {
    Arrays.fill(totals, 0);
    for (int cell = from; cell < to; cell++) {
      double next =
          Clamp.unit(
              values[cell] - stepSize[cell] * (whole.cost(cell) + graph.priceOf(cell, folded)));
      graph.add(cell, 2 * next - values[cell], totals);
      values[cell] = (float) next;
    }
  }

  private void updateSums(double[] prices, double[][] totals) {
    for (int sum = graph.sums() - 1; sum >= 0; sum--) {
      double total = 0;
      for (double[] own : totals) {
        total += own[sum];
      }
      for (int k = graph.firstUnion(sum); k < graph.firstUnion(sum + 1); k++) {
        totals[0][graph.union(k)] += total;
      }
      if (whole.binds(sum)) {
        prices[sum] =
            FoldedMatrix.updatedPrice(
                prices[sum], OMEGA / graph.size(sum), total, whole.low[sum], whole.high[sum]);
      }
    }
  }
}
