package dev.crossfoot.ortools;

import com.google.auto.service.AutoService;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Exact search by CP-SAT, over the cells that earlier solvers' prices cannot fix and for tables
 * better than their best. {@link CpSat} gives its numeric limits.
 */
@AutoService(Solver.class)
public final class OrToolsSolver implements Solver {
  /** With a budget, a table that has been priced is searched only if this little is open. */
  private static final int MOST_OPEN = 5_000;

  private static final int MOST_CELLS_WITH_A_BUDGET = 20_000;

  /** Called by the service loader. */
  public OrToolsSolver() {}

  @Override
  public String id() {
    return "ortools";
  }

  @Override
  public String description() {
    return "proofs by CP-SAT, through OR-Tools' native code";
  }

  @Override
  public Optional<String> declines(Problem problem) {
    return Optional.empty();
  }

  @Override
  public int priority(Problem problem, Goal goal) {
    return goal == Goal.OPTIMAL || problem.cells() <= MOST_CELLS_WITH_A_BUDGET ? 30 : ON_REQUEST;
  }

  @Override
  public Outcome solve(Problem problem, Search search) {
    try {
      return searchOpenCells(problem, search);
    } catch (CancellationException stopped) {
      return Outcome.STOPPED;
    }
  }

  private static Outcome searchOpenCells(Problem problem, Search search) {
    boolean budgeted = search.budget() < Long.MAX_VALUE;
    OpenProblem left = new OpenProblem(problem, search);
    if (left.isEmpty) {
      return proved(search);
    }
    if (left.open.length == 0) {
      search.offer(left.table(place -> false));
      return proved(search);
    }
    // Where prices fix hardly a cell, the gap is too wide for a short search to close.
    boolean wide = Double.isFinite(search.bestError()) && left.open.length > 0.9 * problem.cells();
    if (budgeted
        && search.prices().isPresent()
        && left.open.length > (wide ? MOST_OPEN / 3 : MOST_OPEN)) {
      return Outcome.STOPPED;
    }
    Optional<String> failure = NativeLibraries.load(search::cancelled);
    if (failure.isPresent()) {
      search.note(
          "OR-Tools' native code did not load ("
              + failure.get()
              + "), so fewer results are proved.");
      return Outcome.STOPPED;
    }
    return new CpSat(problem, left, search).solve() ? proved(search) : Outcome.STOPPED;
  }

  private static Outcome proved(Search search) {
    return Double.isFinite(search.bestError()) ? Outcome.OPTIMAL : Outcome.INFEASIBLE;
  }
}
