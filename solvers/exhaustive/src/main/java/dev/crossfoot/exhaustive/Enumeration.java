package dev.crossfoot.exhaustive;

import dev.crossfoot.spi.LagrangianBound;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Visits every table, depth first, except those that are shown to be unbalanced or no better.
 *
 * <p>Cells are set in order, the cheaper value first. A branch is cut when some sum can no longer
 * reach its bounds, or when the cells set so far add more to the {@link LagrangianBound} than a
 * better table can. The prices are an earlier solver's, or else all zero. It visits up to 2^cells
 * nodes, in memory linear in the problem, and does not recurse.
 *
 * <p>Numeric limits: a branch is cut only if it is worse by more than the roundoff of doubles.
 * Tables within that margin are all offered, and core compares them exactly, so a proof holds under
 * any weights. Where heavy weights make such near ties too many, it drops the margin, and ends with
 * a bound in place of a proof.
 */
final class Enumeration {
  private static final int NODES_PER_REPORT = 1024;
  private static final int NODES_PER_OFFER = 200;
  private static final long MOST_NODES_WITH_NEAR_TIES = 10_000_000;

  private final Problem problem;
  private final Search search;
  private final int[][] sumsOf;
  private final double[] prices;
  private final LagrangianBound bound;
  private final boolean[] up;
  private final long terms;

  /**
   * For a cell in the same sums as the one before it, how much dearer it is; else negative
   * infinity.
   */
  private final double[] dearerBy;

  /**
   * Whether branches within roundoff of the best error are visited too, as an exact proof needs.
   */
  private boolean visitsNearTies = true;

  private final boolean roundoffMatters;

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
    terms = Stream.of(sumsOf).mapToLong(sums -> sums.length + 1L).sum();
    dearerBy = new double[problem.cells()];
    Arrays.setAll(
        dearerBy,
        cell ->
            cell > 0 && Arrays.equals(sumsOf[cell], sumsOf[cell - 1])
                ? problem.cost(cell) - problem.cost(cell - 1)
                : Double.NEGATIVE_INFINITY);
    roundoffMatters = bound.roundoff() > bound.leastGain() / 4;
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
    long nearTieWork = 0;
    for (long nodes = 1; depth >= 0; nodes++) {
      if (nodes % NODES_PER_REPORT == 0 && !search.spend(NODES_PER_REPORT * workPerNode)) {
        return Outcome.STOPPED;
      }
      nearTieWork += depth == up.length ? NODES_PER_OFFER : 1;
      if (roundoffMatters && visitsNearTies && nearTieWork > MOST_NODES_WITH_NEAR_TIES) {
        visitsNearTies = false;
        room = room();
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
    if (Double.isInfinite(search.bestError())) {
      return Outcome.INFEASIBLE;
    }
    if (visitsNearTies) {
      return Outcome.OPTIMAL;
    }
    search.offerBound(search.bestError() - bound.leastGain() - 2 * margin());
    return Outcome.STOPPED;
  }

  /** Sets a cell to its cheaper or its dearer value, and says whether its sums can still hold. */
  private boolean set(int cell, boolean cheaper) {
    up[cell] = (bound.reducedCost(cell) < 0) == cheaper;
    double raised = aboveBound[cell] + (cheaper ? 0 : Math.abs(bound.reducedCost(cell)));
    boolean possible = !(up[cell] && isSecondChoice(cell) && !up[cell - 1]);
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

  /** Whether a cell need be up only if the one before it is. */
  private boolean isSecondChoice(int cell) {
    return dearerBy[cell] >= (roundoffMatters && visitsNearTies ? bound.roundoff() : 0);
  }

  private double room() {
    return bound.roomBelow(search.bestError()) + (visitsNearTies ? margin() : -margin());
  }

  /**
   * The bound's roundoff, and that of adding up one term for each cell and for each of its sums.
   */
  private double margin() {
    double room = bound.roomBelow(search.bestError());
    return bound.roundoff() + (Double.isFinite(room) ? Math.abs(room) * terms * Math.ulp(1.0) : 0);
  }
}
