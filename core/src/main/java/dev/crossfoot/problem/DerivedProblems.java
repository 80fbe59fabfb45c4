package dev.crossfoot.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Makes problems from another. Unless a method says otherwise, the new problem starts with the same
 * cells in the same order.
 */
public final class DerivedProblems {
  private DerivedProblems() {}

  /** Adds cells that lie in no sum. Their exact costs must have the problem's denominator. */
  public static FlatProblem withCells(
      FlatProblem problem, Costs added, IntFunction<String> nameOf) {
    int own = problem.cells();
    double[] cost =
        DoubleStream.concat(DoubleStream.of(problem.costs.cost()), DoubleStream.of(added.cost()))
            .toArray();

    return new FlatProblem(
        problem.sums,
        new Costs(
            cost,
            cell ->
                cell < own ? problem.fraction(cell) : added.fraction().applyAsDouble(cell - own),
            problem.baseError() + added.base(),
            problem.costs.exact().followedBy(own, added.exact().cost(), added.exact().base())),
        cost.length,
        List.of(),
        new Names(
            cell -> cell < own ? problem.cellName(cell) : nameOf.apply(cell - own),
            problem::sumName));
  }

  /** The same sums, with an error that counts how many of these cells differ from a table. */
  public static FlatProblem withDistanceTo(FlatProblem problem, boolean[] table, int[] cells) {
    double[] cost = new double[problem.cells()];
    for (int cell : cells) {
      cost[cell] = table[cell] ? -1 : 1;
    }
    return withWholeCosts(problem, cost);
  }

  /** The same sums with other costs, which are whole numbers. */
  public static FlatProblem withWholeCosts(FlatProblem problem, double[] cost) {
    return new FlatProblem(
        problem.sums,
        Costs.whole(cost, problem.costs.fraction()),
        problem.tableCells,
        problem.groupings(),
        problem.names);
  }

  /** Moves the bounds of each sum that is not firm outwards by a number of cells. */
  public static FlatProblem widened(FlatProblem problem, IntUnaryOperator widthOf) {
    Sums sums = new Sums(problem.sums);
    for (int sum = 0; sum < problem.sums(); sum++) {
      int width = problem.isFirm(sum) ? 0 : widthOf.applyAsInt(sum);
      sums.bound(sum, problem.low(sum) - width, problem.high(sum) + width, problem.isFirm(sum));
    }
    return new FlatProblem(
        sums, problem.costs, problem.tableCells, problem.groupings(), problem.names);
  }

  /**
   * Lets each sum that is not firm be one cell off, at a penalty above any difference in error.
   *
   * <p>Each such sum gets two more cells, and its bounds rise by one. The first cell costs minus
   * the penalty and the second plus the penalty, and the base error has one penalty for each sum.
   * So a sum that is kept, with only the first cell up, costs nothing. With neither or both up, it
   * is one cell off and costs the penalty.
   */
  public static FlatProblem withPenalties(FlatProblem problem) {
    double penalty =
        Math.ceil(Arrays.stream(problem.costs.cost()).map(Math::abs).sum() + problem.roundoff())
            + 1;
    int soft =
        (int) IntStream.range(0, problem.sums()).filter(sum -> problem.canBreak(sum)).count();
    double[] cost = Arrays.copyOf(problem.costs.cost(), problem.cells() + 2 * soft);
    double[] fraction = problem.costs.fractions(cost.length);
    Sums sums = new Sums(problem.memberships() + 2 * soft);
    int next = problem.cells();
    for (int sum = 0; sum < problem.sums(); sum++) {
      int shift = problem.canBreak(sum) ? 1 : 0;
      sums.add(append(problem.cellsOf(sum), next, 2 * shift));
      sums.bound(sum, problem.low(sum) + shift, problem.high(sum) + shift, true);
      if (shift > 0) {
        fraction[next] = 1;
        cost[next++] = -penalty;
        cost[next++] = penalty;
      }
    }
    BigInteger exactPenalty = problem.costs.exact().numeratorOf(new BigDecimal(penalty));
    ExactCosts exact =
        problem
            .costs
            .exact()
            .followedBy(
                problem.cells(),
                k -> k % 2 == 0 ? exactPenalty.negate() : exactPenalty,
                () -> exactPenalty.multiply(BigInteger.valueOf(soft)));
    Costs costs =
        new Costs(cost, index -> fraction[index], problem.baseError() + soft * penalty, exact);
    return new FlatProblem(sums, costs, problem.cells(), List.of(), withSlackNames(problem));
  }

  /** Only these sums, in this order, over only their own cells, and without costs. */
  public static FlatProblem restricted(FlatProblem problem, int[] chosen) {
    int[] cells = cellsOf(problem, chosen);
    IntUnaryOperator placeOf = placesIn(cells, problem.cells());
    Sums sums = new Sums(cells.length);
    for (int sum : chosen) {
      int[] members = problem.cellsOf(sum);
      Arrays.setAll(members, k -> placeOf.applyAsInt(members[k]));
      sums.bound(sums.add(members), problem.low(sum), problem.high(sum), true);
    }
    double[] fraction = IntStream.of(cells).mapToDouble(problem::fraction).toArray();
    Names names =
        new Names(cell -> problem.cellName(cells[cell]), sum -> problem.sumName(chosen[sum]));
    double[] cost = new double[cells.length];
    return new FlatProblem(
        sums,
        new Costs(cost, index -> fraction[index], 0, ExactCosts.whole(cost, 0)),
        cells.length,
        List.of(),
        names);
  }

  private static int[] cellsOf(FlatProblem problem, int[] sums) {
    int[] cells = new int[IntStream.of(sums).map(problem::size).sum()];
    int size = 0;
    for (int sum : sums) {
      System.arraycopy(problem.cellsOf(sum), 0, cells, size, problem.size(sum));
      size += problem.size(sum);
    }
    Arrays.sort(cells);
    int distinct = 0;
    for (int cell : cells) {
      if (distinct == 0 || cells[distinct - 1] != cell) {
        cells[distinct++] = cell;
      }
    }
    return Arrays.copyOf(cells, distinct);
  }

  /**
   * Finds a cell among some that are ascending; by an index, where they are many enough to pay for
   * one.
   */
  private static IntUnaryOperator placesIn(int[] cells, int all) {
    if (cells.length < all / 32) {
      return cell -> Arrays.binarySearch(cells, cell);
    }
    int[] places = new int[all];
    for (int place = 0; place < cells.length; place++) {
      places[cells[place]] = place;
    }
    return cell -> places[cell];
  }

  static Names withSlackNames(FlatProblem problem) {
    return new Names(
        cell -> cell < problem.cells() ? problem.cellName(cell) : "a sum's slack",
        problem::sumName);
  }

  static int[] append(int[] cells, int first, int count) {
    int[] longer = Arrays.copyOf(cells, cells.length + count);
    for (int k = 0; k < count; k++) {
      longer[cells.length + k] = first + k;
    }
    return longer;
  }
}
