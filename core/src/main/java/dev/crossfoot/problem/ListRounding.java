package dev.crossfoot.problem;

import java.util.Arrays;
import java.util.Optional;

/**
 * Rounds a list by largest remainders: a problem in which only the count of all cells that are up
 * is bounded. The cheapest cells go up, and of equally cheap ones the first. That is optimal, and
 * takes one sort.
 */
public final class ListRounding {
  private ListRounding() {}

  /**
   * The best table; empty if the problem is no list, has no table, or has costs that doubles cannot
   * rank.
   */
  public static Optional<boolean[]> of(FlatProblem problem) {
    int low = 0;
    int high = problem.cells();
    for (int sum = 0; sum < problem.sums(); sum++) {
      if (problem.size(sum) == problem.cells()) {
        low = Math.max(low, problem.low(sum));
        high = Math.min(high, problem.high(sum));
      } else if (problem.low(sum) > 0 || problem.high(sum) < problem.size(sum)) {
        return Optional.empty();
      }
    }
    if (low > high || problem.tableCells < problem.cells() || problem.isHeavy()) {
      return Optional.empty();
    }
    double[] costs = new double[problem.cells()];
    int wanted = 0;
    for (int cell = 0; cell < costs.length; cell++) {
      // A cell that costs nothing either way still prefers nearest.
      costs[cell] =
          problem.cost(cell) != 0
              ? problem.cost(cell)
              : problem.fraction(cell) < 0.5 ? Double.MIN_VALUE : -Double.MIN_VALUE;
      wanted += costs[cell] < 0 ? 1 : 0;
    }
    return Optional.of(cheapest(costs, Math.max(low, Math.min(high, wanted))));
  }

  /**
   * Two cells of a list's best table that cost the same, of which the first is up and the second
   * down; else none.
   */
  public static int[] tie(FlatProblem problem, boolean[] up) {
    int last = -1;
    int next = -1;
    for (int cell = 0; cell < problem.cells(); cell++) {
      if (up[cell] && (last < 0 || problem.cost(cell) >= problem.cost(last))) {
        last = cell;
      } else if (!up[cell] && (next < 0 || problem.cost(cell) < problem.cost(next))) {
        next = cell;
      }
    }
    return last >= 0
            && next >= 0
            && problem.cost(last) == problem.cost(next)
            && problem.fraction(last) == problem.fraction(next)
        ? new int[] {last, next}
        : new int[0];
  }

  private static boolean[] cheapest(double[] costs, int count) {
    boolean[] up = new boolean[costs.length];
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    int ties = 0;
    while (ties < count && sorted[count - 1 - ties] == sorted[count - 1]) {
      ties++;
    }
    for (int cell = 0; count > 0 && cell < costs.length; cell++) {
      up[cell] =
          costs[cell] < sorted[count - 1] || (costs[cell] == sorted[count - 1] && ties-- > 0);
    }
    return up;
  }
}
