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

  private final Matrix matrix;
  private final Schedule schedule;
  private final Workers workers;
  private final double[] values;
  private final double[] prices;
  private final double[] reflected;
  private final double[] noise;
  private final double[] stepSize;

  private final int[] excessOf;
  private final boolean[] up;
  private double concavity;

  /** Works on these values and prices in place. */
  ConcaveRounding(
      Matrix matrix,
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
    noise = new double[matrix.cells];
    stepSize = new double[matrix.cells];
    for (int cell = 0; cell < matrix.cells; cell++) {
      noise[cell] = NOISE * (random.unit() - 0.5);
      stepSize[cell] = 1 / (schedule.omega * Math.max(1, matrix.degree(cell)));
    }

    excessOf = new int[matrix.sums];
    up = new boolean[matrix.cells];
  }

  boolean[] run(BooleanSupplier cancelled) {
    boolean[] best = up;
    long least = Long.MAX_VALUE;
    double rise =
        StrictMath.pow(schedule.lastConcavity / schedule.firstConcavity, 1.0 / schedule.iterations);
    concavity = schedule.firstConcavity * schedule.omega;
    for (int iteration = 0;
        iteration < schedule.iterations && least > 0 && !cancelled.getAsBoolean();
        iteration++) {
      workers.split(matrix.cellStart, matrix.cells, this::updateCells);
      workers.split(matrix.sumStart, matrix.sums, this::updateSums);
      concavity *= rise;
      work += 2L * matrix.memberships();
      if (iteration % ITERATIONS_PER_COUNT == 0) {
        workers.split(matrix.sumStart, matrix.sums, this::countExcess);
        long excess = excess();
        if (excess <= least) {
          least = excess;
          best = up.clone();
        }
      }
    }
    return best;
  }

  private void updateCells(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double slope =
          matrix.reducedCost(cell, prices) + noise[cell] - concavity * (values[cell] - 0.5);
      double next = Clamp.unit(values[cell] - stepSize[cell] * slope);
      reflected[cell] = 2 * next - values[cell];
      values[cell] = next;
      up[cell] = next > 0.5;
    }
  }

  private void updateSums(int from, int to) {
    for (int sum = from; sum < to; sum++) {
      prices[sum] = matrix.updatedPrice(sum, prices[sum], schedule.omega, reflected);
    }
  }

  private void countExcess(int from, int to) {
    for (int sum = from; sum < to; sum++) {
      excessOf[sum] = matrix.excess(sum, matrix.count(sum, up));
    }
  }

  private long excess() {
    long excess = 0;
    for (int off : excessOf) {
      excess += off;
    }
    return excess;
  }
}
