package dev.crossfoot.lagrange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Mends a table by Morris's breakout method. It takes a broken sum at random, and flips the cell in
 * it that most lowers the weighted excess of all sums plus the cost. When no flip helps, it raises
 * that sum's weight.
 *
 * <p>It is quick, and heeds the costs little. The sums that grow heaviest are the likeliest to be
 * in a conflict.
 *
 * <p>Numeric limits: it expects costs of about one half, against weights that start at 1.
 */
final class BreakoutSearch {
  /** Longer sums are sampled, not scanned. */
  private static final int SAMPLE = 200;

  private static final double COST_WEIGHT = 0.4;
  private static final int FEW = 16;
  private static final int SUSPECTS = 256;

  final boolean[] up;
  long work;

  private final double[] weight;
  private int broken;

  private final Matrix matrix;

  private final Xorshift random;
  private final int[] count;
  private final int[] brokenSums;
  private final int[] placeOf;
  private final int[] tabuUntil;

  /** What one more cell up, and one fewer, adds in each sum: at 2·sum and 2·sum + 1. */
  private final double[] change;

  private int iteration;

  BreakoutSearch(Matrix matrix, boolean[] up, Xorshift random) {
    this.matrix = matrix;
    this.up = up;

    this.random = random;
    count = matrix.counts(up);
    weight = new double[matrix.sums];
    brokenSums = new int[matrix.sums];
    placeOf = new int[matrix.sums];
    tabuUntil = new int[matrix.cells];
    change = new double[2 * matrix.sums];
    Arrays.fill(weight, 1);
    Arrays.fill(placeOf, -1);
    for (int sum = 0; sum < matrix.sums; sum++) {
      refresh(sum);
    }
  }

  /** Goes on for about this much more work, and says whether the table is balanced. */
  boolean run(long budget, BooleanSupplier cancelled) {
    long until = work + budget;
    while (broken > 0 && work < until && ((++iteration & 1023) != 0 || !cancelled.getAsBoolean())) {
      repair(brokenSums[random.below(broken)]);
    }
    return broken == 0;
  }

  /** Whether only a few sums are still broken, which suggests a small conflict. */
  boolean isStuck() {
    return broken <= fewOf(matrix.sums);
  }

  /** How many broken sums count as few, among this many. */
  static int fewOf(int sums) {
    return FEW + sums / 1000;
  }

  int[] heaviestSums() {
    return IntStream.range(0, matrix.sums)
        .filter(sum -> weight[sum] > 1)
        .boxed()
        .sorted(Comparator.comparingDouble(sum -> -weight[sum]))
        .limit(SUSPECTS)
        .mapToInt(sum -> sum)
        .toArray();
  }

  private void repair(int sum) {
    boolean lower = count[sum] > matrix.high[sum];
    int first = matrix.sumStart[sum];
    int size = matrix.size(sum);
    int samples = Math.min(size, SAMPLE);
    int at = random.below(size);
    int best = -1;
    double least = 0.45;
    for (int sample = 0; sample < samples; sample++) {
      at = size > SAMPLE ? random.below(size) : at + 1 == size ? 0 : at + 1;
      int cell = matrix.sumCells[first + at];
      if (up[cell] == lower && tabuUntil[cell] - iteration <= 0) {
        double added = added(cell, lower);
        if (added < least) {
          least = added;
          best = cell;
        }
      }
    }
    work += 30 + samples * Math.max(6L, matrix.memberships() / matrix.cells - 1);
    if (best < 0) {
      weight[sum]++;
      refresh(sum);
    } else {
      flip(best);
    }
  }

  private double added(int cell, boolean lower) {
    int side = lower ? 1 : 0;
    double added = COST_WEIGHT * (lower ? -matrix.cost[cell] : matrix.cost[cell]);
    for (int k = matrix.cellStart[cell], end = matrix.cellStart[cell + 1]; k < end; k++) {
      added += change[2 * matrix.cellSums[k] + side];
    }
    return added;
  }

  private void flip(int cell) {
    up[cell] = !up[cell];
    tabuUntil[cell] = iteration + 2 + random.below(3);
    for (int k = matrix.cellStart[cell], end = matrix.cellStart[cell + 1]; k < end; k++) {
      int sum = matrix.cellSums[k];
      count[sum] += up[cell] ? 1 : -1;
      refresh(sum);
    }
    work += 10L * matrix.degree(cell);
  }

  private void refresh(int sum) {
    int now = count[sum];
    int low = matrix.low[sum];
    int high = matrix.high[sum];
    change[2 * sum] = now >= high ? weight[sum] : now < low ? -weight[sum] : 0;
    change[2 * sum + 1] = now <= low ? weight[sum] : now > high ? -weight[sum] : 0;
    boolean isBroken = now < low || now > high;
    if (isBroken && placeOf[sum] < 0) {
      placeOf[sum] = broken;
      brokenSums[broken++] = sum;
    } else if (!isBroken && placeOf[sum] >= 0) {
      int last = brokenSums[--broken];
      brokenSums[placeOf[sum]] = last;
      placeOf[last] = placeOf[sum];
      placeOf[sum] = -1;
    }
  }
}
