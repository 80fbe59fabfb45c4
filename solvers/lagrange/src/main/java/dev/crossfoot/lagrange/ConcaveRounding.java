package dev.crossfoot.lagrange;

import java.util.function.BooleanSupplier;

/**
 * Drives a fractional solution to a nearly balanced table, by primal-dual iterations on the linear
 * relaxation with a concave term added: −concavity · (x − ½)² / 2 for each cell.
 *
 * <p>The concavity rises geometrically, so cells settle at 0 or 1, the most clear-cut first.
 * Meanwhile the price of a sum that they break keeps rising until one of them changes. A slower
 * rise gives a better table. A larger ω makes the prices react more strongly, which finds balance
 * more often and heeds the costs less. Seeded noise breaks ties. Nothing guarantees convergence, so
 * the table with the least excess is kept.
 *
 * <p>Numeric limits: it expects costs of about one half. The noise of ±0.0025 hides smaller
 * differences between costs.
 */
final class ConcaveRounding {
  private static final double NOISE = 0.005;
  private static final int ITERATIONS_PER_COUNT = 5;

  /**
   * The settings of one attempt.
   *
   * @param iterations how many to make
   * @param omega how strongly the prices react to a broken sum
   * @param firstConcavity the concavity at the start, divided by ω
   * @param lastConcavity the concavity at the end, divided by ω
   */
  record Schedule(int iterations, double omega, double firstConcavity, double lastConcavity) {}

  long work;

  private final FoldedMatrix matrix;
  private final Schedule schedule;
  private final Workers workers;
  private final double[] values;
  private final double[] prices;
  private final double[] reflected;
  private final double[] noisyCost;
  private final double[] stepSize;

  private final double[] sumStepSize;
  private final double[] folded;
  private final double[] totals;
  private double concavity;

  /** Works on these values and prices in place. */
  ConcaveRounding(
      FoldedMatrix matrix,
      double[] values,
      double[] prices,
      Schedule schedule,
      Xorshift random,
      Workers workers) {
    this.matrix = matrix;
    this.values = values;
    this.prices = prices;
    this.schedule = schedule;
    this.workers = workers;
    reflected = new double[matrix.cells];
    noisyCost = new double[matrix.cells];
    stepSize = new double[matrix.cells];
    for (int cell = 0; cell < matrix.cells; cell++) {
      noisyCost[cell] = matrix.cost[cell] + NOISE * (random.unit() - 0.5);
    }
    sumStepSize = new double[matrix.sums];
    matrix.setStepSizes(schedule.omega, stepSize, sumStepSize);
    folded = new double[matrix.sums];
    totals = new double[matrix.sums];
  }

  boolean[] run(BooleanSupplier cancelled) {
    boolean[] best = new boolean[matrix.cells];
    long least = Long.MAX_VALUE;
    double rise =
        StrictMath.pow(schedule.lastConcavity / schedule.firstConcavity, 1.0 / schedule.iterations);
    concavity = schedule.firstConcavity * schedule.omega;
    for (int iteration = 0;
        iteration < schedule.iterations && least > 0 && !cancelled.getAsBoolean();
        iteration++) {
      matrix.fold(prices, folded);
      matrix.forCells(workers, this::updateCells);
      matrix.addUp(reflected, totals, workers);
      updateSums();
      concavity *= rise;
      work += matrix.pass();
      if (iteration % ITERATIONS_PER_COUNT == 0) {
        long excess = excess();
        if (excess <= least) {
          least = excess;
          round(best);
        }
      }
    }
    return best;
  }

  private void updateCells(int from, int to) {
    matrix.reduce(noisyCost, folded, reflected, from, to);
    step(concavity, from, to);
  }

  /** Turns the reduced costs into the reflected values. */
  private void step(double bend, int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double value = values[cell];
      double next = Clamp.unit(value - stepSize[cell] * (reflected[cell] - bend * (value - 0.5)));
      reflected[cell] = 2 * next - value;
      values[cell] = next;
    }
  }

  private void updateSums() {
    for (int sum = 0; sum < prices.length; sum++) {
      prices[sum] =
          FoldedMatrix.updatedPrice(
              prices[sum], sumStepSize[sum], totals[sum], matrix.low[sum], matrix.high[sum]);
    }
  }

  /** The excess of all sums, with each cell at the nearer of 0 and 1. */
  private long excess() {
    for (int cell = 0; cell < values.length; cell++) {
      reflected[cell] = Math.rint(values[cell]);
    }
    matrix.addUp(reflected, totals, workers);
    double excess = 0;
    for (int sum = 0; sum < totals.length; sum++) {
      excess +=
          Clamp.positive(totals[sum] - matrix.high[sum])
              + Clamp.positive(matrix.low[sum] - totals[sum]);
    }
    return (long) excess;
  }

  private void round(boolean[] up) {
    for (int cell = 0; cell < up.length; cell++) {
      up[cell] = values[cell] > 0.5;
    }
  }
}
