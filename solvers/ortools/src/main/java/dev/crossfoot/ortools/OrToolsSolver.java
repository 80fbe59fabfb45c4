package dev.crossfoot.ortools;

import com.google.auto.service.AutoService;
import dev.crossfoot.spi.CloseEnough;
import dev.crossfoot.spi.Goal;
import dev.crossfoot.spi.Outcome;
import dev.crossfoot.spi.Problem;
import dev.crossfoot.spi.Search;
import dev.crossfoot.spi.Solver;
import dev.crossfoot.spi.Trait;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Exact search by CP-SAT, over the cells that earlier solvers' prices cannot fix and for tables
 * better than their best. {@link StagedSearch} says in what steps, and {@link CpSat} gives its
 * numeric limits.
 */
@AutoService(Solver.class)
public final class OrToolsSolver implements Solver {
  /** With a budget, a table that has been priced is searched only if this little is open. */
  private static final int MOST_OPEN = 5_000;

  private static final int MOST_CELLS_WITH_A_BUDGET = 50_000;

  /**
   * A large table that is in hand gets only a short search from a run with a budget, if this little
   * is open.
   */
  private static final int MOST_OPEN_IN_SHORT = 2_500;

  /** That search, for a table that is close to its bound. Others get twice as much. */
  private static final long SHORT_BUDGET = (long) (0.4 * CpSat.UNITS_PER_SECOND);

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
  public Set<Trait> traits() {
    return Set.of(Trait.PROMPT, Trait.OWN_LIMITS, Trait.SKIPS_SMALL_TABLES);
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
    boolean inHand = Double.isFinite(search.bestError());
    boolean isLimited = search.budget() < Long.MAX_VALUE && search.prices().isPresent();
    boolean isShort =
        isLimited && inHand && problem.cells() > CloseEnough.MOST_CELLS_PROVED_IN_FULL;
    long shortBudget = SHORT_BUDGET * (CloseEnough.needsOnlyAShortSearch(problem, search) ? 1 : 2);
    PricedProblem priced =
        new PricedProblem(problem, isShort ? search.limitedTo(shortBudget) : search);
    if (isLimited) {
      OpenProblem left = OpenProblem.below(search.bestError(), priced);
      int open = left.isEmpty ? 0 : left.open.length;
      // Where prices fix hardly a cell, the gap is too wide for a search with a budget to close.
      boolean wide = inHand && open > 0.9 * problem.cells();
      if (open > (wide ? MOST_OPEN / 3 : isShort ? MOST_OPEN_IN_SHORT : MOST_OPEN)) {
        return Outcome.STOPPED;
      }
    }
    if (!new StagedSearch(priced).prove()) {
      return Outcome.STOPPED;
    }
    return Double.isFinite(search.bestError()) ? Outcome.OPTIMAL : Outcome.INFEASIBLE;
  }
}
