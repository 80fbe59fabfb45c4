package dev.crossfoot.exhaustive;

import dev.crossfoot.problem.bound.LagrangianBound;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Visits every table, depth first, except those that are shown to be unbalanced or no better.
 *
 * <p>Cells are set in order, the cheaper value first. A branch is cut when some sum can no longer
 * reach its bounds, or when its bound reaches the best error. With prices y (all zero unless an
 * earlier solver left some), a table's error is the Lagrangian bound, plus |cost + Σy| for each
 * cell that goes against that reduced cost's sign, plus |y| for each cell by which a sum stays off
 * the bound that its price presses on. No term is negative, so those already certain bound the
 * branch.
 *
 * <p>Takes up to 2^cells nodes, and memory linear in the problem. There is no recursion.
 */
final class Enumeration {
  private static final int NODES_PER_REPORT = 1024;

  private final Problem problem;
  private final Search search;
  private final int[][] sumsOf;
  private final double[] prices;
  private final LagrangianBound bound;
  private final boolean[] up;

  /** Cells in the same sums as the one before, and no cheaper: they need be up only if it is. */
  private final boolean[] isSecondChoice;

  /** For each sum, the fewest and the most cells that can still be up. */
  private final int[] fewest;

  private final int[] most;

  /** At each depth, what the cells before it add to the Lagrangian bound. */
  private final double[] aboveBound;

  Enumeration(Problem problem, Search search) {
    this.problem = problem;
    this.search = search;
    sumsOf = IntStream.range(0, problem.cells()).mapToObj(problem::sumsOf).toArray(int[][]::new);
    prices = search.prices().orElseGet(() -> new double[problem.sums()]);
    bound = new LagrangianBound(problem, prices);
    up = new boolean[problem.cells()];
    isSecondChoice = new boolean[problem.cells()];
    for (int cell = 1; cell < up.length; cell++) {
      isSecondChoice[cell] =
          problem.cost(cell) >= problem.cost(cell - 1)
              && Arrays.equals(sumsOf[cell], sumsOf[cell - 1]);
    }
    fewest = new int[problem.sums()];
    most = IntStream.range(0, problem.sums()).map(sum -> problem.cellsOf(sum).length).toArray();
    aboveBound = new double[problem.cells() + 1];
  }

  Outcome run() {
    double room = room();
    long workPerNode =
        10 + 6L * Arrays.stream(sumsOf).mapToInt(sums -> sums.length).max().orElse(0);
    int[] tried = new int[up.length + 1];
    int depth = 0;
    for (long nodes = 1; depth >= 0; nodes++) {
      if (nodes % NODES_PER_REPORT == 0 && !search.spend(NODES_PER_REPORT * workPerNode)) {
        return Outcome.STOPPED;
      }
      if (depth == up.length) {
        search.offer(up);
        if (search.goalMet()) {
          return Outcome.STOPPED;
        }
        room = room();
      }
      if (depth == up.length || tried[depth] == 2) {
        tried[depth--] = 0;
        if (depth >= 0) {
          unset(depth);
        }
      } else if (set(depth, tried[depth]++ == 0) && aboveBound[depth + 1] <= room) {
        depth++;
      } else {
        unset(depth);
      }
    }
    return Double.isFinite(search.bestError()) ? Outcome.OPTIMAL : Outcome.INFEASIBLE;
  }

  /** Sets a cell to its cheaper or its dearer value, and says whether its sums can still hold. */
  private boolean set(int cell, boolean cheaper) {
    up[cell] = (bound.reducedCost(cell) < 0) == cheaper;
    double raised = aboveBound[cell] + (cheaper ? 0 : Math.abs(bound.reducedCost(cell)));
    boolean possible = !(up[cell] && isSecondChoice[cell] && !up[cell - 1]);
    for (int sum : sumsOf[cell]) {
      if (up[cell]) {
        possible &= ++fewest[sum] <= problem.high(sum);
        raised += fewest[sum] > problem.low(sum) ? Math.max(0, -prices[sum]) : 0;
      } else {
        possible &= --most[sum] >= problem.low(sum);
        raised += most[sum] < problem.high(sum) ? Math.max(0, prices[sum]) : 0;
      }
    }
    aboveBound[cell + 1] = raised;
    return possible;
  }

  private void unset(int cell) {
    for (int sum : sumsOf[cell]) {
      if (up[cell]) {
        fewest[sum]--;
      } else {
        most[sum]++;
      }
    }
  }

  private double room() {
    return bound.roomBelow(search.bestError()) + bound.roundoff();
  }
}
