package dev.crossfoot.convert;

import java.util.stream.IntStream;

/**
 * Finds the cells that fitting would take past a bound. It scales each total's cells in turn as
 * {@link ProportionalFitting} does, but counts each cell only up to its bound, which is coordinate
 * ascent on the dual of the bounded problem.
 */
final class HeldCells {
  private static final int MOST_ROUNDS = 3_000;
  private static final long MOST_WORK = 400_000_000;
  private static final int MOST_TRIES = 80;
  private static final double CLOSE = 1e-13;
  private static final double LARGEST_FACTOR = 1e20;
  private static final double LARGEST_VALUE = 1e200;

  private final FitProblem problem;
  private final double[] scaled;
  private long work;

  private HeldCells(FitProblem problem) {
    this.problem = problem;
    scaled = problem.seed().clone();
  }

  /** Each cell's value as if it had no bounds of its own. It is held if that lies beyond one. */
  static double[] unbounded(FitProblem problem, Runnable checkpoint) {
    HeldCells held = new HeldCells(problem);
    boolean moved = IntStream.range(0, problem.size()).anyMatch(problem::isBounded);
    for (int round = 0; moved && round < MOST_ROUNDS && held.work < MOST_WORK; round++) {
      checkpoint.run();
      moved = false;
      for (FitProblem.Total total : problem.totals()) {
        double factor = held.factorFor(total);
        moved |= factor != 1;
        for (int cell : total.cells()) {
          held.scaled[cell] =
              Math.max(1 / LARGEST_VALUE, Math.min(LARGEST_VALUE, held.scaled[cell] * factor));
        }
      }
    }
    return held.scaled;
  }

  /** The factor that meets a total, by Newton's method within a shrinking bracket. */
  private double factorFor(FitProblem.Total total) {
    double low = 1 / LARGEST_FACTOR;
    double high = LARGEST_FACTOR;
    double factor = 1;
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      double gap = total.steps();
      double free = 0;
      for (int cell : total.cells()) {
        double value = problem.clamped(cell, scaled[cell] * factor);
        gap -= value;
        free += value == scaled[cell] * factor ? scaled[cell] : 0;
      }
      work += total.cells().length + 1;
      if (Math.abs(gap) <= CLOSE * Math.max(1, total.steps())) {
        break;
      }
      low = gap > 0 ? factor : low;
      high = gap > 0 ? high : factor;
      double next = factor + gap / free;
      factor = next > low && next < high ? next : Math.sqrt(low * high);
    }
    return factor;
  }
}
