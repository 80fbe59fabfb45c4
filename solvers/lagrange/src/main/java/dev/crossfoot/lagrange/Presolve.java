package dev.crossfoot.lagrange;

import dev.crossfoot.spi.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem as a {@link Matrix} over the same cells, without the sums that cannot bind, and with
 * sums over the same cells merged. Sparse tables are full of both. Costs are scaled to average one
 * half, as those of an unweighted table do, so that the solver's constants suit any weights.
 */
final class Presolve {
  final Matrix matrix;
  final double[] fractions;
  final BitSet firm = new BitSet();

  /** Two sums over the same cells whose bounds do not meet, if there are any. */
  int[] disjointBounds = new int[0];

  private final Problem problem;
  private final double scale;
  private final int[] low;
  private final int[] high;
  private final int[] lowSource;
  private final int[] highSource;
  private final List<int[]> members = new ArrayList<>();

  /**
   * {@code checkpoint} is called between the long parts of the work, and may throw to break it off.
   */
  Presolve(Problem problem, Runnable checkpoint) {
    this.problem = problem;
    low = new int[problem.sums()];
    high = new int[problem.sums()];
    lowSource = new int[problem.sums()];
    highSource = new int[problem.sums()];

    int[] slots = new int[4 * Integer.highestOneBit(problem.sums() + 1)];
    for (int sum = 0; sum < problem.sums(); sum++) {
      add(sum, slots);
    }
    checkpoint.run();
    fractions = new double[problem.cells()];
    Arrays.setAll(fractions, problem::fraction);
    double[] cost = new double[problem.cells()];
    scale = scaledCosts(problem, cost);
    int sums = members.size();
    int[] start = new int[sums + 1];
    for (int sum = 0; sum < sums; sum++) {
      start[sum + 1] = start[sum] + members.get(sum).length;
    }
    int[] cells = new int[start[sums]];
    for (int sum = 0; sum < sums; sum++) {
      System.arraycopy(members.get(sum), 0, cells, start[sum], start[sum + 1] - start[sum]);
    }
    members.clear();
    checkpoint.run();
    matrix = new Matrix(cost, Arrays.copyOf(low, sums), Arrays.copyOf(high, sums), start, cells);
  }

  private static double scaledCosts(Problem problem, double[] cost) {
    double total = 0;
    int counted = 0;
    for (int cell = 0; cell < cost.length; cell++) {
      cost[cell] = problem.cost(cell);
      total += Math.abs(cost[cell]);
      counted += cost[cell] == 0 ? 0 : 1;
    }
    double scale = counted == 0 ? 1 : 2 * total / counted;
    for (int cell = 0; cell < cost.length; cell++) {
      cost[cell] /= scale;
    }
    return scale;
  }

  private void add(int sum, int[] slots) {
    int[] cells = problem.cellsOf(sum);
    if (problem.low(sum) == 0 && problem.high(sum) == cells.length) {
      return;
    }
    long key = (((long) cells[0] << 32) + cells[cells.length - 1]) * 31 + cells.length;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
    while (slots[slot] > 0 && !Arrays.equals(members.get(slots[slot] - 1), cells)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] == 0) {
      low[members.size()] = -1;
      high[members.size()] = Integer.MAX_VALUE;
      members.add(cells);
      slots[slot] = members.size();
    }
    int merged = slots[slot] - 1;

    if (problem.low(sum) > low[merged]) {
      low[merged] = problem.low(sum);
      lowSource[merged] = sum;
    }
    if (problem.high(sum) < high[merged]) {
      high[merged] = problem.high(sum);
      highSource[merged] = sum;
    }
    if (low[merged] > high[merged]) {
      disjointBounds = new int[] {lowSource[merged], highSource[merged]};
    }
    if (problem.isFirm(sum)) {
      firm.set(merged);
    }
  }

  /** An error that no table exceeds. */
  double largestError() {
    double largest = 0;
    for (double cost : matrix.cost) {
      largest += Clamp.positive(cost);
    }
    return problem.baseError() + scale * largest;
  }

  /** Prices of the matrix's sums as prices of the problem's. */
  double[] problemPrices(double[] prices) {
    double[] original = new double[problem.sums()];
    for (int sum = 0; sum < prices.length; sum++) {
      original[prices[sum] > 0 ? highSource[sum] : lowSource[sum]] = prices[sum] * scale;
    }
    return original;
  }

  /** The problem's sums that give these their bounds. */
  int[] problemSums(int[] sums) {
    return IntStream.of(sums)
        .flatMap(sum -> IntStream.of(lowSource[sum], highSource[sum]))
        .distinct()
        .toArray();
  }
}
