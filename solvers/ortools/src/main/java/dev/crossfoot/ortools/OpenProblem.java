package dev.crossfoot.ortools;

import dev.crossfoot.spi.LagrangianBound;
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
 *
 * <p>A <em>neighbourhood</em> of the best table fixes more, and so proves nothing.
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

  /** The error to beat: the best table's, or a lower one that tables can have. */
  final double target;

  /** Whether every table that beats the target is among those that are left. */
  final boolean isComplete;

  /** The greatest error that still counts as better than the target. */
  final double cutoff;

  /** Whether the fixing alone shows that there is no better table. */
  boolean isEmpty;

  private final Problem problem;
  private final boolean[] fixed;
  private final boolean[] up;
  private final int[] low;
  private final int[] high;

  /** The problem of the tables that beat an error, which may be infinite. */
  static OpenProblem below(double target, PricedProblem priced) {
    return new OpenProblem(priced, target, Double.POSITIVE_INFINITY);
  }

  /**
   * The same for the best table's error, where cells and sums whose price exceeds the reach may go
   * against it only as far as the best table does.
   */
  static OpenProblem nearBest(double reach, PricedProblem priced) {
    return new OpenProblem(priced, priced.search.bestError(), reach);
  }

  private OpenProblem(PricedProblem priced, double target, double reach) {
    Search search = priced.search;
    LagrangianBound bound = priced.bound;
    problem = priced.problem;
    this.target = target;
    isComplete = Double.isInfinite(reach);
    fixed = new boolean[problem.cells()];
    up = new boolean[problem.cells()];
    low = IntStream.range(0, problem.sums()).map(problem::low).toArray();
    high = IntStream.range(0, problem.sums()).map(problem::high).toArray();
    cutoff = target - bound.leastGain() + bound.roundoff();
    if (Double.isFinite(cutoff)) {
      fixByPrices(priced.prices, bound, bound.roomBelow(target) + bound.roundoff());
    }
    if (!isComplete) {
      fixAsIn(search.best().orElseThrow(), priced.prices, bound, reach);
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
      int size = 0;
      for (int cell : cells) {
        if (!fixed[cell]) {
          cells[size++] = Arrays.binarySearch(open, cell);
        }
      }
      if (low[sum] > held || high[sum] - held < size) {
        rows.add(new Row(Arrays.copyOf(cells, size), low[sum] - held, high[sum] - held));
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

  private void fixAsIn(boolean[] best, double[] prices, LagrangianBound bound, double reach) {
    for (int cell = 0; cell < fixed.length; cell++) {
      double reduced = bound.reducedCost(cell);
      if (Math.abs(reduced) > reach && best[cell] == (reduced < 0)) {
        fixed[cell] = true;
        up[cell] = best[cell];
      }
    }
    int[] counts = problem.graph().counts(best);
    for (int sum = 0; sum < prices.length; sum++) {
      if (prices[sum] > reach) {
        low[sum] = Math.max(low[sum], counts[sum]);
      } else if (prices[sum] < -reach) {
        high[sum] = Math.min(high[sum], counts[sum]);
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
