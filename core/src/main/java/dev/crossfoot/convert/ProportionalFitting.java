package dev.crossfoot.convert;

import dev.crossfoot.exact.CompensatedSum;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Iterative proportional fitting (Deming and Stephan, 1940): scales the cells of each total in turn
 * so that they meet it, until all totals are met. The limit is the table nearest to the seed in
 * relative entropy.
 *
 * <p>Where the totals force some cells to zero, or nearly so, the gaps shrink only as one over the
 * rounds. {@link #takeNewtonSteps} then goes on to the same limit by Newton's method on the dual,
 * with conjugate gradients for each step.
 *
 * <p>Numeric limits: each cell is the sum of two doubles, so totals of up to 1e15 steps are met to
 * 1e-11 step. A cell that is still falling fast at a billionth of its smallest total is set to
 * zero.
 */
final class ProportionalFitting {
  private static final double PRECISION = 1e-11;
  private static final int MOST_ROUNDS = 200;
  private static final int MOST_NEWTON_STEPS = 150;
  private static final int MOST_GRADIENT_STEPS = 400;

  /** After so many steps of Newton's method in which the gaps have not halved, they never will. */
  private static final int STEPS_WITHOUT_GAIN = 25;

  private static final double LARGEST_LOG_STEP = 4;
  private static final double VANISHING = 1e-9;

  private final List<FitProblem.Total> totals;
  private final Runnable checkpoint;
  private final double[] high;
  private final double[] low;

  ProportionalFitting(double[] seed, List<FitProblem.Total> totals, Runnable checkpoint) {
    this.totals = totals;
    this.checkpoint = checkpoint;
    high = seed;
    low = new double[seed.length];
  }

  BigDecimal value(int cell) {
    return new BigDecimal(high[cell]).add(new BigDecimal(low[cell]));
  }

  /** What each total's cells lack of it. */
  double[] gaps() {
    return totals.stream().mapToDouble(this::gap).toArray();
  }

  private double gap(FitProblem.Total total) {
    CompensatedSum gap = new CompensatedSum();
    gap.add(total.steps());
    for (int cell : total.cells()) {
      gap.add(-high[cell]);
      gap.add(-low[cell]);
    }
    return gap.value();
  }

  private double sum(FitProblem.Total total) {
    double sum = 0;
    for (int cell : total.cells()) {
      sum += high[cell];
    }
    return sum;
  }

  private static double largest(double[] numbers) {
    return DoubleStream.of(numbers).map(Math::abs).max().orElse(0);
  }

  /** Fits for a bounded number of rounds, and says whether all totals are met. */
  boolean scaleInTurn() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (scaleOnce() <= PRECISION && largest(gaps()) <= PRECISION) {
        return true;
      }
    }
    return false;
  }

  /** Meets each total once, and returns the largest gap that it closed. */
  private double scaleOnce() {
    checkpoint.run();
    double largest = 0;
    for (FitProblem.Total total : totals) {
      double gap = gap(total);
      double sum = sum(total);
      largest = Math.max(largest, Math.abs(gap));
      for (int cell : sum == 0 ? new int[0] : total.cells()) {
        scale(cell, total.steps() / sum, gap / sum);
      }
    }
    return largest;
  }

  /**
   * Multiplies a cell by a factor. One that is near 1 is taken from its excess over 1, which has
   * more digits.
   */
  private void scale(int cell, double factor, double excess) {
    if (Math.abs(excess) > 0.01) {
      high[cell] *= factor;
      low[cell] = 0;
      return;
    }
    double added = high[cell] * excess + low[cell];
    double sum = high[cell] + added;
    low[cell] = added - (sum - high[cell]);
    high[cell] = sum;
  }

  /**
   * Goes on where scaling crawls, and says whether all totals are met. If not, the gaps are those
   * that scaling leaves.
   */
  boolean takeNewtonSteps() {
    double[] smallestTotal = new double[high.length];
    Arrays.fill(smallestTotal, Double.POSITIVE_INFINITY);
    totals.forEach(
        total ->
            IntStream.of(total.cells())
                .forEach(
                    cell -> smallestTotal[cell] = Math.min(smallestTotal[cell], total.steps())));
    double[] scaled = high.clone();
    double best = Double.POSITIVE_INFINITY;
    for (int step = 0, lastGain = 0;
        step < MOST_NEWTON_STEPS && step - lastGain < STEPS_WITHOUT_GAIN;
        step++) {
      double[] gaps = gaps();
      if (largest(gaps) <= PRECISION) {
        return true;
      }
      if (largest(gaps) < best / 2) {
        best = largest(gaps);
        lastGain = step;
      }
      double[] prices = newtonDirection(gaps);
      double[] logs = overCells(prices);
      double length = stepLength(logs, dot(gaps, prices));
      for (int cell = 0; length > 0 && cell < high.length; cell++) {
        boolean vanishes =
            length * logs[cell] < -0.3
                && high[cell] < Math.min(1e-4, VANISHING * smallestTotal[cell]);
        scale(cell, vanishes ? 0 : Math.exp(length * logs[cell]), Math.expm1(length * logs[cell]));
      }
      scaleOnce();
    }
    System.arraycopy(scaled, 0, high, 0, high.length);
    Arrays.fill(low, 0);
    return false;
  }

  /** For each cell, the sum of its totals' numbers. */
  private double[] overCells(double[] byTotal) {
    double[] byCell = new double[high.length];
    for (int total = 0; total < byTotal.length; total++) {
      for (int cell : totals.get(total).cells()) {
        byCell[cell] += byTotal[total];
      }
    }
    return byCell;
  }

  /**
   * The logarithms of the factors, one for each total, that would close the gaps if their effect
   * were linear.
   */
  private double[] newtonDirection(double[] gaps) {
    double[] diagonal =
        totals.stream().mapToDouble(total -> Math.max(Double.MIN_NORMAL, sum(total))).toArray();
    double[] solution = new double[gaps.length];
    double[] rest = gaps.clone();
    double[] direction = new double[gaps.length];
    double[] image = new double[gaps.length];
    double first = 0;
    double previous = 1;
    for (int step = 0; step < MOST_GRADIENT_STEPS; step++) {
      checkpoint.run();
      double size =
          IntStream.range(0, rest.length)
              .mapToDouble(total -> rest[total] * rest[total] / diagonal[total])
              .sum();
      first = step == 0 ? size : first;
      if (!(size > 1e-10 * first)) {
        break;
      }
      double carried = size / previous;
      Arrays.setAll(direction, total -> rest[total] / diagonal[total] + carried * direction[total]);
      double[] logs = overCells(direction);
      Arrays.fill(image, 0);
      for (int total = 0; total < image.length; total++) {
        for (int cell : totals.get(total).cells()) {
          image[total] += high[cell] * logs[cell];
        }
      }
      double curvature =
          IntStream.range(0, high.length)
              .mapToDouble(cell -> high[cell] * logs[cell] * logs[cell])
              .sum();
      if (!(curvature > 0)) {
        break;
      }
      for (int total = 0; total < rest.length; total++) {
        solution[total] += size / curvature * direction[total];
        rest[total] -= size / curvature * image[total];
      }
      previous = size;
    }
    return solution;
  }

  /** The longest of 1, 1/2, 1/4 and so on for which the dual gains enough; 0 if there is none. */
  private double stepLength(double[] logs, double slope) {
    double reach =
        IntStream.range(0, high.length)
            .filter(cell -> high[cell] > 0)
            .mapToDouble(cell -> Math.abs(logs[cell]))
            .max()
            .orElse(0);
    for (double length = Math.min(1, LARGEST_LOG_STEP / reach);
        length * reach > 1e-30 && length > 1e-12;
        length /= 2) {
      double bend = 0;
      for (int cell = 0; cell < high.length; cell++) {
        double log = length * logs[cell];
        bend +=
            high[cell] == 0
                ? 0
                : high[cell] * (Math.abs(log) < 1e-5 ? log * log / 2 : Math.expm1(log) - log);
      }
      if (bend <= 0.9 * length * slope) {
        return length;
      }
    }
    return 0;
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(at -> one[at] * other[at]).sum();
  }
}
