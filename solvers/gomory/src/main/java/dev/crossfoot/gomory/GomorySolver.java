package dev.crossfoot.gomory;

import com.google.auto.service.AutoService;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.WholeCosts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gomory's first algorithm (1958), in exact arithmetic.
 *
 * <p>It solves the linear relaxation by the lexicographic dual simplex method on a {@link Tableau}.
 * While a row is fractional, it adds the fractional cut from the first such row, the objective's
 * included, and solves again. A cut is dropped once it is pivoted on. With whole costs and bounded
 * variables this rule makes the algorithm finite, though it may take exponentially many cuts. A
 * pivot is quadratic in the cells.
 *
 * <p>A cell of negative cost is taken as 1 less its variable, so that the first tableau is dual
 * feasible. The first whole solution is optimal, and there is none before it.
 *
 * <p>Numeric limits: costs become whole numbers of at most 2⁶⁰, and the tableau's numbers have any
 * size. If the costs are rounded by more than a proof allows, it ends with a bound that takes the
 * rounding off.
 */
@AutoService(Solver.class)
public final class GomorySolver implements Solver {
  private static final int MOST_CELLS = 1_000;

  /** Called by the service loader. */
  public GomorySolver() {}

  @Override
  public String id() {
    return "gomory";
  }

  @Override
  public String description() {
    return "Gomory's first algorithm in exact arithmetic; proves small tables";
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return problem.cells() <= MOST_CELLS
        ? Optional.empty()
        : Optional.of(
            "it has "
                + problem.cells()
                + " cells to round, and the exact tableau is too slow beyond "
                + MOST_CELLS);
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    return ON_REQUEST;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    WholeCosts costs = WholeCosts.of(problem, 1L << 60);
    IntPredicate flipped = cell -> costs.cost(cell) < 0;
    Tableau tableau =
        new Tableau(
            IntStream.range(0, problem.cells())
                .mapToLong(cell -> Math.abs(costs.cost(cell)))
                .toArray());
    List<Constraint> constraints = constraints(problem, flipped);
    while (search.spend(tableau.pivotWork())) {
      Optional<BigInteger[]> row =
          mostBroken(constraints, tableau).map(tableau::row).or(tableau::cut);
      if (row.isEmpty()) {
        boolean[] up = new boolean[problem.cells()];
        for (int cell = 0; cell < up.length; cell++) {
          up[cell] = tableau.isOne(cell) != flipped.test(cell);
        }
        search.offer(up);
        if (!costs.provesOptima()) {
          search.offerBound(search.bestError() - costs.slip());
        }
        return costs.provesOptima() ? Outcome.OPTIMAL : Outcome.STOPPED;
      }
      Tableau.Pivot pivot = tableau.pivot(row.get(), search::cancelled);
      if (pivot != Tableau.Pivot.DONE) {
        return pivot == Tableau.Pivot.IMPOSSIBLE ? Outcome.INFEASIBLE : Outcome.STOPPED;
      }
    }
    return Outcome.STOPPED;
  }

  private static Optional<Constraint> mostBroken(List<Constraint> constraints, Tableau tableau) {
    return constraints.stream()
        .map(constraint -> Map.entry(constraint, tableau.value(constraint)))
        .filter(entry -> entry.getValue().signum() < 0)
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  private static List<Constraint> constraints(Problem problem, IntPredicate flipped) {
    List<Constraint> constraints = new ArrayList<>();
    for (int cell = 0; cell < problem.cells(); cell++) {
      constraints.add(new Constraint(0, new int[] {cell}, new int[0]));
      constraints.add(new Constraint(1, new int[0], new int[] {cell}));
    }
    for (int sum = 0; sum < problem.sums(); sum++) {
      int[] direct = IntStream.of(problem.cellsOf(sum)).filter(flipped.negate()).toArray();
      int[] opposite = IntStream.of(problem.cellsOf(sum)).filter(flipped).toArray();
      constraints.add(new Constraint(opposite.length - problem.low(sum), direct, opposite));
      constraints.add(new Constraint(problem.high(sum) - opposite.length, opposite, direct));
    }
    return constraints;
  }
}
