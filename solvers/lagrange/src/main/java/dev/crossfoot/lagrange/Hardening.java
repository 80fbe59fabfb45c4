package dev.crossfoot.lagrange;

import java.util.function.BooleanSupplier;

/**
 * Drives a fractional solution to a nearly balanced table, by primal-dual steps on the linear
 * relaxation with a concave term added: −push · (x − ½)² / 2 for each cell.
 *
 * <p>The push rises geometrically, so cells settle at 0 or 1 in the order of how little they cost.
 * Meanwhile the price of a sum that they break keeps rising until one of them gives way. A slower
 * rise gives a better table. A larger ω makes the prices stiffer, which finds balance more often
 * and heeds the costs less. Seeded noise breaks ties. Nothing guarantees convergence, so the
 * rounding with the least excess is kept.
 */
final class Hardening {
  private static final double NOISE = 0.005;
  private static final int STEPS_PER_LOOK = 5;

  /**
   * How one attempt goes.
   *
   * @param steps its length
   * @param omega the stiffness of the prices
   * @param firstPush the push at the start, over ω
   * @param lastPush the push at the end, over ω
   */
  record Schedule(int steps, double omega, double firstPush, double lastPush) {}

  long work;

  private final Matrix matrix;
  private final Schedule schedule;
  private final Team team;
  private final double[] values;
  private final double[] prices;
  private final double[] reflected;
  private final double[] noise;
  private final double[] cellStep;

  private final int[] excessOf;
  private final boolean[] up;
  private double push;

  /** Works on these values and prices in place. */
  Hardening(
      Matrix matrix, double[] values, double[] prices, Schedule schedule, Dice dice, Team team) {
    this.matrix = matrix;
    this.values = values;
    this.prices = prices;
    this.schedule = schedule;
    this.team = team;
    reflected = new double[matrix.cells];
    noise = new double[matrix.cells];
    cellStep = new double[matrix.cells];
    for (int cell = 0; cell < matrix.cells; cell++) {
      noise[cell] = NOISE * (dice.unit() - 0.5);
      cellStep[cell] = 1 / (schedule.omega * Math.max(1, matrix.degree(cell)));
    }

    excessOf = new int[matrix.sums];
    up = new boolean[matrix.cells];
  }

  boolean[] run(BooleanSupplier cancelled) {
    boolean[] best = up;
    long least = Long.MAX_VALUE;
    double rise = StrictMath.pow(schedule.lastPush / schedule.firstPush, 1.0 / schedule.steps);
    push = schedule.firstPush * schedule.omega;
    for (int step = 0; step < schedule.steps && least > 0 && !cancelled.getAsBoolean(); step++) {
      team.split(matrix.cellStart, matrix.cells, this::stepCells);
      team.split(matrix.sumStart, matrix.sums, this::stepSums);
      push *= rise;
      work += 2L * matrix.memberships();
      if (step % STEPS_PER_LOOK == 0) {
        team.split(matrix.sumStart, matrix.sums, this::look);
        long excess = excess();
        if (excess <= least) {
          least = excess;
          best = up.clone();
        }
      }
    }
    return best;
  }

  private void stepCells(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      double slope = matrix.reducedCost(cell, prices) + noise[cell] - push * (values[cell] - 0.5);
      double next = Clamp.unit(values[cell] - cellStep[cell] * slope);
      reflected[cell] = 2 * next - values[cell];
      values[cell] = next;
      up[cell] = next > 0.5;
    }
  }

  private void stepSums(int from, int to) {
    for (int sum = from; sum < to; sum++) {
      prices[sum] = matrix.steppedPrice(sum, prices[sum], schedule.omega, reflected);
    }
  }

  private void look(int from, int to) {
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
