package dev.crossfoot.ortools;

import dev.crossfoot.problem.bound.LagrangianBound;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The cells and sums that are left to search once prices have fixed all that they can.
 *
 * <p>A table that beats the best one has only so much room above the {@link LagrangianBound}. A
 * cell whose reduced cost exceeds that room is fixed, and a sum's bounds close in likewise. A sum
 * that is then at a bound fixes its other cells. The room includes the bound's roundoff, so no
 * better table is lost.
 */
final class OpenProblem {
  /**
   * A sum over open cells.
   *
   * @param cells their places in {@link #open}
   * @param low the fewest up
   * @param high the most
   */
  record Row(int[] cells, int low, int high) {}

  /** The cells that are not fixed. */
  final int[] open;

  final List<Row> rows = new ArrayList<>();

  /** The greatest error that still counts as better than the best table's. */
  final double cutoff;

  /** Whether the fixing alone shows that there is no better table. */
  boolean isEmpty;

  private final Problem problem;
  private final boolean[] fixed;
  private final boolean[] up;
  private final int[] low;
  private final int[] high;

  OpenProblem(Problem problem, Search search) {
    this.problem = problem;
    fixed = new boolean[problem.cells()];
    up = new boolean[problem.cells()];
    low = IntStream.range(0, problem.sums()).map(problem::low).toArray();
    high = IntStream.range(0, problem.sums()).map(problem::high).toArray();
    double[] prices = search.prices().orElseGet(() -> new double[problem.sums()]);
    LagrangianBound bound = new LagrangianBound(problem, prices);
    cutoff = search.bestError() - bound.leastGain() + bound.roundoff();
    if (Double.isFinite(cutoff)) {
      fixByPrices(prices, bound, bound.roomBelow(search.bestError()) + bound.roundoff());
    }
    for (boolean more = true; more && !isEmpty; ) {
      more = false;
      requireRunning(search);
      for (int sum = 0; sum < problem.sums(); sum++) {
        more |= fixIfFull(sum);
      }
    }
    open = IntStream.range(0, fixed.length).filter(cell -> !fixed[cell]).toArray();
    for (int sum = 0; sum < problem.sums() && !isEmpty; sum++) {
      int[] cells = problem.cellsOf(sum);
      requireRunning(search);
      int held = heldUp(cells);
      int[] places =
          IntStream.of(cells)
              .filter(cell -> !fixed[cell])
              .map(cell -> Arrays.binarySearch(open, cell))
              .toArray();
      if (low[sum] > held || high[sum] - held < places.length) {
        rows.add(new Row(places, low[sum] - held, high[sum] - held));
      }
    }
  }

  private void fixByPrices(double[] prices, LagrangianBound bound, double room) {
    isEmpty = room < 0;
    for (int cell = 0; cell < fixed.length; cell++) {
      fixed[cell] = Math.abs(bound.reducedCost(cell)) > room;
      up[cell] = fixed[cell] && bound.reducedCost(cell) < 0;
    }
    for (int sum = 0; sum < prices.length && !isEmpty; sum++) {
      int slack = (int) Math.min(high[sum] - low[sum], room / Math.abs(prices[sum]));
      if (prices[sum] > 0) {
        low[sum] = high[sum] - slack;
      } else if (prices[sum] < 0) {
        high[sum] = low[sum] + slack;
      }
    }
  }

  private int heldUp(int[] cells) {
    int count = 0;
    for (int cell : cells) {
      count += up[cell] ? 1 : 0;
    }
    return count;
  }

  private boolean fixIfFull(int sum) {
    int[] cells = problem.cellsOf(sum);
    int fewest = heldUp(cells);
    int most = fewest;
    for (int cell : cells) {
      most += fixed[cell] ? 0 : 1;
    }
    isEmpty |= fewest > high[sum] || most < low[sum];
    if (fewest == most || (fewest != high[sum] && most != low[sum])) {
      return false;
    }
    for (int cell : cells) {
      up[cell] |= !fixed[cell] && most == low[sum];
      fixed[cell] = true;
    }
    return true;
  }

  /** The error with every open cell down. */
  double baseError() {
    return problem.error(up);
  }

  /** The whole table in which these places of {@link #open} are up. */
  boolean[] table(IntPredicate isUp) {
    boolean[] table = up.clone();
    for (int place = 0; place < open.length; place++) {
      table[open[place]] = isUp.test(place);
    }
    return table;
  }

  /** Breaks off the work on a large problem once the run is stopped. */
  static void requireRunning(Search search) {
    if (search.cancelled()) {
      throw new CancellationException();
    }
  }
}
