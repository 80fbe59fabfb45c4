package dev.crossfoot.ortools;

import dev.crossfoot.spi.LagrangianBound;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import java.util.Arrays;

/** A problem with the best prices that earlier solvers have left, or with prices of 0. */
final class PricedProblem {
  final Problem problem;
  final Search search;
  final double[] prices;
  final LagrangianBound bound;

  /** The sizes of the cells' reduced costs, ascending. */
  private final double[] sizes;

  PricedProblem(Problem problem, Search search) {
    this.problem = problem;
    this.search = search;
    prices = search.prices().orElseGet(() -> new double[problem.sums()]);
    bound = new LagrangianBound(problem, prices);
    sizes = new double[problem.cells()];
    for (int cell = 0; cell < sizes.length; cell++) {
      sizes[cell] = Math.abs(bound.reducedCost(cell));
    }
    Arrays.sort(sizes);
  }

  /** The size of reduced cost that this many cells do not exceed. */
  double reachOf(int cells) {
    return sizes[Math.max(1, Math.min(cells, sizes.length)) - 1];
  }

  /** How many cells have a reduced cost of at most this size. */
  int cellsWithin(double reach) {
    int place = Arrays.binarySearch(sizes, Math.nextUp(reach));
    return place < 0 ? -place - 1 : place;
  }

  /** How many cells the prices cannot fix in a table that beats the best one. */
  int openCells() {
    return cellsWithin(bound.roomBelow(search.bestError()) + bound.roundoff());
  }
}
